// Literals, names, lists, tuples, casts and lambdas, and the way into all other expressions.
#include "typer/infer/infer.h"

#include "typer/infer/annotation.h"
#include "typer/infer/mismatch.h"
#include "typer/infer/needs.h"
#include "typer/types/scheme.h"

// What the expectation says of one part of a type of this kind. NULL if it says nothing.
static Type *expected_part(const Expectation *expected, TypeKind kind, uint32_t index)
{
    const Type *type = expected->type != NULL ? type_resolve(expected->type) : NULL;
    return type != NULL && type->kind == kind ? type->parts[index] : NULL;
}

void infer_note_group_use(Checker *checker, Symbol *used, Instance *instance, Span span)
{
    GroupUse *use = ARENA_NEW(checker->arena, GroupUse);
    *use = (GroupUse){checker->owner, used, instance, span, definition_of(used)->uses};
    definition_of(used)->uses = use;
    VECTOR_PUSH(checker->arena, &checker->group_uses, use);
}

Type *infer_use(Checker *checker, Symbol *symbol, Span span, Instance **instance)
{
    if (symbol->details == NULL || symbol->kind == SYMBOL_NESTED_FUNCTION) {
        return symbol->type;
    }
    *instance = scheme_instantiate(&checker->types, &symbol->details->scheme);
    if (definition_of(symbol)->is_typed) {
        needs_require_of_use(checker, symbol, *instance, span);
    } else {
        infer_note_group_use(checker, symbol, *instance, span);
    }
    Type *type = scheme_substitute(&checker->types, symbol->type, *instance);
    mismatch_check_overflow(checker, span);
    return type;
}

static Type *infer_name(Checker *checker, Expr *expr)
{
    Symbol *symbol = expr->use.symbol;
    if (symbol == NULL) {
        return checker->types.error;
    }
    if (symbol->details == NULL && symbol->owner != checker->function) {
        needs_require(checker, symbol->type, NEED_WORD, DEMAND_CAPTURE, expr->span, symbol);
    }
    return infer_use(checker, symbol, expr->span, &expr->use.instance);
}

static Type *infer_element(Checker *checker, Expr *element, const Expectation *expected)
{
    Type *found = infer_expr(checker, element, expected);
    // The two are equal now, but the expected one may remember where it was decided.
    Type *type = expected->type != NULL && found != checker->types.error ? expected->type : found;
    return needs_require(checker, type, NEED_VALUE | NEED_WORD, DEMAND_ELEMENT, element->span,
                         NULL);
}

static NOINLINE Type *infer_list(Checker *checker, Expr *expr, const Expectation *expected)
{
    const Exprs *elements = &expr->elements;
    Expectation next = *expected;
    next.type = expected_part(expected, TYPE_LIST, 0);
    next.accepts_void = false;
    if (elements->count == 0) {
        return next.type ? expected->type : type_list(&checker->types, checker_fresh(checker));
    }
    Expr *first = elements->items[0];
    const bool first_decides = next.type == NULL || type_is_flexible(type_resolve(next.type));
    Type *element = infer_element(checker, first, &next);
    if (first_decides) {
        next = (Expectation){.reason = REASON_LIKE_OTHER,
                             .span = first->span,
                             .text = "the elements of a list have one type, and this is the first"};
    }
    // After one wrong element the type of the list is in doubt, so the others are excused.
    const uint32_t count = elements->count - (expr->kind == EXPR_CONS);
    for (uint32_t i = 1; i < count; i++) {
        next.type = element;
        if (type_resolve(infer_expr(checker, elements->items[i], &next))->kind == TYPE_ERROR) {
            element = checker->types.error;
        }
    }
    Type *list = type_list(&checker->types, element);
    if (expr->kind == EXPR_CONS) {
        next.type = list;
        if (first_decides) {
            next.text = "the right side of ':' is a list of elements like this one";
        }
        infer_expr(checker, elements->items[count], &next);
    }
    return list;
}

static NOINLINE Type *infer_tuple(Checker *checker, Expr *expr, const Expectation *expected)
{
    Type *parts[2];
    for (uint32_t i = 0; i < 2; i++) {
        Expectation part = *expected;
        part.type = expected_part(expected, TYPE_TUPLE, i);
        part.accepts_void = false;
        parts[i] = infer_element(checker, expr->elements.items[i], &part);
    }
    return type_tuple(&checker->types, parts[0], parts[1]);
}

static Type *infer_cast(Checker *checker, Expr *expr)
{
    const TypeSyntax *target = expr->cast.target;
    infer_value(checker, expr->cast.operand);
    // A type variable may stand for Bool, to which a cast takes code.
    const Needs needs = NEED_VALUE | NEED_WORD | (target->kind == SYNTAX_VARIABLE ? NEED_EXACT : 0);
    return needs_require(checker, annotation_type(checker, target), needs, DEMAND_CAST,
                         target->span, NULL);
}

// The lambda meets the expectation before its body is read, so that the body knows the parameters.
static NOINLINE Type *infer_lambda(Checker *checker, Expr *expr, const Expectation *expected)
{
    Symbol *lambda = expr->lambda->id.symbol;
    infer_header(checker, lambda);
    const bool fits = mismatch_check(checker, expected, lambda->type, expr->span, expr);
    infer_body(checker, lambda);
    return fits ? lambda->type : checker->types.error;
}

Type *infer_literal(const Checker *checker, const Expr *expr)
{
    switch (expr->kind) {
    case EXPR_INT:
        return checker->types.integer;
    case EXPR_BOOL:
        return checker->types.boolean;
    case EXPR_CHAR:
        return checker->types.character;
    case EXPR_STRING:
        return checker->types.text;
    default:
        return NULL;
    }
}

static Type *infer_by_kind(Checker *checker, Expr *expr, const Expectation *expected)
{
    switch (expr->kind) {
    case EXPR_ERROR:
        return checker->types.error;
    case EXPR_NAME:
        return infer_name(checker, expr);
    case EXPR_LIST:
    case EXPR_CONS:
        return infer_list(checker, expr, expected);
    case EXPR_TUPLE:
        return infer_tuple(checker, expr, expected);
    case EXPR_UNARY:
        return infer_unary(checker, expr, expected);
    case EXPR_BINARY:
        return infer_binary(checker, expr);
    case EXPR_CAST:
        return infer_cast(checker, expr);
    case EXPR_CALL:
        return infer_call(checker, expr, expected);
    case EXPR_INDEX:
        return infer_index(checker, expr);
    case EXPR_MEMBER:
        infer_member(checker, expr, NULL);
        return expr->type;
    case EXPR_LAMBDA:
        return infer_lambda(checker, expr, expected);
    default:
        return infer_literal(checker, expr);
    }
}

Type *infer_expr(Checker *checker, Expr *expr, const Expectation *expected)
{
    expr->type = infer_by_kind(checker, expr, expected);
    if (!mismatch_check(checker, expected, expr->type, expr->span, expr)) {
        expr->type = checker->types.error;
    }
    // It needs nothing but to be handled, which matters if it is, or turns out to be, an object.
    const TypeKind kind = type_resolve(expr->type)->kind;
    if (kind == TYPE_VARIABLE || kind == TYPE_CLASS) {
        needs_require(checker, expr->type, 0, DEMAND_VALUE, expr->span, NULL);
    }
    return expr->type;
}

Type *infer_value(Checker *checker, Expr *expr)
{
    static const Expectation anything = {0};
    return infer_expr(checker, expr, &anything);
}

Type *infer_by_rule(Checker *checker, Expr *expr, Type *type, const char *rule)
{
    const Expectation expected = {type, REASON_RULE, .text = rule};
    return infer_expr(checker, expr, &expected);
}
