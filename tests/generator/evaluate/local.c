// Variables and scopes. Each execution of a declaration puts a new variable in front of the list
// of those in sight, and a closure shares the list as it was when the closure was made.
#include "tests/generator/evaluate/evaluator.h"

static ActualType type_of(const Evaluator *evaluator, const Symbol *symbol)
{
    return actual_type(symbol->type, evaluator->environment.types);
}

Word local_declare(Evaluator *evaluator, const Symbol *symbol)
{
    const Word size = actual_size(evaluator, type_of(evaluator, symbol));
    Local *local = ARENA_NEW(evaluator->arena, Local);
    *local = (Local){symbol, memory_reserve(evaluator, size), evaluator->environment.locals};
    evaluator->environment.locals = local;
    return local->address;
}

void local_define(Evaluator *evaluator, const Symbol *symbol, Word value)
{
    value_put(evaluator, local_declare(evaluator, symbol), value, type_of(evaluator, symbol));
}

void local_define_variable(Evaluator *evaluator, const Variable *variable)
{
    if (variable->value == NULL) {
        local_declare(evaluator, variable->id.symbol);
    } else {
        local_define(evaluator, variable->id.symbol,
                     expression_owned_value(evaluator, variable->value));
    }
}

Word local_address(Evaluator *evaluator, const Symbol *symbol)
{
    const Local *local = symbol->kind == SYMBOL_GLOBAL
                             ? map_get(&evaluator->globals, MAP_KEY(symbol, 0))
                             : evaluator->environment.locals;
    while (local != NULL && local->symbol != symbol) {
        local = local->next;
    }
    if (local == NULL) {
        evaluator_stop(evaluator, ENDING_UNDEFINED,
                       arena_format(evaluator->arena, "'%s' is used before it is initialised",
                                    symbol_name(symbol)));
    }
    return local->address;
}

void local_leave_scope(Evaluator *evaluator, const Local *outer)
{
    while (evaluator->environment.locals != outer) {
        const Local *local = evaluator->environment.locals;
        const Symbol *symbol = local->symbol;
        const ActualType type = type_of(evaluator, symbol);
        object_run_destructors(evaluator, (Object){local->address, type});
        if (!symbol->is_captured &&
            (symbol->kind == SYMBOL_LOCAL || symbol->kind == SYMBOL_PARAMETER)) {
            memory_retire(evaluator, local->address, actual_size(evaluator, type));
        }
        evaluator->environment.locals = local->next;
    }
}
