// Only a direct call can name its arguments, since the type of a function holds no names.
#include "typer/infer/arguments.h"

#include "base/spelling.h"
#include "typer/infer/mismatch.h"

static const char *callee_text(const Checker *checker, const Callee *callee)
{
    return callee->symbol ? arena_format(checker->arena, "'%s'", symbol_name(callee->symbol))
                          : "this function";
}

static void note_callee(const Checker *checker, Diagnostic *error, const Expr *call,
                        const Callee *callee)
{
    if (callee->symbol == NULL) {
        mismatch_note_source(checker, error, call->call->callee);
        return;
    }
    mismatch_note_signature(checker, error, callee->symbol);
    if (callee->first > 0) {
        diagnostic_note(error, NO_SPAN,
                        "the first parameter is the object, which is passed for you");
    } else if (callee->symbol->kind == SYMBOL_CLASS && callee->symbol->details->init == NULL) {
        diagnostic_note(error, NO_SPAN,
                        "without '__init__', a class takes a value for each member that has no "
                        "default");
    }
}

static bool report_count(Checker *checker, const Expr *call, const Callee *callee)
{
    const unsigned wanted = callee->count - callee->first;
    const unsigned given = call->call->arguments.count;
    Diagnostic *error = diagnostic_error(
        checker->diagnostics, call->span, "%s takes %u argument%s, but %u %s given",
        callee_text(checker, callee), wanted, PLURAL(wanted), given, given == 1 ? "is" : "are");
    note_callee(checker, error, call, callee);
    return false;
}

static void report_unknown(Checker *checker, const Callee *callee, const Variables *parameters,
                           const Identifier *label)
{
    Diagnostic *error =
        diagnostic_error(checker->diagnostics, label->span, "%s has no parameter named '%s'",
                         callee_text(checker, callee), label->name->text);
    Spelling spelling = spelling_start(label->name->text);
    Buffer names = {.arena = checker->arena};
    for (uint32_t i = callee->first; i < parameters->count && error != NULL; i++) {
        const char *name = parameters->items[i]->id.name->text;
        spelling_consider(&spelling, name);
        buffer_add_format(&names, "%s'%s'", i > callee->first ? ", " : "", name);
    }
    if (spelling.best != NULL) {
        diagnostic_note(error, NO_SPAN, "did you mean '%s'?", spelling.best);
    } else if (names.length > 0) {
        diagnostic_note(error, NO_SPAN, "it has %s", buffer_text(&names));
    }
}

static bool place_named(Checker *checker, const Callee *callee, const Variables *parameters,
                        const Argument *argument, Exprs *ordered)
{
    Identifier *label = argument->label;
    for (uint32_t i = callee->first; i < parameters->count; i++) {
        if (parameters->items[i]->id.name != label->name) {
            continue;
        }
        label->symbol = parameters->items[i]->id.symbol;
        Expr **slot = &ordered->items[i - callee->first];
        if (*slot != NULL) {
            Diagnostic *error = diagnostic_error(checker->diagnostics, label->span,
                                                 "'%s' is given twice", label->name->text);
            diagnostic_note(error, (*slot)->span, "it already has this value");
            return false;
        }
        *slot = argument->value;
        return true;
    }
    report_unknown(checker, callee, parameters, label);
    return false;
}

static bool order_named(Checker *checker, const Expr *expr, const Callee *callee, uint32_t next)
{
    Call *call = expr->call;
    const Variables parameters = symbol_parameters(checker->arena, callee->symbol);
    if (callee->symbol == NULL || parameters.count != callee->count) {
        Diagnostic *error =
            diagnostic_error(checker->diagnostics, call->arguments.items[next].label->span,
                             "the arguments of %s have no names", callee_text(checker, callee));
        diagnostic_note(error, NO_SPAN,
                        "only a direct call of a function, a method or a class can name them");
        return false;
    }
    bool is_right = true;
    for (; next < call->arguments.count; next++) {
        const Argument *argument = &call->arguments.items[next];
        if (argument->label == NULL) {
            diagnostic_error(checker->diagnostics, argument->value->span,
                             "an argument without a name cannot follow one with a name");
            return false;
        }
        is_right &= place_named(checker, callee, &parameters, argument, &call->ordered);
    }
    for (uint32_t i = 0; is_right && i < call->ordered.count; i++) {
        if (call->ordered.items[i] == NULL) {
            Diagnostic *error = diagnostic_error(
                checker->diagnostics, expr->span, "this call of %s gives no value for '%s'",
                callee_text(checker, callee), parameters.items[callee->first + i]->id.name->text);
            note_callee(checker, error, expr, callee);
            is_right = false;
        }
    }
    return is_right;
}

bool arguments_order(Checker *checker, const Expr *call, const Callee *callee)
{
    const uint32_t wanted = callee->count - callee->first;
    const Argument *arguments = call->call->arguments.items;
    const uint32_t given = call->call->arguments.count;
    Exprs *ordered = &call->call->ordered;
    *ordered = (Exprs){ARENA_ARRAY(checker->arena, Expr *, wanted), wanted, wanted};
    uint32_t positional = 0;
    for (; positional < given && positional < wanted && !arguments[positional].label;
         positional++) {
        ordered->items[positional] = arguments[positional].value;
    }
    const bool is_right = positional < given && arguments[positional].label != NULL
                              ? order_named(checker, call, callee, positional)
                              : given == wanted || report_count(checker, call, callee);
    ordered->count = is_right ? wanted : 0;
    return is_right;
}
