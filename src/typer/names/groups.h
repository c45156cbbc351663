// Tarjan's strongly connected components, over either graph of a file's declarations.
#ifndef TYPER_NAMES_GROUPS_H
#define TYPER_NAMES_GROUPS_H

#include "typer/definition.h"
#include "typer/program.h"

// The groups that `roots` reach, each after all that it depends on, and otherwise as the roots are
// ordered. The members of a group are in source order.
Groups groups_find(Arena *arena, Graph graph, const Symbols *roots);

#endif
