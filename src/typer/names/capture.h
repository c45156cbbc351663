// What nested functions take from the functions around them.
#ifndef TYPER_NAMES_CAPTURE_H
#define TYPER_NAMES_CAPTURE_H

#include "typer/symbol.h"

typedef struct {
    Arena *arena;
    Map recorded; // pairs of a function and what it captures
} Captures;

// Notes that code in `function` names a local symbol, which may be another function's.
void capture_note_use(Captures *captures, Symbol *function, Symbol *used);

// Drops from each function's captures the nested functions that need no closure. `functions` are
// those of one top-level declaration, in the order in which they start.
void capture_prune(const Symbols *functions);

#endif
