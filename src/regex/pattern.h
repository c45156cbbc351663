// Reads the pattern syntax that regex.h describes.
#ifndef REGEX_PATTERN_H
#define REGEX_PATTERN_H

#include "regex/nfa.h"

// Adds the pattern to the automaton as its next rule. A malformed one adds nothing.
RegexError pattern_compile(Nfa *nfa, const char *pattern, RegexRule options);

// The same for text in which no character is special.
void pattern_compile_literal(Nfa *nfa, const char *text, RegexRule options);

#endif
