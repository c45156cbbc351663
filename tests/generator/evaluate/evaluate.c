// A whole run: the globals, `main`, the globals' destructors, and the ways of stopping early.
#include "tests/generator/evaluate/evaluator.h"

enum {
    MOST_STEPS = 400000
};

_Noreturn void evaluator_stop(Evaluator *evaluator, Ending ending, const char *reason)
{
    evaluator->behaviour.ending = ending;
    evaluator->behaviour.reason = reason;
    longjmp(evaluator->on_stop, 1);
}

void evaluator_step(Evaluator *evaluator)
{
    if (++evaluator->steps > MOST_STEPS) {
        evaluator_stop(evaluator, ENDING_TOO_LONG, "too many steps");
    }
}

void evaluator_count(Evaluator *evaluator, Family family, uint32_t kind)
{
    evaluator->census->counts[family][kind]++;
    evaluator_step(evaluator);
}

// Globals are the locals of a scope around `main`, which the map puts in every function's sight.
static void initialise_globals(Evaluator *evaluator, const Module *module)
{
    for (uint32_t i = 0; i < module->globals.count; i++) {
        const Symbol *global = module->globals.items[i];
        local_define_variable(evaluator, global->variable);
        object_destroy_temporaries(evaluator, 0);
        Local *entry = ARENA_NEW(evaluator->arena, Local);
        *entry = *evaluator->environment.locals;
        map_put(evaluator->arena, &evaluator->globals, MAP_KEY(global, 0), entry);
    }
}

static void run(Evaluator *evaluator, const Program *program)
{
    const Symbol *entry = module_find(program->root, "main");
    if (entry == NULL) {
        evaluator_stop(evaluator, ENDING_UNDEFINED, "there is no 'main'");
    }
    memory_start(evaluator);
    for (uint32_t i = 0; i < program->modules.count; i++) {
        if (program->modules.items[i]->rank != RANK_BUILT_IN) {
            initialise_globals(evaluator, program->modules.items[i]);
        }
    }
    const Word result = call_closure(evaluator, (Closure){.symbol = entry}, NULL);
    object_run_destructors(
        evaluator, (Object){result, actual_type(type_result(type_resolve(entry->type)), NULL)});
    local_leave_scope(evaluator, NULL);
}

static void run_until_stopped(Evaluator *evaluator, const Program *program)
{
    if (setjmp(evaluator->on_stop) == 0) {
        run(evaluator, program);
    }
}

Behaviour evaluate_program(Arena *arena, const Program *program, const char *input, Census *census)
{
    Evaluator *evaluator = ARENA_NEW(arena, Evaluator);
    evaluator->arena = arena;
    evaluator->behaviour.output.arena = arena;
    evaluator->census = census;
    evaluator->input = input;
    run_until_stopped(evaluator, program);
    return evaluator->behaviour;
}
