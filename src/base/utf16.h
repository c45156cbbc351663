// The surrogate pairs in which UTF-16 writes a code point that does not fit in one unit.
#ifndef BASE_UTF16_H
#define BASE_UTF16_H

#include <stdbool.h>
#include <stdint.h>

enum {
    UTF16_HIGH_SURROGATES = 0xD800,
    UTF16_LOW_SURROGATES = 0xDC00,
    UTF16_SURROGATE_COUNT = 0x400, // of either kind
    UTF16_FIRST_PAIRED = 0x10000,
};

static inline bool utf16_is_pair(uint32_t high, uint32_t low)
{
    return high - UTF16_HIGH_SURROGATES < UTF16_SURROGATE_COUNT &&
           low - UTF16_LOW_SURROGATES < UTF16_SURROGATE_COUNT;
}

static inline uint32_t utf16_join(uint32_t high, uint32_t low)
{
    return UTF16_FIRST_PAIRED + (high - UTF16_HIGH_SURROGATES) * UTF16_SURROGATE_COUNT +
           (low - UTF16_LOW_SURROGATES);
}

static inline uint32_t utf16_high(uint32_t code_point)
{
    return UTF16_HIGH_SURROGATES + (code_point - UTF16_FIRST_PAIRED) / UTF16_SURROGATE_COUNT;
}

static inline uint32_t utf16_low(uint32_t code_point)
{
    return UTF16_LOW_SURROGATES + code_point % UTF16_SURROGATE_COUNT;
}

#endif
