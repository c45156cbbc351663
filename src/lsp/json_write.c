// The last byte in the buffer tells whether a comma is due, so writing needs no other state.
#include "lsp/json.h"

#include "base/utf8.h"

static void add_string(Buffer *out, const char *text)
{
    const size_t length = strlen(text);
    buffer_add_byte(out, '"');
    for (size_t at = 0; at < length;) {
        const uint32_t code_point = utf8_decode(text, length, &at);
        if (code_point == '\n') {
            buffer_add(out, "\\n");
        } else if (code_point < ' ') {
            buffer_add_format(out, "\\u%04X", (unsigned)code_point);
        } else {
            buffer_add(out, code_point == '"' || code_point == '\\' ? "\\" : "");
            buffer_add_code_point(out, code_point);
        }
    }
    buffer_add_byte(out, '"');
}

static void begin_value(Buffer *out, const char *key)
{
    if (out->length > 0 && strchr("{[", out->bytes[out->length - 1]) == NULL) {
        buffer_add_byte(out, ',');
    }
    if (key != NULL) {
        add_string(out, key);
        buffer_add_byte(out, ':');
    }
}

void json_open(Buffer *out, const char *key, char bracket)
{
    begin_value(out, key);
    buffer_add_byte(out, bracket);
}

void json_close(Buffer *out, char bracket)
{
    buffer_add_byte(out, bracket);
}

void json_add_text(Buffer *out, const char *key, const char *text)
{
    begin_value(out, key);
    add_string(out, text);
}

void json_add_integer(Buffer *out, const char *key, int64_t value)
{
    begin_value(out, key);
    buffer_add_integer(out, value);
}

void json_add_raw(Buffer *out, const char *key, const char *json)
{
    begin_value(out, key);
    buffer_add(out, json);
}
