// A mismatch has two sides, and the mistake may be on either. So the message shows both types, why
// the one was expected, where the other came from, and the usual way out if there is one.
#include "typer/infer/mismatch.h"

#include "typer/type_text.h"
#include "typer/types/unify.h"

typedef struct {
    const Checker *checker;
    const Expectation *expected;
    Type *found;
    Span span;
    const Expr *expr;
    Clash clash;
    TypeNamer namer;
    Diagnostic *error;
    const char *advice; // until a note has given it
} Mismatch;

const char *mismatch_type_text(const Checker *checker, Type *type)
{
    TypeNamer namer = {.arena = checker->arena};
    return type_text(&namer, type);
}

// A note never sends the user into the library.
static Span if_users(const Checker *checker, Span span)
{
    const Source *source = source_at(&checker->space->program->sources, span.start);
    return source != NULL && !source->is_library ? span : NO_SPAN;
}

static bool overlap(Span a, Span b)
{
    return a.start < b.end && b.start < a.end;
}

// Where inference decided the part that did not fit, or else the whole, unless that is right here.
static Span earlier_origin(const Mismatch *mismatch, Type *part, Type *whole)
{
    Span origin = unify_origin(part);
    origin = origin.start != 0 ? origin : unify_origin(whole);
    return overlap(origin, mismatch->span) ? NO_SPAN : if_users(mismatch->checker, origin);
}

void mismatch_note_signature(const Checker *checker, Diagnostic *error, const Symbol *callee)
{
    if (error == NULL) {
        return;
    }
    TypeNamer namer = {.arena = checker->arena};
    diagnostic_note(error, if_users(checker, callee->id->span), "'%s' has the type %s",
                    symbol_name(callee), type_signature_text(&namer, callee->type));
}

static bool note_variable(const Checker *checker, Diagnostic *error, const Symbol *variable,
                          Span origin, const char *type)
{
    const TypeSyntax *annotation = variable->variable->annotation;
    if (variable->kind == SYMBOL_PARAMETER && variable->owner->function->signature != NULL) {
        annotation = variable->owner->function->signature;
    }
    if (annotation != NULL) {
        diagnostic_note(error, if_users(checker, annotation->span), "'%s' is declared as %s",
                        symbol_name(variable), type);
    } else if (origin.start != 0) {
        diagnostic_note(error, origin, "'%s' has the type %s because of this",
                        symbol_name(variable), type);
    } else if (variable->variable->value != NULL) {
        diagnostic_note(error, if_users(checker, variable->variable->value->span),
                        "'%s' has the type %s because of its initial value", symbol_name(variable),
                        type);
    } else {
        return false;
    }
    return true;
}

static const Symbol *variable_named(const Expr *expr)
{
    const Symbol *symbol = expr != NULL && expr->kind == EXPR_NAME ? expr->use.symbol : NULL;
    return symbol != NULL && symbol_is_variable(symbol) && symbol->module->rank == RANK_USER
               ? symbol
               : NULL;
}

void mismatch_note_source(const Checker *checker, Diagnostic *error, const Expr *expr)
{
    const Symbol *variable = variable_named(expr);
    if (variable != NULL && error != NULL) {
        note_variable(checker, error, variable, if_users(checker, unify_origin(variable->type)),
                      mismatch_type_text(checker, variable->type));
    }
}

static bool wraps(const Type *outer, TypeKind kind, const Type *inner)
{
    if (outer->kind != kind) {
        return false;
    }
    const Type *part = type_part(outer, kind == TYPE_FUNCTION ? outer->part_count - 1 : 0);
    return type_is_flexible(part) || (part->kind == inner->kind && part->symbol == inner->symbol);
}

// `is_tested` says that a rule of the language wants a Bool, as for a condition.
static const char *advice_for(const Type *expected, const Type *found, const Expr *expr,
                              bool is_tested)
{
    static const struct {
        TypeKind expected;
        TypeKind found;
        const char *advice;
    } conversions[] = {
        {TYPE_INT, TYPE_CHAR, "for the code of a character, cast it: '(Int) c'"},
        {TYPE_CHAR, TYPE_INT, "for the character with a code, cast it: '(Char) n'"},
        {TYPE_BOOL, TYPE_INT, "to test a number, compare it: 'n != 0'"},
        {TYPE_BOOL, TYPE_LIST, "to test a list, use '!isEmpty(list)'"},
        {TYPE_BOOL, TYPE_POINTER, "to test a pointer, compare it: 'p != null'"},
        {TYPE_POINTER, TYPE_INT, "the pointer to nothing is 'null'"},
    };
    if (expr->kind == EXPR_STRING) {
        return expected->kind == TYPE_CHAR ? "a single character stands between single quotes"
                                           : NULL;
    }
    if (expr->kind == EXPR_CHAR && wraps(expected, TYPE_LIST, found)) {
        return "a string stands between double quotes";
    }
    if (expr->kind != EXPR_LAMBDA && wraps(found, TYPE_FUNCTION, expected)) {
        return "to call the function, add '(...)'";
    }
    if (expr->kind != EXPR_LIST && expr->kind != EXPR_CONS && expected->kind != TYPE_BOOL &&
        wraps(found, TYPE_LIST, expected)) {
        return "for the first element, use '.hd'";
    }
    if (wraps(found, TYPE_POINTER, expected) && !type_is_flexible(type_part(found, 0))) {
        return "for what it points at, put '*' before it";
    }
    if (wraps(expected, TYPE_LIST, found) && !type_is_flexible(type_part(expected, 0))) {
        return "for a list of one element, put it between '[' and ']'";
    }
    if (expr->kind == EXPR_NAME && wraps(expected, TYPE_POINTER, found) &&
        !type_is_flexible(type_part(expected, 0))) {
        return "for its address, put '&' before it";
    }
    for (size_t i = 0; i < COUNT_OF(conversions); i++) {
        if (conversions[i].expected == expected->kind && conversions[i].found == found->kind &&
            (expected->kind != TYPE_BOOL || is_tested) &&
            (expected->kind != TYPE_POINTER || expr->kind == EXPR_INT)) {
            return conversions[i].advice;
        }
    }
    return NULL;
}

static void note_origin(Mismatch *mismatch, Span origin)
{
    if (origin.start != 0) {
        diagnostic_note(mismatch->error, origin, "%s is expected because of this",
                        type_text(&mismatch->namer, mismatch->clash.expected));
    }
}

static void note_result(Mismatch *mismatch, const Symbol *function, Span origin)
{
    const TypeSyntax *signature = function->function->signature;
    const char *result = type_text(&mismatch->namer, type_result(type_resolve(function->type)));
    if (signature != NULL) {
        diagnostic_note(mismatch->error, VECTOR_LAST(&signature->parts)->span,
                        "the signature says that '%s' returns %s", symbol_name(function), result);
    } else if (origin.start != 0) {
        diagnostic_note(mismatch->error, origin, "%s returns %s because of this",
                        function->id->name
                            ? arena_format(mismatch->checker->arena, "'%s'", symbol_name(function))
                            : "the lambda",
                        result);
    }
}

static void note_reason(Mismatch *mismatch)
{
    const Expectation *expected = mismatch->expected;
    const Span origin = earlier_origin(mismatch, mismatch->clash.expected, expected->type);
    switch (expected->reason) {
    case REASON_RULE:
        diagnostic_note(mismatch->error, NO_SPAN, "%s%s%s", expected->text,
                        mismatch->advice ? "; " : "", mismatch->advice ? mismatch->advice : "");
        mismatch->advice = NULL;
        break;
    case REASON_VARIABLE:
        if (!note_variable(mismatch->checker, mismatch->error, expected->symbol, origin,
                           type_text(&mismatch->namer, expected->symbol->type))) {
            note_origin(mismatch, origin);
        }
        break;
    case REASON_ARGUMENT:
        if (expected->symbol != NULL) {
            mismatch_note_signature(mismatch->checker, mismatch->error, expected->symbol);
        }
        note_origin(mismatch, origin);
        break;
    case REASON_RESULT:
        note_result(mismatch, expected->symbol, origin);
        break;
    case REASON_LIKE_OTHER:
        diagnostic_note(mismatch->error, expected->span, "%s", expected->text);
        break;
    case REASON_NONE:
        note_origin(mismatch, origin);
        break;
    }
}

// Only a type that was inferred from a use can surprise; one that was written down cannot.
static void note_inferred_source(Mismatch *mismatch)
{
    const Symbol *variable = variable_named(mismatch->expr);
    const Span origin = earlier_origin(mismatch, mismatch->clash.found, mismatch->found);
    if (variable != NULL && origin.start != 0 && variable->variable->annotation == NULL) {
        diagnostic_note(mismatch->error, origin, "'%s' has the type %s because of this",
                        symbol_name(variable), type_text(&mismatch->namer, mismatch->found));
    }
}

static void note_named_variable(Mismatch *mismatch)
{
    Type *expected = type_resolve(mismatch->clash.expected);
    Type *found = type_resolve(mismatch->clash.found);
    Type *named = found->kind == TYPE_VARIABLE ? found : expected;
    Type *other = named == found ? expected : found;
    if (named->kind == TYPE_VARIABLE) {
        diagnostic_note(mismatch->error, if_users(mismatch->checker, named->origin),
                        "'%s' is a type variable: it stands for any type, so it cannot be taken "
                        "for %s",
                        type_text(&mismatch->namer, named), type_text(&mismatch->namer, other));
    } else if (expected->symbol != found->symbol && expected->symbol && found->symbol &&
               expected->symbol->id->name == found->symbol->id->name) {
        diagnostic_note(mismatch->error, if_users(mismatch->checker, found->symbol->id->span),
                        "two different types are called '%s'", symbol_name(found->symbol));
    }
}

static void reserve_names(TypeNamer *namer, Type *type, uint32_t depth)
{
    // Deeper parts are rarely shown, and a shared graph would make the search exponential.
    enum {
        DEEPEST_SEARCH = 4
    };
    if (type->name != NULL) {
        type_namer_name(namer, type);
    }
    for (uint32_t i = 0; i < type->part_count && depth < DEEPEST_SEARCH; i++) {
        reserve_names(namer, type_part(type, i), depth + 1);
    }
}

static void report_difference(Mismatch *mismatch)
{
    Type *expected = type_resolve(mismatch->expected->type);
    Type *found = type_resolve(mismatch->found);
    const char *expected_text = type_text(&mismatch->namer, expected);
    mismatch->error =
        diagnostic_error(mismatch->checker->diagnostics, mismatch->span, "expected %s, found %s",
                         expected_text, type_text(&mismatch->namer, found));
    if (mismatch->clash.kind == CLASH_INFINITE) {
        diagnostic_note(mismatch->error, NO_SPAN,
                        "to be equal, a type would have to contain itself, and so be infinite");
        return;
    }
    if (mismatch->clash.kind == CLASH_ESCAPE) {
        diagnostic_note(mismatch->error, mismatch->clash.escaping->origin,
                        "'%s' stands for any type, but a global variable has only one",
                        type_text(&mismatch->namer, mismatch->clash.escaping));
        return;
    }
    if (mismatch->expr != NULL) {
        mismatch->advice =
            advice_for(expected, found, mismatch->expr, mismatch->expected->reason == REASON_RULE);
    }
    note_reason(mismatch);
    note_inferred_source(mismatch);
    note_named_variable(mismatch);
    if (mismatch->advice != NULL) {
        diagnostic_note(mismatch->error, NO_SPAN, "%s", mismatch->advice);
    }
}

static NOINLINE void report(Mismatch mismatch)
{
    if (mismatch.checker->diagnostics->error_count >= DIAGNOSTICS_MOST_KEPT) {
        mismatch.checker->diagnostics->error_count++;
        return;
    }
    mismatch.namer.arena = mismatch.checker->arena;
    reserve_names(&mismatch.namer, type_resolve(mismatch.expected->type), 0);
    reserve_names(&mismatch.namer, type_resolve(mismatch.found), 0);
    report_difference(&mismatch);
}

void mismatch_check_overflow(Checker *checker, Span span)
{
    if (checker->types.overflowed && !checker->reported_overflow) {
        checker->reported_overflow = true;
        Diagnostic *error = diagnostic_error(checker->diagnostics, span, "this type is too large");
        diagnostic_note(error, NO_SPAN, "a type may be %d levels deep and have %d parts",
                        TYPE_MOST_DEPTH, TYPE_MOST_NODES);
    }
    checker->types.overflowed = false;
}

bool mismatch_check(Checker *checker, const Expectation *expected, Type *found, Span span,
                    const Expr *expr)
{
    if (expected->type == NULL || expected->type == found) {
        return true;
    }
    const Clash clash = unify(&checker->types, expected->type, found, span);
    mismatch_check_overflow(checker, span);
    if (clash.kind != CLASH_NONE) {
        report((Mismatch){checker, expected, found, span, expr, clash, {0}, NULL, NULL});
    }
    return clash.kind == CLASH_NONE;
}
