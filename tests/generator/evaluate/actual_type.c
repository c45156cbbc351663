// Types at run time. Where the compiler makes a copy of a polymorphic function, the evaluator
// passes it a list of what its type variables stand for.
#include "tests/generator/evaluate/evaluator.h"

ActualType actual_type(Type *type, const TypeBinding *bindings)
{
    type = type_resolve(type);
    if (type->kind == TYPE_VARIABLE) {
        for (const TypeBinding *binding = bindings; binding != NULL; binding = binding->next) {
            if (binding->variable == type) {
                return binding->value;
            }
        }
    }
    return (ActualType){type, bindings};
}

ActualType actual_type_of(const Evaluator *evaluator, const Expr *expr)
{
    return actual_type(expr->type, evaluator->environment.types);
}

ActualType actual_part(ActualType type, uint32_t index)
{
    return actual_type(type.type->parts[index], type.bindings);
}

bool actual_is_object(ActualType type)
{
    return type.type->kind == TYPE_CLASS;
}

static const TypeBinding *bind(Evaluator *evaluator, Type *variable, ActualType value,
                               const TypeBinding *next)
{
    TypeBinding *binding = ARENA_NEW(evaluator->arena, TypeBinding);
    *binding = (TypeBinding){type_resolve(variable), value, next};
    return binding;
}

const TypeBinding *actual_bind_use(Evaluator *evaluator, const Symbol *symbol,
                                   const Instance *instance)
{
    const Scheme *scheme = &symbol->details->scheme;
    const TypeBinding *bindings = NULL;
    for (uint32_t i = 0; i < scheme->count; i++) {
        Type *argument = instance_argument(instance, scheme, i);
        bindings = bind(evaluator, scheme->variables[i],
                        actual_type(argument, evaluator->environment.types), bindings);
    }
    return bindings;
}

const TypeBinding *actual_bind_parameters(Evaluator *evaluator, ActualType type,
                                          const Symbol *symbol)
{
    const TypeBinding *bindings = NULL;
    for (uint32_t i = 0; i < type.type->part_count; i++) {
        bindings =
            bind(evaluator, symbol->details->scheme.variables[i], actual_part(type, i), bindings);
    }
    return bindings;
}

// The type of a member of a class, for which `variant` is ignored, or of a field of a variant.
ActualType actual_field(Evaluator *evaluator, ActualType type, Word variant, uint32_t index)
{
    const Symbol *owner = type.type->symbol;
    if (actual_is_object(type)) {
        const Symbol *member = owner->class_decl->members.items[index]->id.symbol;
        return actual_type(member->type, actual_bind_parameters(evaluator, type, owner));
    }
    const Symbol *maker = owner->enum_decl->variants.items[variant]->id.symbol;
    return actual_type(type_part(type_resolve(maker->type), index),
                       actual_bind_parameters(evaluator, type, maker));
}

Word actual_size(Evaluator *evaluator, ActualType type)
{
    Word size = 1;
    if (actual_is_object(type)) {
        for (uint32_t i = 0; i < type.type->symbol->class_decl->members.count; i++) {
            size += actual_size(evaluator, actual_field(evaluator, type, 0, i));
        }
    }
    return size;
}
