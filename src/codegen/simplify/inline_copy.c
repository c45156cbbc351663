// Copies a function's body into its caller, as a block that its returns leave. Its locals, labels
// and inlined calls are added to the caller's, so each number in the copy moves up by a fixed
// amount.
#include "codegen/simplify/inline.h"

typedef struct {
    Simplifier *simplifier;
    const IrFunction *function;
    const Callee *callee;
    bool is_only_copy;
    int32_t first_local;
    int32_t closure; // the local that stands for IR_ENVIRONMENT
    int32_t first_label;
    int32_t end_label;
    uint32_t inlining; // of this call; those inside it follow
} Copy;

bool inline_keeps_place(const IrFunction *function, const Ir *node)
{
    const bool may_be_reported = node->op != IR_WHILE && (node_own_effects(node) & EFFECT_MAY_STOP);
    return node->location != 0 && (!function->is_library || node->inlining != 0 || may_be_reported);
}

static uint32_t moved_inlining(const Copy *copy, uint32_t inlining)
{
    return copy->inlining + (inlining != 0 ? inlining - copy->callee->first_inlining : 0);
}

static void record_call(Copy *copy, uint32_t function, const Site *site)
{
    IrProgram *program = copy->simplifier->program;
    VECTOR_PUSH(program->arena, &program->inlinings,
                (IrInlining){function, site->location, site->inlining});
    copy->inlining = program->inlinings.count;
    for (uint32_t i = 0; i < copy->callee->inlining_count; i++) {
        IrInlining inner = program->inlinings.items[copy->callee->first_inlining + i];
        inner.parent = moved_inlining(copy, inner.parent);
        VECTOR_PUSH(program->arena, &program->inlinings, inner);
    }
}

static void renumber(const Copy *copy, Ir *node)
{
    Simplifier *simplifier = copy->simplifier;
    switch (ir_value_kind(node->op)) {
    case IR_VALUE_LOCAL: {
        node->value += copy->first_local;
        Variable *variable = &simplifier->variables.items[node->value];
        variable->sets += node->op == IR_SET_LOCAL;
        variable->is_in_memory |= node->op == IR_LOCAL_ADDRESS;
        break;
    }
    case IR_VALUE_LABEL:
        node->value += copy->first_label;
        break;
    case IR_VALUE_FUNCTION:
        simplifier->graph.functions[node->value].callers += !copy->is_only_copy;
        break;
    default:
        if (node->op == IR_RETURN) {
            node->op = IR_EXIT;
            node->value = copy->end_label;
        } else if (node->op == IR_ENVIRONMENT) {
            node->op = IR_LOCAL;
            node->value = copy->closure;
        }
    }
}

static Ir *copy_tree(const Copy *copy, const Ir *original)
{
    Ir *node = ARENA_NEW(copy->simplifier->program->arena, Ir);
    *node = (Ir){.op = original->op,
                 .fault = original->fault,
                 .yields = original->yields,
                 .value = original->value};
    if (inline_keeps_place(copy->function, original)) {
        node->location = original->location;
        node->inlining = moved_inlining(copy, original->inlining);
    }
    renumber(copy, node);
    Ir **link = &node->first;
    for (const Ir *operand = original->first; operand != NULL; operand = operand->next) {
        *link = copy_tree(copy, operand);
        link = &(*link)->next;
    }
    return node;
}

static void add_locals(Copy *copy, const Site *site)
{
    Simplifier *simplifier = copy->simplifier;
    copy->first_local = (int32_t)simplifier->variables.count;
    for (uint32_t i = 0; i < copy->function->locals.count; i++) {
        Variable variable = {.local = copy->function->locals.items[i]};
        variable.local.offset += site->frame_words;
        VECTOR_PUSH(simplifier->arena, &simplifier->variables, variable);
    }
    copy->closure = (int32_t)simplifier->variables.count;
    VECTOR_PUSH(simplifier->arena, &simplifier->variables, (Variable){.local.words = 1});
}

static IrList bind_operands(const Copy *copy, Ir *call)
{
    Simplifier *simplifier = copy->simplifier;
    IrList bindings = {0};
    int32_t position = (int32_t)copy->function->parameter_count;
    for (Ir *operand = call->first, *next = NULL; operand != NULL; operand = next) {
        next = operand->next;
        operand->next = NULL;
        const int32_t local = --position >= 0 ? copy->first_local + position : copy->closure;
        simplifier->variables.items[local].sets++;
        ir_list_add(&bindings, ir_unary(simplifier->program->arena, IR_SET_LOCAL, local, operand));
    }
    return bindings;
}

Expansion inline_expand(Simplifier *simplifier, Ir *call, Site *site)
{
    const FunctionUse *use = &simplifier->graph.functions[call->value];
    Copy copy = {
        .simplifier = simplifier,
        .function = simplifier->program->functions.items[call->value],
        .callee = &simplifier->inliner->callees[call->value],
        .is_only_copy = use->callers == 1 && !use->escapes,
        .end_label = simplifier_new_label(simplifier),
    };
    copy.first_label = copy.end_label + 1;
    for (uint32_t i = 0; i < copy.function->label_count; i++) {
        simplifier_new_label(simplifier);
    }
    add_locals(&copy, site);
    if (copy.callee->has_places) {
        record_call(&copy, (uint32_t)call->value, site);
    }
    Ir *body = ir_unary(simplifier->program->arena, IR_BLOCK, copy.end_label,
                        copy_tree(&copy, copy.function->body));

    Callee *caller = &simplifier->inliner->callees[simplifier->index];
    const uint32_t depth = ++site->depth + copy.callee->depth;
    caller->depth = depth > caller->depth ? depth : caller->depth;
    site->frame_words += copy.function->frame_words;
    return (Expansion){bind_operands(&copy, call), body};
}
