// The local names that are visible at a point in a function.
#ifndef TYPER_NAMES_SCOPE_H
#define TYPER_NAMES_SCOPE_H

#include "typer/symbol.h"

typedef struct {
    Symbol *symbol;
    uint32_t hidden; // 1 + the index of the binding that this one hides, or 0
} Binding;

typedef struct {
    Arena *arena;
    VECTOR(Binding) bindings;
    uint32_t *innermost; // by name id: 1 + the index of its binding, or 0
    uint32_t start;      // the first binding of the innermost scope
} Scopes;

Scopes scopes_create(Arena *arena, const NameTable *names);

// Returns what scope_close takes.
uint32_t scope_open(Scopes *scopes);
void scope_close(Scopes *scopes, uint32_t outer_start);

void scope_bind(Scopes *scopes, Symbol *symbol);

// NULL if no local has the name; for the second, if none in the innermost scope has.
Symbol *scope_find(const Scopes *scopes, const Name *name);
Symbol *scope_find_here(const Scopes *scopes, const Name *name);

#endif
