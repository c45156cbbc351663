// Writing text through a plain pointer. A large program has half a million lines of assembly, and
// asking the buffer for room once a line, rather than once a word, halves the time that they take.
//
// Each function writes at `at`, and returns where it stopped.
#ifndef CODEGEN_EMIT_CURSOR_H
#define CODEGEN_EMIT_CURSOR_H

#include "base/buffer.h"

enum {
    // Enough for any line that quotes no name or text.
    CURSOR_ROOM = 256,
};

static inline char *cursor_open(Buffer *buffer)
{
    return buffer_reserve(buffer, CURSOR_ROOM);
}

static inline void cursor_close(Buffer *buffer, const char *at)
{
    buffer->length = (size_t)(at - buffer->bytes);
}

static inline char *cursor_put_bytes(char *at, const char *bytes, size_t length)
{
    memcpy(at, bytes, length);
    return at + length;
}

static inline char *cursor_put(char *at, const char *text)
{
    return cursor_put_bytes(at, text, strlen(text));
}

static inline char *cursor_put_count(char *at, uint32_t count)
{
    char *end = at + 1;
    for (uint64_t power = 10; power <= count; power *= 10) {
        end++;
    }
    for (char *digit = end - 1; digit != at; digit--, count /= 10) {
        *digit = (char)('0' + count % 10);
    }
    *at = (char)('0' + count);
    return end;
}

static inline char *cursor_put_integer(char *at, int32_t value)
{
    *at = '-';
    return value < 0 ? cursor_put_count(at + 1, 0 - (uint32_t)value)
                     : cursor_put_count(at, (uint32_t)value);
}

#endif
