// Calls of functions, methods, constructors, variants and function values.
#include "typer/infer/infer.h"

#include "typer/infer/arguments.h"
#include "typer/infer/mismatch.h"
#include "typer/infer/needs.h"
#include "typer/types/unify.h"

static const Symbol *declaration_called(const Expr *callee)
{
    const Symbol *symbol = callee->kind == EXPR_NAME     ? callee->use.symbol
                           : callee->kind == EXPR_MEMBER ? callee->member->id.symbol
                                                         : NULL;
    return symbol != NULL && !symbol_is_variable(symbol) ? symbol : NULL;
}

static void infer_argument(Checker *checker, Expr *argument, const Expectation *expected)
{
    if (argument->type == NULL) {
        infer_expr(checker, argument, expected);
    } else {
        mismatch_check(checker, expected, argument->type, argument->span, argument);
    }
}

// The call is wrong, but its arguments may hold mistakes of their own.
static void excuse_arguments(Checker *checker, const Call *call)
{
    const Expectation anything = {.type = checker->types.error};
    for (uint32_t i = 0; i < call->arguments.count; i++) {
        infer_argument(checker, call->arguments.items[i].value, &anything);
    }
}

static NOINLINE void report_not_callable(Checker *checker, const Expr *callee)
{
    const Symbol *variant = declaration_called(callee);
    if (variant != NULL) {
        diagnostic_error(checker->diagnostics, callee->span,
                         "'%s' has no fields, so it is written without parentheses",
                         symbol_name(variant));
        return;
    }
    Diagnostic *error =
        diagnostic_error(checker->diagnostics, callee->span, "a value of type %s cannot be called",
                         mismatch_type_text(checker, callee->type));
    mismatch_note_source(checker, error, callee);
}

// The type of the callee as a function, or NULL.
static Type *function_called(Checker *checker, const Call *call)
{
    Type *type = type_resolve(call->callee->type);
    if (type_is_flexible(type)) {
        Type *function = type_start(&checker->types, TYPE_FUNCTION, call->arguments.count + 1);
        for (uint32_t i = 0; i < function->part_count; i++) {
            function->parts[i] = checker_fresh(checker);
        }
        unify(&checker->types, type, type_finish(function), call->callee->span);
        return function;
    }
    if (type->kind != TYPE_FUNCTION && type->kind != TYPE_ERROR) {
        report_not_callable(checker, call->callee);
    }
    return type->kind == TYPE_FUNCTION ? type : NULL;
}

// A method gets its receiver without an argument for it, unless the call has one for every
// parameter.
static Callee describe_callee(const Call *call, const Type *function)
{
    Callee callee = {declaration_called(call->callee), 0, function->part_count - 1};
    if (callee.symbol != NULL && callee.symbol->kind == SYMBOL_METHOD && callee.count > 0) {
        callee.first = call->arguments.count != callee.count;
    }
    return callee;
}

Type *infer_arguments(Checker *checker, Expr *call, const Expectation *expected)
{
    Type *function = function_called(checker, call->call);
    if (function == NULL) {
        excuse_arguments(checker, call->call);
        return checker->types.error;
    }
    Type *result = function->parts[function->part_count - 1];
    const Callee callee = describe_callee(call->call, function);
    if (!arguments_order(checker, call, &callee)) {
        excuse_arguments(checker, call->call);
        return type_resolve(result)->level == LEVEL_GROUND ? result : checker->types.error;
    }
    // The expected result may tell what the arguments must be. If it does not fit, that is reported
    // after them, when more is known of the type that was found.
    if (expected->type != NULL && type_resolve(result)->level != LEVEL_GROUND &&
        !type_is_flexible(type_resolve(expected->type)) &&
        type_resolve(expected->type)->kind != TYPE_ERROR) {
        unify(&checker->types, expected->type, result, call->span);
    }
    const Exprs *ordered = &call->call->ordered;
    for (uint32_t i = 0; i < ordered->count; i++) {
        const Expectation parameter = {function->parts[callee.first + i], REASON_ARGUMENT,
                                       .symbol = callee.symbol};
        infer_argument(checker, ordered->items[i], &parameter);
    }
    return result;
}

static NOINLINE Type *report_no_value(Checker *checker, const Expr *call)
{
    const Symbol *callee = declaration_called(call->call->callee);
    if (callee == NULL) {
        diagnostic_error(checker->diagnostics, call->span, "this call gives no value to use");
        return checker->types.error;
    }
    Diagnostic *error = diagnostic_error(checker->diagnostics, call->span,
                                         "'%s' returns no value to use", symbol_name(callee));
    mismatch_note_signature(checker, error, callee);
    return checker->types.error;
}

Type *infer_call(Checker *checker, Expr *expr, const Expectation *expected)
{
    Call *call = expr->call;
    Type *result = NULL;
    if (call->callee->kind != EXPR_MEMBER) {
        infer_value(checker, call->callee);
    } else if (!infer_member(checker, call->callee, expr)) {
        for (uint32_t i = 0; i < call->arguments.count; i++) {
            infer_value(checker, call->arguments.items[i].value);
        }
        result = checker_fresh(checker);
    }
    result = result != NULL ? result : infer_arguments(checker, expr, expected);
    if (expected->accepts_void) {
        return result;
    }
    return type_resolve(result)->kind == TYPE_VOID
               ? report_no_value(checker, expr)
               : needs_require(checker, result, NEED_VALUE, DEMAND_VALUE, expr->span, NULL);
}
