// The header and the body of a function, a method or a lambda.
#include "typer/infer/infer.h"

#include "typer/checks/flow.h"
#include "typer/infer/annotation.h"
#include "typer/infer/mismatch.h"
#include "typer/infer/needs.h"
#include "typer/types/unify.h"

static Type *type_from_signature(Checker *checker, const Function *function)
{
    const TypeSyntax *signature = function->signature;
    const unsigned listed = signature->parts.count - 1;
    const unsigned count = function->parameters.count;
    if (listed == count) {
        return annotation_type(checker, signature);
    }
    Diagnostic *error = diagnostic_error(
        checker->diagnostics, signature->span, "'%s' has %u parameter%s, but its signature has %u",
        symbol_name(function->id.symbol), count, PLURAL(count), listed);
    if (count == 0) {
        diagnostic_note(error, NO_SPAN, "with no parameters, nothing stands before the '->'");
    }
    return checker->types.error;
}

static Type *type_to_infer(Checker *checker, const Symbol *symbol)
{
    const Function *function = symbol->function;
    const uint32_t count = function->parameters.count;
    Type *type = type_start(&checker->types, TYPE_FUNCTION, count + 1);
    for (uint32_t i = 0; i < count; i++) {
        type->parts[i] = checker_fresh(checker);
    }
    // A syntax error may have swallowed the `return` that would have told.
    type->parts[count] = function->body_is_broken               ? checker->types.error
                         : definition_of(symbol)->returns_value ? checker_fresh(checker)
                                                                : checker->types.nothing;
    return type_finish(type);
}

void infer_header(Checker *checker, Symbol *function)
{
    const Function *syntax = function->function;
    function->type = syntax->header_is_broken    ? checker->types.error
                     : syntax->signature != NULL ? type_from_signature(checker, syntax)
                                                 : type_to_infer(checker, function);
    for (uint32_t i = 0; i < syntax->parameters.count; i++) {
        const Identifier *id = &syntax->parameters.items[i]->id;
        id->symbol->type =
            function->type->kind == TYPE_FUNCTION ? function->type->parts[i] : checker->types.error;
        needs_require(checker, id->symbol->type, NEED_VALUE, DEMAND_VALUE, id->span, NULL);
    }
}

void infer_body(Checker *checker, Symbol *function)
{
    Symbol *outer = checker->function;
    checker->function = function;
    infer_stmt(checker, function->function->body);
    checker->function = outer;
    if (flow_reaches_end(checker->diagnostics, function->function) &&
        !function->function->body_is_broken) {
        VECTOR_PUSH(checker->arena, &checker->open_ended, function);
    }
}

static void report_open_end(Checker *checker, const Symbol *function, Type *result)
{
    const char *type =
        result->kind == TYPE_VARIABLE ? "a value" : mismatch_type_text(checker, result);
    Diagnostic *error =
        function->id->name != NULL
            ? diagnostic_error(checker->diagnostics, function->id->span,
                               "'%s' must return %s on every path", symbol_name(function), type)
            : diagnostic_error(checker->diagnostics, function->id->span,
                               "this lambda must return %s on every path", type);
    flow_explain_path(error, function->function);
}

// Marks the undecided types that are known to be those of values.
static void mark_value_types(Checker *checker)
{
    type_walk_start(&checker->types);
    for (uint32_t i = 0; i < checker->requirements.count; i++) {
        const Requirement *requirement = &checker->requirements.items[i];
        if ((requirement->needs & NEED_VALUE) != 0) {
            type_resolve(requirement->type)->visit = checker->types.walk;
        }
    }
}

// A result that is still undecided becomes Void, as for `if (c) return f();`. If it is the type of
// a value, as for `if (c) return x;`, the mistake is the missing `return`.
void infer_open_ends(Checker *checker)
{
    mark_value_types(checker);
    const uint32_t marked = checker->types.walk;
    for (uint32_t i = 0; i < checker->open_ended.count; i++) {
        const Symbol *function = checker->open_ended.items[i];
        const Type *type = type_resolve(function->type);
        Type *result = type->kind == TYPE_FUNCTION ? type_result(type) : checker->types.error;
        if (type_is_flexible(result) && result->visit != marked) {
            unify(&checker->types, result, checker->types.nothing, function->id->span);
        } else if (result->kind != TYPE_VOID && result->kind != TYPE_ERROR) {
            report_open_end(checker, function, result);
        }
    }
    checker->open_ended.count = 0;
}
