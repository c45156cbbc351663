// A byte-order mark decides the encoding. Without one, text is UTF-8 if it is well formed as such,
// and otherwise Windows-1252, in which every byte means something.
#include "base/encoding.h"

#include "base/utf16.h"
#include "base/utf8.h"

enum {
    BYTE_ORDER_MARK = 0xFEFF,
    FIRST_WINDOWS_SPECIAL = 0x80,
};

// Where Windows-1252 differs from the first 256 code points.
static const uint16_t windows_specials[] = {
    0x20AC, 0x0081, 0x201A, 0x0192, 0x201E, 0x2026, 0x2020, 0x2021, 0x02C6, 0x2030, 0x0160,
    0x2039, 0x0152, 0x008D, 0x017D, 0x008F, 0x0090, 0x2018, 0x2019, 0x201C, 0x201D, 0x2022,
    0x2013, 0x2014, 0x02DC, 0x2122, 0x0161, 0x203A, 0x0153, 0x009D, 0x017E, 0x0178};

static uint32_t from_windows_1252(uint32_t byte)
{
    const uint32_t index = byte - FIRST_WINDOWS_SPECIAL;
    return index < COUNT_OF(windows_specials) ? windows_specials[index] : byte;
}

static uint32_t utf16_unit(const char *bytes, Encoding encoding)
{
    const bool big = encoding == ENCODING_UTF16_BIG;
    return (uint32_t)(unsigned char)bytes[!big] << 8 | (unsigned char)bytes[big];
}

static bool decode_utf16(const char *bytes, size_t length, Encoding encoding, Buffer *out)
{
    for (size_t at = 2; at + 1 < length; at += 2) {
        uint32_t code_point = utf16_unit(bytes + at, encoding);
        const uint32_t next = at + 3 < length ? utf16_unit(bytes + at + 2, encoding) : 0;
        if (utf16_is_pair(code_point, next)) {
            code_point = utf16_join(code_point, next);
            at += 2;
        }
        if (!utf8_can_encode(code_point)) {
            return false;
        }
        buffer_add_code_point(out, code_point);
    }
    return length % 2 == 0;
}

static Encoding detect(const char *bytes, size_t length)
{
    if (length >= 2 && utf16_unit(bytes, ENCODING_UTF16_LITTLE) == BYTE_ORDER_MARK) {
        return ENCODING_UTF16_LITTLE;
    }
    if (length >= 2 && utf16_unit(bytes, ENCODING_UTF16_BIG) == BYTE_ORDER_MARK) {
        return ENCODING_UTF16_BIG;
    }
    if (length >= 3 && memcmp(bytes, "\xEF\xBB\xBF", 3) == 0) {
        return ENCODING_UTF8_WITH_MARK;
    }
    return utf8_valid_length(bytes, length) == length ? ENCODING_UTF8 : ENCODING_WINDOWS_1252;
}

static const char *convert_to_utf8(Arena *arena, Text *text)
{
    Buffer out = {.arena = arena};
    switch (text->format.encoding) {
    case ENCODING_UTF8:
        return NULL;
    case ENCODING_UTF8_WITH_MARK:
        text->bytes += 3;
        text->length -= 3;
        return utf8_valid_length(text->bytes, text->length) == text->length
                   ? NULL
                   : "it is marked as UTF-8 but holds bytes that are not";
    case ENCODING_UTF16_LITTLE:
    case ENCODING_UTF16_BIG:
        if (!decode_utf16(text->bytes, text->length, text->format.encoding, &out)) {
            return "it is marked as UTF-16 but is damaged or cut short";
        }
        break;
    case ENCODING_WINDOWS_1252:
        for (size_t at = 0; at < text->length; at++) {
            buffer_add_code_point(&out, from_windows_1252((unsigned char)text->bytes[at]));
        }
        break;
    }
    text->bytes = buffer_text(&out);
    text->length = out.length;
    return NULL;
}

static void unify_line_ends(Arena *arena, Text *text)
{
    if (memchr(text->bytes, '\r', text->length) == NULL) {
        return;
    }
    const char *first_end = strpbrk(text->bytes, "\r\n");
    if (first_end[0] == '\r') {
        text->format.line_end = first_end[1] == '\n' ? LINE_END_CRLF : LINE_END_CR;
    }
    char *unified = arena_allocate(arena, text->length + 1);
    size_t length = 0;
    for (const char *at = text->bytes; *at != '\0'; at++) {
        if (at[0] != '\r') {
            unified[length++] = at[0];
        } else if (at[1] != '\n') {
            unified[length++] = '\n';
        }
    }
    text->bytes = unified;
    text->length = length;
}

const char *encoding_decode(Arena *arena, const char *bytes, size_t length, Text *text)
{
    *text = (Text){bytes, length, {detect(bytes, length), LINE_END_LF}};
    const char *problem = convert_to_utf8(arena, text);
    if (problem != NULL) {
        return problem;
    }
    if (memchr(text->bytes, '\0', text->length) != NULL) {
        return "it is not text: it is a binary file, or UTF-16 without a byte-order mark";
    }
    unify_line_ends(arena, text);
    return NULL;
}

static void add_utf16_unit(Buffer *out, uint32_t unit, Encoding encoding)
{
    const bool big = encoding == ENCODING_UTF16_BIG;
    buffer_add_byte(out, (char)(big ? unit >> 8 : unit));
    buffer_add_byte(out, (char)(big ? unit : unit >> 8));
}

static bool add_windows_1252(Buffer *out, uint32_t code_point)
{
    for (uint32_t byte = code_point < FIRST_WINDOWS_SPECIAL ? code_point : FIRST_WINDOWS_SPECIAL;
         byte <= UINT8_MAX; byte++) {
        if (from_windows_1252(byte) == code_point) {
            buffer_add_byte(out, (char)byte);
            return true;
        }
    }
    return false;
}

static bool add_encoded(Buffer *out, uint32_t code_point, Encoding encoding)
{
    if (encoding == ENCODING_WINDOWS_1252) {
        return add_windows_1252(out, code_point);
    }
    if (encoding == ENCODING_UTF8 || encoding == ENCODING_UTF8_WITH_MARK) {
        buffer_add_code_point(out, code_point);
    } else if (code_point < UTF16_FIRST_PAIRED) {
        add_utf16_unit(out, code_point, encoding);
    } else {
        add_utf16_unit(out, utf16_high(code_point), encoding);
        add_utf16_unit(out, utf16_low(code_point), encoding);
    }
    return true;
}

bool encoding_encode(const Text *text, Buffer *out)
{
    const TextFormat format = text->format;
    if (format.encoding != ENCODING_UTF8 && format.encoding != ENCODING_WINDOWS_1252) {
        add_encoded(out, BYTE_ORDER_MARK, format.encoding);
    }
    for (size_t at = 0; at < text->length;) {
        const uint32_t code_point = utf8_decode(text->bytes, text->length, &at);
        if (code_point == '\n' && format.line_end != LINE_END_LF) {
            add_encoded(out, '\r', format.encoding);
        }
        if ((code_point != '\n' || format.line_end != LINE_END_CR) &&
            !add_encoded(out, code_point, format.encoding)) {
            return false;
        }
    }
    return true;
}
