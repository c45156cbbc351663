// The analysis reads syntax only. It never evaluates a condition, except the literal `True` of a
// `while`, so what it accepts is easy to predict. A match counts as complete, as it has to be.
#include "typer/checks/flow.h"

#include "typer/program.h"

enum {
    MOST_STEPS_SHOWN = 6
};

typedef struct {
    Diagnostics *warnings;  // NULL for none
    const Stmt *last_break; // of the innermost loop
} Flow;

static bool completes(Flow *flow, const Stmt *stmt);

// Whether it is a call of one of the built-ins that never return.
static bool call_stops(const Expr *expr)
{
    if (expr->kind != EXPR_CALL || expr->call->callee->kind != EXPR_NAME) {
        return false;
    }
    const Symbol *callee = expr->call->callee->use.symbol;
    return callee != NULL && callee->kind == SYMBOL_FUNCTION &&
           callee->module->rank == RANK_BUILT_IN &&
           (name_is(callee->id->name, "exit") || name_is(callee->id->name, "fail") ||
            callee->details->primitive == PRIMITIVE_HALT);
}

static bool is_endless(const Branch *loop)
{
    return loop->condition->kind == EXPR_BOOL && loop->condition->value != 0;
}

static bool block_completes(Flow *flow, const Stmts *block)
{
    Diagnostics *warnings = flow->warnings;
    bool is_reachable = true;
    for (uint32_t i = 0; i < block->count; i++) {
        if (!is_reachable && flow->warnings != NULL) {
            Diagnostic *warning = diagnostic_warning(flow->warnings, block->items[i]->span,
                                                     "this code can never run");
            diagnostic_note(warning, block->items[i - 1]->span, "control never gets past this");
            flow->warnings = NULL;
        }
        is_reachable &= completes(flow, block->items[i]);
    }
    flow->warnings = warnings;
    return is_reachable;
}

// The `break` of a loop, or NULL.
static const Stmt *find_break(const Flow *flow, const Branch *loop)
{
    Flow inner = {.warnings = flow->warnings};
    completes(&inner, loop->body);
    return inner.last_break;
}

static bool completes(Flow *flow, const Stmt *stmt)
{
    bool any = false;
    switch (stmt->kind) {
    case STMT_BLOCK:
        return block_completes(flow, &stmt->block);
    case STMT_EXPRESSION:
        return !call_stops(stmt->value);
    case STMT_IF:
        for (uint32_t i = 0; i < stmt->choice.branches.count; i++) {
            any |= completes(flow, stmt->choice.branches.items[i].body);
        }
        return stmt->choice.otherwise == NULL || completes(flow, stmt->choice.otherwise) || any;
    case STMT_WHILE:
        return find_break(flow, &stmt->loop) != NULL || !is_endless(&stmt->loop);
    case STMT_MATCH:
        for (uint32_t i = 0; i < stmt->match.arms.count; i++) {
            any |= completes(flow, stmt->match.arms.items[i].body);
        }
        return any;
    case STMT_BREAK:
        flow->last_break = stmt;
        return false;
    case STMT_RETURN:
    case STMT_CONTINUE:
        return false;
    default:
        return true;
    }
}

bool flow_reaches_end(Diagnostics *diagnostics, const Function *function)
{
    Flow flow = {.warnings = function->body_is_broken ? NULL : diagnostics};
    return completes(&flow, function->body);
}

// These take a statement that completes, note the way through it, and return the part of it in
// which the path goes on, or NULL.

static const Stmt *explain_if(Diagnostic *diagnostic, const Stmt *stmt)
{
    Flow quiet = {0};
    for (uint32_t i = 0; i < stmt->choice.branches.count; i++) {
        const Branch *branch = &stmt->choice.branches.items[i];
        if (completes(&quiet, branch->body)) {
            diagnostic_note(diagnostic, branch->condition->span, "when this is True,");
            return branch->body;
        }
    }
    diagnostic_note(diagnostic, VECTOR_LAST(&stmt->choice.branches).condition->span,
                    "when this is False,");
    return stmt->choice.otherwise;
}

static const Stmt *explain_match(Diagnostic *diagnostic, const Stmt *stmt)
{
    Flow quiet = {0};
    for (uint32_t i = 0; i < stmt->match.arms.count; i++) {
        const Arm *arm = &stmt->match.arms.items[i];
        if (completes(&quiet, arm->body)) {
            diagnostic_note(diagnostic, arm->pattern->span, "when this pattern fits,");
            return arm->body;
        }
    }
    return NULL;
}

static const Stmt *explain_step(Diagnostic *diagnostic, const Stmt *stmt)
{
    const Flow quiet = {0};
    const Stmt *way_out = NULL;
    switch (stmt->kind) {
    case STMT_BLOCK:
        return stmt->block.count > 0 ? VECTOR_LAST(&stmt->block) : NULL;
    case STMT_IF:
        return explain_if(diagnostic, stmt);
    case STMT_MATCH:
        return explain_match(diagnostic, stmt);
    case STMT_WHILE:
        way_out = is_endless(&stmt->loop) ? find_break(&quiet, &stmt->loop) : NULL;
        if (way_out != NULL) {
            diagnostic_note(diagnostic, way_out->span, "when this leaves the loop,");
        } else {
            diagnostic_note(diagnostic, stmt->loop.condition->span, "when this is False,");
        }
        return NULL;
    default:
        return NULL;
    }
}

void flow_explain_path(Diagnostic *diagnostic, const Function *function)
{
    const Stmt *stmt = function->body;
    const Location end = stmt->span.end;
    while (diagnostic != NULL && stmt != NULL && diagnostic->notes.count < MOST_STEPS_SHOWN) {
        stmt = explain_step(diagnostic, stmt);
    }

    diagnostic_note(diagnostic, (Span){end - 1, end}, "the function ends here without a 'return'");
}
