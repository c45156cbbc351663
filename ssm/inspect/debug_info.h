// What is known about each address of a program: from its debug comments, which docs/ssm-format.md
// describes, or else from its labels and its lines of assembly.
#ifndef SSM_INSPECT_DEBUG_INFO_H
#define SSM_INSPECT_DEBUG_INFO_H

#include "ssm/assembler/assembly.h"

typedef struct {
    const char *path;
    bool is_library;
    bool was_looked_for;
    const Source *source; // NULL if it has not been read
} DebugFile;

typedef struct {
    DebugFile *file; // NULL for nowhere
    uint32_t line;
    uint32_t column;
} DebugPlace;

typedef struct InlinedCall {
    const char *name;
    bool is_library;
    DebugPlace place;
    const struct InlinedCall *parent;
} InlinedCall;

// Each of the next four starts with the address from which it holds.
typedef struct {
    uint32_t address;
    const char *name; // NULL for code that has no caller
    bool is_library;
} DebugFunction;

typedef struct {
    uint32_t address;
    DebugPlace place;
    const InlinedCall *inside;
} DebugPosition;

typedef struct {
    uint32_t address;
    const char *text;
} FaultMeaning;

typedef struct {
    uint32_t address;
    Word offset;
    const char *name;
} DebugVariable;

typedef struct {
    Arena *arena;
    const Assembly *assembly;
    SourceSet sources;
    bool may_read_files;
    bool is_compiled; // it has debug comments
    DebugFile *assembly_file;
    VECTOR(DebugFile *) files;
    VECTOR(DebugFunction) functions; // the first is at address 0
    VECTOR(DebugPosition) positions;
    VECTOR(FaultMeaning) fault_meanings;
    VECTOR(DebugVariable) locals;
    VECTOR(DebugVariable) globals;
} DebugInfo;

DebugInfo *debug_info_read(Arena *arena, const Assembly *assembly, bool may_read_files);

// NULL outside the code.
const DebugFunction *debug_info_function(const DebugInfo *info, Word address);

// The place in the source if there is one, and otherwise that in the assembly.
DebugPosition debug_info_position(const DebugInfo *info, Word address);
DebugPlace debug_info_assembly_place(const DebugInfo *info, Word address);

// These return NULL if there is none.
const char *debug_info_fault_meaning(const DebugInfo *info, Word address);
const AssemblyLabel *debug_info_label_before(const DebugInfo *info, Word address);
const AssemblyLabel *debug_info_label_named(const DebugInfo *info, const char *name, size_t length);

// The locals that have been declared at an address. A later one hides any with the same offset.
typedef struct {
    const DebugVariable *locals;
    uint32_t count;
} DebugScope;

DebugScope debug_info_scope(const DebugInfo *info, Word address);
const DebugVariable *debug_scope_find(DebugScope scope, Word offset);

// The index of the first annotation that follows this instruction or a later one.
uint32_t debug_info_first_annotation(const DebugInfo *info, uint32_t address);

// Reads the file if need be. NO_SPAN if that fails or the file has no such place.
Span debug_info_span(DebugInfo *info, DebugPlace place);

// Adds "path:line:column".
void debug_place_describe(DebugPlace place, Buffer *out);

#endif
