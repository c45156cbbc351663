// What kind of character a code point is, whatever the locale.
#ifndef BASE_UNICODE_H
#define BASE_UNICODE_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

typedef struct {
    uint32_t first;
    uint32_t last;
} CodePointRange;

bool unicode_is_letter(uint32_t code_point);
bool unicode_is_capital(uint32_t code_point);

// An accent or vowel sign, which belongs to the letter before it.
bool unicode_is_mark(uint32_t code_point);

// A character that steers a terminal, ends a line or reorders one, rather than being shown.
bool unicode_is_control(uint32_t code_point);

// The columns that a terminal gives the character: 0, 1 or 2.
uint32_t unicode_width(uint32_t code_point);
size_t unicode_text_width(const char *text, size_t length);

#endif
