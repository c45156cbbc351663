// Which calls to inline. One that takes as much code as its function's body always is. Beyond that
// the program may grow only where it is likely to spend its time, and only by a budget that leaves
// room for data in the Java machine's 5000 words. Sizes are estimates, in words.
//
// A function that runs once, as `main` does, takes in no larger body outside its loops. The locals
// of that body would outlive it, and keep their lists from the collector for the rest of the run.
#include "codegen/simplify/inline.h"

enum {
    // A larger program does not run on the Java machine, however it is simplified.
    LARGEST_SMALL_PROGRAM = 7000,
    // A small program grows no further than this, and by no more than the next.
    FULLEST_SMALL_PROGRAM = 3600,
    SMALL_PROGRAM_BUDGET = 600,
    LARGE_PROGRAM_BUDGET = 20000,

    // How much one call may add.
    GROWTH_IN_HOT_FUNCTION = 16,
    GROWTH_WITHIN_LIBRARY = 24,
    GROWTH_IN_LOOP = 80,
    GROWTH_FOR_KNOWN_FUNCTION = 100, // as an argument, which makes the calls of it direct

    // Each bounds the work of copying, which a chain of calls would make quadratic.
    LARGEST_CALLEE = 400,
    DEEPEST_INLINING = 8,
    MOST_LABELS_OR_INLININGS = 100,

    // Every level of a recursion pays for these.
    MOST_LOCALS_ADDED_TO_RECURSION = 3,

    ACCESS_WORDS = 2, // of a local
    RETURN_WORDS = 2,
};

void inline_start(Simplifier *simplifier)
{
    const int64_t words = (int64_t)simplifier->graph.words;
    const int64_t room = FULLEST_SMALL_PROGRAM - words;
    const int64_t small_budget = room < SMALL_PROGRAM_BUDGET ? room : SMALL_PROGRAM_BUDGET;
    simplifier->inliner = ARENA_NEW(simplifier->arena, Inliner);
    *simplifier->inliner = (Inliner){
        .callees = ARENA_ARRAY(simplifier->arena, Callee, simplifier->program->functions.count),
        .may_fit_small_machine = words <= LARGEST_SMALL_PROGRAM,
        .budget = words <= LARGEST_SMALL_PROGRAM ? small_budget : LARGE_PROGRAM_BUDGET,
    };
}

void inline_offer(Simplifier *simplifier)
{
    Inliner *inliner = simplifier->inliner;
    Callee *callee = &inliner->callees[simplifier->index];
    callee->is_offered = true;
    callee->first_inlining = inliner->first_inlining;
    callee->inlining_count = simplifier->program->inlinings.count - inliner->first_inlining;
    inliner->first_inlining = simplifier->program->inlinings.count;
}

static void measure(Callee *callee, const IrFunction *function, const Ir *node)
{
    callee->words += node_words(node);
    callee->has_places |= inline_keeps_place(function, node);
    callee->may_return |= node->op == IR_RETURN;
    callee->is_slow |= node->op == IR_WHILE || node->op == IR_TRAP;
    if (ir_value_kind(node->op) == IR_VALUE_LOCAL &&
        (uint32_t)node->value < function->parameter_count) {
        callee->mentions[node->value]++;
        // The address of a parameter may lead to arguments beyond the declared ones.
        callee->can_be_inlined = node->op != IR_LOCAL_ADDRESS;
    }
    // The library reads SP to learn how far the stack goes, which works in any frame.
    if (node_uses_raw_stack(node) && !(node->op == IR_REGISTER && node->value == REGISTER_SP)) {
        callee->can_be_inlined = false;
    }
    for (const Ir *operand = node->first; operand != NULL && callee->can_be_inlined;
         operand = operand->next) {
        measure(callee, function, operand);
    }
}

static const Callee *measured(Simplifier *simplifier, int32_t index)
{
    Callee *callee = &simplifier->inliner->callees[index];
    const IrFunction *function = simplifier->program->functions.items[index];
    if (!callee->is_measured) {
        callee->is_measured = true;
        callee->may_return = !node_never_ends(function->body);
        callee->can_be_inlined = !call_graph_is_recursive(&simplifier->graph.functions[index]) &&
                                 function->label_count <= MOST_LABELS_OR_INLININGS &&
                                 callee->inlining_count <= MOST_LABELS_OR_INLININGS;
        callee->mentions = ARENA_ARRAY(simplifier->arena, uint32_t, function->parameter_count);
        if (callee->can_be_inlined) {
            measure(callee, function, function->body);
        }
    }
    return callee;
}

// What a call's arguments mean for inlining it.
typedef struct {
    uint32_t substituted; // they take the place of their parameters, which saves a load
    uint32_t stored;      // they need a local
} Arguments;

static bool has_known_function(const Ir *call)
{
    for (const Ir *operand = call->first; operand != NULL; operand = operand->next) {
        if (operand->op == IR_FUNCTION_VALUE || node_closure_code(operand) != NULL) {
            return true;
        }
    }
    return false;
}

static Arguments classify(const Ir *call, const Callee *callee, uint32_t parameters)
{
    Arguments arguments = {0};
    for (const Ir *operand = call->first; parameters-- > 0; operand = operand->next) {
        const bool is_leaf = operand->first == NULL && node_is_harmless(operand);
        ++*(is_leaf || callee->mentions[parameters] <= 1 ? &arguments.substituted
                                                         : &arguments.stored);
    }
    return arguments;
}

static bool is_within_library(const Simplifier *simplifier, const Ir *call)
{
    return simplifier->function->is_library &&
           simplifier->program->functions.items[call->value]->is_library;
}

// A function disappears when all its calls are inlined. Tells whether that is worth a try.
static bool may_dissolve(const Simplifier *simplifier, const Ir *call, const Site *site)
{
    const FunctionUse *callee = &simplifier->graph.functions[call->value];
    const FunctionUse *caller = &simplifier->graph.functions[simplifier->index];
    if (!simplifier->inliner->may_fit_small_machine || callee->escapes) {
        return false;
    }
    // A rare path stays out of line, so that the function around it can itself be inlined.
    if (site->is_conditional && !site->is_in_loop && caller->is_hot &&
        caller->words <= GROWTH_WITHIN_LIBRARY) {
        return false;
    }
    return is_within_library(simplifier, call) || site->is_in_loop || caller->is_hot;
}

static int64_t allowed_growth(const Simplifier *simplifier, const Ir *call, const Site *site)
{
    const Inliner *inliner = simplifier->inliner;
    const FunctionUse *caller = &simplifier->graph.functions[simplifier->index];
    if (!site->is_in_loop && !caller->is_hot) {
        return 0;
    }
    int64_t left = inliner->budget - inliner->spent;
    int64_t growth = GROWTH_IN_HOT_FUNCTION;
    if (has_known_function(call)) {
        growth = GROWTH_FOR_KNOWN_FUNCTION;
    } else if (site->is_in_loop || call_graph_is_recursive(caller)) {
        growth = is_within_library(simplifier, call) ? GROWTH_WITHIN_LIBRARY : GROWTH_IN_LOOP;
    } else {
        left -= inliner->budget / 2; // kept for loops, which often come later
    }
    growth = growth < left ? growth : left;
    return growth > 0 ? growth : 0;
}

// The words that inlining takes away: the call, the callee's return, and loads of parameters.
static int64_t savings(const Ir *call, Arguments arguments)
{
    return node_words(call) + (call->yields ? RETURN_WORDS : 0) +
           ACCESS_WORDS * ((int64_t)arguments.substituted - arguments.stored);
}

static bool is_possible(const Simplifier *simplifier, const Ir *call, const Site *site)
{
    const Callee *callee = &simplifier->inliner->callees[call->value];
    const IrFunction *function = simplifier->program->functions.items[call->value];
    return callee->can_be_inlined && site->depth + callee->depth < DEEPEST_INLINING &&
           (site->location != 0 || !callee->has_places) &&
           node_argument_count(call) == function->parameter_count;
}

bool inline_decide(Simplifier *simplifier, const Ir *call, const Site *site)
{
    const IrFunction *function = simplifier->program->functions.items[call->value];
    const bool dissolves = may_dissolve(simplifier, call, site);
    const int64_t allowed = allowed_growth(simplifier, call, site);
    const int64_t most_saved = savings(call, (Arguments){.substituted = function->parameter_count});
    if (!simplifier->inliner->callees[call->value].is_offered ||
        !node_fits(function->body, dissolves ? LARGEST_CALLEE : allowed + most_saved)) {
        return false;
    }
    const Callee *callee = measured(simplifier, call->value);
    if (!is_possible(simplifier, call, site)) {
        return false;
    }
    const Arguments arguments = classify(call, callee, function->parameter_count);
    if (call_graph_is_recursive(&simplifier->graph.functions[simplifier->index]) &&
        function->frame_words + arguments.stored > MOST_LOCALS_ADDED_TO_RECURSION) {
        return false;
    }
    const int64_t growth = callee->words - savings(call, arguments);
    const int64_t callers = simplifier->graph.functions[call->value].callers;
    if (growth <= 0 ||
        (dissolves && (callers == 1 || growth * callers <= callee->words + NODE_FUNCTION_WORDS))) {
        return true;
    }
    const bool saves_time = has_known_function(call) || (callee->may_return && !callee->is_slow);
    if (!saves_time || growth > allowed) {
        return false;
    }
    simplifier->inliner->spent += growth;
    return true;
}
