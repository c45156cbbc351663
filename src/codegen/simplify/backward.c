// The backward pass takes the statements of each sequence from the last to the first, so that
// removing one store can make those before it needless too.
//
// On a stack machine a local costs a store and a load that a nested expression does not. So
// `t = f(x); return t + 1;` becomes `return f(x) + 1;`, if nothing in between can tell.
#include "codegen/simplify/rewrite.h"

enum {
    // This also bounds how much deeper a tree gets.
    MOST_NODES_PASSED = 24,
    MOST_STATEMENTS_TO_NEXT_STORE = 4,
};

// A value on its way from a store to the one read of that local.
typedef struct {
    Simplifier *simplifier;
    const Ir *store;
    uint8_t effects; // of the value
    int nodes_left;
} Move;

typedef enum {
    MOVE_PASSED,
    MOVE_ARRIVED,
    MOVE_BLOCKED
} Progress;

// How many of a node's operands are sure to run, one directly after the other.
static uint32_t straight_operands(const Ir *node)
{
    switch (node->op) {
    case IR_WHILE:
        return 0;
    case IR_IF:
    case IR_AND:
    case IR_OR:
    case IR_COPY:
        return 1;
    case IR_NEW_CELL:
    case IR_NEW_PAIR:
        return 2;
    default:
        return UINT32_MAX;
    }
}

// Whether the value may run after the node, given that it may run after its straight operands.
static bool can_pass(const Move *move, const Ir *node)
{
    if (node->op == IR_SET_LOCAL && (move->effects & EFFECT_SETS_LOCAL) == 0) {
        return node->value != move->store->value &&
               !node_may_contain(move->store->first, IR_LOCAL, node->value);
    }
    const bool is_covered = straight_operands(node) == UINT32_MAX;
    uint8_t effects = is_covered ? node_own_effects(node) : node->effects;
    if (node->op != IR_LOAD || node->first == NULL || !node_is_sure_address(node->first)) {
        effects = node_effects_as_obstacle(effects);
    }
    return (effects & EFFECT_SETS_LOCAL) == 0 && node_can_follow(move->effects, effects);
}

static Progress move_through(Move *move, Ir **link, uint32_t count)
{
    for (; *link != NULL && count > 0; link = &(*link)->next, count--) {
        Ir *node = *link;
        Ir *next = node->next;
        if (--move->nodes_left < 0) {
            return MOVE_BLOCKED;
        }
        if (node->op == IR_LOCAL && node->value == move->store->value) {
            *link = move->store->first;
            node_inherit_place(*link, move->store);
            (*link)->next = next;
            return MOVE_ARRIVED;
        }
        const Progress progress = move_through(move, &node->first, straight_operands(node));
        if (progress == MOVE_ARRIVED) {
            *link = rewrite(move->simplifier, node);
            (*link)->next = next;
            return MOVE_ARRIVED;
        }
        if (progress == MOVE_BLOCKED || !can_pass(move, node)) {
            return MOVE_BLOCKED;
        }
    }
    return MOVE_PASSED;
}

static bool move_to_read(Simplifier *simplifier, const Ir *store, Ir **rest)
{
    // No jump leaves an operand, so those in the value stay inside it.
    Move move = {simplifier, store, store->first->effects & ~EFFECT_JUMPS, MOST_NODES_PASSED};
    Variable *variable = &simplifier->variables.items[store->value];
    if (variable->reads != 1 || (move.effects & EFFECT_RAW_STACK) != 0 ||
        move_through(&move, rest, UINT32_MAX) != MOVE_ARRIVED) {
        return false;
    }
    variable->reads = 0;
    return true;
}

// As in `var x; x = f();`
static bool is_overwritten(const Ir *store, const Ir *rest)
{
    if (store->first->op != IR_CONSTANT) {
        return false;
    }
    for (int i = 0; i < MOST_STATEMENTS_TO_NEXT_STORE && rest != NULL; i++, rest = rest->next) {
        if (rest->op != IR_SET_LOCAL || node_may_contain(rest, IR_LOCAL, store->value)) {
            return false;
        }
        if (rest->value == store->value) {
            return true;
        }
    }
    return false;
}

static Ir *visit(Simplifier *simplifier, Ir *node);

static void visit_statements(Simplifier *simplifier, Ir *node)
{
    const uint32_t outer_count = simplifier->statements.count;
    for (Ir *statement = node->first; statement != NULL; statement = statement->next) {
        VECTOR_PUSH(simplifier->arena, &simplifier->statements, statement);
    }
    node->first = NULL;
    while (simplifier->statements.count > outer_count) {
        Ir *statement = visit(simplifier, VECTOR_POP(&simplifier->statements));
        const bool is_needless =
            statement->op == IR_SET_LOCAL && (is_overwritten(statement, node->first) ||
                                              move_to_read(simplifier, statement, &node->first));
        if (!is_needless && !node_is_empty(statement)) {
            statement->next = node->first;
            node->first = statement;
        }
    }
}

static Ir *visit(Simplifier *simplifier, Ir *node)
{
    if ((node->effects & EFFECT_SETS_LOCAL) == 0) {
        return node;
    }
    if (node->op == IR_SEQUENCE || node->op == IR_BLOCK) {
        visit_statements(simplifier, node);
        return rewrite(simplifier, node);
    }
    for (Ir **link = &node->first; *link != NULL; link = &(*link)->next) {
        Ir *next = (*link)->next;
        *link = visit(simplifier, *link);
        (*link)->next = next;
    }
    const bool is_dead =
        node->op == IR_SET_LOCAL && simplifier->variables.items[node->value].reads == 0;
    return is_dead ? rewrite_dead_store(simplifier, node) : rewrite(simplifier, node);
}

void simplify_backward(Simplifier *simplifier)
{
    IrFunction *function = simplifier->function;
    function->body = visit(simplifier, function->body);
    function->body->next = NULL;
}
