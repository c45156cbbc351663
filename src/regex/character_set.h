// A set of code points: what one step of a pattern accepts.
#ifndef REGEX_CHARACTER_SET_H
#define REGEX_CHARACTER_SET_H

#include "base/unicode.h"
#include "base/vector.h"

enum {
    ASCII_COUNT = 128,
    ASCII_WORD_BITS = 64,
    ASCII_WORDS = ASCII_COUNT / ASCII_WORD_BITS,
};

// One bit for each ASCII character.
typedef struct {
    uint64_t words[ASCII_WORDS];
} AsciiSet;

// A zeroed set is empty.
typedef struct {
    AsciiSet ascii;
    VECTOR(CodePointRange) ranges; // beyond ASCII
    // Letters and marks are hundreds of ranges each, so they are looked up rather than copied.
    bool has_letters;
    bool has_marks;
    bool is_negated;
} CharacterSet;

static inline bool ascii_set_has(const AsciiSet *set, uint32_t character)
{
    return (set->words[character / ASCII_WORD_BITS] >> (character % ASCII_WORD_BITS) & 1) != 0;
}

static inline void ascii_set_add(AsciiSet *set, uint32_t character)
{
    set->words[character / ASCII_WORD_BITS] |= UINT64_C(1) << (character % ASCII_WORD_BITS);
}

void character_set_add_range(Arena *arena, CharacterSet *set, uint32_t first, uint32_t last);

// The classes \p{L}, \w and \s.
void character_set_add_letters(Arena *arena, CharacterSet *set);
void character_set_add_word_characters(Arena *arena, CharacterSet *set);
void character_set_add_spaces(Arena *arena, CharacterSet *set);

bool character_set_has(const CharacterSet *set, uint32_t code_point);

#endif
