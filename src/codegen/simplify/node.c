// The effects of nodes, and small searches in trees.
#include "codegen/simplify/node.h"

#include "ssm/instruction.h"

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

bool node_uses_raw_stack(const Ir *node)
{
    switch (node->op) {
    case IR_POP:
        return true;
    case IR_TRAP:
        return node->first == NULL;
    case IR_REGISTER:
    case IR_SET_REGISTER:
        return node->value <= REGISTER_RR && node->value != REGISTER_HP;
    default:
        return false;
    }
}

uint8_t node_own_effects(const Ir *node)
{
    if (node->op == IR_DIVIDE || node->op == IR_REMAINDER) {
        const Ir *divisor = node_constant_in(node, node->op);
        if (divisor != NULL && divisor->value != 0) {
            return 0;
        }
    }
    return effects_by_op[node->op] | (node->fault != FAULT_NONE ? EFFECT_MAY_STOP : 0) |
           (node_uses_raw_stack(node) ? EFFECT_RAW_STACK : 0);
}

void node_update_effects(Ir *node)
{
    uint8_t below = 0;
    const Ir *last = NULL;
    for (const Ir *operand = node->first; operand != NULL; operand = operand->next) {
        below |= operand->effects;
        last = operand;
    }
    node->effects = node_own_effects(node) | (below & (uint8_t)~EFFECT_NEVER_ENDS);
    if (last == NULL) {
        return;
    }
    const Ir *second = node->first->next;
    if ((node->op == IR_SEQUENCE && node_never_ends(last)) ||
        (node->op == IR_IF && second != NULL && second != last && node_never_ends(second) &&
         node_never_ends(last)) ||
        (node->op == IR_WHILE && node->first->op == IR_CONSTANT && node->first->value != 0)) {
        node->effects |= EFFECT_NEVER_ENDS;
    }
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

bool node_effects_commute(uint8_t first, uint8_t second)
{
    return ((first | second) & EFFECT_RAW_STACK) == 0 && (disturbed_by(first) & second) == 0 &&
           (disturbed_by(second) & first) == 0;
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
