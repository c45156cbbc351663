// Building nodes.
#include "codegen/ir.h"

const uint8_t ir_value_kinds[IR_HALT + 1] = {
    [IR_CONSTANT] = IR_VALUE_NUMBER,
    [IR_GLOBAL_ADDRESS] = IR_VALUE_NUMBER,
    [IR_TYPE_FRAME] = IR_VALUE_NUMBER,
    [IR_REGISTER] = IR_VALUE_NUMBER,
    [IR_SET_REGISTER] = IR_VALUE_NUMBER,
    [IR_LOAD] = IR_VALUE_NUMBER,
    [IR_STORE] = IR_VALUE_NUMBER,
    [IR_COPY] = IR_VALUE_NUMBER,
    [IR_TRAP] = IR_VALUE_NUMBER,
    [IR_LOCAL] = IR_VALUE_LOCAL,
    [IR_SET_LOCAL] = IR_VALUE_LOCAL,
    [IR_LOCAL_ADDRESS] = IR_VALUE_LOCAL,
    [IR_FUNCTION_VALUE] = IR_VALUE_FUNCTION,
    [IR_CODE_ADDRESS] = IR_VALUE_FUNCTION,
    [IR_CALL] = IR_VALUE_FUNCTION,
    [IR_CALL_CLOSURE] = IR_VALUE_FUNCTION,
    [IR_BLOCK] = IR_VALUE_LABEL,
    [IR_EXIT] = IR_VALUE_LABEL,
};

static bool yields(IrOp op, const Ir *last_operand)
{
    switch (op) {
    case IR_SEQUENCE:
    case IR_BLOCK:
    case IR_IF:
        return last_operand != NULL && last_operand->yields;
    case IR_SET_LOCAL:
    case IR_SET_REGISTER:
    case IR_STORE:
    case IR_COPY:
    case IR_DROP:
    case IR_WHILE:
    case IR_EXIT:
    case IR_RETURN:
    case IR_CALL:
    case IR_CALL_CLOSURE:
    case IR_CALL_VALUE:
    case IR_CALL_ADDRESS:
    case IR_TRAP:
    case IR_HALT:
        return false;
    default:
        return true;
    }
}

IrOp ir_mirrored(IrOp op)
{
    static const IrOp mirrors[] = {
        [IR_ADD] = IR_ADD,
        [IR_MULTIPLY] = IR_MULTIPLY,
        [IR_BIT_AND] = IR_BIT_AND,
        [IR_BIT_OR] = IR_BIT_OR,
        [IR_BIT_XOR] = IR_BIT_XOR,
        [IR_EQUAL] = IR_EQUAL,
        [IR_NOT_EQUAL] = IR_NOT_EQUAL,
        [IR_LESS] = IR_GREATER,
        [IR_GREATER] = IR_LESS,
        [IR_LESS_EQUAL] = IR_GREATER_EQUAL,
        [IR_GREATER_EQUAL] = IR_LESS_EQUAL,
    };
    return op < COUNT_OF(mirrors) ? mirrors[op] : IR_CONSTANT;
}

Ir *ir_node(Arena *arena, IrOp op, int32_t value, IrList operands)
{
    Ir *node = ARENA_NEW(arena, Ir);
    node->op = (uint8_t)op;
    node->yields = yields(op, operands.last);
    node->value = value;
    node->first = operands.first;
    return node;
}

Ir *ir_leaf(Arena *arena, IrOp op, int32_t value)
{
    return ir_node(arena, op, value, (IrList){0});
}

Ir *ir_unary(Arena *arena, IrOp op, int32_t value, Ir *operand)
{
    return ir_node(arena, op, value, (IrList){operand, operand});
}

Ir *ir_binary(Arena *arena, IrOp op, int32_t value, Ir *first, Ir *second)
{
    first->next = second;
    return ir_node(arena, op, value, (IrList){first, second});
}
