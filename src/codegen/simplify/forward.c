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
static Ir **visit_operand(Forward *forward, Ir **link)
{
    Ir *next = (*link)->next;
    *link = visit(forward, *link);
    (*link)->next = next;
    return &(*link)->next;
}

static void visit_operands(Forward *forward, Ir **link)
{
    while (*link != NULL) {
        link = visit_operand(forward, link);
    }
}

// ---- Locals

// NULL if nothing is known here.
static const Fact *fact_of(const Forward *forward, int32_t local)
{
    const Variable *variables = forward->simplifier->variables.items;
    const Variable *variable = &variables[local];
    const Fact *fact = &variable->fact;
    if (!fact->is_known || !forward->simplifier->is_region_open.items[fact->region]) {
        return NULL;
    }
    const Variable *source = fact->op == IR_LOCAL ? &variables[fact->value] : variable;
    const bool has_sets_ahead =
        variable->sets_passed < variable->sets || source->sets_passed < source->sets;
    const bool is_outdated = fact->op == IR_LOCAL && source->sets_passed != fact->sets_passed;
    return is_outdated || (has_sets_ahead && fact->loop != forward->loop) ? NULL : fact;
}

static Fact fact_about(const Simplifier *simplifier, const Ir *value)
{
    const Ir *code = node_closure_code(value);
    if (code != NULL) {
        return (Fact){.is_known = true, .op = IR_CALL_CLOSURE, .value = code->value};
    }
    const Ir *offset = node_constant_in(value, IR_ADD);
    if (offset != NULL && value->first->op == IR_LOCAL_ADDRESS) {
        return (Fact){.is_known = true,
                      .op = IR_LOCAL_ADDRESS,
                      .value = value->first->value,
                      .offset = offset->value};
    }
    Fact fact = {.is_known = true, .op = value->op, .value = value->value};
    switch (value->op) {
    case IR_LOCAL:
        fact.sets_passed = simplifier->variables.items[value->value].sets_passed;
        return fact;
    case IR_CONSTANT:
    case IR_LOCAL_ADDRESS:
    case IR_GLOBAL_ADDRESS:
    case IR_TYPE_FRAME:
    case IR_FUNCTION_VALUE:
        return fact;
    default:
        return (Fact){.is_known = false};
    }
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
    if (simplifier->variables.items[node->value].is_in_memory) {
        return through_address(simplifier, node, IR_LOAD);
    }
    const Fact *fact = fact_of(forward, node->value);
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
static Ir *note_assignment(Forward *forward, Ir *node)
{
    Simplifier *simplifier = forward->simplifier;
    Variable *variable = &simplifier->variables.items[node->value];
    if (variable->is_in_memory) {
        return through_address(simplifier, node, IR_STORE);
    }
    variable->fact = fact_about(simplifier, node->first);
    variable->fact.region = forward->region;
    variable->fact.loop = forward->loop;
    variable->sets_passed++;
    return rewrite(simplifier, node);
}

// ---- Structure

// Code that cannot run is left unvisited, so that nothing is inlined into it.
static void visit_statements(Forward *forward, Ir *node)
{
    for (Ir **link = &node->first; *link != NULL; link = &(*link)->next) {
        visit_operand(forward, link);
        if (node_never_ends(*link)) {
            (*link)->next = NULL;
        }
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
    const Fact *fact = value->op == IR_LOCAL ? fact_of(forward, value->value) : NULL;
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
        ir_list_add(&statements, is_read ? binding : rewrite_dead_store(simplifier, binding));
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
        return note_assignment(forward, node);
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
    if (node->op == IR_CONSTANT) {
        return node;
    }
    if (node->op == IR_LOCAL) {
        return visit_read(forward, node);
    }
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
