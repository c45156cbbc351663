// What the parser reads from the text between the tokens. The grammar ignores layout, but doc
// comments depend on it, and after a mistake it is the best evidence of what was meant.
#include "base/utf8.h"
#include "parser/state.h"

enum {
    TAB_WIDTH = 4,
    WIDEST_INDENTATION = 400, // more is not told apart, so that measuring takes constant time
    LONGEST_QUOTE = 60,
};

static const char *text_at(const Parser *parser, Location location)
{
    return source_bytes(parser->tree->source, location);
}

static uint32_t count_line_ends(const Parser *parser, Location from, Location to)
{
    uint32_t count = 0;
    for (Location at = from; at < to; at++) {
        count += *text_at(parser, at) == '\n';
    }
    return count;
}

bool parser_starts_line(const Parser *parser, const Token *token)
{
    return token->span.start == parser->first_location ||
           count_line_ends(parser, token[-1].span.end, token->span.start) > 0;
}

uint32_t parser_indentation(const Parser *parser, const Token *token)
{
    const Source *source = parser->tree->source;
    const Span line = source_line(source, source_line_column(source, token->span.start).line);
    uint32_t width = 0;
    for (const char *at = text_at(parser, line.start);
         (*at == ' ' || *at == '\t') && width < WIDEST_INDENTATION; at++) {
        width += *at == '\t' ? TAB_WIDTH - width % TAB_WIDTH : 1;
    }
    return width;
}

// Whether it starts `///` or `/**`, and is not a ruler such as `////` or the empty `/**/`.
static bool is_doc_comment(const Parser *parser, Span comment, char mark)
{
    const char *text = text_at(parser, comment.start);
    return text[1] == mark && text[2] == mark && text[3] != mark && text[3] != '/';
}

// Whether it stands after the previous token, and not on that token's line.
static bool stands_alone(const Parser *parser, Span comment)
{
    return parser->previous_end == 0 ||
           count_line_ends(parser, parser->previous_end, comment.start) > 0;
}

Span parser_doc_comment(Parser *parser)
{
    const Comments *comments = &parser->input.comments;
    const Location start = parser->at->span.start;
    while (parser->next_comment < comments->count &&
           comments->items[parser->next_comment].start < start) {
        parser->next_comment++;
    }
    uint32_t first = parser->next_comment;
    if (first == 0 || comments->items[first - 1].start < parser->previous_end) {
        return NO_SPAN;
    }
    const Span last = comments->items[first - 1];
    if (is_doc_comment(parser, last, '*')) {
        const uint32_t distance = count_line_ends(parser, last.end, start);
        return distance == 0 || (distance == 1 && stands_alone(parser, last)) ? last : NO_SPAN;
    }
    Location top = start;
    for (; first > 0; first--) {
        const Span comment = comments->items[first - 1];
        if (!is_doc_comment(parser, comment, '/') || !stands_alone(parser, comment) ||
            count_line_ends(parser, comment.end, top) != 1) {
            break;
        }
        top = comment.start;
    }
    return top == start ? NO_SPAN : (Span){top, last.end};
}

const char *parser_quote(const Parser *parser, Span span)
{
    const char *text = text_at(parser, span.start);
    size_t length = 0;
    while (length < span_length(span) && text[length] != '\n' &&
           (length < LONGEST_QUOTE || utf8_is_continuation(text[length]))) {
        length++;
    }
    Buffer quote = {.arena = parser->scratch};
    buffer_add_printable(&quote, text, length);
    buffer_add(&quote, length < span_length(span) ? "..." : "");
    return buffer_text(&quote);
}
