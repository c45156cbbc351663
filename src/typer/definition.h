// What the typer notes about a declaration that has details, for its own passes only.
#ifndef TYPER_DEFINITION_H
#define TYPER_DEFINITION_H

#include "typer/symbol.h"

typedef enum {
    GRAPH_TYPING,  // what must be typed first: the nodes are top-level declarations
    GRAPH_RUNNING, // what its code can reach: methods are nodes too, and a class is its constructor
    GRAPH_COUNT,
} Graph;

typedef enum {
    CONTAINMENT_UNKNOWN,
    CONTAINMENT_IN_PROGRESS,
    CONTAINMENT_KNOWN,
} Containment;

typedef struct Definition {
    Symbols edges[GRAPH_COUNT]; // within its own file
    uint32_t search_number[GRAPH_COUNT];
    Types named_variables; // in its annotations
    struct GroupUse *uses; // of it, from inside its own group
    bool is_typed;
    bool is_queued; // its needs have grown, and its uses have yet to hear of it

    // A function.
    bool returns_value; // it has a `return` with a value

    // A class or an enum: for each type parameter, whether a value holds one directly, rather than
    // behind a pointer or in a function.
    bool *holds;
    bool holds_function;
    Containment containment;
} Definition;

static inline Definition *definition_of(const Symbol *symbol)
{
    return symbol->details->definition;
}

// A symbol for a declaration, which its identifier then points at.
Symbol *symbol_create(Arena *arena, SymbolKind kind, Identifier *id, const struct Module *module,
                      Symbol *owner);

// Records that `user` depends on `used`, if they are in one file.
void definition_add_edge(Arena *arena, Graph graph, Symbol *user, Symbol *used);

#endif
