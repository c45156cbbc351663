// Inlining: inline_policy.c decides which calls give way to a copy of their function's body, and
// inline_copy.c makes the copy.
#ifndef CODEGEN_SIMPLIFY_INLINE_H
#define CODEGEN_SIMPLIFY_INLINE_H

#include "codegen/simplify/simplifier.h"

// A function that has been simplified, as its callers see it.
typedef struct {
    bool is_offered;
    bool is_measured; // the members from here to `words`
    bool can_be_inlined;
    bool has_places; // see inline_keeps_place
    bool may_return;
    bool is_slow;       // it loops or does input or output, so the cost of a call hardly counts
    uint32_t *mentions; // by parameter
    uint32_t words;
    uint32_t depth; // of the calls that have been inlined into it
    // Those calls, as indices in IrProgram.inlinings.
    uint32_t first_inlining;
    uint32_t inlining_count;
} Callee;

typedef struct Inliner {
    Callee *callees;
    bool may_fit_small_machine;
    int64_t budget; // words by which the program may grow
    int64_t spent;
    uint32_t first_inlining; // of the function that is being simplified
} Inliner;

void inline_start(Simplifier *simplifier);

// The current function is finished, and may be inlined from now on.
void inline_offer(Simplifier *simplifier);

// Whether to inline a direct call. A yes is charged to the budget.
bool inline_decide(Simplifier *simplifier, const Ir *call, const Site *site);

typedef struct {
    IrList bindings; // each sets a new local to one of the call's operands
    Ir *body;        // not yet visited
} Expansion;

// Takes the call's operands, and makes `site` that of the body.
Expansion inline_expand(Simplifier *simplifier, Ir *call, Site *site);

// Whether the copy of a node tells its own place in the source. Library code passes for the call,
// except where a backtrace may go through it.
bool inline_keeps_place(const IrFunction *function, const Ir *node);

#endif
