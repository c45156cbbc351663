// Statements and the bodies of functions.
#ifndef CODEGEN_LOWER_STATEMENT_H
#define CODEGEN_LOWER_STATEMENT_H

#include "codegen/lower/body.h"

// ---- statement.c

// A statement in a scope of its own.
Ir *lower_scoped(Body *body, const Stmt *stmt);

// A function, a method or a lambda.
Ir *lower_function_body(Body *body, const Symbol *function);

// ---- match.c

Ir *lower_match(Body *body, const Stmt *stmt);

#endif
