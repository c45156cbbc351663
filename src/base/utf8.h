// UTF-8, the one encoding that text has inside the programs.
#ifndef BASE_UTF8_H
#define BASE_UTF8_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

enum {
    UTF8_LONGEST = 4,
    UTF8_REPLACEMENT = 0xFFFD,
    UTF8_LAST_CODE_POINT = 0x10FFFF,
};

// False for surrogates and for numbers past the end of Unicode.
bool utf8_can_encode(uint32_t code_point);

// Writes a code point, or U+FFFD if it is none, and returns the number of bytes.
size_t utf8_encode(uint32_t code_point, char out[UTF8_LONGEST]);

// Reads the code point at `*at`, which is below `length`, and moves past it. A malformed byte reads
// as U+FFFD.
uint32_t utf8_decode(const char *text, size_t length, size_t *at);

// The length of the longest start of `text` that is well formed.
size_t utf8_valid_length(const char *text, size_t length);

// The number of code points in well-formed text.
size_t utf8_count(const char *text, size_t length);

static inline bool utf8_is_continuation(char byte)
{
    return ((unsigned char)byte & 0xC0) == 0x80;
}

#endif
