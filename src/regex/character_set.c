// ASCII is a bit map; the rest of Unicode is a short list of ranges and classes.
#include "regex/character_set.h"

void character_set_add_range(Arena *arena, CharacterSet *set, uint32_t first, uint32_t last)
{
    for (; first <= last && first < ASCII_COUNT; first++) {
        ascii_set_add(&set->ascii, first);
    }
    if (first <= last) {
        VECTOR_PUSH(arena, &set->ranges, (CodePointRange){first, last});
    }
}

void character_set_add_letters(Arena *arena, CharacterSet *set)
{
    character_set_add_range(arena, set, 'a', 'z');
    character_set_add_range(arena, set, 'A', 'Z');
    set->has_letters = true;
}

void character_set_add_word_characters(Arena *arena, CharacterSet *set)
{
    character_set_add_letters(arena, set);
    character_set_add_range(arena, set, '0', '9');
    ascii_set_add(&set->ascii, '_');
    set->has_marks = true;
}

void character_set_add_spaces(Arena *arena, CharacterSet *set)
{
    static const CodePointRange spaces[] = {
        {'\t', '\r'},     {' ', ' '},       {0x00A0, 0x00A0}, {0x1680, 0x1680},
        {0x2000, 0x200A}, {0x202F, 0x202F}, {0x205F, 0x205F}, {0x3000, 0x3000},
    };
    for (size_t i = 0; i < COUNT_OF(spaces); i++) {
        character_set_add_range(arena, set, spaces[i].first, spaces[i].last);
    }
}

static bool lists(const CharacterSet *set, uint32_t code_point)
{
    if (code_point < ASCII_COUNT) {
        return ascii_set_has(&set->ascii, code_point);
    }
    for (uint32_t i = 0; i < set->ranges.count; i++) {
        if (code_point >= set->ranges.items[i].first && code_point <= set->ranges.items[i].last) {
            return true;
        }
    }
    return (set->has_letters && unicode_is_letter(code_point)) ||
           (set->has_marks && unicode_is_mark(code_point));
}

bool character_set_has(const CharacterSet *set, uint32_t code_point)
{
    return lists(set, code_point) != set->is_negated;
}
