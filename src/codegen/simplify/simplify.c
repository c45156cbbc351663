// The simplifier takes the functions one at a time, callees first, so that what it inlines is
// already as small as it will get. Each function goes through a fixed number of linear passes.
//
// None of them changes what a program prints, or removes a run-time error other than by needing
// less memory.
#include "codegen/backend.h"
#include "codegen/simplify/inline.h"

static void start_function(Simplifier *simplifier, uint32_t index)
{
    IrFunction *function = simplifier->program->functions.items[index];
    const FunctionUse *use = &simplifier->graph.functions[index];
    simplifier->index = index;
    simplifier->function = function;
    simplifier->variables.count = 0;
    for (uint32_t i = 0; i < function->locals.count; i++) {
        Variable variable = {
            .local = function->locals.items[i],
            .is_in_memory = use->locals[i].is_in_memory,
            .sets = use->locals[i].sets,
        };
        if (i < function->parameter_count && use->arguments[i].state == ARGUMENT_FIXED) {
            const Argument *argument = &use->arguments[i];
            variable.fact =
                (Fact){.origin.is_known = true, .op = argument->op, .value = argument->value};
        }
        VECTOR_PUSH(simplifier->arena, &simplifier->variables, variable);
    }
    simplifier->exits.count = 0;
    while (simplifier->exits.count < function->label_count) {
        VECTOR_PUSH(simplifier->arena, &simplifier->exits, 0);
    }
}

void backend_simplify(IrProgram *program)
{
    Arena *arena = arena_child(program->arena);
    Simplifier simplifier = {
        .program = program, .arena = arena, .graph = call_graph_build(arena, program)};
    inline_start(&simplifier);
    for (uint32_t i = 0; i < simplifier.graph.order.count; i++) {
        start_function(&simplifier, simplifier.graph.order.items[i]);
        simplify_tail_calls(&simplifier);
        simplify_forward(&simplifier);
        simplify_backward(&simplifier);
        simplify_frame(&simplifier);
        inline_offer(&simplifier);
    }
    arena_release(arena);
}
