// Thompson's construction.
#include "regex/nfa.h"

Fragment nfa_single(Nfa *nfa, NfaKind kind, uint32_t operand)
{
    const NfaIndex index = nfa->states.count;
    const NfaState state = {.kind = kind, .rule = nfa->rules.count, .operand = operand};
    VECTOR_PUSH(nfa->arena, &nfa->states, state);
    return (Fragment){index, index};
}

Fragment nfa_set(Nfa *nfa, const CharacterSet *set)
{
    VECTOR_PUSH(nfa->arena, &nfa->sets, *set);
    return nfa_single(nfa, NFA_SET, nfa->sets.count - 1);
}

Fragment nfa_sequence(Nfa *nfa, Fragment before, Fragment after)
{
    nfa->states.items[before.last].next = after.first;
    return (Fragment){before.first, after.last};
}

// split -> right -> join
//   `----> left ----^
Fragment nfa_either(Nfa *nfa, Fragment left, Fragment right)
{
    const Fragment split = nfa_single(nfa, NFA_SPLIT, left.first);
    const Fragment join = nfa_single(nfa, NFA_EMPTY, 0);
    nfa_sequence(nfa, left, join);
    return nfa_sequence(nfa, split, nfa_sequence(nfa, right, join));
}

// split ---------> join
//   `----> body ----^
Fragment nfa_optional(Nfa *nfa, Fragment body)
{
    const Fragment split = nfa_single(nfa, NFA_SPLIT, body.first);
    const Fragment join = nfa_single(nfa, NFA_EMPTY, 0);
    nfa_sequence(nfa, body, join);
    return nfa_sequence(nfa, split, join);
}

// body -> split
//  ^--------'
Fragment nfa_one_or_more(Nfa *nfa, Fragment body)
{
    return nfa_sequence(nfa, body, nfa_single(nfa, NFA_SPLIT, body.first));
}

// The same loop, entered at its split.
Fragment nfa_zero_or_more(Nfa *nfa, Fragment body)
{
    const Fragment loop = nfa_one_or_more(nfa, body);
    return (Fragment){loop.last, loop.last};
}

void nfa_finish_rule(Nfa *nfa, Fragment whole, RegexRule options)
{
    nfa_sequence(nfa, whole, nfa_single(nfa, NFA_ACCEPT, 0));
    VECTOR_PUSH(nfa->arena, &nfa->rules, (NfaRule){whole.first, options});
}
