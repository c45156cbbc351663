// Statements.
#include "typer/infer/infer.h"

#include "typer/infer/annotation.h"
#include "typer/infer/mismatch.h"
#include "typer/infer/needs.h"

void infer_initial_value(Checker *checker, const Symbol *variable)
{
    const Expectation expected = {variable->type, REASON_VARIABLE, .symbol = variable};
    if (variable->variable->value != NULL) {
        infer_expr(checker, variable->variable->value, &expected);
    }
    needs_require(checker, variable->type, NEED_VALUE, DEMAND_VALUE, variable->id->span, NULL);
}

static void infer_local(Checker *checker, const Variable *variable)
{
    Symbol *symbol = variable->id.symbol;
    if (variable->annotation == NULL && variable->value != NULL) {
        symbol->type = infer_value(checker, variable->value);
        return;
    }
    symbol->type = variable->annotation != NULL
                       ? annotation_value_type(checker, variable->annotation)
                       : checker_fresh(checker);
    infer_initial_value(checker, symbol);
}

static NOINLINE void infer_assignment(Checker *checker, const Stmt *stmt)
{
    Expr *target = stmt->assign.target;
    Expectation expected = {infer_value(checker, target), REASON_LIKE_OTHER, .span = target->span,
                            .text = "the value must have the type of this"};
    const Symbol *named = target->kind == EXPR_NAME ? target->use.symbol : NULL;
    if (named != NULL && symbol_is_variable(named)) {
        expected.reason = REASON_VARIABLE;
        expected.symbol = named;
    } else if (named != NULL) {
        // The target is the mistake, and is reported at the end of the group.
        expected.type = checker->types.error;
    }
    VECTOR_PUSH(checker->arena, &checker->place_uses, (PlaceUse){target, true});
    infer_expr(checker, stmt->assign.value, &expected);
}

static NOINLINE void infer_return(Checker *checker, const Stmt *stmt)
{
    const Type *function = type_resolve(checker->function->type);
    Expectation expected = {checker->types.error, REASON_RESULT, .symbol = checker->function,
                            .accepts_void = true};
    if (function->kind == TYPE_FUNCTION) {
        expected.type = function->parts[function->part_count - 1];
    }
    if (stmt->value != NULL) {
        infer_expr(checker, stmt->value, &expected);
    } else {
        mismatch_check(checker, &expected, checker->types.nothing, stmt->span, NULL);
    }
}

static void infer_branch(Checker *checker, const Branch *branch)
{
    infer_by_rule(checker, branch->condition, checker->types.boolean, "a condition is a Bool");
    infer_stmt(checker, branch->body);
}

void infer_stmt(Checker *checker, Stmt *stmt)
{
    static const Expectation ignored = {.accepts_void = true};
    switch (stmt->kind) {
    case STMT_BLOCK:
        for (uint32_t i = 0; i < stmt->block.count; i++) {
            infer_stmt(checker, stmt->block.items[i]);
        }
        break;
    case STMT_VARIABLE:
        infer_local(checker, stmt->variable);
        break;
    case STMT_FUNCTION:
        infer_header(checker, stmt->function->id.symbol);
        infer_body(checker, stmt->function->id.symbol);
        break;
    case STMT_EXPRESSION:
        infer_expr(checker, stmt->value, &ignored);
        break;
    case STMT_ASSIGN:
        infer_assignment(checker, stmt);
        break;
    case STMT_IF:
        for (uint32_t i = 0; i < stmt->choice.branches.count; i++) {
            infer_branch(checker, &stmt->choice.branches.items[i]);
        }
        if (stmt->choice.otherwise != NULL) {
            infer_stmt(checker, stmt->choice.otherwise);
        }
        break;
    case STMT_WHILE:
        infer_branch(checker, &stmt->loop);
        break;
    case STMT_MATCH:
        infer_match(checker, stmt);
        break;
    case STMT_RETURN:
        infer_return(checker, stmt);
        break;
    case STMT_ERROR:
    case STMT_BREAK:
    case STMT_CONTINUE:
        break;
    }
}
