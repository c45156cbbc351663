// What the parts of lowering share about the whole program.
#ifndef CODEGEN_LOWER_LOWERING_H
#define CODEGEN_LOWER_LOWERING_H

#include "codegen/ir.h"
#include "codegen/lower/runtime.h"
#include "typer/program.h"

typedef struct Concrete Concrete;
typedef struct Specialisation Specialisation;

// What the type variables of a declaration stand for in one copy of its code.
typedef struct {
    uint32_t count;
    Type *const *variables;
    Concrete *const *arguments;
} Environment;

// A sequence of keys, each step of which is found in a map. Equal sequences end at one node.
typedef struct {
    void *value;
} KeyNode;

typedef enum {
    STORAGE_WORD,     // the local holds the value
    STORAGE_CELL,     // it points at a cell that does, which closures share
    STORAGE_OBJECT,   // it is the object
    STORAGE_BORROWED, // it points at an object in the caller's frame
} StorageKind;

typedef struct {
    StorageKind kind;
    uint32_t local;
} Storage;

typedef struct {
    Program *program;
    IrProgram *ir;
    Arena *arena; // for all but the result
    Symbol *main;
    Symbols globals; // the user's, in the order in which they are initialised
    bool has_failed;
    Span blame; // the place in the user's code that led to what is being lowered

    Map key_nodes;
    Map concrete_types; // by type and environment
    Concrete *plain_types[TYPE_ENUM];

    VECTOR(Specialisation *) pending;
    Specialisation **first_copies; // by symbol index
    uint32_t extra_copies;
    uint64_t extra_bytes; // of source in those

    uint32_t *global_words;  // by symbol index: 1 + the index of its first word
    VECTOR(Storage) storage; // by symbol index, for the locals of the function being lowered
    Symbol *runtime[RUNTIME_FUNCTION_COUNT];
    bool uses_cells;
} Lowering;

KeyNode *lowering_key(Lowering *lowering, const void *first, uintptr_t second);

// Reports an error at the place to blame, unless there has been one. Lowering then winds down.
Diagnostic *lowering_fail(Lowering *lowering, const char *format, ...) PRINTF_LIKE(2, 3);

#endif
