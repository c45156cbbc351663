// A function that ends by calling itself sets its parameters and starts again:
//
//     (while -1 (block AGAIN body))     with     (do (set ...) (exit AGAIN))     for each such call
//
// A destructor that runs after the call keeps it from being the last act. A local's address might
// be in use during the call, so a function that takes one is left alone.
#include "codegen/simplify/simplifier.h"

#include "ssm/instruction.h"

// Each parameter nests the tree deeper.
enum {
    MOST_PARAMETERS = 64
};

typedef struct {
    Simplifier *simplifier;
    Arena *arena;
    int32_t again;
    bool *ends_function; // by label: whether nothing follows the block
    // A call that nothing can avoid stays one. It is a mistake, which a stack overflow reports.
    bool has_passed_a_test;
    uint32_t converted;
} TailCalls;

// An argument may read any parameter, so all wait on the stack until the last has been worked out.
static Ir *assign(TailCalls *calls, Ir *argument, uint32_t parameters_left)
{
    if (argument == NULL) {
        return ir_leaf(calls->arena, IR_SEQUENCE, 0);
    }
    if (parameters_left == 0) {
        return ir_unary(calls->arena, IR_SET_REGISTER, REGISTER_RR, argument); // the closure
    }
    const int32_t parameter = (int32_t)parameters_left - 1;
    Ir *rest = assign(calls, argument->next, parameters_left - 1);
    Variable *variable = &calls->simplifier->variables.items[parameter];
    if (variable->fact.origin.is_known ||
        (argument->op == IR_LOCAL && argument->value == parameter)) {
        return rest;
    }
    variable->sets++;
    return ir_unary(calls->arena, IR_SET_LOCAL, parameter,
                    ir_binary(calls->arena, IR_KEEP, 0, argument, rest));
}

static void convert_call(TailCalls *calls, Ir *call)
{
    const uint32_t parameters = calls->simplifier->function->parameter_count;
    if ((uint32_t)call->value != calls->simplifier->index || !calls->has_passed_a_test ||
        node_argument_count(call) != parameters) {
        return;
    }
    call->first = assign(calls, call->first, parameters);
    call->first->next = ir_leaf(calls->arena, IR_EXIT, calls->again);
    call->op = IR_SEQUENCE;
    call->value = 0;
    call->fault = FAULT_NONE;
    call->yields = false;
    calls->converted++;
}

static bool leaves_function(const TailCalls *calls, const Ir *node)
{
    return node->op == IR_RETURN || (node->op == IR_EXIT && calls->ends_function[node->value]);
}

// `is_last`: the function returns as soon as the node ends, with the node's word if it has a
// result.
static void convert(TailCalls *calls, Ir *node, bool is_last)
{
    switch (node->op) {
    case IR_CALL:
    case IR_CALL_CLOSURE:
        if (is_last) {
            convert_call(calls, node);
        }
        return;
    case IR_RETURN:
    case IR_EXIT:
        is_last = leaves_function(calls, node);
        break;
    case IR_BLOCK:
        calls->ends_function[node->value] = is_last;
        break;
    case IR_SEQUENCE:
        break;
    case IR_WHILE:
    case IR_IF:
    case IR_AND:
    case IR_OR:
        is_last = is_last && node->op != IR_WHILE;
        calls->has_passed_a_test = true;
        break;
    default:
        return;
    }
    const bool is_list = node->op == IR_SEQUENCE || node->op == IR_BLOCK;
    for (Ir *operand = node->first; operand != NULL; operand = operand->next) {
        const Ir *next = operand->next;
        const bool is_final = next == NULL || (node->op == IR_IF && operand != node->first);
        const bool is_before_return =
            is_list && next != NULL && next->first == NULL && leaves_function(calls, next);
        convert(calls, operand, (is_last && is_final) || is_before_return);
    }
}

void simplify_tail_calls(Simplifier *simplifier)
{
    IrFunction *function = simplifier->function;
    FunctionUse *use = &simplifier->graph.functions[simplifier->index];
    if (use->self_calls == 0 || use->takes_addresses || use->uses_raw_stack ||
        function->parameter_count > MOST_PARAMETERS) {
        return;
    }
    Arena *arena = simplifier->program->arena;
    TailCalls calls = {
        .simplifier = simplifier, .arena = arena, .again = simplifier_new_label(simplifier)};
    calls.ends_function = ARENA_ARRAY(simplifier->arena, bool, function->label_count);
    convert(&calls, function->body, !function->returns_value);
    if (calls.converted == 0) {
        return;
    }
    use->self_calls -= calls.converted;
    Ir *round = ir_unary(arena, IR_BLOCK, calls.again, function->body);
    function->body->next = function->returns_value ? NULL : ir_leaf(arena, IR_RETURN, 0);
    function->body = ir_binary(arena, IR_WHILE, 0, ir_leaf(arena, IR_CONSTANT, -1), round);
}
