// Equality and order. The library compares lists and tuples; this picks the function for a type,
// and makes one for each enum.
#ifndef CODEGEN_LOWER_COMPARE_H
#define CODEGEN_LOWER_COMPARE_H

#include "codegen/lower/body.h"

// `left op right`, where `op` is one of the six comparisons, and `left` is evaluated first.
Ir *compare_by_operator(Body *body, IrOp op, Concrete *type, Ir *left, Ir *right,
                        Location location);

// Negative, zero or positive as `later` is before, equal to or after `sooner`. They are named for
// the order in which they are evaluated, which is that of the arguments of a call.
Ir *compare_three_way(Body *body, Concrete *type, Ir *sooner, Ir *later);

// The body of the ROLE_COMPARE function of an enum.
Ir *compare_function_body(Body *body, const Concrete *type);

#endif
