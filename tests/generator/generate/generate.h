// Makes a random program from a seed. It is well typed, it terminates, and the language defines all
// that it does, which may include a run-time error. A seed gives the same text on every host.
#ifndef GENERATE_GENERATE_H
#define GENERATE_GENERATE_H

#include "base/arena.h"

#include <stdint.h>

// What a generated program is to read. Wherever it stops reading, an integer or the end is next.
#define GENERATED_PROGRAM_INPUT "12 -7\n345 6\n\n  89\n-2147483647 0\n1 22 333"

const char *generate_program(Arena *arena, uint64_t seed);

#endif
