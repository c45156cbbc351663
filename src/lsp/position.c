// A character takes two units of UTF-16 exactly when it takes four bytes of UTF-8.
#include "lsp/position.h"

#include "base/utf8.h"

// The units of the character that starts with this byte; none for its other bytes.
static uint32_t units_of(char byte)
{
    if (utf8_is_continuation(byte)) {
        return 0;
    }
    return (unsigned char)byte >= 0xF0 ? 2 : 1;
}

uint32_t position_units(const char *text, size_t length)
{
    uint32_t units = 0;
    for (size_t at = 0; at < length; at++) {
        units += units_of(text[at]);
    }
    return units;
}

bool position_read(const Json *position, const char *text, size_t *offset)
{
    int32_t line = 0;
    int32_t column = 0;
    if (!json_get_integer(position, "line", &line) || line < 0 ||
        !json_get_integer(position, "character", &column) || column < 0) {
        return false;
    }
    const char *at = text;
    for (; line > 0 && *at != '\0'; line--) {
        at += strcspn(at, "\n");
        at += *at == '\n';
    }
    for (uint32_t left = (uint32_t)column; *at != '\0' && *at != '\n' && units_of(*at) <= left;) {
        left -= units_of(*at++);
    }
    *offset = (size_t)(at - text);
    return true;
}

bool position_read_range(const Json *range, const char *text, size_t *start, size_t *end)
{
    return position_read(json_get(range, "start"), text, start) &&
           position_read(json_get(range, "end"), text, end) && *start <= *end;
}

void position_add(Buffer *out, const char *key, const Source *source, Location location)
{
    const LineColumn place = source_line_column(source, location);
    const Location line_start = source_line(source, place.line).start;
    uint32_t column = place.column - 1;
    if (column != location - line_start) { // not all ASCII
        column = position_units(source_bytes(source, line_start), location - line_start);
    }
    json_open(out, key, '{');
    json_add_integer(out, "line", place.line - 1);
    json_add_integer(out, "character", column);
    json_close(out, '}');
}

void position_add_range(Buffer *out, const char *key, const Source *source, Span span)
{
    json_open(out, key, '{');
    position_add(out, "start", source, span.start);
    position_add(out, "end", source, span.end > span.start ? span.end : span.start);
    json_close(out, '}');
}

void position_add_location(Buffer *out, const char *key, const char *uri, const Source *source,
                           Span span)
{
    json_open(out, key, '{');
    json_add_text(out, "uri", uri);
    position_add_range(out, "range", source, span);
    json_close(out, '}');
}

void position_add_edit(Buffer *out, const Source *source, Span span, const char *new_text)
{
    json_open(out, NULL, '{');
    position_add_range(out, "range", source, span);
    json_add_text(out, "newText", new_text);
    json_close(out, '}');
}
