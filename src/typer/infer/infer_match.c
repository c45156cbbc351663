// Patterns. The type of the subject goes down a pattern as an expected type goes down an
// expression.
#include "typer/infer/infer.h"

#include "typer/checks/coverage.h"
#include "typer/infer/mismatch.h"
#include "typer/infer/needs.h"

typedef struct {
    Checker *checker;
    const Expr *subject;
    bool is_sound; // every pattern has the subject's type, so their coverage can be checked
} Matcher;

static void infer_pattern(Matcher *matcher, Pattern *pattern, Type *type);

static bool fits(Matcher *matcher, const Pattern *pattern, Type *type, Type *found)
{
    const Expectation expected = {type, REASON_LIKE_OTHER, .span = matcher->subject->span,
                                  .text = "the pattern must fit the type of this"};
    const bool is_known = type_resolve(type)->kind != TYPE_ERROR;
    const bool result =
        mismatch_check(matcher->checker, &expected, found, pattern->span, NULL) && is_known;
    matcher->is_sound &= result;
    return result;
}

static void excuse_parts(Matcher *matcher, const Pattern *pattern)
{
    matcher->is_sound = false;
    for (uint32_t i = 0; i < pattern->parts.count; i++) {
        infer_pattern(matcher, pattern->parts.items[i], matcher->checker->types.error);
    }
}

static Type *fresh_element(Checker *checker, const Pattern *pattern)
{
    return needs_require(checker, checker_fresh(checker), NEED_VALUE | NEED_WORD, DEMAND_FIELD,
                         pattern->span, NULL);
}

static void infer_cell_pattern(Matcher *matcher, const Pattern *pattern, Type *type)
{
    Checker *checker = matcher->checker;
    Type *first = fresh_element(checker, pattern);
    Type *cell = pattern->kind == PATTERN_TUPLE
                     ? type_tuple(&checker->types, first, fresh_element(checker, pattern))
                     : type_list(&checker->types, first);
    if (!fits(matcher, pattern, type, cell)) {
        excuse_parts(matcher, pattern);
        return;
    }
    for (uint32_t i = 0; i < pattern->parts.count; i++) {
        const bool is_rest = pattern->kind == PATTERN_CONS && i + 1 == pattern->parts.count;
        infer_pattern(matcher, pattern->parts.items[i],
                      is_rest ? cell : cell->parts[pattern->kind == PATTERN_TUPLE ? i : 0]);
    }
}

static NOINLINE bool is_variant_with_its_fields(Checker *checker, const Pattern *pattern)
{
    const Symbol *symbol = pattern->variant.symbol;
    if (symbol == NULL) {
        return false;
    }
    if (symbol->kind != SYMBOL_VARIANT) {
        Diagnostic *error = diagnostic_error(checker->diagnostics, pattern->variant.span,
                                             "'%s' is a %s, not a variant of an enum",
                                             symbol_name(symbol), symbol_kind_text(symbol->kind));
        diagnostic_note(error, NO_SPAN, "a name that a pattern binds starts with a small letter");
        return false;
    }
    const unsigned wanted = symbol->variant->fields.count;
    if (pattern->parts.count != wanted) {
        Diagnostic *error = diagnostic_error(
            checker->diagnostics, pattern->span, "'%s' has %u field%s, but this pattern has %u",
            symbol_name(symbol), wanted, PLURAL(wanted), (unsigned)pattern->parts.count);
        mismatch_note_signature(checker, error, symbol);
    }
    return pattern->parts.count == wanted;
}

static void infer_variant_pattern(Matcher *matcher, const Pattern *pattern, Type *type)
{
    if (!is_variant_with_its_fields(matcher->checker, pattern)) {
        excuse_parts(matcher, pattern);
        return;
    }
    Symbol *variant = pattern->variant.symbol;
    Instance *instance = NULL;
    Type *made = type_resolve(infer_use(matcher->checker, variant, pattern->span, &instance));
    if (made->kind == TYPE_ERROR ||
        !fits(matcher, pattern, type, pattern->parts.count > 0 ? type_result(made) : made)) {
        excuse_parts(matcher, pattern);
        return;
    }
    matcher->is_sound &= !variant->owner->enum_decl->is_broken;
    for (uint32_t i = 0; i < pattern->parts.count; i++) {
        infer_pattern(matcher, pattern->parts.items[i], made->parts[i]);
    }
}

static void infer_pattern(Matcher *matcher, Pattern *pattern, Type *type)
{
    switch (pattern->kind) {
    case PATTERN_ERROR:
        excuse_parts(matcher, pattern);
        break;
    case PATTERN_WILDCARD:
        break;
    case PATTERN_VARIABLE:
        pattern->variable->id.symbol->type = type;
        break;
    case PATTERN_LITERAL:
        matcher->is_sound &= pattern->literal->kind != EXPR_ERROR;
        fits(matcher, pattern, type, infer_value(matcher->checker, pattern->literal));
        break;
    case PATTERN_LIST:
    case PATTERN_CONS:
    case PATTERN_TUPLE:
        infer_cell_pattern(matcher, pattern, type);
        break;
    case PATTERN_VARIANT:
        infer_variant_pattern(matcher, pattern, type);
        break;
    }
}

void infer_match(Checker *checker, Stmt *stmt)
{
    Expr *subject = stmt->match.subject;
    Matcher matcher = {checker, subject, !checker->function->function->body_is_broken};
    Type *type = needs_require(checker, infer_value(checker, subject), NEED_WORD, DEMAND_MATCH,
                               subject->span, NULL);
    for (uint32_t i = 0; i < stmt->match.arms.count; i++) {
        infer_pattern(&matcher, stmt->match.arms.items[i].pattern, type);
        infer_stmt(checker, stmt->match.arms.items[i].body);
    }
    if (matcher.is_sound) {
        coverage_check(checker->scratch, checker->diagnostics, stmt);
    }
}
