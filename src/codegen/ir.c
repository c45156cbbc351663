// Building nodes.
#include "codegen/ir.h"

IrValueKind ir_value_kind(IrOp op)
{
    switch (op) {
    case IR_CONSTANT:
    case IR_GLOBAL_ADDRESS:
    case IR_TYPE_FRAME:
    case IR_REGISTER:
    case IR_SET_REGISTER:
    case IR_LOAD:
    case IR_STORE:
    case IR_COPY:
    case IR_TRAP:
        return IR_VALUE_NUMBER;
    case IR_LOCAL:
    case IR_SET_LOCAL:
    case IR_LOCAL_ADDRESS:
        return IR_VALUE_LOCAL;
    case IR_FUNCTION_VALUE:
    case IR_CODE_ADDRESS:
    case IR_CALL:
    case IR_CALL_CLOSURE:
        return IR_VALUE_FUNCTION;
    case IR_BLOCK:
    case IR_EXIT:
        return IR_VALUE_LABEL;
    default:
        return IR_VALUE_NONE;
    }
}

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
