// Persistent and temporary values: only the first can be assigned to, or have an address.
#ifndef TYPER_CHECKS_PLACES_H
#define TYPER_CHECKS_PLACES_H

#include "base/diagnostic.h"
#include "parser/ast.h"

// The expression is typed.
bool place_is_persistent(const Expr *expr);

// Reports unless it is persistent.
void place_check(Diagnostics *diagnostics, const Expr *expr, bool is_assigned);

#endif
