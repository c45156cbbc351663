// A character is decoded only when all its bytes have come, and no byte after it is waited for.
#include "ssm/machine/input.h"

#include "base/utf8.h"

#include <errno.h>
#include <unistd.h>

enum {
    FIRST_LEAD_OF_TWO = 0xC0,
    FIRST_LEAD_OF_THREE = 0xE0,
    FIRST_LEAD_OF_FOUR = 0xF0,
};

void input_open(Input *input, int descriptor, FILE *prompts)
{
    *input = (Input){.descriptor = descriptor, .prompts = prompts, .bytes = input->buffer};
}

void input_open_text(Input *input, const char *text)
{
    *input = (Input){.descriptor = -1, .bytes = text, .length = strlen(text)};
}

// Waits until `wanted` bytes are there, or no more will come.
static void fill(Input *input, size_t wanted)
{
    while (input->length - input->at < wanted && input->descriptor >= 0) {
        input->length -= input->at;
        memmove(input->buffer, input->buffer + input->at, input->length);
        input->at = 0;
        if (input->prompts != NULL) {
            (void)fflush(input->prompts);
        }
        const ssize_t count = read(input->descriptor, input->buffer + input->length,
                                   sizeof input->buffer - input->length);
        input->error = count < 0 ? errno : 0;
        if (count <= 0) {
            return;
        }
        input->length += (size_t)count;
    }
}

int32_t input_next(Input *input)
{
    fill(input, 1);
    if (input->at == input->length) {
        return INPUT_END;
    }
    const unsigned char lead = (unsigned char)input->bytes[input->at];
    fill(input, (size_t)1 + (lead >= FIRST_LEAD_OF_TWO) + (lead >= FIRST_LEAD_OF_THREE) +
                    (lead >= FIRST_LEAD_OF_FOUR));
    return (int32_t)utf8_decode(input->bytes, input->length, &input->at);
}

bool input_read_line(Input *input, Buffer *line)
{
    line->length = 0;
    int32_t character = input_next(input);
    if (character == INPUT_END) {
        return false;
    }
    for (; character != INPUT_END && character != '\n'; character = input_next(input)) {
        buffer_add_code_point(line, (uint32_t)character);
        if (line->length >= INPUT_LONGEST_LINE) {
            break;
        }
    }
    if (line->length > 0 && line->bytes[line->length - 1] == '\r') {
        line->length--;
    }
    return true;
}
