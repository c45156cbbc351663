// The subset construction, one transition at a time.
#include "regex/dfa.h"

#include <string.h>

enum {
    // The cache is emptied when it reaches any of these. Together they allow about 4 MiB.
    MOST_CELLS = UINT16_MAX,
    MOST_MEMBERS = 512 * 1024,
    MOST_OTHER_TRANSITIONS = 16 * 1024,
    // Enough for the lexer on most programs, so that the table is seldom moved.
    FIRST_CELL_CAPACITY = 12 * 1024,
};

// The characters that some state treats differently from the one just before them.
static AsciiSet class_boundaries(const Nfa *nfa)
{
    AsciiSet boundaries = {0};
    for (uint32_t i = 0; i < nfa->states.count; i++) {
        const NfaState *state = &nfa->states.items[i];
        if (state->kind == NFA_CHARACTER && state->operand < ASCII_COUNT) {
            ascii_set_add(&boundaries, state->operand);
            ascii_set_add(&boundaries, (state->operand + 1) % ASCII_COUNT);
        }
    }
    for (uint32_t i = 0; i < nfa->sets.count; i++) {
        uint64_t carry = 0;
        for (size_t j = 0; j < ASCII_WORDS; j++) {
            const uint64_t word = nfa->sets.items[i].ascii.words[j];
            boundaries.words[j] |= word ^ (word << 1 | carry);
            carry = word >> (ASCII_WORD_BITS - 1);
        }
    }
    return boundaries;
}

static void assign_columns(Dfa *dfa)
{
    const AsciiSet boundaries = class_boundaries(dfa->simulation.nfa);
    memset(dfa->column_of, DFA_COLUMN_NOT_ASCII, sizeof dfa->column_of);
    uint8_t column = DFA_FIRST_CLASS_COLUMN;
    for (uint32_t character = 0; character < ASCII_COUNT; character++) {
        column += character > 0 && ascii_set_has(&boundaries, character);
        dfa->column_of[character] = column;
    }
    dfa->row_length = column + 1U;
}

static DfaState add_row(Dfa *dfa)
{
    const uint32_t row = dfa->cells.count;
    VECTOR_RESERVE(dfa->cache, &dfa->cells, row + dfa->row_length);
    memset(&dfa->cells.items[row], 0, dfa->row_length * sizeof *dfa->cells.items);
    dfa->cells.count += dfa->row_length;
    return (DfaState)row;
}

static void empty_cache(Dfa *dfa)
{
    arena_release(dfa->cache);
    *dfa = (Dfa){.simulation = dfa->simulation, .cache = dfa->cache, .start = DFA_UNKNOWN};
    assign_columns(dfa);
    dfa->by_hash = ARENA_ARRAY(dfa->cache, DfaState, 1U << DFA_HASH_BITS);
    VECTOR_RESERVE(dfa->cache, &dfa->cells, FIRST_CELL_CAPACITY);
    add_row(dfa);
}

static bool cache_is_full(const Dfa *dfa)
{
    return dfa->cells.count + dfa->row_length > MOST_CELLS || dfa->member_count >= MOST_MEMBERS ||
           dfa->other_transitions.count >= MOST_OTHER_TRANSITIONS;
}

Dfa *dfa_create(Arena *arena, const Nfa *nfa)
{
    Dfa *dfa = ARENA_NEW(arena, Dfa);
    dfa->simulation = simulation_create(arena, nfa);
    dfa->cache = arena_child(arena);
    empty_cache(dfa);
    return dfa;
}

// It does not depend on the order of the members, so sets need no sorting.
static uint32_t hash_set(const StateSet *set)
{
    const uint32_t golden_ratio = 0x9E3779B9U;
    uint32_t sum = 0;
    for (uint32_t i = 0; i < set->count; i++) {
        sum += set->members[i] * set->members[i];
    }
    return sum * golden_ratio >> (32 - DFA_HASH_BITS);
}

static const StateSet *set_of(const Dfa *dfa, DfaState state)
{
    return dfa->sets.items[dfa->cells.items[state + DFA_COLUMN_SET]];
}

static const StateSet *copy_set(Arena *arena, const StateSet *set)
{
    StateSet *copy = ARENA_NEW(arena, StateSet);
    *copy = (StateSet){ARENA_ARRAY(arena, NfaIndex, set->count), set->count, set->rule};
    memcpy(copy->members, set->members, set->count * sizeof *set->members);
    return copy;
}

// The state for the set that the simulation has just reached, which may be a new one.
static DfaState reached_state(Dfa *dfa)
{
    const StateSet *reached = &dfa->simulation.reached;
    if (reached->count == 0) {
        return DFA_DEAD;
    }
    DfaState *first = &dfa->by_hash[hash_set(reached)];
    for (DfaState known = *first; known != DFA_UNKNOWN;
         known = dfa->cells.items[known + DFA_COLUMN_SAME_HASH]) {
        if (simulation_has_reached(&dfa->simulation, set_of(dfa, known))) {
            return known;
        }
    }
    const DfaState state = add_row(dfa);
    uint16_t *row = &dfa->cells.items[state];
    row[DFA_COLUMN_RULE] = (uint16_t)(reached->rule + 1);
    row[DFA_COLUMN_SET] = (uint16_t)dfa->sets.count;
    row[DFA_COLUMN_SAME_HASH] = *first;
    *first = state;
    VECTOR_PUSH(dfa->cache, &dfa->sets, copy_set(dfa->cache, reached));
    dfa->member_count += reached->count;
    return state;
}

DfaState dfa_start(Dfa *dfa)
{
    if (dfa->start == DFA_UNKNOWN) {
        if (cache_is_full(dfa)) {
            empty_cache(dfa);
        }
        simulation_start(&dfa->simulation);
        dfa->start = reached_state(dfa);
    }
    return dfa->start;
}

static DfaState recall(const Dfa *dfa, DfaState state, uint32_t code_point)
{
    if (code_point < ASCII_COUNT) {
        return dfa->cells.items[state + dfa->column_of[code_point]];
    }
    const DfaState *next = map_get(&dfa->other_transitions, MAP_KEY(state, code_point));
    return next == NULL ? DFA_UNKNOWN : *next;
}

static void remember(Dfa *dfa, DfaState state, uint32_t code_point, DfaState next)
{
    if (code_point < ASCII_COUNT) {
        dfa->cells.items[state + dfa->column_of[code_point]] = next;
        return;
    }
    DfaState *stored = ARENA_NEW(dfa->cache, DfaState);
    *stored = next;
    map_put(dfa->cache, &dfa->other_transitions, MAP_KEY(state, code_point), stored);
}

DfaState dfa_next(Dfa *dfa, DfaState state, uint32_t code_point)
{
    DfaState next = recall(dfa, state, code_point);
    if (next != DFA_UNKNOWN) {
        return next;
    }
    simulation_step(&dfa->simulation, set_of(dfa, state), code_point);
    if (cache_is_full(dfa)) {
        empty_cache(dfa);
        return reached_state(dfa);
    }
    next = reached_state(dfa);
    remember(dfa, state, code_point, next);
    return next;
}
