// Runs statements. Each tells its parent how control leaves it, so scopes end on every way out.
#include "tests/generator/evaluate/evaluator.h"

static Flow run_in_scope(Evaluator *evaluator, Stmt *const *stmts, uint32_t count)
{
    const Local *outer = evaluator->environment.locals;
    Flow flow = FLOW_NEXT;
    for (uint32_t i = 0; i < count && flow == FLOW_NEXT; i++) {
        flow = statement_run(evaluator, stmts[i]);
    }
    local_leave_scope(evaluator, outer);
    return flow;
}

// A condition, or the subject of a match. Its temporaries end before anything is chosen by it.
static Word decide(Evaluator *evaluator, const Expr *expr)
{
    const uint32_t kept = evaluator->temporaries.count;
    const Word value = expression_value(evaluator, expr);
    object_destroy_temporaries(evaluator, kept);
    return value;
}

static Flow run_if(Evaluator *evaluator, const Stmt *stmt)
{
    for (uint32_t i = 0; i < stmt->choice.branches.count; i++) {
        const Branch *branch = &stmt->choice.branches.items[i];
        if (decide(evaluator, branch->condition) != 0) {
            return run_in_scope(evaluator, &branch->body, 1);
        }
    }
    return run_in_scope(evaluator, &stmt->choice.otherwise, stmt->choice.otherwise != NULL);
}

static Flow run_while(Evaluator *evaluator, const Branch *loop)
{
    while (decide(evaluator, loop->condition) != 0) {
        const Flow flow = run_in_scope(evaluator, &loop->body, 1);
        if (flow == FLOW_RETURN) {
            return flow;
        }
        if (flow == FLOW_BREAK) {
            break;
        }
    }
    return FLOW_NEXT;
}

static Flow run_match(Evaluator *evaluator, const Stmt *stmt)
{
    const Word subject = decide(evaluator, stmt->match.subject);
    const Local *outer = evaluator->environment.locals;
    for (uint32_t i = 0; i < stmt->match.arms.count; i++) {
        const Arm *arm = &stmt->match.arms.items[i];
        const bool fits = pattern_fits(evaluator, arm->pattern, subject);
        const Flow flow = run_in_scope(evaluator, &arm->body, fits);
        local_leave_scope(evaluator, outer);
        if (fits) {
            return flow;
        }
    }
    evaluator_stop(evaluator, ENDING_UNDEFINED, "no arm of a match fits");
}

static void declare_function(Evaluator *evaluator, const Symbol *symbol)
{
    // Declared before its closure is made, so that it sees itself.
    const Word address = local_declare(evaluator, symbol);
    memory_store(evaluator, address,
                 call_make_value(evaluator, (Closure){symbol, evaluator->environment}));
}

static void assign(Evaluator *evaluator, const Expr *target, const Expr *source)
{
    const Word value = expression_owned_value(evaluator, source);
    const Object old = {expression_address(evaluator, target), actual_type_of(evaluator, target)};
    object_run_destructors(evaluator, old);
    value_put(evaluator, old.address, value, old.type);
}

static Word returned_value(Evaluator *evaluator, const Expr *expr)
{
    if (expr == NULL) {
        return 0;
    }
    const ActualType type = actual_type_of(evaluator, expr);
    if (actual_is_object(type) && expr->kind == EXPR_NAME &&
        expr->use.symbol->kind != SYMBOL_GLOBAL) {
        return object_move_out(evaluator, (Object){expression_value(evaluator, expr), type});
    }
    return expression_owned_value(evaluator, expr);
}

static Flow run(Evaluator *evaluator, const Stmt *stmt)
{
    switch (stmt->kind) {
    case STMT_BLOCK:
        return run_in_scope(evaluator, stmt->block.items, stmt->block.count);
    case STMT_VARIABLE:
        local_define_variable(evaluator, stmt->variable);
        return FLOW_NEXT;
    case STMT_FUNCTION:
        declare_function(evaluator, stmt->function->id.symbol);
        return FLOW_NEXT;
    case STMT_ASSIGN:
        assign(evaluator, stmt->assign.target, stmt->assign.value);
        return FLOW_NEXT;
    case STMT_IF:
        return run_if(evaluator, stmt);
    case STMT_WHILE:
        return run_while(evaluator, &stmt->loop);
    case STMT_MATCH:
        return run_match(evaluator, stmt);
    case STMT_RETURN:
        evaluator->result = returned_value(evaluator, stmt->value);
        return FLOW_RETURN;
    case STMT_BREAK:
        return FLOW_BREAK;
    case STMT_CONTINUE:
        return FLOW_CONTINUE;
    default:
        expression_value(evaluator, stmt->value);
        return FLOW_NEXT;
    }
}

Flow statement_run(Evaluator *evaluator, const Stmt *stmt)
{
    evaluator_count(evaluator, FAMILY_STATEMENT, stmt->kind);
    const uint32_t kept = evaluator->temporaries.count;
    const Flow flow = run(evaluator, stmt);
    object_destroy_temporaries(evaluator, kept);
    return flow;
}
