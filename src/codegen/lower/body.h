// The function that is being lowered, and short ways to build its code.
#ifndef CODEGEN_LOWER_BODY_H
#define CODEGEN_LOWER_BODY_H

#include "codegen/lower/layout.h"
#include "codegen/lower/specialise.h"

// An address that can be computed any number of times: `base` is IR_LOCAL_ADDRESS, IR_LOCAL or
// IR_GLOBAL_ADDRESS.
typedef struct {
    IrOp base;
    uint32_t index;
    uint32_t offset;
} Address;

// An object that must be destroyed.
typedef struct {
    Concrete *type;
    Address address;
    const Symbol *variable; // NULL for a temporary
    bool is_conditional;    // a temporary that `&&` or `||` may skip
} Cleanup;

typedef VECTOR(Cleanup) Cleanups;

// A block that is only made if something leaves it.
typedef struct {
    uint32_t number; // 1 + its label, or 0 until then
} Label;

typedef struct {
    Label end;
    Label next_round;
    uint32_t cleanup_count; // outside the loop
} Loop;

typedef struct {
    Lowering *lowering;
    Arena *arena;
    const Specialisation *copy;
    IrFunction *function;
    uint32_t frame_top; // locals are allocated like a stack, so that scopes share words
    Concrete *result;   // its outline

    Cleanups variables;
    Cleanups temporaries; // of the current statement or condition
    Loop *loop;
    uint32_t conditional_depth;
    uint32_t match_depth;
} Body;

// ---- Locals

uint32_t body_parameter(Body *body, const char *name);
uint32_t body_local(Body *body, const char *name, uint32_t words);

// Adds to `code` the setting of a new temporary to `value`, and returns that local.
uint32_t body_save(Body *body, IrList *code, Ir *value);

// ---- Types, in the terms of this copy

Concrete *body_type(const Body *body, Type *type);
Concrete *body_outline(const Body *body, Type *type);

// NULL unless it is a class.
Concrete *body_class(const Body *body, Type *type);

// Makes `span` the place of any error from here on, if it is in the user's code.
void body_blame(const Body *body, Span span);

// ---- Nodes

Ir *make_constant(const Body *body, int32_t value);
Ir *make_get(const Body *body, uint32_t local);
Ir *make_set(const Body *body, uint32_t local, Ir *value);
Ir *make_binary(const Body *body, IrOp op, Ir *left, Ir *right);
Ir *make_offset(const Body *body, Ir *address, int32_t offset);
Ir *make_address(const Body *body, Address address);
Ir *make_load(const Body *body, Ir *address, int32_t offset, IrFault fault);
Ir *make_store(const Body *body, Ir *value, Ir *address, int32_t offset);
Ir *make_copy(const Body *body, uint32_t words, Ir *from, Ir *to);
Ir *make_drop(const Body *body, Ir *value);

// Faults if the local holds 0.
Ir *make_probe(const Body *body, uint32_t local, IrFault fault);

// The operands in order; a single one stands for itself.
Ir *make_sequence(const Body *body, IrList code);
Ir *make_then(const Body *body, IrList code, Ir *last);

// `otherwise` may be NULL.
Ir *make_if(const Body *body, Ir *condition, Ir *then, Ir *otherwise);
Ir *make_return(const Body *body, Ir *value);
Ir *make_exit(const Body *body, Label *label);
Ir *make_block(const Body *body, Label label, IrList code);

// Calls with up to two arguments, given as they are evaluated: the last parameter first.
Ir *make_call(const Body *body, uint32_t function, bool yields, Ir *first, Ir *second);
Ir *make_runtime_call(const Body *body, RuntimeFunction function, const Concrete *type, Ir *first,
                      Ir *second);

static inline Ir *located(Ir *node, Location location)
{
    node->location = node->location != 0 ? node->location : location;
    return node;
}

static inline Address address_plus(Address address, uint32_t offset)
{
    address.offset += offset;
    return address;
}

// ---- A value that grows by one operation at a time, each taking it as the first operand. It goes
// through a temporary now and then, so that a long run of operations is not a deep tree.

typedef struct {
    Ir *value;
    IrList earlier;
    uint32_t steps;
    uint32_t local;
} Accumulator;

// The value so far, to build the next on.
Ir *accumulator_take(Body *body, Accumulator *accumulator);
Ir *accumulator_finish(const Body *body, const Accumulator *accumulator);

#endif
