// The rules that unification cannot express: no value is Void, no object sits in a cell, and only
// some types can be compared. Where a rule meets a type variable it becomes a need of the
// declaration, and is checked again at each use, which is where the user can act on it.
#ifndef TYPER_INFER_NEEDS_H
#define TYPER_INFER_NEEDS_H

#include "typer/infer/checker.h"

// Checks now what can be, and leaves the rest for the end of the group. Returns the type, or the
// error type if it was reported. `subject` is as Demand says, or NULL.
Type *needs_require(Checker *checker, Type *type, Needs needs, Demand demand, Span span,
                    const Symbol *subject);

// Passes the needs of a finished declaration on to one use of it.
void needs_require_of_use(Checker *checker, const Symbol *used, const Instance *instance,
                          Span span);

// Once the group is generalised.
void needs_solve_group(Checker *checker);

// Once every file is typed.
void needs_solve_globals(Checker *checker);

#endif
