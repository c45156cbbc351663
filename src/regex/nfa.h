// A nondeterministic automaton for several rules at once, and Thompson's construction of it: each
// operator of a pattern wraps the fragments of its operands in at most two new states.
#ifndef REGEX_NFA_H
#define REGEX_NFA_H

#include "regex/character_set.h"
#include "regex/regex.h"

typedef uint32_t NfaIndex;

typedef enum {
    NFA_CHARACTER, // reads the code point `operand`
    NFA_SET,       // reads a member of the set with index `operand`
    NFA_END,       // goes on only at the end of the text
    NFA_EMPTY,     // goes on without reading
    NFA_SPLIT,     // goes on to both `next` and the state `operand`, without reading
    NFA_ACCEPT,    // its rule has matched
} NfaKind;

typedef struct {
    NfaKind kind;
    uint32_t rule;
    uint32_t operand;
    NfaIndex next;
} NfaState;

typedef struct {
    NfaIndex start;
    RegexRule options;
} NfaRule;

// Start one with `Nfa nfa = {.arena = arena};`.
typedef struct {
    Arena *arena;
    VECTOR(NfaState) states;
    VECTOR(CharacterSet) sets;
    VECTOR(NfaRule) rules;
} Nfa;

// Part of an automaton, with one way in and one way out: the `next` of `last` is still open.
typedef struct {
    NfaIndex first;
    NfaIndex last;
} Fragment;

// A fragment of one state.
Fragment nfa_single(Nfa *nfa, NfaKind kind, uint32_t operand);
Fragment nfa_set(Nfa *nfa, const CharacterSet *set);

Fragment nfa_sequence(Nfa *nfa, Fragment before, Fragment after);
Fragment nfa_either(Nfa *nfa, Fragment left, Fragment right);
Fragment nfa_optional(Nfa *nfa, Fragment body);
Fragment nfa_zero_or_more(Nfa *nfa, Fragment body);
Fragment nfa_one_or_more(Nfa *nfa, Fragment body);

// Makes a rule of the fragment, which holds the states that were added since the rule before.
void nfa_finish_rule(Nfa *nfa, Fragment whole, RegexRule options);

#endif
