// What the fuzz targets share. Besides what the sanitizers find, each checks promises of its own.
#ifndef TESTS_FUZZ_TARGET_H
#define TESTS_FUZZ_TARGET_H

#include "base/arena.h"

#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>

// Each target defines this. The bytes are followed by a NUL.
void target_try(Arena *arena, const char *bytes, size_t length);

// Stops the fuzzer, which then saves the input.
static inline void target_require(bool holds, const char *promise)
{
    if (!holds) {
        fprintf(stderr, "broken promise: %s\n", promise);
        abort();
    }
}

#endif
