// What the simplifier needs to know about a node: its size, and what running it may do.
#ifndef CODEGEN_SIMPLIFY_NODE_H
#define CODEGEN_SIMPLIFY_NODE_H

#include "codegen/ir.h"
#include "ssm/instruction.h"

enum {
    NODE_FUNCTION_WORDS = 4, // that a function takes besides its body
};

// Ir.effects holds those of a node and all below it. Memory takes in the registers, the input and
// the output, and the locals whose address is taken.
typedef enum {
    EFFECT_READS_LOCAL = 1 << 0,
    EFFECT_SETS_LOCAL = 1 << 1,
    EFFECT_READS_MEMORY = 1 << 2,
    EFFECT_WRITES_MEMORY = 1 << 3,
    EFFECT_MAY_STOP = 1 << 4, // by a fault, or by looping for ever
    EFFECT_JUMPS = 1 << 5,
    EFFECT_RAW_STACK = 1 << 6,
    // Unlike the others this is a certainty, and an operand does not always hand it up.
    EFFECT_NEVER_ENDS = 1 << 7,
} Effect;

// Those of the operation alone.
uint8_t node_own_effects(const Ir *node);

// Works out Ir.effects from those of the operands.
void node_update_effects(Ir *node);

// Whether code with the effects `moved` may run after code with `passed` instead of before it.
bool node_can_follow(uint8_t moved, uint8_t passed);

// A load that is not marked as a fault may rely on an earlier one that is, which must stay first.
static inline uint8_t node_effects_as_obstacle(uint8_t effects)
{
    return effects | ((effects & EFFECT_READS_MEMORY) != 0 ? EFFECT_MAY_STOP : 0);
}

static inline bool node_never_ends(const Ir *node)
{
    return (node->effects & EFFECT_NEVER_ENDS) != 0;
}

// Whether it can be left out if its word is not needed.
static inline bool node_is_harmless(const Ir *node)
{
    return (node->effects & ~(EFFECT_READS_LOCAL | EFFECT_READS_MEMORY)) == 0;
}

static inline bool node_is_empty(const Ir *node)
{
    return node->op == IR_SEQUENCE && node->first == NULL;
}

static inline bool node_is_constant(const Ir *node, int32_t value)
{
    return node->op == IR_CONSTANT && node->value == value;
}

// Whether it is the address of a variable or of a new cell, so that no access there can fault.
static inline bool node_is_sure_address(const Ir *node)
{
    return node->op == IR_LOCAL_ADDRESS || node->op == IR_GLOBAL_ADDRESS ||
           node->op == IR_NEW_CELL || node->op == IR_NEW_PAIR;
}

// The code address in a new closure, or NULL if the node is something else.
static inline const Ir *node_closure_code(const Ir *node)
{
    const Ir *high = node->op == IR_NEW_CELL && node->first != NULL ? node->first->next : NULL;
    return high != NULL && high->op == IR_CODE_ADDRESS ? high : NULL;
}

// The constant in `x op constant`, or NULL if the node is something else.
static inline Ir *node_constant_in(const Ir *node, IrOp op)
{
    Ir *right = node->op == op && node->first != NULL ? node->first->next : NULL;
    return right != NULL && right->op == IR_CONSTANT ? right : NULL;
}

// Whether the operation depends on the state of the stack or of the calling convention's registers,
// so that it means something else in another place or frame.
static inline bool node_uses_raw_stack(const Ir *node)
{
    if (node->op == IR_REGISTER || node->op == IR_SET_REGISTER) {
        return node->value <= REGISTER_RR && node->value != REGISTER_HP;
    }
    return node->op == IR_POP || (node->op == IR_TRAP && node->first == NULL);
}

// Whether the tree may hold such a node. A large tree is not searched, and the answer is yes.
bool node_may_contain(const Ir *tree, IrOp op, int32_t value);

// Of a call: its operands without the closure, function value or address.
uint32_t node_argument_count(const Ir *call);

// Whether a tree takes no more than so many words. It looks no further than it must.
bool node_fits(const Ir *tree, int64_t words);

// About how many words of code the operation takes, without its operands.
static inline uint32_t node_words(const Ir *node)
{
    if (node->op == IR_SEQUENCE || node->op == IR_BLOCK || node->op == IR_KEEP) {
        return 0;
    }
    if (node->op >= IR_CALL && node->op <= IR_CALL_ADDRESS) {
        return node->first != NULL ? 4 : 2;
    }
    return node->op >= IR_NEGATE && node->op <= IR_GREATER_EQUAL ? 1 : 2;
}

// What points at the last operand. There is one.
static inline Ir **node_last_link(Ir *node)
{
    Ir **link = &node->first;
    // NOLINTNEXTLINE(clang-analyzer-core.NullDereference): it cannot tell that from the operation
    while ((*link)->next != NULL) {
        link = &(*link)->next;
    }
    return link;
}

// Replaces the sequence at `link`, in a list of statements, by its operands.
void node_splice(Ir **link);

// For a node that is taken out from under `around`.
static inline void node_inherit_place(Ir *inner, const Ir *around)
{
    if (inner->location == 0) {
        inner->location = around->location;
        inner->inlining = around->inlining;
    }
}

#endif
