// An assembled program: its words, and what ties them to the text that they came from.
#ifndef SSM_ASSEMBLER_ASSEMBLY_H
#define SSM_ASSEMBLER_ASSEMBLY_H

#include "base/source.h"
#include "ssm/instruction.h"

typedef struct {
    uint32_t address;
    const char *name;
} AssemblyLabel;

// An `annote` line. It captions the words from `base` + `low` to `base` + `high`.
typedef struct {
    uint32_t after; // the address of the instruction that it follows
    Register base;
    Word low;
    Word high;
    const char *caption;
} Annotation;

// Kept unread, because only a fault, the profiler and the debugger need what it says.
typedef struct {
    uint32_t address;
    Location text; // just after the ";@"
} DebugComment;

// Its locations are those that the text has as the first file of a SourceSet. Labels, annotations
// and comments are in the order of their addresses.
typedef struct {
    const char *path;
    Text text;
    VECTOR(Word) code;          // with the `halt` that is added after it
    VECTOR(Location) locations; // of each word's mnemonic; 0 for an operand and for that `halt`
    VECTOR(AssemblyLabel) labels;
    VECTOR(Annotation) annotations;
    VECTOR(DebugComment) debug_comments;
} Assembly;

static inline const char *assembly_text_at(const Assembly *assembly, Location location)
{
    return assembly->text.bytes + (location - 1);
}

#endif
