// What the two halves of instruction selection share: select_flow.c, which turns structure into
// jumps, and select_operation.c, which covers the nodes that compute.
#ifndef CODEGEN_EMIT_SELECTOR_H
#define CODEGEN_EMIT_SELECTOR_H

#include "codegen/emit/select.h"

// Appends an instruction, and returns it for the caller to complete. Code that cannot be reached
// goes to a spare place after the list.
static inline Instruction *select_emit(Selector *selector, uint8_t opcode, int32_t operand)
{
    Code *code = selector->code;
    VECTOR_RESERVE(code->arena, &code->instructions, (size_t)code->instructions.count + 1);
    Instruction *instruction = &code->instructions.items[code->instructions.count];
    *instruction = (Instruction){.opcode = opcode, .operand = operand, .place = selector->place};
    code->instructions.count += selector->is_reachable;
    return instruction;
}

// Leaves the word that the node yields, if any, on the stack.
void select_onto_stack(Selector *selector, const Ir *node);

// The same, for a node that runs all its operands and makes no jump.
void select_operation(Selector *selector, const Ir *node);

// Leaves the function, whose result, if it has one, is on the stack.
void select_return(Selector *selector, bool has_result);

#endif
