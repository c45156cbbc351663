// The state that the passes of the simplifier share, and the passes in their order.
#ifndef CODEGEN_SIMPLIFY_SIMPLIFIER_H
#define CODEGEN_SIMPLIFY_SIMPLIFIER_H

#include "codegen/simplify/call_graph.h"
#include "codegen/simplify/node.h"

// Where something about a local became known.
typedef struct {
    bool is_known;
    uint32_t region;
    uint32_t loop; // the region of the innermost loop there
} Origin;

// What a local is known to hold: the leaf `op value`, plus `offset`.
typedef struct {
    Origin origin;
    IrOp op; // or IR_CALL_CLOSURE, for a closure of the function `value`
    int32_t value;
    int32_t offset;
    uint32_t sets_passed; // by the other local, if this is a copy of one
} Fact;

// A local of the function that is being simplified. Its counts may be too high, but never too low.
typedef struct {
    IrLocal local;
    bool is_in_memory;
    uint32_t sets;
    uint32_t sets_passed; // by simplify_forward
    uint32_t reads;       // that it has left standing
    Fact fact;
    // It is an address, and the word at this offset from it has been reached without a fault.
    Origin reached;
    int32_t reached_offset;
} Variable;

// Where a call stands.
typedef struct {
    Location location;
    uint32_t inlining;
    bool is_in_loop;
    bool is_conditional;
    uint32_t depth;       // of the inlined calls around it
    uint32_t frame_words; // taken by the locals in memory of the bodies around it
} Site;

typedef struct {
    IrProgram *program;
    Arena *arena; // for whatever does not go into the program
    CallGraph graph;
    struct Inliner *inliner;

    uint32_t index; // of the function that is being simplified
    IrFunction *function;
    VECTOR(Variable) variables;
    VECTOR(uint32_t) exits; // how many, by label
    // Room that the passes use again for each function.
    VECTOR(bool) is_region_open;
    VECTOR(Ir *) statements;
    struct Frame *frame;
} Simplifier;

static inline int32_t simplifier_new_label(Simplifier *simplifier)
{
    VECTOR_PUSH(simplifier->arena, &simplifier->exits, 0);
    return (int32_t)simplifier->function->label_count++;
}

// Turns the calls that a function makes to itself as its last act into a loop.
void simplify_tail_calls(Simplifier *simplifier);

// Replaces locals by what they are known to hold, inlines calls, and rewrites every node.
void simplify_forward(Simplifier *simplifier);

// Removes the stores that nothing reads, and moves a value that is read once to that place.
void simplify_backward(Simplifier *simplifier);

// Gives the locals that are left their places in the frame.
void simplify_frame(Simplifier *simplifier);

#endif
