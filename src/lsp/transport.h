// The base protocol: each message is some header lines, an empty line, and as many bytes of content
// as its Content-Length header says.
#ifndef LSP_TRANSPORT_H
#define LSP_TRANSPORT_H

#include "base/buffer.h"

#include <stdbool.h>
#include <stdio.h>

enum {
    TRANSPORT_LONGEST_CONTENT = 256 * 1024 * 1024,
    TRANSPORT_CHUNK = 16 * 1024,
};

// Start one with `Transport transport = {.input = descriptor, .output = stream};`. It buffers the
// input itself, because a stream cannot tell whether more is waiting.
typedef struct {
    int input;
    FILE *output;
    char chunk[TRANSPORT_CHUNK];
    size_t at;
    size_t end;
} Transport;

// Appends the content of the next message. False at the end of the input. Text that is not a
// message is passed over.
bool transport_receive(Transport *transport, Buffer *content);

// Whether the client has already sent more.
bool transport_has_input(const Transport *transport);

void transport_send(Transport *transport, const Buffer *content);

#endif
