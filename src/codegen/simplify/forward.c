// The forward pass visits the nodes in the order in which they run, and notes what each local
// holds.
//
// It needs no flow graph. Code that may be skipped is a region: a branch, a loop, a block. A fact
// holds while the region that made it is still open, because the only way here was then through the
// assignment, and a later one would have replaced the fact. A loop that has been entered since is
// the exception: an assignment further down in it runs before this point as well.
#include "codegen/simplify/inline.h"
#include "codegen/simplify/rewrite.h"

typedef struct {
    Simplifier *simplifier;
    uint32_t region;
    uint32_t loop;
    Site site;
} Forward;

static Ir *visit(Forward *forward, Ir *node);
static Ir *visit_read(Forward *forward, Ir *node);

// Returns the region around it.
static uint32_t open_region(Forward *forward)
{
    Simplifier *simplifier = forward->simplifier;
    const uint32_t outer = forward->region;
    forward->region = simplifier->is_region_open.count;
    VECTOR_PUSH(simplifier->arena, &simplifier->is_region_open, true);
    return outer;
}

static void close_region(Forward *forward, uint32_t outer)
{
    forward->simplifier->is_region_open.items[forward->region] = false;
    forward->region = outer;
}

// Returns the link to the next operand.
static inline Ir **visit_operand(Forward *forward, Ir **link)
{
    Ir *node = *link;
    if (node->op != IR_CONSTANT) {
        Ir *next = node->next;
        node = *link = node->op == IR_LOCAL ? visit_read(forward, node) : visit(forward, node);
        node->next = next;
    }
    return &node->next;
}

static void visit_operands(Forward *forward, Ir **link)
{
    while (*link != NULL) {
        link = visit_operand(forward, link);
    }
}

// ---- Locals

static Origin here(const Forward *forward)
{
    return (Origin){true, forward->region, forward->loop};
}

// Whether what became known there is still true here, given that it depends on this variable.
static bool holds(const Forward *forward, const Origin *origin, const Variable *variable)
{
    return origin->is_known && forward->simplifier->is_region_open.items[origin->region] &&
           (variable->sets_passed == variable->sets || origin->loop == forward->loop);
}

// NULL if nothing is known here.
static const Fact *fact_of(const Forward *forward, const Variable *variable)
{
    const Fact *fact = &variable->fact;
    if (!holds(forward, &fact->origin, variable)) {
        return NULL;
    }
    if (fact->op != IR_LOCAL) {
        return fact;
    }
    const Variable *source = &forward->simplifier->variables.items[fact->value];
    const bool is_unchanged = source->sets_passed == fact->sets_passed;
    return is_unchanged && holds(forward, &fact->origin, source) ? fact : NULL;
}

static Fact fact_about(const Forward *forward, const Ir *value)
{
    Fact fact = {.origin = here(forward), .op = value->op, .value = value->value};
    const Ir *code = node_closure_code(value);
    const Ir *offset = node_constant_in(value, IR_ADD);
    if (code != NULL) {
        fact.op = IR_CALL_CLOSURE;
        fact.value = code->value;
    } else if (offset != NULL && value->first != NULL && value->first->op == IR_LOCAL_ADDRESS) {
        fact = fact_about(forward, value->first);
        fact.offset = offset->value;
    } else if (value->op == IR_LOCAL) {
        fact.sets_passed = forward->simplifier->variables.items[value->value].sets_passed;
    } else {
        // The other leaves stand for numbers that are fixed while the function runs.
        fact.origin.is_known = value->first == NULL && value->yields && value->effects == 0;
    }
    return fact;
}

// Turns the use of a local in memory into a load or a store, so that the rules for memory cover it.
static Ir *through_address(Simplifier *simplifier, Ir *node, IrOp op)
{
    Ir *address = rewrite_leaf(simplifier, IR_LOCAL_ADDRESS, node->value);
    *(node->first != NULL ? &node->first->next : &node->first) = address;
    node->op = (uint8_t)op;
    node->value = 0;
    return rewrite(simplifier, node);
}

static Ir *visit_read(Forward *forward, Ir *node)
{
    Simplifier *simplifier = forward->simplifier;
    const Variable *variable = &simplifier->variables.items[node->value];
    if (variable->is_in_memory) {
        return through_address(simplifier, node, IR_LOAD);
    }
    const Fact *fact = fact_of(forward, variable);
    if (fact != NULL && fact->op != IR_CALL_CLOSURE) {
        node->op = (uint8_t)fact->op;
        node->value = fact->value;
    }
    node->effects = node->op == IR_LOCAL ? EFFECT_READS_LOCAL : 0;
    if (node->op == IR_LOCAL) {
        simplifier->variables.items[node->value].reads++;
    } else if (fact != NULL && fact->offset != 0) {
        return rewrite_new(simplifier, IR_ADD, node,
                           rewrite_leaf(simplifier, IR_CONSTANT, fact->offset));
    }
    return node;
}

// The value has been visited.
static void note_assignment(Forward *forward, const Ir *node)
{
    Ir *value = node->first;
    if (value->op == IR_SEQUENCE && value->first != NULL) {
        value = *node_last_link(value);
    }
    Variable *variable = &forward->simplifier->variables.items[node->value];
    variable->fact = fact_about(forward, value);
    variable->reached = node_is_sure_address(value) ? here(forward) : (Origin){0};
    variable->reached_offset = 0;
    variable->sets_passed++;
}

// A load or a store does not fault if it has just been done next door, as with `l.hd` and `l.tl`.
static void note_access(Forward *forward, Ir *access)
{
    const Ir *address = *node_last_link(access);
    if (access->fault == FAULT_NONE || address->op != IR_LOCAL) {
        return;
    }
    Variable *variable = &forward->simplifier->variables.items[address->value];
    const int64_t distance = (int64_t)access->value - variable->reached_offset;
    if (holds(forward, &variable->reached, variable) && distance >= -1 && distance <= 1) {
        access->fault = FAULT_NONE;
    } else {
        variable->reached = here(forward);
        variable->reached_offset = access->value;
    }
}

// ---- Structure

// Code that cannot run is left unvisited, so that nothing is inlined into it.
static void visit_statements(Forward *forward, Ir *node)
{
    for (Ir **link = &node->first; *link != NULL;) {
        // On the way down each statement is spliced once; on the way up it would be at every level.
        if ((*link)->op == IR_SEQUENCE) {
            node_splice(link);
            continue;
        }
        Ir **next = visit_operand(forward, link);
        *next = node_never_ends(*link) ? NULL : *next;
        link = next;
    }
}

static void visit_if(Forward *forward, Ir *node)
{
    Ir **link = visit_operand(forward, &node->first);
    const Ir *condition = node->first;
    if (condition->op == IR_CONSTANT) {
        node->first = condition->value != 0 ? *link : (*link)->next;
        node->op = IR_SEQUENCE;
        (*link)->next = NULL;
        visit_statements(forward, node);
        return;
    }
    const bool was_conditional = forward->site.is_conditional;
    forward->site.is_conditional = true;
    while (*link != NULL) {
        const uint32_t outer = open_region(forward);
        link = visit_operand(forward, link);
        close_region(forward, outer);
    }
    forward->site.is_conditional = was_conditional;
}

static void visit_while(Forward *forward, Ir *node)
{
    const uint32_t outer_loop = forward->loop;
    const uint32_t outer = open_region(forward);
    forward->loop = forward->region;
    visit_operands(forward, &node->first);
    forward->loop = outer_loop;
    close_region(forward, outer);
}

// ---- Calls

static void recognise_closure(const Forward *forward, Ir *call)
{
    const Ir *value = *node_last_link(call);
    const Variable *variables = forward->simplifier->variables.items;
    const Fact *fact = value->op == IR_LOCAL ? fact_of(forward, &variables[value->value]) : NULL;
    if (fact != NULL && fact->op == IR_CALL_CLOSURE) {
        rewrite_make_direct(forward->simplifier, call, IR_CALL_CLOSURE, fact->value);
    }
}

static NOINLINE Ir *visit_inlined(Forward *forward, Ir *call)
{
    Simplifier *simplifier = forward->simplifier;
    const Site site = forward->site;
    Expansion expansion = inline_expand(simplifier, call, &forward->site);
    for (Ir *binding = expansion.bindings.first; binding != NULL; binding = binding->next) {
        note_assignment(forward, binding);
    }
    Ir *body = visit(forward, expansion.body);
    forward->site = site;

    // Most parameters have given way to their arguments, and are better gone before the body's
    // value is looked at.
    IrList statements = {0};
    for (Ir *binding = expansion.bindings.first, *next = NULL; binding != NULL; binding = next) {
        next = binding->next;
        const bool is_read = simplifier->variables.items[binding->value].reads > 0;
        ir_list_add(&statements, is_read ? rewrite(simplifier, binding)
                                         : rewrite_dead_store(simplifier, binding));
    }
    ir_list_add(&statements, body);
    body->next = NULL;
    *call = (Ir){.op = IR_SEQUENCE,
                 .yields = call->yields,
                 .location = call->location,
                 .inlining = call->inlining,
                 .first = statements.first};
    return rewrite(simplifier, call);
}

static Ir *visit_call(Forward *forward, Ir *call)
{
    visit_operands(forward, &call->first);
    if (call->op == IR_CALL_VALUE) {
        recognise_closure(forward, call);
    }
    call = rewrite(forward->simplifier, call);
    forward->site.is_in_loop = forward->loop != 0;
    if (call->op != IR_CALL_VALUE && inline_decide(forward->simplifier, call, &forward->site)) {
        return visit_inlined(forward, call);
    }
    return call;
}

static Ir *visit_in_place(Forward *forward, Ir *node)
{
    switch (node->op) {
    case IR_SET_LOCAL:
        visit_operand(forward, &node->first);
        if (forward->simplifier->variables.items[node->value].is_in_memory) {
            return through_address(forward->simplifier, node, IR_STORE);
        }
        note_assignment(forward, node);
        break;
    case IR_LOAD:
    case IR_STORE:
        visit_operands(forward, &node->first);
        note_access(forward, node);
        break;
    case IR_CALL:
    case IR_CALL_CLOSURE:
    case IR_CALL_VALUE:
        return visit_call(forward, node);
    case IR_SEQUENCE:
        visit_statements(forward, node);
        break;
    case IR_BLOCK: {
        const uint32_t outer = open_region(forward);
        visit_statements(forward, node);
        close_region(forward, outer);
        break;
    }
    case IR_AND:
    case IR_OR: {
        Ir **rest = visit_operand(forward, &node->first);
        const uint32_t outer = open_region(forward);
        visit_operands(forward, rest);
        close_region(forward, outer);
        break;
    }
    case IR_IF:
        visit_if(forward, node);
        break;
    case IR_WHILE:
        visit_while(forward, node);
        break;
    case IR_EXIT:
        forward->simplifier->exits.items[node->value]++;
        visit_operands(forward, &node->first);
        break;
    default:
        visit_operands(forward, &node->first);
    }
    return rewrite(forward->simplifier, node);
}

static Ir *visit(Forward *forward, Ir *node)
{
    const Location location = forward->site.location;
    const uint32_t inlining = forward->site.inlining;
    if (node->location != 0) {
        forward->site.location = node->location;
        forward->site.inlining = node->inlining;
    }
    Ir *result = visit_in_place(forward, node);
    forward->site.location = location;
    forward->site.inlining = inlining;
    return result;
}

void simplify_forward(Simplifier *simplifier)
{
    IrFunction *function = simplifier->function;
    Forward forward = {
        .simplifier = simplifier,
        .site = {.location = function->location, .frame_words = function->frame_words},
    };
    simplifier->is_region_open.count = 0;
    open_region(&forward);
    visit_operand(&forward, &function->body);
}
