// Prefix and binary operators, and subscripts.
#include "typer/infer/infer.h"

#include "typer/infer/mismatch.h"
#include "typer/infer/needs.h"

typedef enum {
    FAMILY_ARITHMETIC, // Int Int -> Int
    FAMILY_LOGIC,      // Bool Bool -> Bool
    FAMILY_EQUALITY,   // a a -> Bool
    FAMILY_ORDER,      // a a -> Bool
    FAMILY_OFFSET,     // a* Int -> a*
    FAMILY_DISTANCE,   // a* a* -> Int
} Family;

static const struct {
    Family family;
    const char *rule;
} binary_rules[] = {
    [BINARY_OR] = {FAMILY_LOGIC, "'||' takes two Bools"},
    [BINARY_AND] = {FAMILY_LOGIC, "'&&' takes two Bools"},
    [BINARY_BIT_OR] = {FAMILY_ARITHMETIC, "'|' joins the bits of two Ints, and '||' two Bools"},
    [BINARY_BIT_AND] = {FAMILY_ARITHMETIC, "'&' joins the bits of two Ints, and '&&' two Bools"},
    [BINARY_EQUAL] = {FAMILY_EQUALITY, "'==' compares it with this, so they need one type"},
    [BINARY_NOT_EQUAL] = {FAMILY_EQUALITY, "'!=' compares it with this, so they need one type"},
    [BINARY_LESS] = {FAMILY_ORDER, "'<' compares it with this, so they need one type"},
    [BINARY_GREATER] = {FAMILY_ORDER, "'>' compares it with this, so they need one type"},
    [BINARY_LESS_EQUAL] = {FAMILY_ORDER, "'<=' compares it with this, so they need one type"},
    [BINARY_GREATER_EQUAL] = {FAMILY_ORDER, "'>=' compares it with this, so they need one type"},
    [BINARY_POINTER_ADD] = {FAMILY_OFFSET, "'&+' adds an Int to a pointer"},
    [BINARY_POINTER_SUBTRACT] = {FAMILY_OFFSET, "'&-' subtracts an Int from a pointer"},
    [BINARY_POINTER_DISTANCE] = {FAMILY_DISTANCE, "'&-&' subtracts two pointers of one type"},
    [BINARY_SHIFT_LEFT] = {FAMILY_ARITHMETIC, "'<<' shifts an Int by an Int"},
    [BINARY_SHIFT_RIGHT] = {FAMILY_ARITHMETIC, "'>>' shifts an Int by an Int"},
    [BINARY_ADD] = {FAMILY_ARITHMETIC, "'+' adds two Ints"},
    [BINARY_SUBTRACT] = {FAMILY_ARITHMETIC, "'-' subtracts two Ints"},
    [BINARY_MULTIPLY] = {FAMILY_ARITHMETIC, "'*' multiplies two Ints"},
    [BINARY_DIVIDE] = {FAMILY_ARITHMETIC, "'/' divides two Ints"},
    [BINARY_REMAINDER] = {FAMILY_ARITHMETIC, "'%' divides two Ints"},
};

// The type that a pointer of this type points at, or the error type if it is not one.
static Type *target_of(Checker *checker, Type *type, Span span, const Expr *expr, const char *rule)
{
    const Type *resolved = type_resolve(type);
    if (resolved->kind == TYPE_POINTER) {
        return resolved->parts[0];
    }
    Type *target = checker_fresh(checker);
    const Expectation expected = {type_pointer(&checker->types, target), REASON_RULE, .text = rule};
    const bool fits = mismatch_check(checker, &expected, type, span, expr);
    return fits && resolved->kind != TYPE_ERROR ? target : checker->types.error;
}

Type *infer_target(Checker *checker, const Expr *pointer, const char *rule)
{
    return target_of(checker, pointer->type, pointer->span, pointer, rule);
}

Type *infer_index(Checker *checker, Expr *expr)
{
    Expr *pointer = expr->index.pointer;
    const bool is_list = type_resolve(infer_value(checker, pointer))->kind == TYPE_LIST;
    Type *element = target_of(checker, pointer->type, pointer->span, NULL,
                              is_list ? "a list has no subscripts; walk it with '.tl' and '.hd'"
                                      : "a subscript needs a pointer, such as one from 'newArray'");
    infer_by_rule(checker, expr->index.offset, checker->types.integer, "a subscript is an Int");
    return needs_require(checker, element, NEED_VALUE, DEMAND_DEREFERENCE, expr->span, NULL);
}

// `&e` and `new e` both give a pointer to the type of `e`.
static Type *infer_pointer_to(Checker *checker, Expr *operand, const Expectation *expected)
{
    const Type *pointer = expected->type != NULL ? type_resolve(expected->type) : NULL;
    Expectation target = *expected;
    target.accepts_void = false;
    target.type = NULL;
    if (pointer != NULL && pointer->kind == TYPE_POINTER &&
        type_part(pointer, 0)->kind != TYPE_VOID) {
        target.type = pointer->parts[0];
    }
    return type_pointer(&checker->types, infer_expr(checker, operand, &target));
}

Type *infer_unary(Checker *checker, Expr *expr, const Expectation *expected)
{
    Expr *operand = expr->unary.operand;
    TypeStore *types = &checker->types;
    switch (expr->unary.op) {
    case UNARY_NOT:
        infer_by_rule(checker, operand, types->boolean, "'!' negates a Bool");
        return types->boolean;
    case UNARY_NEGATE:
        infer_by_rule(checker, operand, types->integer, "'-' negates an Int");
        return types->integer;
    case UNARY_COMPLEMENT:
        infer_by_rule(checker, operand, types->integer, "'~' flips the bits of an Int");
        return types->integer;
    case UNARY_ADDRESS:
        VECTOR_PUSH(checker->arena, &checker->place_uses, (PlaceUse){operand, false});
        return infer_pointer_to(checker, operand, expected);
    case UNARY_NEW:
        return infer_pointer_to(checker, operand, expected);
    case UNARY_DEREFERENCE:
        infer_value(checker, operand);
        return needs_require(checker, infer_target(checker, operand, "'*' follows a pointer"),
                             NEED_VALUE, DEMAND_DEREFERENCE, expr->span, NULL);
    case UNARY_DELETE:
        break;
    }
    infer_value(checker, operand);
    Type *target = infer_target(checker, operand, "'delete' takes a pointer from 'new'");
    needs_require(checker, target, 0, DEMAND_VALUE, expr->span, NULL);
    return expected->accepts_void
               ? types->nothing
               : needs_require(checker, types->nothing, NEED_VALUE, DEMAND_VALUE, expr->span, NULL);
}

// The left side of an operation: the first operand, or the result of the operations before it.
typedef struct {
    Type *type;
    Span span;
    const Expr *expr; // NULL for such a result
} Left;

static void infer_comparison(Checker *checker, const Left *left, const Operation *operation)
{
    const Family family = binary_rules[operation->op].family;
    Expectation expected = {left->type, REASON_LIKE_OTHER, .span = left->span,
                            .text = binary_rules[operation->op].rule};
    if (left->expr == NULL) {
        expected.text = "this gives a Bool, which is then compared; join comparisons with '&&'";
    }
    infer_expr(checker, operation->operand, &expected);
    const Needs needs =
        NEED_VALUE | NEED_EXACT | (family == FAMILY_ORDER ? NEED_ORDER : NEED_EQUALITY);
    const Span span = span_join(left->span, operation->operand->span);
    needs_require(checker, left->type, needs, DEMAND_COMPARISON, span, NULL);
    if (family == FAMILY_ORDER && type_is_flexible(type_resolve(left->type))) {
        VECTOR_PUSH(checker->arena, &checker->ordered_operands, (OrderedOperand){left->type, span});
    }
}

static Type *infer_pointer_operation(Checker *checker, const Left *left, const Operation *operation)
{
    const char *rule = binary_rules[operation->op].rule;
    Type *target = target_of(checker, left->type, left->span, left->expr, rule);
    Type *pointer = type_resolve(target)->kind == TYPE_ERROR ? checker->types.error : left->type;
    needs_require(checker, target, 0, DEMAND_VALUE, left->span, NULL);
    const bool is_offset = binary_rules[operation->op].family == FAMILY_OFFSET;
    infer_by_rule(checker, operation->operand, is_offset ? checker->types.integer : pointer, rule);
    return is_offset ? pointer : checker->types.integer;
}

// `+` is what people try first on lists and pointers.
static const char *rule_for(BinaryOperator op, const Left *left)
{
    const Type *type = type_resolve(left->type);
    if (op == BINARY_ADD && type->kind == TYPE_LIST && type_part(type, 0)->kind == TYPE_CHAR) {
        return "'+' adds two Ints, and 'append' from the library joins two strings";
    }
    if (op == BINARY_ADD && type->kind == TYPE_POINTER) {
        return "'+' adds two Ints, and '&+' adds an Int to a pointer";
    }
    return binary_rules[op].rule;
}

// Once one operand is wrong the operator may be the mistake, so the other and the result are
// excused.
static Type *infer_operation(Checker *checker, const Left *left, const Operation *operation)
{
    const Family family = binary_rules[operation->op].family;
    if (family == FAMILY_ARITHMETIC || family == FAMILY_LOGIC) {
        Type *fixed = family == FAMILY_LOGIC ? checker->types.boolean : checker->types.integer;
        const Expectation expected = {fixed, REASON_RULE, .text = rule_for(operation->op, left)};
        if (!mismatch_check(checker, &expected, left->type, left->span, left->expr)) {
            infer_value(checker, operation->operand);
            return checker->types.error;
        }
        const Type *right = infer_expr(checker, operation->operand, &expected);
        return right != checker->types.error ? fixed : checker->types.error;
    }
    if (family == FAMILY_EQUALITY || family == FAMILY_ORDER) {
        infer_comparison(checker, left, operation);
        return checker->types.boolean;
    }
    return infer_pointer_operation(checker, left, operation);
}

Type *infer_binary(Checker *checker, Expr *expr)
{
    Expr *first = expr->binary.first;
    Left left = {infer_value(checker, first), first->span, first};
    for (uint32_t i = 0; i < expr->binary.rest.count; i++) {
        const Operation *operation = &expr->binary.rest.items[i];
        left = (Left){infer_operation(checker, &left, operation),
                      span_join(first->span, operation->operand->span), NULL};
    }
    return left.type;
}
