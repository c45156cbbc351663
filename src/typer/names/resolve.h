// Name resolution: points every use in a file at its declaration, and on the way records what each
// declaration depends on and what each nested function captures.
#ifndef TYPER_NAMES_RESOLVE_H
#define TYPER_NAMES_RESOLVE_H

#include "typer/names/namespace.h"
#include "typer/names/scope.h"

// Adds to `unused` the locals and nested functions that nothing names.
void resolve_module(const Namespace *space, Scopes *scopes, const Module *module, Symbols *unused);

#endif
