// Checks that a match covers every value, and that each of its arms can run.
#ifndef TYPER_CHECKS_COVERAGE_H
#define TYPER_CHECKS_COVERAGE_H

#include "base/diagnostic.h"
#include "parser/ast.h"

// The patterns are well typed, and all of one type. `scratch` is released afterwards.
void coverage_check(Arena *scratch, Diagnostics *diagnostics, const Stmt *match);

#endif
