// Reads UTF-8 characters from a file descriptor or from text in memory. Unlike stdio it knows when
// it is about to wait, so a prompt is flushed just then and not for every character.
#ifndef SSM_MACHINE_INPUT_H
#define SSM_MACHINE_INPUT_H

#include "base/buffer.h"

#include <stdbool.h>
#include <stdio.h>

enum {
    INPUT_END = -1,
    INPUT_BUFFER_BYTES = 4096,
    INPUT_LONGEST_LINE = 64 * 1024 * 1024,
};

typedef struct {
    int descriptor; // negative if there is nothing more to read than `bytes`
    FILE *prompts;  // flushed before each wait; may be NULL
    int error;      // the errno that ended the latest read, or 0
    const char *bytes;
    size_t at;
    size_t length;
    char buffer[INPUT_BUFFER_BYTES];
} Input;

void input_open(Input *input, int descriptor, FILE *prompts);

// The text must outlive the input.
void input_open_text(Input *input, const char *text);

// A code point or INPUT_END.
int32_t input_next(Input *input);

// Replaces what `line` holds by the next line, without its LF or CRLF. False at the end of the
// input. A line of more than INPUT_LONGEST_LINE bytes comes in pieces.
bool input_read_line(Input *input, Buffer *line);

#endif
