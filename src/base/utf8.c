// Encoding and strict decoding: overlong forms and surrogates count as malformed.
#include "base/utf8.h"

#include <string.h>

bool utf8_can_encode(uint32_t code_point)
{
    return code_point < 0xD800 || (code_point > 0xDFFF && code_point <= UTF8_LAST_CODE_POINT);
}

static size_t encoded_length(uint32_t code_point)
{
    return code_point < 0x80 ? 1 : code_point < 0x800 ? 2 : code_point < 0x10000 ? 3 : 4;
}

size_t utf8_encode(uint32_t code_point, char out[UTF8_LONGEST])
{
    static const uint8_t lead_bits[UTF8_LONGEST + 1] = {0, 0x00, 0xC0, 0xE0, 0xF0};
    if (!utf8_can_encode(code_point)) {
        code_point = UTF8_REPLACEMENT;
    }
    const size_t length = encoded_length(code_point);
    for (size_t i = length - 1; i > 0; i--) {
        out[i] = (char)(0x80 | (code_point & 0x3F));
        code_point >>= 6;
    }
    out[0] = (char)(lead_bits[length] | code_point);
    return length;
}

uint32_t utf8_decode(const char *text, size_t length, size_t *at)
{
    const size_t start = (*at)++;
    const uint32_t lead = (unsigned char)text[start];
    if (lead < 0x80) {
        return lead;
    }
    const size_t size = lead >= 0xF0 ? 4 : lead >= 0xE0 ? 3 : 2;
    if (lead < 0xC0 || lead >= 0xF8 || length - start < size) {
        return UTF8_REPLACEMENT;
    }
    uint32_t code_point = lead & (0x7FU >> size);
    for (size_t i = 1; i < size; i++) {
        if (!utf8_is_continuation(text[start + i])) {
            return UTF8_REPLACEMENT;
        }
        code_point = code_point << 6 | ((unsigned char)text[start + i] & 0x3FU);
    }
    if (!utf8_can_encode(code_point) || encoded_length(code_point) != size) {
        return UTF8_REPLACEMENT;
    }
    *at = start + size;
    return code_point;
}

// Nearly all source text is ASCII, which is passed over a word at a time.
static size_t skip_ascii(const char *text, size_t length, size_t at)
{
    for (uint64_t word = 0; length - at >= sizeof word; at += sizeof word) {
        memcpy(&word, text + at, sizeof word);
        if ((word & UINT64_C(0x8080808080808080)) != 0) {
            break;
        }
    }
    while (at < length && (unsigned char)text[at] < 0x80) {
        at++;
    }
    return at;
}

size_t utf8_valid_length(const char *text, size_t length)
{
    for (size_t at = skip_ascii(text, length, 0); at < length; at = skip_ascii(text, length, at)) {
        const size_t start = at;
        (void)utf8_decode(text, length, &at);
        if (at == start + 1) {
            return start;
        }
    }
    return length;
}

size_t utf8_count(const char *text, size_t length)
{
    size_t count = skip_ascii(text, length, 0);
    for (size_t at = count; at < length; at++) {
        count += !utf8_is_continuation(text[at]);
    }
    return count;
}
