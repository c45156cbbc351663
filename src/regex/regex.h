// Regular expressions on code points, in time linear in the text. A Regex holds any number of
// rules, and matches them all at once against the start of a text.
//
//     a|b  ab  (a)    either; one after the other; a group
//     a*  a+  a?      any number; at least one; at most one
//     .  $            any character, a line end too; the end of the text
//     [a-z_]  [^a-z]  a member of the set; any other character
//     \d  \s          an ASCII digit; white space
//     \p{L}  \w       a letter of any script; that, a combining mark, a digit or _
//     \n \r \t        those control characters
//     \u{A0}  \*      a code point by number; punctuation as itself
#ifndef REGEX_REGEX_H
#define REGEX_REGEX_H

#include "base/vector.h"

enum {
    REGEX_NO_RULE = -1,
    REGEX_MOST_RULES = UINT16_MAX,
    REGEX_DEEPEST_NESTING = 250,
};

typedef enum {
    REGEX_LONGEST,
    REGEX_SHORTEST, // the rule offers only its first match, as a block comment does
} RegexExtent;

typedef struct {
    // Decides between matches of one length: the higher priority wins, and then the earlier rule.
    int32_t priority;
    RegexExtent extent;
} RegexRule;

typedef struct {
    const char *message; // NULL if there is no error
    size_t offset;       // in the pattern, in bytes
} RegexError;

typedef struct {
    int32_t rule;  // counted from 0 in the order of adding, or REGEX_NO_RULE
    size_t length; // in bytes
} RegexMatch;

typedef VECTOR(RegexMatch) RegexMatches;

typedef struct Regex Regex;

Regex *regex_create(Arena *arena);

// After an error the Regex is as it was.
RegexError regex_add(Regex *regex, const char *pattern, RegexRule rule);

// A rule that matches exactly this text.
RegexError regex_add_literal(Regex *regex, const char *text, RegexRule rule);

// The text is UTF-8; a malformed byte reads as U+FFFD.
RegexMatch regex_longest(Regex *regex, const char *text, size_t length);
RegexMatch regex_shortest(Regex *regex, const char *text, size_t length);

// The best match of each length that has one, shortest first.
RegexMatches regex_all(Regex *regex, const char *text, size_t length, Arena *arena);

#endif
