// Text that is built piece by piece, in an arena.
#ifndef BASE_BUFFER_H
#define BASE_BUFFER_H

#include "base/arena.h"

#include <stdint.h>
#include <string.h>

// Start one with `Buffer buffer = {.arena = arena};`.
typedef struct {
    Arena *arena;
    char *bytes;
    size_t length;
    size_t capacity;
} Buffer;

void buffer_enlarge(Buffer *buffer, size_t extra);

// Makes room for `extra` more bytes and a NUL, and returns where they go. The caller then adds what
// it wrote to `length`.
static inline char *buffer_reserve(Buffer *buffer, size_t extra)
{
    if (buffer->capacity - buffer->length <= extra) {
        buffer_enlarge(buffer, extra);
    }
    return buffer->bytes + buffer->length;
}

static inline void buffer_add_byte(Buffer *buffer, char byte)
{
    *buffer_reserve(buffer, 1) = byte;
    buffer->length++;
}

static inline void buffer_add_bytes(Buffer *buffer, const char *bytes, size_t length)
{
    if (length > 0) {
        memcpy(buffer_reserve(buffer, length), bytes, length);
        buffer->length += length;
    }
}

static inline void buffer_add(Buffer *buffer, const char *text)
{
    buffer_add_bytes(buffer, text, strlen(text));
}

void buffer_add_repeated(Buffer *buffer, char byte, size_t count);
void buffer_add_integer(Buffer *buffer, int64_t value);
void buffer_add_code_point(Buffer *buffer, uint32_t code_point);
void buffer_add_format(Buffer *buffer, const char *format, ...) PRINTF_LIKE(2, 3);

// Adds text from outside so that it stays harmless text on one line: a control character becomes
// \n, \r, \t or \u{1B}, and a byte that is not UTF-8 becomes U+FFFD.
void buffer_add_printable(Buffer *buffer, const char *text, size_t length);

// The same between double quotes, with \" and \\ as well: a string literal of &SPL.
void buffer_add_quoted(Buffer *buffer, const char *text, size_t length);

// The text so far with a closing NUL, valid until the buffer next grows.
const char *buffer_text(Buffer *buffer);

#endif
