// The binary operators. Arithmetic is done in 64 bits, where nothing overflows, and then wrapped.
#include "tests/generator/evaluate/evaluator.h"

enum {
    SHIFT_MASK = 31
};

static Word wrap(int64_t value)
{
    return (Word)(uint32_t)value;
}

static int64_t divisor(Evaluator *evaluator, int64_t value)
{
    if (value == 0) {
        evaluator_stop(evaluator, ENDING_FAULT, "division by zero");
    }
    return value;
}

static Word element_size(Evaluator *evaluator, ActualType pointer_type)
{
    return actual_size(evaluator, actual_part(pointer_type, 0));
}

Word operator_offset(Evaluator *evaluator, Word pointer, Word count, ActualType pointer_type)
{
    return wrap(pointer + (int64_t)count * element_size(evaluator, pointer_type));
}

static bool holds(BinaryOperator comparison, int order)
{
    switch (comparison) {
    case BINARY_EQUAL:
        return order == 0;
    case BINARY_NOT_EQUAL:
        return order != 0;
    case BINARY_LESS:
        return order < 0;
    case BINARY_GREATER:
        return order > 0;
    case BINARY_LESS_EQUAL:
        return order <= 0;
    default:
        return order >= 0;
    }
}

static int64_t apply(Evaluator *evaluator, int64_t left, const Operation *operation,
                     ActualType first_type)
{
    if ((operation->op == BINARY_AND && left == 0) || (operation->op == BINARY_OR && left != 0)) {
        return left;
    }
    const int64_t right = expression_value(evaluator, operation->operand);
    const ActualType right_type = actual_type_of(evaluator, operation->operand);
    switch (operation->op) {
    case BINARY_OR:
    case BINARY_AND:
        return right;
    case BINARY_BIT_OR:
        return left | right;
    case BINARY_BIT_AND:
        return left & right;
    case BINARY_POINTER_ADD:
        return left + right * element_size(evaluator, first_type);
    case BINARY_POINTER_SUBTRACT:
        return left - right * element_size(evaluator, first_type);
    case BINARY_POINTER_DISTANCE:
        return (left - right) / element_size(evaluator, right_type);
    case BINARY_SHIFT_LEFT:
        return left * ((int64_t)1 << (right & SHIFT_MASK));
    case BINARY_SHIFT_RIGHT:
        return left >> (right & SHIFT_MASK);
    case BINARY_ADD:
        return left + right;
    case BINARY_SUBTRACT:
        return left - right;
    case BINARY_MULTIPLY:
        return left * right;
    case BINARY_DIVIDE:
        return left / divisor(evaluator, right);
    case BINARY_REMAINDER:
        return left % divisor(evaluator, right);
    default:
        return word_from_bool(
            holds(operation->op, value_compare(evaluator, (Word)left, (Word)right, right_type)));
    }
}

Word operator_evaluate_chain(Evaluator *evaluator, const Expr *expr)
{
    const ActualType first_type = actual_type_of(evaluator, expr->binary.first);
    Word value = expression_value(evaluator, expr->binary.first);
    for (uint32_t i = 0; i < expr->binary.rest.count; i++) {
        const Operation *operation = &expr->binary.rest.items[i];
        evaluator_count(evaluator, FAMILY_BINARY, operation->op);
        value = wrap(apply(evaluator, value, operation, first_type));
    }
    return value;
}
