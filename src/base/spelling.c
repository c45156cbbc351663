// Edit distance that ignores the case of ASCII letters and counts a swap of neighbours as one edit.
#include "base/spelling.h"

#include <string.h>

enum {
    LONGEST_WORD = 64,
    LETTERS_PER_EDIT = 3,
};

static bool same_letter(char a, char b)
{
    return a == b || ((a ^ b) == 0x20 && (unsigned)((a | 0x20) - 'a') < 26);
}

static size_t smaller(size_t a, size_t b)
{
    return a < b ? a : b;
}

static size_t edit_distance(const char *a, size_t a_length, const char *b, size_t b_length)
{
    size_t rows[3][LONGEST_WORD + 1];
    for (size_t j = 0; j <= b_length; j++) {
        rows[0][j] = j;
    }
    for (size_t i = 1; i <= a_length; i++) {
        size_t *row = rows[i % 3];
        const size_t *above = rows[(i - 1) % 3];
        row[0] = i;
        for (size_t j = 1; j <= b_length; j++) {
            row[j] = smaller(smaller(above[j], row[j - 1]) + 1,
                             above[j - 1] + !same_letter(a[i - 1], b[j - 1]));
            if (i > 1 && j > 1 && same_letter(a[i - 1], b[j - 2]) &&
                same_letter(a[i - 2], b[j - 1])) {
                row[j] = smaller(row[j], rows[(i - 2) % 3][j - 2] + 1);
            }
        }
    }
    return rows[a_length % 3][b_length];
}

Spelling spelling_start(const char *word)
{
    const size_t length = strlen(word);
    return (Spelling){word, length, NULL, length / LETTERS_PER_EDIT + 1};
}

bool spelling_consider(Spelling *spelling, const char *candidate)
{
    const size_t length = strlen(candidate);
    const size_t shorter = smaller(length, spelling->length);
    const size_t longer = length + spelling->length - shorter;
    if (longer > LONGEST_WORD || longer - shorter >= spelling->best_distance) {
        return false;
    }
    const size_t distance = edit_distance(spelling->word, spelling->length, candidate, length);
    if (distance >= spelling->best_distance) {
        return false;
    }
    spelling->best = candidate;
    spelling->best_distance = distance;
    return true;
}
