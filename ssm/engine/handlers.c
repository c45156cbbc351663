// Each handler calls the next as its last act. An optimising compiler makes that a jump, which is
// direct dispatch in standard C. Any other compiler nests the calls until the slice runs out.

// Joining two pushes into one vector store makes the loads that follow them wait.
#if defined(__GNUC__) && __GNUC__ >= 12 && !defined(__clang__)
#pragma GCC optimize("no-tree-slp-vectorize")
#endif

#include "ssm/engine/handlers.h"

#include "base/attributes.h"
#include "ssm/engine/actions.h"
#include "ssm/engine/fusions.h"

ALWAYS_INLINE void carry_on(const State *state, bool can_go_on)
{
    Context *context = state->context;
    if (LIKELY(can_go_on)) {
        state->slot->handler(state->slot, state->sp, state->mp, state->top, state->budget, context);
    } else {
        context->exit = state->slot - 1;
        context->sp = state->sp;
        context->mp = state->mp;
        context->budget = state->budget;
    }
}

// Calls a macro with exactly FUSION_MOST_ACTIONS actions, and some spare arguments.
#define PADDED(macro, ...) macro(__VA_ARGS__, NONE, NONE, NONE, NONE, NONE, NONE, NONE, NONE)

#define DEFINE(a, b, c, d, e, f, g, h, ...)                                                        \
    static void run_##a##_##b##_##c##_##d##_##e##_##f##_##g##_##h(                                 \
        const Slot *restrict slot, Word *sp, Word *mp, Word top, int64_t budget, Context *context) \
    {                                                                                              \
        State state = {slot + 1, sp, mp, top, budget, context};                                    \
        carry_on(&state, do_##a(&state) && do_##b(&state) && do_##c(&state) && do_##d(&state) &&   \
                             do_##e(&state) && do_##f(&state) && do_##g(&state) &&                 \
                             do_##h(&state));                                                      \
    }

#define LIST(a, b, c, d, e, f, g, h, ...)                                                          \
    {{ACTION_##a, ACTION_##b, ACTION_##c, ACTION_##d, ACTION_##e, ACTION_##f, ACTION_##g,          \
      ACTION_##h},                                                                                 \
     run_##a##_##b##_##c##_##d##_##e##_##f##_##g##_##h},

#define X(...) PADDED(DEFINE, __VA_ARGS__)
// NOLINTBEGIN(readability-non-const-parameter): they all have the type Handler
ENGINE_ACTIONS(X)
ENGINE_FUSIONS(X)
// NOLINTEND(readability-non-const-parameter)
#undef X

const Fusion *handlers_table(size_t *count)
{
#define X(...) PADDED(LIST, __VA_ARGS__)
    static const Fusion table[] = {ENGINE_ACTIONS(X) ENGINE_FUSIONS(X)};
#undef X
    *count = COUNT_OF(table);
    return table;
}

void handlers_run(const Slot *block, Context *context)
{
    State state = {NULL, context->sp, context->mp, *context->sp, context->budget, context};
    carry_on(&state, enter(&state, block));
}
