// Prefix and binary operators.
#include "codegen/lower/expression.h"

#include "codegen/lower/compare.h"

static const IrOp operations[] = {
    [BINARY_OR] = IR_OR,
    [BINARY_BIT_OR] = IR_BIT_OR,
    [BINARY_AND] = IR_AND,
    [BINARY_BIT_AND] = IR_BIT_AND,
    [BINARY_EQUAL] = IR_EQUAL,
    [BINARY_NOT_EQUAL] = IR_NOT_EQUAL,
    [BINARY_LESS] = IR_LESS,
    [BINARY_GREATER] = IR_GREATER,
    [BINARY_LESS_EQUAL] = IR_LESS_EQUAL,
    [BINARY_GREATER_EQUAL] = IR_GREATER_EQUAL,
    [BINARY_POINTER_ADD] = IR_ADD,
    [BINARY_POINTER_SUBTRACT] = IR_SUBTRACT,
    [BINARY_POINTER_DISTANCE] = IR_SUBTRACT,
    [BINARY_SHIFT_LEFT] = IR_SHIFT_LEFT,
    [BINARY_SHIFT_RIGHT] = IR_SHIFT_RIGHT,
    [BINARY_ADD] = IR_ADD,
    [BINARY_SUBTRACT] = IR_SUBTRACT,
    [BINARY_MULTIPLY] = IR_MULTIPLY,
    [BINARY_DIVIDE] = IR_DIVIDE,
    [BINARY_REMAINDER] = IR_REMAINDER,
};

Ir *lower_unary(Body *body, const Expr *expr)
{
    const Expr *operand = expr->unary.operand;
    switch (expr->unary.op) {
    case UNARY_NOT:
        return ir_unary(body->arena, IR_NOT, 0, lower_value(body, operand));
    case UNARY_NEGATE:
        return ir_unary(body->arena, IR_NEGATE, 0, lower_value(body, operand));
    case UNARY_COMPLEMENT:
        return ir_unary(body->arena, IR_COMPLEMENT, 0, lower_value(body, operand));
    case UNARY_ADDRESS:
        return place_address(body, lower_place(body, operand));
    case UNARY_DEREFERENCE:
        return place_load(body, lower_place(body, expr));
    case UNARY_NEW:
        return located(lower_new(body, expr), expr->span.start);
    default:
        return located(lower_delete(body, expr), expr->span.start);
    }
}

uint32_t lower_element_words(const Body *body, Type *pointer_type)
{
    return layout_words(body->lowering, body_outline(body, type_resolve(pointer_type)->parts[0]));
}

static Ir *scale(const Body *body, IrOp op, Ir *value, Type *pointer_type)
{
    const uint32_t words = lower_element_words(body, pointer_type);
    return words == 1 ? value : make_binary(body, op, value, make_constant(body, (int32_t)words));
}

Ir *lower_scaled(Body *body, Ir *count, Type *pointer_type)
{
    return scale(body, IR_MULTIPLY, count, pointer_type);
}

// The types allow no other operator in a run that starts with `&&` or `||`.
static Ir *lower_logic(Body *body, const Expr *expr)
{
    IrList operands = {0};
    ir_list_add(&operands, lower_value(body, expr->binary.first));
    body->conditional_depth++;
    for (uint32_t i = 0; i < expr->binary.rest.count; i++) {
        ir_list_add(&operands, lower_value(body, expr->binary.rest.items[i].operand));
    }
    body->conditional_depth--;
    return ir_node(body->arena, operations[expr->binary.rest.items[0].op], 0, operands);
}

static bool is_empty_list(const Expr *expr)
{
    return (expr->kind == EXPR_LIST && expr->elements.count == 0) ||
           (expr->kind == EXPR_STRING && expr->string.length == 0);
}

// Pointer operators keep the type of the run's first operand until `&-&` ends that.
static Ir *lower_operation(Body *body, const Expr *expr, const Operation *operation, Ir *left)
{
    const IrOp op = operations[operation->op];
    Ir *right = lower_value(body, operation->operand);
    Type *first_type = expr->binary.first->type;
    switch (operation->op) {
    case BINARY_POINTER_ADD:
    case BINARY_POINTER_SUBTRACT:
        return make_binary(body, op, left, lower_scaled(body, right, first_type));
    case BINARY_POINTER_DISTANCE:
        return scale(body, IR_DIVIDE, make_binary(body, op, left, right), first_type);
    default:
        break;
    }
    if (op == IR_DIVIDE || op == IR_REMAINDER) {
        return located(make_binary(body, op, left, right), operation->location);
    }
    const bool is_equality = op == IR_EQUAL || op == IR_NOT_EQUAL;
    if (op < IR_EQUAL || (is_equality && is_empty_list(operation->operand))) {
        return make_binary(body, op, left, right);
    }
    body_blame(body, expr->span);
    return compare_by_operator(body, op, body_type(body, operation->operand->type), left, right,
                               operation->location);
}

Ir *lower_binary(Body *body, const Expr *expr)
{
    const BinaryOperator first_op = expr->binary.rest.items[0].op;
    if (first_op == BINARY_AND || first_op == BINARY_OR) {
        return lower_logic(body, expr);
    }
    Accumulator result = {.value = lower_value(body, expr->binary.first)};
    for (uint32_t i = 0; i < expr->binary.rest.count; i++) {
        const Operation *operation = &expr->binary.rest.items[i];
        result.value = lower_operation(body, expr, operation, accumulator_take(body, &result));
    }
    return accumulator_finish(body, &result);
}
