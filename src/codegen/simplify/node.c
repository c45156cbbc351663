// The effects of nodes, and small searches in trees.
#include "codegen/simplify/node.h"

enum {
    MOST_NODES_SEARCHED = 48,
    ANYTHING = EFFECT_READS_MEMORY | EFFECT_WRITES_MEMORY | EFFECT_MAY_STOP,
};

static const uint8_t effects_by_op[IR_HALT + 1] = {
    [IR_LOCAL] = EFFECT_READS_LOCAL,
    [IR_SET_LOCAL] = EFFECT_SETS_LOCAL,
    [IR_ENVIRONMENT] = EFFECT_READS_MEMORY,
    [IR_REGISTER] = EFFECT_READS_MEMORY,
    [IR_SET_REGISTER] = EFFECT_WRITES_MEMORY,
    [IR_LOAD] = EFFECT_READS_MEMORY,
    [IR_STORE] = EFFECT_WRITES_MEMORY,
    [IR_COPY] = EFFECT_READS_MEMORY | EFFECT_WRITES_MEMORY,
    [IR_NEW_CELL] = ANYTHING,
    [IR_NEW_PAIR] = ANYTHING,
    [IR_DIVIDE] = EFFECT_MAY_STOP,
    [IR_REMAINDER] = EFFECT_MAY_STOP,
    [IR_WHILE] = EFFECT_MAY_STOP,
    [IR_EXIT] = EFFECT_JUMPS | EFFECT_NEVER_ENDS,
    [IR_RETURN] = EFFECT_JUMPS | EFFECT_NEVER_ENDS,
    [IR_CALL] = ANYTHING,
    [IR_CALL_CLOSURE] = ANYTHING,
    [IR_CALL_VALUE] = ANYTHING,
    [IR_CALL_ADDRESS] = ANYTHING,
    [IR_TRAP] = ANYTHING,
    [IR_POP] = ANYTHING,
    [IR_HALT] = ANYTHING | EFFECT_NEVER_ENDS,
};

static inline uint8_t own_effects(const Ir *node)
{
    const uint8_t effects = effects_by_op[node->op];
    if (effects == EFFECT_MAY_STOP && node->op != IR_WHILE) {
        const Ir *divisor = node_constant_in(node, node->op);
        return divisor != NULL && divisor->value != 0 ? 0 : effects;
    }
    if ((effects & ANYTHING) == 0) {
        return effects;
    }
    return effects | (node->fault != FAULT_NONE ? EFFECT_MAY_STOP : 0) |
           (node_uses_raw_stack(node) ? EFFECT_RAW_STACK : 0);
}

uint8_t node_own_effects(const Ir *node)
{
    return own_effects(node);
}

// Whether the operands keep a node from ending. `last` is the last of them.
static bool is_stuck(const Ir *node, const Ir *last)
{
    switch (node->op) {
    case IR_SEQUENCE:
        return node_never_ends(last);
    case IR_IF:
        return node_never_ends(last) && node->first->next != NULL && node->first->next != last &&
               node_never_ends(node->first->next);
    case IR_WHILE:
        return node->first->op == IR_CONSTANT && node->first->value != 0;
    default:
        return false;
    }
}

void node_update_effects(Ir *node)
{
    uint8_t below = 0;
    const Ir *last = NULL;
    for (const Ir *operand = node->first; operand != NULL; operand = operand->next) {
        below |= operand->effects;
        last = operand;
    }
    node->effects = own_effects(node) | (below & (uint8_t)~EFFECT_NEVER_ENDS) |
                    (last != NULL && is_stuck(node, last) ? EFFECT_NEVER_ENDS : 0);
}

// The effects that cannot be moved across any of these.
static uint8_t disturbed_by(uint8_t effects)
{
    static const struct {
        uint8_t cause;
        uint8_t disturbed;
    } conflicts[] = {
        {EFFECT_SETS_LOCAL, EFFECT_READS_LOCAL | EFFECT_SETS_LOCAL | EFFECT_JUMPS},
        {EFFECT_WRITES_MEMORY, ANYTHING | EFFECT_JUMPS},
        {EFFECT_MAY_STOP, EFFECT_MAY_STOP | EFFECT_JUMPS},
    };
    uint8_t disturbed = 0;
    for (size_t i = 0; i < COUNT_OF(conflicts); i++) {
        disturbed |= (effects & conflicts[i].cause) != 0 ? conflicts[i].disturbed : 0;
    }
    return disturbed;
}

bool node_can_follow(uint8_t moved, uint8_t passed)
{
    return ((moved | passed) & EFFECT_RAW_STACK) == 0 && (disturbed_by(moved) & passed) == 0 &&
           (disturbed_by(passed) & moved) == 0;
}

static bool search(const Ir *tree, IrOp op, int32_t value, int *nodes_left)
{
    if (--*nodes_left < 0 || (tree->op == op && tree->value == value)) {
        return true;
    }
    for (const Ir *operand = tree->first; operand != NULL; operand = operand->next) {
        if (search(operand, op, value, nodes_left)) {
            return true;
        }
    }
    return false;
}

bool node_may_contain(const Ir *tree, IrOp op, int32_t value)
{
    int nodes_left = MOST_NODES_SEARCHED;
    return search(tree, op, value, &nodes_left);
}

uint32_t node_argument_count(const Ir *call)
{
    uint32_t count = 0;
    for (const Ir *operand = call->first; operand != NULL; operand = operand->next) {
        count++;
    }
    return call->op == IR_CALL ? count : count - 1;
}

// Negative once the words have run out.
static int64_t words_left(const Ir *tree, int64_t words)
{
    words -= node_words(tree);
    for (const Ir *operand = tree->first; operand != NULL && words >= 0; operand = operand->next) {
        words = words_left(operand, words);
    }
    return words;
}

bool node_fits(const Ir *tree, int64_t words)
{
    return words_left(tree, words) >= 0;
}

void node_splice(Ir **link)
{
    Ir *sequence = *link;
    Ir **end = &sequence->first;
    for (; *end != NULL; end = &(*end)->next) {
        node_inherit_place(*end, sequence);
    }
    *end = sequence->next;
    *link = sequence->first;
}
