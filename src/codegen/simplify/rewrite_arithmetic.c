// Constant folding and algebra. Constants move to the right and to the outside of a sum, where they
// meet each other and the loads and stores that absorb them.
#include "codegen/simplify/rewrite.h"

enum {
    SHIFT_COUNT_MASK = 31
};

// What is known of a binary operation.
typedef struct {
    IrOp opposite; // of a comparison
    bool has_identity;
    int32_t identity; // as the right operand
} Laws;

static const Laws laws[IR_GREATER_EQUAL + 1] = {
    [IR_ADD] = {.has_identity = true, .identity = 0},
    [IR_MULTIPLY] = {.has_identity = true, .identity = 1},
    [IR_DIVIDE] = {.has_identity = true, .identity = 1},
    [IR_BIT_AND] = {.has_identity = true, .identity = -1},
    [IR_BIT_OR] = {.has_identity = true, .identity = 0},
    [IR_BIT_XOR] = {.has_identity = true, .identity = 0},
    [IR_SHIFT_LEFT] = {.has_identity = true, .identity = 0},
    [IR_SHIFT_RIGHT] = {.has_identity = true, .identity = 0},
    [IR_EQUAL] = {.opposite = IR_NOT_EQUAL},
    [IR_NOT_EQUAL] = {.opposite = IR_EQUAL},
    [IR_LESS] = {.opposite = IR_GREATER_EQUAL},
    [IR_GREATER] = {.opposite = IR_LESS_EQUAL},
    [IR_LESS_EQUAL] = {.opposite = IR_GREATER},
    [IR_GREATER_EQUAL] = {.opposite = IR_LESS},
};

// As the machine does it. The divisor is not zero. The caller cuts the result to 32 bits.
static int64_t compute(IrOp op, int64_t a, int64_t b)
{
    const int count = (int)(b & SHIFT_COUNT_MASK);
    switch (op) {
    case IR_ADD:
        return a + b;
    case IR_SUBTRACT:
        return a - b;
    case IR_MULTIPLY:
        return a * b;
    case IR_DIVIDE:
        return a / b;
    case IR_REMAINDER:
        return a % b;
    case IR_BIT_AND:
        return a & b;
    case IR_BIT_OR:
        return a | b;
    case IR_BIT_XOR:
        return a ^ b;
    case IR_SHIFT_LEFT:
        return (uint32_t)a << count;
    case IR_SHIFT_RIGHT:
        return a < 0 ? ~(~a >> count) : a >> count;
    case IR_EQUAL:
        return -(a == b);
    case IR_NOT_EQUAL:
        return -(a != b);
    case IR_LESS:
        return -(a < b);
    case IR_GREATER:
        return -(a > b);
    case IR_LESS_EQUAL:
        return -(a <= b);
    default:
        return -(a >= b);
    }
}

static int32_t wrap(int64_t value)
{
    return (int32_t)(uint32_t)value;
}

static Ir *become_constant(Ir *node, int64_t value)
{
    node->op = IR_CONSTANT;
    node->value = wrap(value);
    node->first = NULL;
    return node;
}

static bool is_comparison(const Ir *node)
{
    return node->op >= IR_EQUAL && node->op <= IR_GREATER_EQUAL;
}

static Ir *with_operands(Simplifier *simplifier, Ir *node, IrOp op, Ir *left, Ir *right)
{
    node->op = (uint8_t)op;
    node->first = left;
    left->next = right;
    right->next = NULL;
    return rewrite(simplifier, node);
}

static Ir *rewrite_unary(Ir *node)
{
    Ir *operand = node->first;
    if (operand->op == IR_CONSTANT) {
        const int64_t value = operand->value;
        return become_constant(node, node->op == IR_NEGATE ? -value : ~value);
    }
    if (operand->op == node->op) {
        return operand->first;
    }
    if (node->op == IR_NOT && is_comparison(operand)) {
        operand->op = (uint8_t)laws[operand->op].opposite;
        return operand;
    }
    return node;
}

// `left == constant` or `left != constant`
static Ir *rewrite_equality(Simplifier *simplifier, Ir *node, Ir *left, Ir *right)
{
    if ((is_comparison(left) || left->op == IR_NOT) && (right->value == 0 || right->value == -1)) {
        const bool keeps_truth = (node->op == IR_EQUAL) == (right->value != 0);
        return keeps_truth ? left : rewrite_new(simplifier, IR_NOT, left, NULL);
    }
    const Ir *addend = node_constant_in(left, IR_ADD);
    if (addend != NULL) {
        right->value = wrap((int64_t)right->value - addend->value);
        return with_operands(simplifier, node, node->op, left->first, right);
    }
    // Whether a power of two divides a number shows in its low bits, whatever its sign.
    Ir *divisor = node_constant_in(left, IR_REMAINDER);
    if (right->value == 0 && divisor != NULL && divisor->value > 0 &&
        (divisor->value & (divisor->value - 1)) == 0) {
        left->op = IR_BIT_AND;
        divisor->value--;
    }
    return node;
}

static Ir *rewrite_with_constant(Simplifier *simplifier, Ir *node, Ir *left, Ir *right)
{
    const IrOp op = node->op;
    if (op == IR_SUBTRACT) {
        right->value = wrap(-(int64_t)right->value);
        return with_operands(simplifier, node, IR_ADD, left, right);
    }
    if (laws[op].has_identity && right->value == laws[op].identity) {
        return left;
    }
    if ((op == IR_MULTIPLY || op == IR_BIT_AND) && right->value == 0 && node_is_harmless(left)) {
        rewrite_forget(simplifier, left);
        return right;
    }
    const bool is_associative = ir_mirrored(op) == op && !is_comparison(node);
    const Ir *inner = node_constant_in(left, op);
    if (is_associative && inner != NULL) {
        right->value = wrap(compute(op, inner->value, right->value));
        return with_operands(simplifier, node, op, left->first, right);
    }
    if (op == IR_EQUAL || op == IR_NOT_EQUAL) {
        return rewrite_equality(simplifier, node, left, right);
    }
    return node;
}

// `(a + 1) - b` becomes `(a - b) + 1`, and `a - (b + 1)` becomes `(a - b) + -1`.
static Ir *rewrite_sum(Simplifier *simplifier, Ir *node, Ir *left, Ir *right)
{
    const IrOp op = node->op;
    Ir *constant = node_constant_in(left, IR_ADD);
    if (constant != NULL) {
        Ir *rest = with_operands(simplifier, left, op, left->first, right);
        return with_operands(simplifier, node, IR_ADD, rest, constant);
    }
    constant = node_constant_in(right, IR_ADD);
    if (constant != NULL) {
        Ir *rest = with_operands(simplifier, right, op, left, right->first);
        return with_operands(simplifier, node, op, rest, constant);
    }
    return node;
}

Ir *rewrite_arithmetic(Simplifier *simplifier, Ir *node)
{
    Ir *left = node->first;
    Ir *right = left->next;
    if (right == NULL) {
        return rewrite_unary(node);
    }
    if (left->op == IR_CONSTANT && right->op == IR_CONSTANT) {
        const bool fails = (node->op == IR_DIVIDE || node->op == IR_REMAINDER) && right->value == 0;
        return fails ? node : become_constant(node, compute(node->op, left->value, right->value));
    }
    if (right->op == IR_CONSTANT) {
        return rewrite_with_constant(simplifier, node, left, right);
    }
    if (left->op == IR_CONSTANT && ir_mirrored(node->op) != IR_CONSTANT) {
        // NOLINTNEXTLINE(readability-suspicious-call-argument): swapping them is the point
        return with_operands(simplifier, node, ir_mirrored(node->op), right, left);
    }
    if (node->op == IR_ADD || node->op == IR_SUBTRACT) {
        return rewrite_sum(simplifier, node, left, right);
    }
    return node;
}
