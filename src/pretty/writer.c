// Places comments. One that ended its line in the source still does, and one that had a line to
// itself keeps it; any other stays directly before the next token. The output therefore shows each
// comment in the same position as the input did, which is what makes formatting stable.
#include "pretty/writer.h"

typedef enum {
    EDGE_NONE,
    EDGE_OPENING,   // no blank line follows an opening bracket
    EDGE_CLOSING,   // none precedes a closing one, and comments before it are indented
    EDGE_BOTH,      // empty brackets
    EDGE_PARAGRAPH, // a blank line is added
} Edge;

// clang-format off
static const struct {
    Break place;
    Edge edge;
} gaps[] = {
    [GAP_NONE]              = {{BREAK_NEVER,       false, 1}, EDGE_NONE},
    [GAP_SPACE]             = {{BREAK_NEVER,       true,  1}, EDGE_NONE},
    [GAP_SPACE_ALIGNED]     = {{BREAK_NEVER,       true,  0}, EDGE_NONE},
    [GAP_TIGHT]             = {{BREAK_LAST_RESORT, false, 1}, EDGE_NONE},
    [GAP_LOOSE]             = {{BREAK_LAST_RESORT, true,  1}, EDGE_NONE},
    [GAP_FILL]              = {{BREAK_FILL,        true,  1}, EDGE_NONE},
    [GAP_FILL_DEEP]         = {{BREAK_FILL,        true,  2}, EDGE_NONE},
    [GAP_AFTER_BRACKET]     = {{BREAK_WITH_GROUP,  false, 1}, EDGE_OPENING},
    [GAP_BETWEEN_ITEMS]     = {{BREAK_WITH_GROUP,  true,  1}, EDGE_NONE},
    [GAP_BEFORE_BRACKET]    = {{BREAK_WITH_GROUP,  false, 0}, EDGE_CLOSING},
    [GAP_BEFORE_ENUM_BODY]  = {{BREAK_WITH_GROUP,  true,  0}, EDGE_NONE},
    [GAP_FIRST_VARIANT]     = {{BREAK_WITH_GROUP,  true,  1}, EDGE_OPENING},
    [GAP_NEXT_VARIANT]      = {{BREAK_WITH_GROUP,  true,  1}, EDGE_NONE},
    [GAP_AFTER_VARIANTS]    = {{BREAK_WITH_GROUP,  true,  0}, EDGE_CLOSING},
    [GAP_EMPTY]             = {{BREAK_NEVER,       false, 0}, EDGE_BOTH},
    [GAP_FIRST_LINE]        = {{BREAK_ALWAYS,      false, 1}, EDGE_OPENING},
    [GAP_LINE]              = {{BREAK_ALWAYS,      false, 1}, EDGE_NONE},
    [GAP_PARAGRAPH]         = {{BREAK_ALWAYS,      false, 1}, EDGE_PARAGRAPH},
    [GAP_LAST_LINE]         = {{BREAK_ALWAYS,      false, 0}, EDGE_CLOSING},
    [GAP_LINE_ALIGNED]      = {{BREAK_ALWAYS,      false, 0}, EDGE_NONE},
    [GAP_PARAGRAPH_ALIGNED] = {{BREAK_ALWAYS,      false, 0}, EDGE_PARAGRAPH},
};
// clang-format on

Writer writer_start(Arena *arena, const SyntaxTree *tree, Buffer *out)
{
    return (Writer){
        .printer = {.pending.arena = arena, .out = out},
        .reader = reader_start(arena, tree, tree->source->start),
    };
}

static bool is_closing(const Writer *writer)
{
    return gaps[writer->gap].edge == EDGE_CLOSING || gaps[writer->gap].edge == EDGE_BOTH;
}

// Starts the line of a comment or, if `is_last`, of the token.
static void start_line(Writer *writer, Spacing spacing, bool is_first, bool is_last)
{
    const Edge edge = gaps[writer->gap].edge;
    if (is_first && writer->last_byte == '\0') {
        return;
    }
    const uint8_t level = is_closing(writer) && !is_last ? 1 : gaps[writer->gap].place.level;
    printer_break(&writer->printer, (Break){.rule = BREAK_ALWAYS, .level = level});
    const bool is_at_edge = (is_first && (edge == EDGE_OPENING || edge == EDGE_BOTH)) ||
                            (is_last && is_closing(writer)) ||
                            (is_first && writer->last_byte == '{');
    if ((spacing == SPACING_BLANK_LINE && !is_at_edge) || (is_first && edge == EDGE_PARAGRAPH)) {
        printer_blank_line(&writer->printer);
    }
}

// How many of the comments stand before the line of the token.
static uint32_t count_detached(const Writer *writer)
{
    const Reader *reader = &writer->reader;
    const uint32_t count = reader->comments.count;
    const bool ends_line = gaps[writer->gap].place.rule == BREAK_ALWAYS;
    if (reader->spacing != SPACING_SAME_LINE || count == 0 || (ends_line && is_closing(writer))) {
        return count;
    }
    for (uint32_t i = count; i-- > 0;) {
        if (reader->comments.items[i].before != SPACING_SAME_LINE) {
            return i;
        }
    }
    // All is on one line. If that is now split, only a doc comment goes with what follows.
    const bool is_doc = strncmp(VECTOR_LAST(&reader->comments).text, "/**", 3) == 0;
    return ends_line ? count - is_doc : 0;
}

// Returns whether it started a line.
static bool write_detached(Writer *writer, uint32_t count)
{
    bool has_started = false;
    for (uint32_t i = 0; i < count; i++) {
        const Comment *comment = &writer->reader.comments.items[i];
        if (comment->before != SPACING_SAME_LINE) {
            start_line(writer, comment->before, !has_started, false);
            has_started = true;
        } else {
            printer_overhang(&writer->printer, " ", 1);
        }
        printer_overhang(&writer->printer, comment->text, comment->length);
    }
    return has_started;
}

// The comments from `first` on share the line of the token, which starts with `next`.
static void write_attached(Writer *writer, uint32_t first, char next)
{
    const uint32_t count = writer->reader.comments.count;
    for (uint32_t i = first; i < count; i++) {
        const Comment *comment = &writer->reader.comments.items[i];
        printer_text(&writer->printer, comment->text, comment->length);
        if (i + 1 < count || strchr(",;)]", next) == NULL) {
            printer_text(&writer->printer, " ", 1);
        }
    }
}

static void write_separation(Writer *writer, char next)
{
    const Reader *reader = &writer->reader;
    const uint32_t detached = count_detached(writer);
    const bool has_attached = detached < reader->comments.count;
    Break place = gaps[writer->gap].place;
    const Spacing spacing =
        has_attached ? reader->comments.items[detached].before : reader->spacing;
    if (detached > 0 || place.rule == BREAK_ALWAYS ||
        (writer->gap == GAP_NEXT_VARIANT && spacing == SPACING_BLANK_LINE)) {
        const bool has_started = write_detached(writer, detached);
        start_line(writer, spacing, !has_started, true);
    } else {
        place.is_space |= has_attached && strchr("([", writer->last_byte) == NULL;
        printer_break(&writer->printer, place);
    }
    write_attached(writer, detached, next);
}

static void write_text(Writer *writer, const char *text, size_t length)
{
    reader_pass(&writer->reader, text, length);
    write_separation(writer, *text);
    for (; writer->begin_count > 0; writer->begin_count--) {
        printer_begin(&writer->printer);
    }
    printer_text(&writer->printer, text, length);
    writer->last_byte = text[length - 1];
    writer->gap = GAP_NONE;
}

void write_token(Writer *writer, const char *text)
{
    write_text(writer, text, strlen(text));
}

void write_name(Writer *writer, const Name *name)
{
    write_text(writer, name->text, name->length);
}

void write_spelling(Writer *writer, Span span)
{
    write_text(writer, source_bytes(writer->reader.tree->source, span.start), span_length(span));
}

void writer_finish(Writer *writer)
{
    reader_pass(&writer->reader, "", 0);
    writer->gap = GAP_LINE_ALIGNED;
    const bool has_started = write_detached(writer, writer->reader.comments.count);
    start_line(writer, SPACING_NEXT_LINE, !has_started, true);
}
