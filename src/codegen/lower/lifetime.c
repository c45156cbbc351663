// The class of every object is known here, so copiers and destructors are called directly. They
// ignore an empty object, which is how a temporary that was never made is skipped.
#include "codegen/lower/lifetime.h"

enum {
    LONGEST_UNROLLED_CLEARING = 8
};

Address object_reserve(Body *body, Concrete *type)
{
    return (Address){IR_LOCAL_ADDRESS, body_local(body, NULL, layout_words(body->lowering, type)),
                     0};
}

Ir *object_clear(Body *body, Concrete *type, Address address)
{
    const int32_t words = (int32_t)layout_words(body->lowering, type);
    IrList code = {0};
    if (words <= LONGEST_UNROLLED_CLEARING) {
        for (int32_t i = 0; i < words; i++) {
            ir_list_add(&code,
                        make_store(body, make_constant(body, 0), make_address(body, address), i));
        }
        return make_sequence(body, code);
    }
    const uint32_t left = body_save(body, &code, make_constant(body, words));
    IrList round = {0};
    ir_list_add(&round, make_set(body, left, make_offset(body, make_get(body, left), -1)));
    Ir *word = make_binary(body, IR_ADD, make_address(body, address), make_get(body, left));
    Ir *step = make_then(body, round, make_store(body, make_constant(body, 0), word, 0));
    Ir *goes_on = make_binary(body, IR_GREATER, make_get(body, left), make_constant(body, 0));
    return make_then(body, code, make_binary(body, IR_WHILE, goes_on, step));
}

Ir *object_move(const Body *body, Concrete *type, Ir *from, Ir *to)
{
    return make_copy(body, layout_words(body->lowering, type), from, to);
}

Ir *object_copy(const Body *body, Concrete *type, Ir *from, Ir *to)
{
    if (!layout_of(body->lowering, type)->has_copier) {
        return object_move(body, type, from, to);
    }
    return make_call(body, specialise_for_type(body->lowering, body->copy, ROLE_COPY, type), false,
                     from, to);
}

void object_destroy(const Body *body, Concrete *type, Address address, IrList *code)
{
    if (type->kind == TYPE_CLASS && layout_of(body->lowering, type)->has_destructor) {
        const uint32_t function =
            specialise_for_type(body->lowering, body->copy, ROLE_DESTROY, type);
        ir_list_add(code, make_call(body, function, false, make_address(body, address), NULL));
    }
}

void lifetime_add_variable(Body *body, const Symbol *variable, Concrete *type, Address address)
{
    if (layout_of(body->lowering, type)->has_destructor) {
        VECTOR_PUSH(body->arena, &body->variables, (Cleanup){type, address, variable, false});
    }
}

void lifetime_add_temporary(Body *body, Concrete *type, Address address)
{
    if (layout_of(body->lowering, type)->has_destructor) {
        VECTOR_PUSH(body->arena, &body->temporaries,
                    (Cleanup){type, address, NULL, body->conditional_depth > 0});
    }
}

void lifetime_destroy_variables(const Body *body, uint32_t kept, const Symbol *moved, IrList *code)
{
    for (uint32_t i = body->variables.count; i-- > kept;) {
        const Cleanup *cleanup = &body->variables.items[i];
        if (cleanup->variable != moved) {
            object_destroy(body, cleanup->type, cleanup->address, code);
        }
    }
}

Ir *lifetime_followed_by(const Body *body, Ir *code, IrList cleanup)
{
    if (cleanup.first == NULL) {
        return code;
    }
    return make_binary(body, code->yields ? IR_KEEP : IR_SEQUENCE, code,
                       make_sequence(body, cleanup));
}

Ir *lifetime_end_temporaries(Body *body, Ir *code)
{
    IrList before = {0};
    IrList after = {0};
    while (body->temporaries.count > 0) {
        const Cleanup cleanup = VECTOR_POP(&body->temporaries);
        if (cleanup.is_conditional) {
            ir_list_add(&before, make_store(body, make_constant(body, 0),
                                            make_address(body, cleanup.address), 0));
        }
        object_destroy(body, cleanup.type, cleanup.address, &after);
    }
    return make_then(body, before, lifetime_followed_by(body, code, after));
}
