// Jump threading: the part of the peephole pass that looks beyond neighbouring instructions.
#ifndef CODEGEN_EMIT_JUMPS_H
#define CODEGEN_EMIT_JUMPS_H

#include "codegen/emit/code.h"

// Sends a jump that leads to a `bra` straight to its target, and makes one label of several at the
// same place. Then removes the labels that no jump uses, and the code that nothing reaches.
void jumps_thread(Code *code);

#endif
