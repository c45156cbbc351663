// The rules that improve one node by looking at its operands, which have been rewritten already.
// Each function returns what takes the node's place, and leaves it to the caller to set its `next`.
#ifndef CODEGEN_SIMPLIFY_REWRITE_H
#define CODEGEN_SIMPLIFY_REWRITE_H

#include "codegen/simplify/simplifier.h"

// Also works out the effects.
Ir *rewrite(Simplifier *simplifier, Ir *node);

// New nodes, rewritten. `second` may be NULL.
Ir *rewrite_leaf(Simplifier *simplifier, IrOp op, int32_t value);
Ir *rewrite_new(Simplifier *simplifier, IrOp op, Ir *first, Ir *second);

// A statement that does all that the node does, but yields no word.
Ir *rewrite_discard(Simplifier *simplifier, Ir *node);

// The same, for an IR_SET_LOCAL whose word is never read.
Ir *rewrite_dead_store(Simplifier *simplifier, Ir *store);

// Takes the reads and exits in a tree that is thrown away off their counts.
void rewrite_forget(Simplifier *simplifier, const Ir *tree);

// Gives an IR_CALL_VALUE another operation and a function, unless a cast has made it unfit for
// that.
bool rewrite_make_direct(const Simplifier *simplifier, Ir *call, IrOp op, int32_t function);

// ---- The parts of `rewrite`

// From IR_NEGATE to IR_GREATER_EQUAL.
Ir *rewrite_arithmetic(Simplifier *simplifier, Ir *node);

// From IR_AND to IR_BLOCK.
Ir *rewrite_control(Simplifier *simplifier, Ir *node);

#endif
