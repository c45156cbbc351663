// Matching: a walk through the DFA that notes where a rule accepts.
#include "regex/regex.h"

#include "base/utf8.h"
#include "regex/dfa.h"
#include "regex/pattern.h"

struct Regex {
    Nfa nfa;
    Dfa *dfa; // NULL until the first match after a rule is added
};

typedef struct {
    Dfa *dfa;
    const char *text;
    size_t length;
    size_t at;
    DfaState state; // after reading up to `at`
} Walk;

static const RegexMatch no_match = {REGEX_NO_RULE, 0};
static const RegexError too_many_rules = {"there are too many rules", 0};

Regex *regex_create(Arena *arena)
{
    Regex *regex = ARENA_NEW(arena, Regex);
    regex->nfa.arena = arena;
    return regex;
}

static bool make_room_for_rule(Regex *regex)
{
    if (regex->dfa != NULL) {
        arena_release(regex->dfa->cache);
        regex->dfa = NULL;
    }
    return regex->nfa.rules.count < REGEX_MOST_RULES;
}

RegexError regex_add(Regex *regex, const char *pattern, RegexRule rule)
{
    return make_room_for_rule(regex) ? pattern_compile(&regex->nfa, pattern, rule) : too_many_rules;
}

RegexError regex_add_literal(Regex *regex, const char *text, RegexRule rule)
{
    if (!make_room_for_rule(regex)) {
        return too_many_rules;
    }
    pattern_compile_literal(&regex->nfa, text, rule);
    return (RegexError){0};
}

static Walk start_walk(Regex *regex, const char *text, size_t length)
{
    if (regex->dfa == NULL) {
        regex->dfa = dfa_create(regex->nfa.arena, &regex->nfa);
    }
    return (Walk){regex->dfa, text, length, 0, dfa_start(regex->dfa)};
}

// Walks on to the next longer match.
static RegexMatch next_match(Walk *walk)
{
    while (walk->state != DFA_DEAD) {
        RegexMatch match = {dfa_rule(walk->dfa, walk->state), walk->at};
        if (walk->at < walk->length) {
            const uint32_t code_point = utf8_decode(walk->text, walk->length, &walk->at);
            walk->state = dfa_next(walk->dfa, walk->state, code_point);
        } else {
            const DfaState last = dfa_next(walk->dfa, walk->state, END_OF_TEXT);
            match.rule = last == DFA_DEAD ? REGEX_NO_RULE : dfa_rule(walk->dfa, last);
            walk->state = DFA_DEAD;
        }
        if (match.rule != REGEX_NO_RULE) {
            return match;
        }
    }
    return no_match;
}

RegexMatch regex_shortest(Regex *regex, const char *text, size_t length)
{
    Walk walk = start_walk(regex, text, length);
    return next_match(&walk);
}

RegexMatches regex_all(Regex *regex, const char *text, size_t length, Arena *arena)
{
    RegexMatches matches = {0};
    Walk walk = start_walk(regex, text, length);
    for (RegexMatch match; (match = next_match(&walk)).rule != REGEX_NO_RULE;) {
        VECTOR_PUSH(arena, &matches, match);
    }
    return matches;
}

// Notes every accepting state on the way, and so can go back to the last.
static RegexMatch last_match(Regex *regex, const char *text, size_t length)
{
    RegexMatch last = no_match;
    Walk walk = start_walk(regex, text, length);
    for (RegexMatch match; (match = next_match(&walk)).rule != REGEX_NO_RULE;) {
        last = match;
    }
    return last;
}

// Follows known transitions on ASCII, with one look-up a byte: the lexer's inner loop. It returns
// whether it has stopped just before the dead state.
static inline bool hurry(Walk *walk)
{
    const uint16_t *cells = walk->dfa->cells.items;
    for (size_t state = walk->state; walk->at < walk->length; walk->at++) {
        const size_t next =
            cells[state + walk->dfa->column_of[(unsigned char)walk->text[walk->at]]];
        if (next <= DFA_DEAD) {
            return next == DFA_DEAD;
        }
        state = next;
        walk->state = (DfaState)state;
    }
    return false;
}

// Hurries where it can, and has the DFA learn the transitions where it cannot.
NOINLINE static RegexMatch longest_while_learning(Regex *regex, const char *text, size_t length)
{
    Walk walk = start_walk(regex, text, length);
    while (walk.state != DFA_DEAD) {
        hurry(&walk);
        const RegexMatch match = {dfa_rule(walk.dfa, walk.state), walk.at};
        if (walk.at == length) {
            break;
        }
        walk.state = dfa_next(walk.dfa, walk.state, utf8_decode(text, length, &walk.at));
        if (walk.state == DFA_DEAD && match.rule != REGEX_NO_RULE) {
            return match;
        }
    }
    return last_match(regex, text, length);
}

// Nearly every token ends in the last state before the dead one, so no accepting state has to be
// noted on the way. Only for the others is the text read again.
RegexMatch regex_longest(Regex *regex, const char *text, size_t length)
{
    if (regex->dfa != NULL && regex->dfa->start != DFA_DEAD) {
        Walk walk = {regex->dfa, text, length, 0, regex->dfa->start};
        if (hurry(&walk) && dfa_rule(walk.dfa, walk.state) != REGEX_NO_RULE) {
            return (RegexMatch){dfa_rule(walk.dfa, walk.state), walk.at};
        }
    }
    return longest_while_learning(regex, text, length);
}
