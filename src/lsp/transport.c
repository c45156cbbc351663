// After a wrong length, the rest of one content runs into the next header. So the length is looked
// for at the end of a line rather than at its start, and the server finds its way back.
#include "lsp/transport.h"

#include <errno.h>
#include <poll.h>
#include <stdlib.h>
#include <strings.h>
#include <unistd.h>

enum {
    LINE_TAIL = 64,
    NO_LENGTH = -1,
};

// False at the end of the input.
static bool fill_chunk(Transport *transport)
{
    while (transport->at == transport->end) {
        const ssize_t count = read(transport->input, transport->chunk, sizeof transport->chunk);
        if (count == 0 || (count < 0 && errno != EINTR)) {
            return false;
        }
        transport->at = 0;
        transport->end = count < 0 ? 0 : (size_t)count;
    }
    return true;
}

// Reads a line and keeps the last of it, without the line end.
static bool read_line_tail(Transport *transport, char tail[LINE_TAIL + 1])
{
    size_t length = 0;
    while (fill_chunk(transport)) {
        const char byte = transport->chunk[transport->at++];
        if (byte == '\n') {
            tail[length] = '\0';
            return true;
        }
        if (byte != '\r' && byte != '\0') {
            if (length == LINE_TAIL) {
                memmove(tail, tail + 1, --length);
            }
            tail[length++] = byte;
        }
    }
    return false;
}

static long length_in(const char *line)
{
    static const char name[] = "Content-Length";
    const char *colon = strrchr(line, ':');
    if (colon == NULL || (size_t)(colon - line) < strlen(name) ||
        strncasecmp(colon - strlen(name), name, strlen(name)) != 0) {
        return NO_LENGTH;
    }
    char *end = NULL;
    const long length = strtol(colon + 1, &end, 10);
    const bool is_number = end > colon + 1 && end[strspn(end, " \t")] == '\0';
    return is_number && length >= 0 && length <= TRANSPORT_LONGEST_CONTENT ? length : NO_LENGTH;
}

bool transport_receive(Transport *transport, Buffer *content)
{
    long length = NO_LENGTH;
    char line[LINE_TAIL + 1];
    do {
        if (!read_line_tail(transport, line)) {
            return false;
        }
        length = length_in(line) != NO_LENGTH ? length_in(line) : length;
    } while (line[0] != '\0' || length == NO_LENGTH);

    for (size_t missing = (size_t)length; missing > 0;) {
        if (!fill_chunk(transport)) {
            return false;
        }
        const size_t available = transport->end - transport->at;
        const size_t count = available < missing ? available : missing;
        buffer_add_bytes(content, transport->chunk + transport->at, count);
        transport->at += count;
        missing -= count;
    }
    return true;
}

bool transport_has_input(const Transport *transport)
{
    struct pollfd input = {.fd = transport->input, .events = POLLIN};
    return transport->at < transport->end || poll(&input, 1, 0) > 0;
}

void transport_send(Transport *transport, const Buffer *content)
{
    fprintf(transport->output, "Content-Length: %zu\r\n\r\n", content->length);
    fwrite(content->bytes, 1, content->length, transport->output);
    fflush(transport->output);
}
