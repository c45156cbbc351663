// The life of an object: it is constructed, copied or moved, and destroyed once. Moving leaves the
// source zeroed, so whoever destroys the source afterwards does nothing.
#include "tests/generator/evaluate/evaluator.h"

static const Variables *members_of(ActualType type)
{
    return &type.type->symbol->class_decl->members;
}

static const SymbolDetails *details_of(ActualType type)
{
    return type.type->symbol->details;
}

static bool is_empty(Evaluator *evaluator, Object object)
{
    return memory_load(evaluator, object.address) == 0;
}

Object object_member(Evaluator *evaluator, Object object, uint32_t index)
{
    Word address = object.address + 1;
    for (uint32_t i = 0; i < index; i++) {
        address += actual_size(evaluator, actual_field(evaluator, object.type, 0, i));
    }
    return (Object){address, actual_field(evaluator, object.type, 0, index)};
}

static void put_member(Evaluator *evaluator, Object object, uint32_t index, Word value)
{
    const Object member = object_member(evaluator, object, index);
    value_put(evaluator, member.address, value, member.type);
}

static void call_special(Evaluator *evaluator, const Symbol *method, ActualType type,
                         const Word *arguments)
{
    const Environment environment = {.types = actual_bind_parameters(evaluator, type, method)};
    call_closure(evaluator, (Closure){method, environment}, arguments);
}

// A zeroed object with its type frame and its members' default values.
static Object start_object(Evaluator *evaluator, ActualType type)
{
    const Object object = {memory_reserve(evaluator, actual_size(evaluator, type)), type};
    VECTOR_PUSH(evaluator->arena, &evaluator->type_frames, type);
    memory_store(evaluator, object.address, (Word)evaluator->type_frames.count);

    const Environment outer = evaluator->environment;
    evaluator->environment =
        (Environment){.types = actual_bind_parameters(evaluator, type, type.type->symbol)};
    for (uint32_t i = 0; i < members_of(type)->count; i++) {
        const Expr *value = members_of(type)->items[i]->value;
        if (value != NULL) {
            const uint32_t kept = evaluator->temporaries.count;
            put_member(evaluator, object, i, expression_owned_value(evaluator, value));
            object_destroy_temporaries(evaluator, kept);
        }
    }
    evaluator->environment = outer;
    return object;
}

Word object_construct(Evaluator *evaluator, Closure constructor, const Word *arguments)
{
    const SymbolDetails *details = constructor.symbol->details;
    const Object object =
        start_object(evaluator, actual_type(details->declared_type, constructor.environment.types));
    if (details->init != NULL) {
        const Closure init = {details->init, constructor.environment};
        call_method(evaluator, init, object.address, arguments);
        return object.address;
    }
    for (uint32_t i = 0; i < members_of(object.type)->count; i++) {
        if (members_of(object.type)->items[i]->value == NULL) {
            put_member(evaluator, object, i, *arguments++);
        }
    }
    return object.address;
}

static Object copy_words(Evaluator *evaluator, Object source)
{
    const Word address = memory_reserve(evaluator, actual_size(evaluator, source.type));
    value_put(evaluator, address, source.address, source.type);
    return (Object){address, source.type};
}

Word object_make_copy(Evaluator *evaluator, Object source)
{
    if (is_empty(evaluator, source)) {
        return copy_words(evaluator, source).address;
    }
    const Symbol *copier = details_of(source.type)->copy;
    if (copier != NULL) {
        const Word arguments[] = {start_object(evaluator, source.type).address, source.address};
        call_special(evaluator, copier, source.type, arguments);
        return arguments[0];
    }
    const Object copy = copy_words(evaluator, source);
    for (uint32_t i = 0; i < members_of(source.type)->count; i++) {
        const Object member = object_member(evaluator, source, i);
        if (actual_is_object(member.type)) {
            put_member(evaluator, copy, i, object_make_copy(evaluator, member));
        }
    }
    return copy.address;
}

Word object_move_out(Evaluator *evaluator, Object source)
{
    const Object moved = copy_words(evaluator, source);
    for (Word i = actual_size(evaluator, source.type); i-- > 0;) {
        memory_store(evaluator, source.address + i, 0);
    }
    return moved.address;
}

void object_run_destructors(Evaluator *evaluator, Object object)
{
    if (!actual_is_object(object.type) || is_empty(evaluator, object)) {
        return;
    }
    const Symbol *destructor = details_of(object.type)->destruct;
    if (destructor != NULL) {
        call_special(evaluator, destructor, object.type, &object.address);
    }
    for (uint32_t i = members_of(object.type)->count; i-- > 0;) {
        object_run_destructors(evaluator, object_member(evaluator, object, i));
    }
}

void object_delete(Evaluator *evaluator, Object object)
{
    if (object.address == 0) {
        return;
    }
    memory_check_block(evaluator, object.address);
    if (object.type.type->kind == TYPE_VOID) {
        const uint32_t frame = (uint32_t)memory_load(evaluator, object.address) - 1;
        if (frame < evaluator->type_frames.count) {
            object.type = evaluator->type_frames.items[frame];
        }
    }
    object_run_destructors(evaluator, object);
    memory_free_block(evaluator, object.address);
}

void object_destroy_temporaries(Evaluator *evaluator, uint32_t kept)
{
    while (evaluator->temporaries.count > kept) {
        object_run_destructors(evaluator, VECTOR_POP(&evaluator->temporaries));
    }
}
