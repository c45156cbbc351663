// Turns assembly text into words.
#ifndef SSM_ASSEMBLER_ASSEMBLER_H
#define SSM_ASSEMBLER_ASSEMBLER_H

#include "ssm/assembler/assembly.h"
#include "ssm/assembler/complaint.h"
#include "ssm/dialect.h"

// The Java machine whose assembler is imitated, if the complaints imitate one.
typedef struct {
    Dialect dialect;
    uint32_t memory_words;
} JavaAssembler;

// Fills in an Assembly that has its path and text, and returns whether it is free of errors. If it
// is not, the code is what the Java machine would make of it.
bool assemble(Arena *arena, Assembly *assembly, JavaAssembler java, Complaints *complaints);

// Reads a decimal or 0x number with an optional '-', and wraps it to 32 bits.
bool assembler_read_number(const char *text, size_t length, Word *value);

#endif
