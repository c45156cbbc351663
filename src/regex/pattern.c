// A recursive-descent parser for patterns. Each function builds the fragment of the automaton for
// what it has read, so there is no tree in between.
#include "regex/pattern.h"

#include "base/utf8.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

typedef struct {
    Nfa *nfa;
    const char *text;
    size_t length;
    size_t at;
    uint32_t depth;
    RegexError error;
} PatternParser;

// Keeps the first error and skips the rest of the pattern, which ends every loop.
static void fail(PatternParser *parser, size_t offset, const char *message)
{
    if (parser->error.message == NULL) {
        parser->error = (RegexError){message, offset};
    }
    parser->at = parser->length;
}

// NUL at the end.
static char peek(const PatternParser *parser)
{
    return parser->text[parser->at];
}

static bool take(PatternParser *parser, char expected)
{
    const bool found = peek(parser) == expected;
    parser->at += found;
    return found;
}

static bool take_text(PatternParser *parser, const char *expected)
{
    const size_t length = strlen(expected);
    const bool found = strncmp(parser->text + parser->at, expected, length) == 0;
    parser->at += found ? length : 0;
    return found;
}

// code point = "{" hexadecimal digits "}"
static uint32_t code_point(PatternParser *parser, size_t escape_start)
{
    if (take(parser, '{')) {
        const char *digits = parser->text + parser->at;
        const size_t count = strspn(digits, "0123456789abcdefABCDEF");
        const unsigned long value = strtoul(digits, NULL, 16);
        parser->at += count;
        if (count > 0 && value <= UTF8_LAST_CODE_POINT && take(parser, '}')) {
            return (uint32_t)value;
        }
    }
    fail(parser, escape_start, "'\\u' needs a code point in braces");
    return 0;
}

// character = any but "\" | "\n" | "\r" | "\t" | "\u" code point | "\" punctuation
static uint32_t character(PatternParser *parser)
{
    const size_t start = parser->at;
    if (!take(parser, '\\')) {
        return utf8_decode(parser->text, parser->length, &parser->at);
    }
    if (peek(parser) == '\0') {
        fail(parser, start, "the pattern ends in a backslash");
        return 0;
    }
    const unsigned char escaped = (unsigned char)parser->text[parser->at++];
    switch (escaped) {
    case 'n':
        return '\n';
    case 'r':
        return '\r';
    case 't':
        return '\t';
    case 'u':
        return code_point(parser, start);
    default:
        if (escaped >= ASCII_COUNT || isalnum(escaped)) {
            fail(parser, start, "unknown escape");
        }
        return escaped;
    }
}

// class = "\d" | "\s" | "\w" | "\p{L}"
static bool take_class(PatternParser *parser, CharacterSet *set)
{
    Arena *arena = parser->nfa->arena;
    if (peek(parser) != '\\') {
        return false;
    }
    if (take_text(parser, "\\d")) {
        character_set_add_range(arena, set, '0', '9');
    } else if (take_text(parser, "\\s")) {
        character_set_add_spaces(arena, set);
    } else if (take_text(parser, "\\w")) {
        character_set_add_word_characters(arena, set);
    } else if (take_text(parser, "\\p{L}")) {
        character_set_add_letters(arena, set);
    } else {
        return false;
    }
    return true;
}

// range = character ["-" character]
static void range(PatternParser *parser, CharacterSet *set)
{
    const size_t start = parser->at;
    const uint32_t first = character(parser);
    uint32_t last = first;
    // A dash at the end of the set stands for itself.
    if (peek(parser) == '-' && strchr("]", parser->text[parser->at + 1]) == NULL) {
        parser->at++;
        last = character(parser);
    }
    if (last < first) {
        fail(parser, start, "the range runs backward");
    }
    character_set_add_range(parser->nfa->arena, set, first, last);
}

// set = "[" ["^"] (class | range)+ "]"
static Fragment bracketed_set(PatternParser *parser)
{
    const size_t start = parser->at++;
    CharacterSet set = {.is_negated = take(parser, '^')};
    if (peek(parser) == ']') {
        fail(parser, start, "the set is empty");
    }
    while (peek(parser) != ']' && peek(parser) != '\0') {
        if (!take_class(parser, &set)) {
            range(parser, &set);
        }
    }
    if (!take(parser, ']')) {
        fail(parser, start, "this '[' is never closed");
    }
    return nfa_set(parser->nfa, &set);
}

static Fragment alternatives(PatternParser *parser);

// group = "(" alternatives ")"
static Fragment group(PatternParser *parser)
{
    const size_t start = parser->at++;
    if (++parser->depth > REGEX_DEEPEST_NESTING) {
        fail(parser, start, "the groups are nested too deeply");
    }
    const Fragment inside = alternatives(parser);
    parser->depth--;
    if (!take(parser, ')')) {
        fail(parser, start, "this '(' is never closed");
    }
    return inside;
}

// atom = group | set | "." | "$" | class | character
static Fragment atom(PatternParser *parser)
{
    CharacterSet set = {0};
    switch (peek(parser)) {
    case '(':
        return group(parser);
    case '[':
        return bracketed_set(parser);
    case '.':
        parser->at++;
        set.is_negated = true;
        return nfa_set(parser->nfa, &set);
    case '$':
        parser->at++;
        return nfa_single(parser->nfa, NFA_END, 0);
    case '*':
    case '+':
    case '?':
        fail(parser, parser->at, "there is nothing to repeat");
        return nfa_single(parser->nfa, NFA_EMPTY, 0);
    default:
        return take_class(parser, &set) ? nfa_set(parser->nfa, &set)
                                        : nfa_single(parser->nfa, NFA_CHARACTER, character(parser));
    }
}

// repetition = atom ("*" | "+" | "?")*
static Fragment repetition(PatternParser *parser)
{
    Fragment fragment = atom(parser);
    for (;;) {
        if (take(parser, '*')) {
            fragment = nfa_zero_or_more(parser->nfa, fragment);
        } else if (take(parser, '+')) {
            fragment = nfa_one_or_more(parser->nfa, fragment);
        } else if (take(parser, '?')) {
            fragment = nfa_optional(parser->nfa, fragment);
        } else {
            return fragment;
        }
    }
}

static bool at_end_of_sequence(const PatternParser *parser)
{
    return peek(parser) == '\0' || peek(parser) == '|' || peek(parser) == ')';
}

// sequence = repetition*
static Fragment sequence(PatternParser *parser)
{
    if (at_end_of_sequence(parser)) {
        return nfa_single(parser->nfa, NFA_EMPTY, 0);
    }
    Fragment fragment = repetition(parser);
    while (!at_end_of_sequence(parser)) {
        fragment = nfa_sequence(parser->nfa, fragment, repetition(parser));
    }
    return fragment;
}

// alternatives = sequence ("|" sequence)*
static Fragment alternatives(PatternParser *parser)
{
    Fragment fragment = sequence(parser);
    while (take(parser, '|')) {
        fragment = nfa_either(parser->nfa, fragment, sequence(parser));
    }
    return fragment;
}

RegexError pattern_compile(Nfa *nfa, const char *pattern, RegexRule options)
{
    const Nfa before = *nfa;
    PatternParser parser = {.nfa = nfa, .text = pattern, .length = strlen(pattern)};
    const Fragment whole = alternatives(&parser);
    if (peek(&parser) == ')') {
        fail(&parser, parser.at, "this ')' closes nothing");
    }
    if (parser.error.message == NULL) {
        nfa_finish_rule(nfa, whole, options);
    } else {
        nfa->states.count = before.states.count;
        nfa->sets.count = before.sets.count;
    }
    return parser.error;
}

void pattern_compile_literal(Nfa *nfa, const char *text, RegexRule options)
{
    const size_t length = strlen(text);
    Fragment whole = nfa_single(nfa, NFA_EMPTY, 0);
    for (size_t at = 0; at < length;) {
        const uint32_t next = utf8_decode(text, length, &at);
        whole = nfa_sequence(nfa, whole, nfa_single(nfa, NFA_CHARACTER, next));
    }
    nfa_finish_rule(nfa, whole, options);
}
