// Picks the candidate that a misspelt word most likely meant.
#ifndef BASE_SPELLING_H
#define BASE_SPELLING_H

#include <stdbool.h>
#include <stddef.h>

typedef struct {
    const char *word;
    size_t length;
    const char *best; // NULL while no candidate is close enough
    size_t best_distance;
} Spelling;

Spelling spelling_start(const char *word);

// Returns whether the candidate is the best so far. Among equals the first stays.
bool spelling_consider(Spelling *spelling, const char *candidate);

#endif
