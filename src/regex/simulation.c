// States are marked with the number of the step that visits them, so no step has to clear anything.
#include "regex/simulation.h"

Simulation simulation_create(Arena *arena, const Nfa *nfa)
{
    return (Simulation){
        .nfa = nfa,
        .reached.members = ARENA_ARRAY(arena, NfaIndex, nfa->states.count),
        .visited = ARENA_ARRAY(arena, uint64_t, nfa->states.count),
        .stopped = ARENA_ARRAY(arena, uint64_t, nfa->rules.count),
        .pending = ARENA_ARRAY(arena, NfaIndex, nfa->states.count),
    };
}

// Adds a state and all that follow from it without reading.
static void reach(Simulation *simulation, NfaIndex index, bool at_end)
{
    uint32_t pending_count = 0;
    for (;;) {
        if (simulation->visited[index] != simulation->step) {
            simulation->visited[index] = simulation->step;
            const NfaState *state = &simulation->nfa->states.items[index];
            if (state->kind == NFA_SPLIT) {
                simulation->pending[pending_count++] = state->operand;
            }
            if (state->kind == NFA_SPLIT || state->kind == NFA_EMPTY ||
                (state->kind == NFA_END && at_end)) {
                index = state->next;
                continue;
            }
            simulation->reached.members[simulation->reached.count++] = index;
        }
        if (pending_count == 0) {
            return;
        }
        index = simulation->pending[--pending_count];
    }
}

static bool outranks(const Nfa *nfa, int32_t rule, int32_t other)
{
    if (other == REGEX_NO_RULE) {
        return true;
    }
    const int32_t priority = nfa->rules.items[rule].options.priority;
    const int32_t other_priority = nfa->rules.items[other].options.priority;
    return priority != other_priority ? priority > other_priority : rule < other;
}

// A shortest rule that has matched keeps only its accepting state, and so can match no more.
static void drop_stopped_rules(Simulation *simulation)
{
    StateSet *reached = &simulation->reached;
    uint32_t kept = 0;
    for (uint32_t i = 0; i < reached->count; i++) {
        const NfaIndex index = reached->members[i];
        const NfaState *state = &simulation->nfa->states.items[index];
        if (state->kind == NFA_ACCEPT || simulation->stopped[state->rule] != simulation->step) {
            reached->members[kept++] = index;
        } else {
            simulation->visited[index] = 0;
        }
    }
    reached->count = kept;
}

static void begin_step(Simulation *simulation)
{
    simulation->step++;
    simulation->reached.count = 0;
    simulation->reached.rule = REGEX_NO_RULE;
}

static void finish_step(Simulation *simulation)
{
    const Nfa *nfa = simulation->nfa;
    StateSet *reached = &simulation->reached;
    bool any_stopped = false;
    for (uint32_t i = 0; i < reached->count; i++) {
        const NfaState *state = &nfa->states.items[reached->members[i]];
        if (state->kind != NFA_ACCEPT) {
            continue;
        }
        if (outranks(nfa, (int32_t)state->rule, reached->rule)) {
            reached->rule = (int32_t)state->rule;
        }
        if (nfa->rules.items[state->rule].options.extent == REGEX_SHORTEST) {
            simulation->stopped[state->rule] = simulation->step;
            any_stopped = true;
        }
    }
    if (any_stopped) {
        drop_stopped_rules(simulation);
    }
}

void simulation_start(Simulation *simulation)
{
    begin_step(simulation);
    for (uint32_t i = 0; i < simulation->nfa->rules.count; i++) {
        reach(simulation, simulation->nfa->rules.items[i].start, false);
    }
    finish_step(simulation);
}

static bool reads(const Nfa *nfa, const NfaState *state, uint32_t code_point)
{
    if (state->kind == NFA_CHARACTER) {
        return state->operand == code_point;
    }
    return state->kind == NFA_SET &&
           character_set_has(&nfa->sets.items[state->operand], code_point);
}

void simulation_step(Simulation *simulation, const StateSet *from, uint32_t code_point)
{
    begin_step(simulation);
    for (uint32_t i = 0; i < from->count; i++) {
        const NfaState *state = &simulation->nfa->states.items[from->members[i]];
        if (code_point == END_OF_TEXT) {
            reach(simulation, from->members[i], true);
        } else if (reads(simulation->nfa, state, code_point)) {
            reach(simulation, state->next, false);
        }
    }
    finish_step(simulation);
}

bool simulation_has_reached(const Simulation *simulation, const StateSet *set)
{
    if (set->count != simulation->reached.count) {
        return false;
    }
    for (uint32_t i = 0; i < set->count; i++) {
        if (simulation->visited[set->members[i]] != simulation->step) {
            return false;
        }
    }
    return true;
}
