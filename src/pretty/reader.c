// Steps over what lies between the tokens that the formatter writes.
#include "pretty/reader.h"

#include "base/unicode.h"
#include "base/utf8.h"

Reader reader_start(Arena *arena, const SyntaxTree *tree, Location start)
{
    uint32_t low = 0;
    for (uint32_t high = tree->comments.count; low < high;) {
        const uint32_t middle = low + (high - low) / 2;
        if (tree->comments.items[middle].start < start) {
            low = middle + 1;
        } else {
            high = middle;
        }
    }
    return (Reader){.arena = arena, .tree = tree, .at = start, .next_comment = low};
}

// The bytes of the white space character here, or 0. The file has no errors, so outside ASCII only
// a letter starts a token.
static uint32_t space_length(const char *text)
{
    if ((unsigned char)*text < 0x80) {
        return *text != '\0' && *text <= ' ';
    }
    size_t length = 0;
    return unicode_is_letter(utf8_decode(text, UTF8_LONGEST, &length)) ? 0 : (uint32_t)length;
}

static bool accept_comment(Reader *reader, const char *here)
{
    const Comments *all = &reader->tree->comments;
    if (reader->next_comment == all->count ||
        all->items[reader->next_comment].start != reader->at) {
        return false;
    }
    const Span span = all->items[reader->next_comment++];
    VECTOR_PUSH(reader->arena, &reader->comments,
                (Comment){here, span_length(span), reader->spacing});
    reader->spacing = SPACING_SAME_LINE;
    reader->at = span.end;
    return true;
}

static bool is_dropped(char found, char wanted)
{
    if (found == wanted) {
        return false;
    }
    return found == ')' || (found == '(' && wanted != ')') || (found == ',' && wanted == '}');
}

void reader_pass(Reader *reader, const char *text, size_t length)
{
    reader->comments.count = 0;
    reader->spacing =
        reader->at == reader->tree->source->start ? SPACING_NEXT_LINE : SPACING_SAME_LINE;
    bool is_line_empty = false;
    for (;;) {
        const char *here = source_bytes(reader->tree->source, reader->at);
        const uint32_t space = space_length(here);
        if (*here == '\n') {
            const bool is_blank = is_line_empty || reader->spacing == SPACING_BLANK_LINE;
            reader->spacing = is_blank ? SPACING_BLANK_LINE : SPACING_NEXT_LINE;
            is_line_empty = true;
            reader->at++;
        } else if (space > 0) {
            reader->at += space;
        } else if (accept_comment(reader, here)) {
            is_line_empty = false;
        } else if (is_dropped(*here, *text)) {
            is_line_empty = false;
            reader->at++;
        } else {
            reader->at += *here == *text ? (uint32_t)length : 0;
            return;
        }
    }
}
