// Rules for structure: flat sequences, no code that cannot run, no test whose outcome is known, no
// block that nothing leaves early, and a loop's test in the place where selection can rotate it.
#include "codegen/simplify/rewrite.h"

// Searching deeper would make a nest of blocks take quadratic time.
enum {
    DEEPEST_FINAL_EXIT = 8
};

static Ir *become_empty(Ir *node)
{
    node->op = IR_SEQUENCE;
    node->value = 0;
    node->yields = false;
    node->first = NULL;
    return node;
}

static void forget_from(Simplifier *simplifier, const Ir *first)
{
    for (const Ir *node = first; node != NULL; node = node->next) {
        rewrite_forget(simplifier, node);
    }
}

// ---- Sequences and blocks

// Makes `if (c) jump; jump` one statement, so that both jumps are in final position.
static void join_final_jumps(Ir *before, Ir *last)
{
    if (before->op == IR_IF && before->first->next->next == NULL &&
        node_never_ends(before->first->next) && (last->op == IR_EXIT || last->op == IR_RETURN)) {
        before->first->next->next = last;
        before->next = NULL;
        node_update_effects(before);
    }
}

// Splices nested sequences into the list of operands, and cuts it where it can go no further.
static void flatten(Simplifier *simplifier, Ir *node)
{
    Ir *before_last = NULL;
    Ir *last = NULL;
    Ir **link = &node->first;
    while (*link != NULL && (last == NULL || !node_never_ends(last))) {
        Ir *operand = *link;
        if (operand->op == IR_SEQUENCE) {
            node_splice(link);
        } else {
            before_last = last;
            last = operand;
            link = &operand->next;
        }
    }
    forget_from(simplifier, *link);
    *link = NULL;
    if (before_last != NULL) {
        join_final_jumps(before_last, last);
    }
}

static Ir *rewrite_sequence(Simplifier *simplifier, Ir *node)
{
    flatten(simplifier, node);
    return node->first != NULL && node->first->next == NULL ? node->first : node;
}

// An exit is needless where the block ends anyway. Returns whether one was removed.
static bool remove_final_exits(Simplifier *simplifier, Ir **link, int32_t label, int depth)
{
    Ir *node = *link;
    Ir *next = node->next;
    if (depth == DEEPEST_FINAL_EXIT || (node->effects & EFFECT_JUMPS) == 0) {
        return false;
    }
    bool removed = false;
    if (node->op == IR_EXIT && node->value == label) {
        simplifier->exits.items[label]--;
        node->op = IR_SEQUENCE;
        node->value = 0;
        removed = true;
    } else if (node->op == IR_SEQUENCE || node->op == IR_BLOCK || node->op == IR_IF) {
        for (Ir **operand = &node->first; *operand != NULL; operand = &(*operand)->next) {
            if ((*operand)->next == NULL || (node->op == IR_IF && operand != &node->first)) {
                removed |= remove_final_exits(simplifier, operand, label, depth + 1);
            }
        }
    }
    if (removed) {
        *link = rewrite(simplifier, node);
        (*link)->next = next;
    }
    return removed;
}

static Ir *rewrite_block(Simplifier *simplifier, Ir *node)
{
    flatten(simplifier, node);
    if (node->first != NULL &&
        remove_final_exits(simplifier, node_last_link(node), node->value, 0)) {
        flatten(simplifier, node);
    }
    if (simplifier->exits.items[node->value] > 0) {
        return node;
    }
    node->op = IR_SEQUENCE;
    node->value = 0;
    return rewrite_sequence(simplifier, node);
}

static Ir *rewrite_drop(Simplifier *simplifier, Ir *node)
{
    Ir *value = node->first;
    if (node_is_harmless(value)) {
        rewrite_forget(simplifier, value);
        return become_empty(node);
    }
    if (value->op == IR_KEEP) {
        Ir *statement = value->first->next;
        return rewrite_new(simplifier, IR_SEQUENCE, rewrite_discard(simplifier, value->first),
                           statement);
    }
    return node;
}

// ---- Conditions and loops

// IR_AND and IR_OR lose the constants that do not decide, and all after one that does.
static Ir *rewrite_short_circuit(Simplifier *simplifier, Ir *node)
{
    const bool deciding_truth = node->op == IR_OR;
    IrList kept = {0};
    for (Ir *operand = node->first; operand != NULL; operand = operand->next) {
        const bool is_constant = operand->op == IR_CONSTANT;
        if (is_constant && (operand->value != 0) != deciding_truth) {
            continue;
        }
        ir_list_add(&kept, operand);
        if (is_constant) {
            forget_from(simplifier, operand->next);
            break;
        }
    }
    if (kept.last == NULL) {
        return node->first;
    }
    kept.last->next = NULL;
    node->first = kept.first;
    return kept.first == kept.last ? kept.first : node;
}

static Ir *rewrite_if(Simplifier *simplifier, Ir *node)
{
    Ir *condition = node->first;
    Ir *then = condition->next;
    if (then->next != NULL && node_is_empty(then->next)) {
        then->next = NULL;
    }
    Ir *otherwise = then->next;
    if (condition->op == IR_CONSTANT) {
        Ir *taken = condition->value != 0 ? then : otherwise;
        const Ir *skipped = condition->value != 0 ? otherwise : then;
        if (skipped != NULL) {
            rewrite_forget(simplifier, skipped);
        }
        return taken != NULL ? taken : become_empty(node);
    }
    if (node_is_empty(then) && otherwise == NULL) {
        return rewrite_discard(simplifier, condition);
    }
    if (node_is_empty(then)) {
        node->first = rewrite_new(simplifier, IR_NOT, condition, NULL);
        node->first->next = otherwise;
    }
    return node;
}

static bool leaves_loop(const Ir *branch, const Ir *body)
{
    return branch != NULL && node_never_ends(branch) &&
           (body->op != IR_BLOCK || !node_may_contain(branch, IR_EXIT, body->value));
}

// `while (True) { if (c) leave; rest }` becomes `while (!c) rest; leave`.
static Ir *hoist_test(Simplifier *simplifier, Ir *loop)
{
    Ir *body = loop->first->next;
    const bool is_list = body->op == IR_SEQUENCE || body->op == IR_BLOCK;
    Ir *test = is_list ? body->first : body;
    if (test == NULL || test->op != IR_IF) {
        return loop;
    }
    Ir *condition = test->first;
    Ir *then = condition->next;
    Ir *otherwise = then->next;
    const bool leaves_if_true = leaves_loop(then, body);
    if (!leaves_if_true && !leaves_loop(otherwise, body)) {
        return loop;
    }
    Ir *leaving = leaves_if_true ? then : otherwise;
    node_inherit_place(condition, test);
    node_inherit_place(leaving, test);
    become_empty(test)->first = leaves_if_true ? otherwise : then;
    then->next = NULL;
    body = rewrite(simplifier, body);
    body->next = NULL;
    loop->first = leaves_if_true ? rewrite_new(simplifier, IR_NOT, condition, NULL) : condition;
    loop->first->next = body;
    node_update_effects(loop);
    return rewrite_new(simplifier, IR_SEQUENCE, loop, leaving);
}

static Ir *rewrite_while(Simplifier *simplifier, Ir *node)
{
    if (node_is_constant(node->first, 0)) {
        rewrite_forget(simplifier, node);
        return become_empty(node);
    }
    return node->first->op == IR_CONSTANT ? hoist_test(simplifier, node) : node;
}

Ir *rewrite_control(Simplifier *simplifier, Ir *node)
{
    switch (node->op) {
    case IR_SEQUENCE:
        return rewrite_sequence(simplifier, node);
    case IR_BLOCK:
        return rewrite_block(simplifier, node);
    case IR_KEEP:
        return node_is_empty(node->first->next) ? node->first : node;
    case IR_DROP:
        return rewrite_drop(simplifier, node);
    case IR_IF:
        return rewrite_if(simplifier, node);
    case IR_WHILE:
        return rewrite_while(simplifier, node);
    default:
        return rewrite_short_circuit(simplifier, node);
    }
}
