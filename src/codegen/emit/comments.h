// Writes the debug comments of docs/ssm-format.md and, in plain code, notes for the reader.
#ifndef CODEGEN_EMIT_COMMENTS_H
#define CODEGEN_EMIT_COMMENTS_H

#include "codegen/emit/code.h"

typedef struct {
    Arena *arena;
    const IrProgram *program;
    const SourceSet *sources;
    bool is_plain;
    Buffer *out;
    // Files and inlined calls are numbered as they are first used, and have 0 until then.
    uint32_t *file_numbers;
    uint32_t file_count;
    uint32_t *inlining_numbers;
    uint32_t inlining_count;
    // What the last `at` comment said.
    CodePlace place;
    const Source *source;
    uint32_t line;
    Span line_span;
    const IrFunction *function;
    VECTOR(bool) is_introduced; // by local
} Comments;

// Writes the comments that open a file, up to its start-up code.
Comments comments_start(Arena *arena, const IrProgram *program, const SourceSet *sources,
                        bool is_plain, Buffer *out);

// With NULL, for code that belongs to no function.
void comments_start_function(Comments *comments, const IrFunction *function);

// Writes the lines that go before an instruction.
void comments_before(Comments *comments, const Instruction *instruction);

// Ends the line of an instruction, and writes those that go after it.
void comments_after(Comments *comments, const Instruction *instruction);

#endif
