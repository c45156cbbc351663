// Runs a typed program by walking its syntax trees: a second, plain reading of the language, with
// which the compiled code is compared. It shares nothing with the code generator or the run-time
// system, and takes only names and types from the typer.
#ifndef EVALUATE_EVALUATE_H
#define EVALUATE_EVALUATE_H

#include "typer/program.h"

typedef enum {
    ENDING_EXIT,      // `main` returned, or `exit` was called
    ENDING_FAULT,     // a run-time error
    ENDING_TOO_LONG,  // it needs more steps or memory than a test may take
    ENDING_UNDEFINED, // the language does not say what it does
} Ending;

// What can be seen of a run.
typedef struct {
    Ending ending;
    int32_t status;     // of ENDING_EXIT
    const char *reason; // of the other endings
    Buffer output;
} Behaviour;

// The enumerations of the syntax tree, and the built-ins.
typedef enum {
    FAMILY_EXPRESSION,
    FAMILY_UNARY,
    FAMILY_BINARY,
    FAMILY_FIELD,
    FAMILY_STATEMENT,
    FAMILY_PATTERN,
    FAMILY_CALLEE, // by SymbolKind
    FAMILY_BUILT_IN,
    FAMILY_COUNT,
} Family;

enum {
    FAMILY_MOST_KINDS = 32
};

// How often each kind of construct was executed.
typedef struct {
    uint64_t counts[FAMILY_COUNT][FAMILY_MOST_KINDS];
} Census;

// The program has no errors. What it executes is added to `census`.
Behaviour evaluate_program(Arena *arena, const Program *program, const char *input, Census *census);

// The name of a kind in FAMILY_BUILT_IN, or NULL past the last.
const char *evaluate_built_in_name(uint32_t kind);

#endif
