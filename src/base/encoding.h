// Turns the bytes of a text file into UTF-8 with LF line ends, and back.
#ifndef BASE_ENCODING_H
#define BASE_ENCODING_H

#include "base/buffer.h"

#include <stdbool.h>

typedef enum {
    ENCODING_UTF8,
    ENCODING_UTF8_WITH_MARK,
    ENCODING_UTF16_LITTLE,
    ENCODING_UTF16_BIG,
    ENCODING_WINDOWS_1252,
} Encoding;

typedef enum {
    LINE_END_LF,
    LINE_END_CRLF,
    LINE_END_CR,
} LineEnd;

typedef struct {
    Encoding encoding;
    LineEnd line_end; // that of the first line
} TextFormat;

typedef struct {
    const char *bytes; // UTF-8 with LF line ends; a NUL follows it and none is in it
    size_t length;
    TextFormat format;
} Text;

// `bytes` is followed by a NUL, and the result may share it. Returns NULL, or why it is not text.
const char *encoding_decode(Arena *arena, const char *bytes, size_t length, Text *text);

// Appends the text in its format. False if that encoding lacks one of its characters.
bool encoding_encode(const Text *text, Buffer *out);

#endif
