// Runs a nondeterministic automaton by following all its paths at once. A step visits each state at
// most once, so matching takes the length of the text times that of the patterns at worst.
#ifndef REGEX_SIMULATION_H
#define REGEX_SIMULATION_H

#include "regex/nfa.h"

enum {
    // Read in place of a code point, once, when the text has run out.
    END_OF_TEXT = 0x110000
};

// The states that the automaton may be in, in no order, without those that it only passes through.
typedef struct {
    NfaIndex *members;
    uint32_t count;
    int32_t rule; // the best that accepts here, or REGEX_NO_RULE
} StateSet;

typedef struct {
    const Nfa *nfa;
    StateSet reached;  // the result of the latest step
    uint64_t step;     // its number
    uint64_t *visited; // for each state, the last step that came by
    uint64_t *stopped; // for each shortest rule, the last step in which it matched
    NfaIndex *pending;
} Simulation;

// The automaton must be complete.
Simulation simulation_create(Arena *arena, const Nfa *nfa);

// These two set `reached`. `from` is another set than that one.
void simulation_start(Simulation *simulation);
void simulation_step(Simulation *simulation, const StateSet *from, uint32_t code_point);

// Whether the set has the same members as `reached`.
bool simulation_has_reached(const Simulation *simulation, const StateSet *set);

#endif
