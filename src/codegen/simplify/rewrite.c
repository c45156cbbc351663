// Sends a node to its rules. Those for memory and calls are here.
#include "codegen/simplify/rewrite.h"

// `address` is the link to the last operand of a load or a store.
static void rewrite_access(Simplifier *simplifier, Ir *node, Ir **address)
{
    Ir *sum = *address;
    const Ir *offset = node_constant_in(sum, IR_ADD);
    if (offset != NULL) {
        node->value = (int32_t)((uint32_t)node->value + (uint32_t)offset->value);
        *address = sum->first;
        sum->first->next = NULL;
    }
    if (node_is_sure_address(*address)) {
        node->fault = FAULT_NONE;
    }
    if ((*address)->op == IR_GLOBAL_ADDRESS) {
        globals_rewrite(&simplifier->graph.globals, node, *address);
    }
}

// A pair needs a `swp`, unless its parts can be worked out in the other order.
static void rewrite_pair(Ir *node)
{
    Ir *high = node->first;
    Ir *low = high->next;
    if (node_can_follow(high->effects, node_effects_as_obstacle(low->effects))) {
        node->op = IR_NEW_CELL;
        node->first = low;
        high->next = low->next;
        low->next = high;
    }
}

// A call through a value that is known to be one function becomes a direct call.
static void rewrite_indirect_call(Simplifier *simplifier, Ir *call)
{
    Ir **value = node_last_link(call);
    if ((*value)->op == IR_FUNCTION_VALUE &&
        rewrite_make_direct(simplifier, call, IR_CALL, (*value)->value)) {
        *value = NULL;
    }
}

// `(set x (do a b))` becomes `(do a (set x b))`, so that other rules can see that x is b.
static Ir *hoist_statements(Simplifier *simplifier, Ir *node)
{
    Ir *sequence = node->first;
    Ir **last = node_last_link(sequence);
    (*last)->next = sequence->next;
    node->first = *last;
    node_inherit_place(node->first, sequence);
    *last = rewrite(simplifier, node);
    (*last)->next = NULL;
    node_inherit_place(sequence, node);
    return rewrite(simplifier, sequence);
}

static bool can_hoist_from(const Ir *node)
{
    return node->first != NULL && node->first->op == IR_SEQUENCE && node->first->first != NULL &&
           (node->op == IR_SET_LOCAL || node->op == IR_DROP || node->op == IR_IF ||
            node->op == IR_EXIT || node->op == IR_RETURN);
}

static Ir *apply_rules(Simplifier *simplifier, Ir *node)
{
    if (can_hoist_from(node)) {
        return hoist_statements(simplifier, node);
    }
    if (node->op >= IR_NEGATE && node->op <= IR_GREATER_EQUAL) {
        return rewrite_arithmetic(simplifier, node);
    }
    if (node->op >= IR_AND && node->op <= IR_BLOCK) {
        return rewrite_control(simplifier, node);
    }
    switch (node->op) {
    case IR_LOAD:
        rewrite_access(simplifier, node, &node->first);
        break;
    case IR_STORE:
        rewrite_access(simplifier, node, &node->first->next);
        break;
    case IR_EXIT:
    case IR_RETURN:
        if (node->first != NULL && node_never_ends(node->first)) {
            Ir *operand = node->first;
            node->first = NULL;
            rewrite_forget(simplifier, node);
            return operand;
        }
        break;
    case IR_NEW_PAIR:
        rewrite_pair(node);
        break;
    case IR_CALL_VALUE:
        rewrite_indirect_call(simplifier, node);
        break;
    default:
        break;
    }
    return node;
}

Ir *rewrite(Simplifier *simplifier, Ir *node)
{
    Ir *result = apply_rules(simplifier, node);
    if (result == node) {
        node_update_effects(node);
    } else {
        node_inherit_place(result, node);
    }
    return result;
}

Ir *rewrite_leaf(Simplifier *simplifier, IrOp op, int32_t value)
{
    return rewrite(simplifier, ir_leaf(simplifier->program->arena, op, value));
}

Ir *rewrite_new(Simplifier *simplifier, IrOp op, Ir *first, Ir *second)
{
    Ir *last = second != NULL ? second : first;
    first->next = second;
    last->next = NULL;
    return rewrite(simplifier, ir_node(simplifier->program->arena, op, 0, (IrList){first, last}));
}

void rewrite_forget(Simplifier *simplifier, const Ir *tree)
{
    if (tree->op == IR_LOCAL) {
        simplifier->variables.items[tree->value].reads--;
    } else if (tree->op == IR_EXIT) {
        simplifier->exits.items[tree->value]--;
    }
    for (const Ir *operand = tree->first; operand != NULL; operand = operand->next) {
        rewrite_forget(simplifier, operand);
    }
}

Ir *rewrite_discard(Simplifier *simplifier, Ir *node)
{
    return rewrite_new(simplifier, IR_DROP, node, NULL);
}

Ir *rewrite_dead_store(Simplifier *simplifier, Ir *store)
{
    store->op = IR_DROP;
    store->value = 0;
    return rewrite(simplifier, store);
}

bool rewrite_make_direct(const Simplifier *simplifier, Ir *call, IrOp op, int32_t function)
{
    const IrFunction *callee = simplifier->program->functions.items[function];
    if (callee->parameter_count != node_argument_count(call) ||
        callee->returns_value != call->yields) {
        return false;
    }
    call->op = (uint8_t)op;
    call->fault = FAULT_NONE;
    call->value = function;
    return true;
}
