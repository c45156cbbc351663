// Calls of functions, methods, constructors and variants. The callee owns its arguments.
#include "tests/generator/evaluate/evaluator.h"

enum {
    // The evaluator recurses as the program does, and must stay within the host's stack.
    MOST_CALL_DEPTH = 400
};

Word call_make_value(Evaluator *evaluator, Closure closure)
{
    VECTOR_PUSH(evaluator->arena, &evaluator->closures, closure);
    return (Word)evaluator->closures.count;
}

static Word call_function(Evaluator *evaluator, Closure closure, const Word *arguments)
{
    if (++evaluator->call_depth > MOST_CALL_DEPTH) {
        evaluator_stop(evaluator, ENDING_TOO_LONG, "too deep a recursion");
    }
    const Function *function = closure.symbol->function;
    const Environment caller = evaluator->environment;
    // This may be a destructor that runs while the caller returns.
    const Word pending_result = evaluator->result;

    evaluator->environment = closure.environment;
    // Declared last to first, so that they end first to last.
    for (uint32_t i = function->parameters.count; i-- > 0;) {
        local_define(evaluator, function->parameters.items[i]->id.symbol, arguments[i]);
    }
    statement_run(evaluator, function->body);
    local_leave_scope(evaluator, closure.environment.locals);

    const Word result = evaluator->result;
    evaluator->result = pending_result;
    evaluator->environment = caller;
    evaluator->call_depth--;
    return result;
}

static Word make_variant(Evaluator *evaluator, const Symbol *symbol, const Word *fields)
{
    const Word field_count = (Word)symbol->variant->fields.count;
    const Word value = memory_reserve(evaluator, 1 + field_count);
    memory_store(evaluator, value, (Word)symbol->index);
    for (Word i = 0; i < field_count; i++) {
        memory_store(evaluator, value + 1 + i, fields[i]);
    }
    return value;
}

Word call_closure(Evaluator *evaluator, Closure closure, const Word *arguments)
{
    evaluator_count(evaluator, FAMILY_CALLEE, closure.symbol->kind);
    if (closure.symbol->module->rank == RANK_BUILT_IN) {
        return built_in_call(evaluator, closure, arguments);
    }
    switch (closure.symbol->kind) {
    case SYMBOL_CLASS:
        return object_construct(evaluator, closure, arguments);
    case SYMBOL_VARIANT:
        return make_variant(evaluator, closure.symbol, arguments);
    default:
        return call_function(evaluator, closure, arguments);
    }
}

Word call_method(Evaluator *evaluator, Closure method, Word receiver, const Word *arguments)
{
    const uint32_t count = method.symbol->function->parameters.count;
    Word *all = ARENA_ARRAY(evaluator->arena, Word, count);
    all[0] = receiver;
    memcpy(all + 1, arguments, (count - 1) * sizeof *all);
    return call_closure(evaluator, method, all);
}

static Word call_on_object(Evaluator *evaluator, const Call *call, const Word *arguments)
{
    const Member *member = call->callee->member;
    const Symbol *symbol = member->id.symbol;
    evaluator_count(evaluator, FAMILY_FIELD, member->field);
    const Word receiver = expression_value(evaluator, member->object);
    const Closure method = {symbol,
                            {.types = actual_bind_use(evaluator, symbol, member->instance)}};
    const bool receiver_is_written = call->ordered.count == symbol->function->parameters.count;
    return receiver_is_written ? call_closure(evaluator, method, arguments)
                               : call_method(evaluator, method, receiver, arguments);
}

static Word call_value(Evaluator *evaluator, Word function, const Word *arguments)
{
    if (function == 0) {
        evaluator_stop(evaluator, ENDING_FAULT, "calling a zero function");
    }
    return call_closure(evaluator, evaluator->closures.items[function - 1], arguments);
}

Word call_evaluate(Evaluator *evaluator, const Expr *expr)
{
    const Call *call = expr->call;
    Word *arguments = ARENA_ARRAY(evaluator->arena, Word, call->ordered.count);
    for (uint32_t i = call->ordered.count; i-- > 0;) {
        arguments[i] = expression_owned_value(evaluator, call->ordered.items[i]);
    }
    const Expr *callee = call->callee;
    const Word result = callee->kind == EXPR_MEMBER && callee->member->field == FIELD_METHOD
                            ? call_on_object(evaluator, call, arguments)
                            : call_value(evaluator, expression_value(evaluator, callee), arguments);
    const ActualType type = actual_type_of(evaluator, expr);
    if (actual_is_object(type)) {
        VECTOR_PUSH(evaluator->arena, &evaluator->temporaries, (Object){result, type});
    }
    return result;
}
