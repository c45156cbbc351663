// Holds the formatter to its promises on one text.
#ifndef TESTS_GENERATOR_REFORMAT_H
#define TESTS_GENERATOR_REFORMAT_H

#include "base/arena.h"

// NULL if formatting keeps the tree and the comments, and formatting again changes nothing, or if
// the text has a syntax error. Otherwise the promise that was broken.
const char *reformat_check(Arena *arena, const char *text);

#endif
