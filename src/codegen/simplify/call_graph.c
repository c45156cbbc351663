// A depth-first search surveys each function when it first meets it. It keeps its own stack, since
// a chain of calls may be as long as the program. Cycles are found as in Gabow's path-based
// algorithm. What callers know then flows to their callees in one sweep against the order of the
// search.
#include "codegen/simplify/call_graph.h"

#include "codegen/reach.h"
#include "codegen/simplify/node.h"

#define CLOSED UINT32_MAX

// A node that names a function.
typedef struct {
    const Ir *node;
    bool is_in_loop;
} Mention;

typedef struct {
    uint32_t first_mention;
    uint32_t next_mention; // for the search to follow
    uint32_t end_of_mentions;
    uint32_t height; // on the stack of open functions, from 1; 0 before that, and CLOSED after
} Vertex;

typedef struct {
    Arena *arena;
    const IrProgram *program;
    CallGraph graph;
    Vertex *vertices;
    VECTOR(Mention) mentions;
    VECTOR(uint32_t) path;
    VECTOR(uint32_t) open;  // functions whose cycle may yet grow
    VECTOR(uint32_t) roots; // the heights at which those cycles start
} Search;

static void survey(Search *search, FunctionUse *use, const Ir *node, bool is_in_loop)
{
    use->words += node_words(node);
    for (const Ir *operand = node->first; operand != NULL; operand = operand->next) {
        if (operand->op == IR_GLOBAL_ADDRESS) {
            globals_survey(&search->graph.globals, VECTOR_LAST(&search->path), node, operand);
        }
        if (operand->op == IR_CONSTANT || operand->op == IR_LOCAL) {
            use->words += node_words(operand);
        } else {
            survey(search, use, operand, is_in_loop || node->op == IR_WHILE);
        }
    }
    if (node->op == IR_SET_LOCAL) {
        use->locals[node->value].sets++;
    } else if (node->op == IR_LOCAL_ADDRESS) {
        use->locals[node->value].is_in_memory = true;
        use->takes_addresses = true;
    } else if (ir_value_kind(node->op) == IR_VALUE_FUNCTION) {
        VECTOR_PUSH(search->arena, &search->mentions, (Mention){node, is_in_loop});
    } else {
        use->uses_raw_stack |= node_uses_raw_stack(node);
    }
}

static void enter(Search *search, uint32_t index)
{
    const IrFunction *function = search->program->functions.items[index];
    FunctionUse *use = &search->graph.functions[index];
    use->locals = ARENA_ARRAY(search->arena, LocalUse, function->locals.count);
    use->arguments = ARENA_ARRAY(search->arena, Argument, function->parameter_count);
    const uint32_t first_mention = search->mentions.count;
    VECTOR_PUSH(search->arena, &search->path, index);
    survey(search, use, function->body, false);
    search->graph.words += use->words + NODE_FUNCTION_WORDS;
    VECTOR_PUSH(search->arena, &search->open, index);
    VECTOR_PUSH(search->arena, &search->roots, search->open.count);
    search->vertices[index] =
        (Vertex){first_mention, first_mention, search->mentions.count, search->open.count};
}

static void leave(Search *search)
{
    const uint32_t index = VECTOR_POP(&search->path);
    VECTOR_PUSH(search->arena, &search->graph.order, index);
    const uint32_t height = search->vertices[index].height;
    if (height != VECTOR_LAST(&search->roots)) {
        return;
    }
    search->roots.count--;
    const bool has_company = search->open.count > height;
    while (search->open.count >= height) {
        const uint32_t member = VECTOR_POP(&search->open);
        search->vertices[member].height = CLOSED;
        search->graph.functions[member].shares_a_cycle = has_company;
    }
}

static void search_from(Search *search, uint32_t root)
{
    enter(search, root);
    while (search->path.count > 0) {
        Vertex *vertex = &search->vertices[VECTOR_LAST(&search->path)];
        if (vertex->next_mention == vertex->end_of_mentions) {
            leave(search);
            continue;
        }
        const uint32_t target =
            (uint32_t)search->mentions.items[vertex->next_mention++].node->value;
        if (search->vertices[target].height == 0) {
            enter(search, target);
        }
        while (VECTOR_LAST(&search->roots) > search->vertices[target].height) {
            search->roots.count--;
        }
    }
}

// ---- From callers to callees

static void meet(Argument *known, Argument passed)
{
    if (known->state == ARGUMENT_UNSEEN) {
        *known = passed;
    } else if (passed.state != known->state || passed.op != known->op ||
               passed.value != known->value) {
        known->state = ARGUMENT_VARIES;
    }
}

static void pass_arguments(Search *search, uint32_t caller, const Ir *call)
{
    const Argument *own = search->graph.functions[caller].arguments;
    const uint32_t own_count = search->program->functions.items[caller]->parameter_count;
    const uint32_t count = search->program->functions.items[call->value]->parameter_count;
    Argument *arguments = search->graph.functions[call->value].arguments;
    uint32_t position = node_argument_count(call);
    for (const Ir *operand = call->first; position-- > 0; operand = operand->next) {
        Argument passed = {.state = ARGUMENT_VARIES};
        if (operand->op == IR_CONSTANT || operand->op == IR_FUNCTION_VALUE) {
            passed = (Argument){ARGUMENT_FIXED, operand->op, operand->value};
        } else if (operand->op == IR_LOCAL && (uint32_t)operand->value < own_count &&
                   (own != arguments || (uint32_t)operand->value == position)) {
            passed = own[operand->value];
        }
        if (position < count) {
            meet(&arguments[position], passed);
        }
    }
}

// With `to_itself` for a function's mentions of itself, and otherwise for the rest.
static void follow_mentions(Search *search, uint32_t caller, bool to_itself)
{
    const Vertex *vertex = &search->vertices[caller];
    for (uint32_t i = vertex->first_mention; i < vertex->end_of_mentions; i++) {
        const Mention *mention = &search->mentions.items[i];
        if (((uint32_t)mention->node->value == caller) != to_itself) {
            continue;
        }
        FunctionUse *callee = &search->graph.functions[mention->node->value];
        callee->is_hot |= mention->is_in_loop || search->graph.functions[caller].is_hot;
        if (mention->node->op == IR_CALL || mention->node->op == IR_CALL_CLOSURE) {
            ++*(to_itself ? &callee->self_calls : &callee->callers);
            pass_arguments(search, caller, mention->node);
        } else {
            callee->escapes = true;
        }
    }
}

// Every caller outside a cycle has been seen by now.
static void settle(Search *search, uint32_t index)
{
    FunctionUse *use = &search->graph.functions[index];
    follow_mentions(search, index, true);
    for (uint32_t i = 0; i < search->program->functions.items[index]->parameter_count; i++) {
        const LocalUse *local = &use->locals[i];
        if (use->escapes || use->shares_a_cycle || local->sets > 0 || local->is_in_memory) {
            use->arguments[i].state = ARGUMENT_VARIES;
        }
    }
    const bool runs_once = index == search->program->entry || index == search->program->layout;
    use->is_hot |= call_graph_is_recursive(use) || (use->escapes && !runs_once);
    follow_mentions(search, index, false);
}

CallGraph call_graph_build(Arena *arena, const IrProgram *program)
{
    Search search = {
        .arena = arena,
        .program = program,
        .graph.functions = ARENA_ARRAY(arena, FunctionUse, program->functions.count),
        .graph.globals = {program, ARENA_ARRAY(arena, GlobalUse, program->globals.count)},
        .vertices = ARENA_ARRAY(arena, Vertex, program->functions.count),
    };
    const Reach roots = reach_start(arena, program);
    for (uint32_t i = 0; i < roots.count; i++) {
        search.graph.functions[roots.functions[i]].escapes = true;
        if (search.vertices[roots.functions[i]].height == 0) {
            search_from(&search, roots.functions[i]);
        }
    }
    for (uint32_t i = search.graph.order.count; i-- > 0;) {
        settle(&search, search.graph.order.items[i]);
    }
    return search.graph;
}
