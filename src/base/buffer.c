// Appending numbers, characters and escaped text to a buffer.
#include "base/buffer.h"

#include "base/unicode.h"
#include "base/utf8.h"

#include <inttypes.h>
#include <stdbool.h>
#include <stdio.h>

enum {
    SMALLEST_CAPACITY = 64,
    LONGEST_INTEGER = 20,
};

void buffer_enlarge(Buffer *buffer, size_t extra)
{
    size_t capacity = buffer->capacity ? 2 * buffer->capacity : SMALLEST_CAPACITY;
    if (capacity <= buffer->length + extra) {
        capacity = buffer->length + extra + 1;
    }
    buffer->bytes = arena_grow(buffer->arena, buffer->bytes, buffer->capacity, capacity);
    buffer->capacity = capacity;
}

void buffer_add_repeated(Buffer *buffer, char byte, size_t count)
{
    memset(buffer_reserve(buffer, count), byte, count);
    buffer->length += count;
}

void buffer_add_integer(Buffer *buffer, int64_t value)
{
    char *out = buffer_reserve(buffer, LONGEST_INTEGER);
    uint64_t magnitude = (uint64_t)value;
    if (value < 0) {
        *out++ = '-';
        magnitude = 0 - magnitude;
    }
    for (uint64_t power = 10; power <= magnitude; power *= 10) {
        out++;
    }
    buffer->length = (size_t)(out + 1 - buffer->bytes);
    for (; magnitude >= 10; magnitude /= 10) {
        *out-- = (char)('0' + magnitude % 10);
    }
    *out = (char)('0' + magnitude);
}

void buffer_add_code_point(Buffer *buffer, uint32_t code_point)
{
    const size_t length = utf8_encode(code_point, buffer_reserve(buffer, UTF8_LONGEST));
    buffer->length += length;
}

void buffer_add_format(Buffer *buffer, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    const int length = vsnprintf(NULL, 0, format, arguments);
    va_end(arguments);
    if (length <= 0) {
        return;
    }
    char *out = buffer_reserve(buffer, (size_t)length);
    va_start(arguments, format);
    (void)vsnprintf(out, (size_t)length + 1, format, arguments);
    va_end(arguments);
    buffer->length += (size_t)length;
}

static void add_escaped(Buffer *buffer, const char *text, size_t length, bool in_quotes)
{
    for (size_t at = 0; at < length;) {
        const uint32_t code_point = utf8_decode(text, length, &at);
        if (code_point == '\n' || code_point == '\r' || code_point == '\t') {
            buffer_add(buffer, code_point == '\n' ? "\\n" : code_point == '\r' ? "\\r" : "\\t");
        } else if (unicode_is_control(code_point)) {
            buffer_add_format(buffer, "\\u{%" PRIX32 "}", code_point);
        } else {
            if (in_quotes && (code_point == '"' || code_point == '\\')) {
                buffer_add_byte(buffer, '\\');
            }
            buffer_add_code_point(buffer, code_point);
        }
    }
}

void buffer_add_printable(Buffer *buffer, const char *text, size_t length)
{
    add_escaped(buffer, text, length, false);
}

void buffer_add_quoted(Buffer *buffer, const char *text, size_t length)
{
    buffer_add_byte(buffer, '"');
    add_escaped(buffer, text, length, true);
    buffer_add_byte(buffer, '"');
}

const char *buffer_text(Buffer *buffer)
{
    *buffer_reserve(buffer, 0) = '\0';
    return buffer->bytes;
}
