// A deterministic automaton that is built while it runs, as the cache of the simulation. Each of
// its states stands for a set of states of the NFA; each transition is simulated once and then
// looked up. When the cache is full it starts again, so its size has a bound whatever the patterns.
#ifndef REGEX_DFA_H
#define REGEX_DFA_H

#include "base/map.h"
#include "regex/simulation.h"

#include <limits.h>

// The index in `Dfa.cells` at which the state's row starts, or one of the two values below.
typedef uint16_t DfaState;

enum {
    DFA_UNKNOWN = 0, // not simulated yet
    DFA_DEAD = 1,    // no rule can match any more
};

// The cells of a row. Those for the classes of ASCII characters follow.
enum {
    DFA_COLUMN_RULE,      // the rule that accepts here, plus one
    DFA_COLUMN_SET,       // an index in `Dfa.sets`
    DFA_COLUMN_SAME_HASH, // the next state with the same hash, if any
    DFA_COLUMN_NOT_ASCII, // always DFA_UNKNOWN: such transitions are in `Dfa.other_transitions`
    DFA_FIRST_CLASS_COLUMN,
};

enum {
    DFA_HASH_BITS = 8
};

typedef struct {
    Simulation simulation;
    // Characters that no pattern tells apart share a column, which keeps the rows short.
    uint8_t column_of[UCHAR_MAX + 1];
    uint32_t row_length;

    Arena *cache; // holds everything below
    DfaState start;
    VECTOR(uint16_t) cells; // the first row is DFA_UNKNOWN's, and all zero
    VECTOR(const StateSet *) sets;
    size_t member_count;   // of all the sets together
    Map other_transitions; // from a state and a code point to the next DfaState
    DfaState *by_hash;
} Dfa;

// The NFA must be complete.
Dfa *dfa_create(Arena *arena, const Nfa *nfa);

// These two never return DFA_UNKNOWN. They may empty the cache, and then only the state that they
// return is valid.
DfaState dfa_start(Dfa *dfa);
DfaState dfa_next(Dfa *dfa, DfaState state, uint32_t code_point);

// The rule that accepts in a state that is not DFA_DEAD, or REGEX_NO_RULE.
static inline int32_t dfa_rule(const Dfa *dfa, DfaState state)
{
    return (int32_t)dfa->cells.items[state + DFA_COLUMN_RULE] - 1;
}

#endif
