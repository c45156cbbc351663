// The functions that a program is known to reach, in the order of their discovery. Whoever walks
// the list adds those that it meets, so the call graph is covered without recursion.
#ifndef CODEGEN_REACH_H
#define CODEGEN_REACH_H

#include "codegen/ir.h"

typedef struct {
    uint32_t *functions;
    uint32_t count;
    bool *is_reached; // by function
} Reach;

// Starts from the layout function, the entry, and the functions in the type frames.
Reach reach_start(Arena *arena, const IrProgram *program);

// Accepts IR_NO_FUNCTION.
void reach_add(Reach *reach, uint32_t function);

#endif
