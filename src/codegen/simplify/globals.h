// Finds the globals that never change once they have their initial value, so that
// `var size = 100;` is as good as a constant.
#ifndef CODEGEN_SIMPLIFY_GLOBALS_H
#define CODEGEN_SIMPLIFY_GLOBALS_H

#include "codegen/ir.h"

typedef struct {
    enum {
        GLOBAL_ZERO,
        GLOBAL_INITIALISED,
        GLOBAL_KNOWN,
        GLOBAL_VARIES
    } state;
    IrOp op; // of the constant that it is, if it is zero or known
    int32_t value;
} GlobalUse;

typedef struct {
    const IrProgram *program;
    GlobalUse *uses; // in step with IrProgram.globals
} Globals;

// To be called for each IR_GLOBAL_ADDRESS in the program, with the node above it.
void globals_survey(Globals *globals, uint32_t function, const Ir *parent, const Ir *address);

// After that, for each load or store at an IR_GLOBAL_ADDRESS. A store may reveal a constant, and a
// load may become one.
void globals_rewrite(Globals *globals, Ir *access, const Ir *address);

#endif
