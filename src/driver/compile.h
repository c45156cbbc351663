// The stages in order. Mistakes in the program go to program->diagnostics.
#ifndef DRIVER_COMPILE_H
#define DRIVER_COMPILE_H

#include "codegen/ir.h"
#include "driver/loader.h"

// Readies a Program that is zeroed but for its arena.
void compile_start(Program *program);

// Takes such a Program, parses the text with its includes, and types it. True if it has no error.
bool compile_analyse_text(Program *program, const char *path, Text text,
                          const LoadOptions *options);

typedef struct {
    bool optimise;
    // Frees the trees and types once they are lowered, which lowers the peak for a large program.
    // Only its sources and diagnostics can be used afterwards.
    bool releases_trees;
} CodeOptions;

// These take a program without errors. They return NULL or false if it has no `main`, or would need
// endless code.
IrProgram *compile_to_ir(Program *program, CodeOptions options);
bool compile_to_assembly(Program *program, CodeOptions options, Buffer *out);

#endif
