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

void comments_move_to(Comments *comments, CodePlace place);

// Writes the lines that go before an instruction. Its place is given only if it is on another line
// than the one before, or if a message may point at it.
static inline void comments_before(Comments *comments, const Instruction *instruction)
{
    const CodePlace place = instruction->place;
    const Span line = comments->line_span;
    if (place.location - line.start > span_length(line) ||
        place.inlining != comments->place.inlining ||
        (instruction->may_be_reported && place.location != comments->place.location)) {
        comments_move_to(comments, place);
    }
}

// Ends the line of an instruction that can fault or is in plain code, and writes those after it.
void comments_after(Comments *comments, const Instruction *instruction);

#endif
