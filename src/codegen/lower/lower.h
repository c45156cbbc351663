// Turns the typed trees that `main` can reach into word-level code.
#ifndef CODEGEN_LOWER_LOWER_H
#define CODEGEN_LOWER_LOWER_H

#include "codegen/ir.h"
#include "typer/program.h"

// The program has no errors. Returns NULL after reporting one that only shows when code is made.
// The result lies in `arena`, and refers to nothing of the program but its names.
IrProgram *lower_program(Program *program, Arena *arena);

#endif
