// A seeded source of choices. C leaves the order of a call's arguments open, so no two of them may
// draw from it, or a seed would mean different programs to different C compilers.
#ifndef GENERATE_RANDOM_H
#define GENERATE_RANDOM_H

#include "base/attributes.h"

#include <stdbool.h>
#include <stdint.h>

typedef struct {
    uint64_t state;
} Random;

// SplitMix64.
static inline uint32_t random_word(Random *random)
{
    random->state += 0x9E3779B97F4A7C15U;
    uint64_t bits = random->state;
    bits = (bits ^ bits >> 30) * 0xBF58476D1CE4E5B9U;
    bits = (bits ^ bits >> 27) * 0x94D049BB133111EBU;
    return (uint32_t)(bits ^ bits >> 31);
}

static inline uint32_t random_below(Random *random, uint32_t bound)
{
    return (uint32_t)((uint64_t)random_word(random) * bound >> 32);
}

static inline uint32_t random_between(Random *random, uint32_t least, uint32_t most)
{
    return least + random_below(random, most - least + 1);
}

static inline bool random_chance(Random *random, uint32_t percent)
{
    return random_below(random, 100) < percent;
}

// Picks from a stream of unknown length: whether this candidate replaces the one picked so far.
static inline bool random_prefers(Random *random, uint32_t *total_weight, uint32_t weight)
{
    *total_weight += weight;
    return random_below(random, *total_weight) < weight;
}

#define RANDOM_ITEM(random, array) ((array)[random_below((random), COUNT_OF(array))])

#endif
