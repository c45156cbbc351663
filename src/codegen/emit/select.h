// Instruction selection: from a function's tree to a list of instructions.
//
// A caller pushes the arguments, the last one first, and pops them after the call. In plain code
// the result comes back in RR. Optimised code has the callee store it over its last parameter,
// where it is already in place for the caller, and uses RR only if there is no parameter. A closure
// is passed in RR either way.
#ifndef CODEGEN_EMIT_SELECT_H
#define CODEGEN_EMIT_SELECT_H

#include "codegen/emit/code.h"

// Start one with its first three members.
typedef struct {
    const IrProgram *program;
    bool optimise;
    Code *code;
    const IrFunction *function;
    CodePlace place;
    bool is_reachable;
    VECTOR(struct OpenBlock) blocks; // by the label of an IR_BLOCK
} Selector;

// Each replaces what the Code holds.
void select_function(Selector *selector, const IrFunction *function);
void select_start_up(Selector *selector);

#endif
