// Puts one program through every path of the toolchain, and compares each with the evaluator.
#ifndef TESTS_GENERATOR_TRIAL_H
#define TESTS_GENERATOR_TRIAL_H

#include "tests/generator/evaluate/evaluate.h"

typedef struct {
    const char *text;
    const char *input;
    const char *path; // beside which it finds its includes; NULL if it has no file
    // If not 0, the machine has only this many words beyond the code, so that the collector runs.
    uint32_t spare_words;
} Trial;

typedef struct {
    const char *complaint; // NULL if all agree
    Behaviour expected;    // by the evaluator; if that took too long, no code was run
} Verdict;

Trial trial_from_seed(Arena *arena, uint64_t seed);

// The code at -O0, the optimised code, and that of the --types output must do as the evaluator
// does, and the formatter must keep its promises.
Verdict trial_judge(Arena *arena, const Trial *trial, Census *census);

// NULL if the assembly does what is expected; otherwise how it differs.
const char *trial_run(Arena *arena, const Trial *trial, const char *assembly,
                      const Behaviour *expected);

#endif
