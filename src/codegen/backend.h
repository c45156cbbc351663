// From word-level code to assembly text: simplify, select instructions, peephole, write.
#ifndef CODEGEN_BACKEND_H
#define CODEGEN_BACKEND_H

#include "codegen/ir.h"

// Folds, inlines and otherwise improves the program in place.
void backend_simplify(IrProgram *program);

// Writes what the entry can reach. Without `optimise` it keeps to the plain calling convention and
// skips the peephole pass.
void backend_write(const IrProgram *program, const SourceSet *sources, bool optimise, Buffer *out);

// The functions that the entry can reach, for --dump=ir.
void backend_dump(const IrProgram *program, Buffer *out);

#endif
