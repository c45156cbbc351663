// Writes tokens, and between them the comments and blank lines that the source had there. The
// layout rules above it need not think of comments, and cannot lose one.
#ifndef PRETTY_WRITER_H
#define PRETTY_WRITER_H

#include "pretty/printer.h"
#include "pretty/reader.h"

// What separates two tokens. "Indented" and "aligned" tell where a new line would start, compared
// with the line on which the group began; a comment can force one into any gap.
typedef enum {
    GAP_NONE,
    GAP_SPACE,
    GAP_SPACE_ALIGNED,

    GAP_TIGHT,     // nothing, or a line end as a last resort
    GAP_LOOSE,     // a space, or a line end as a last resort
    GAP_FILL,      // a space, or a line end if the next part does not fit
    GAP_FILL_DEEP, // the same indented twice, to stand apart from a body below

    // These end a line if their group does not fit.
    GAP_AFTER_BRACKET,
    GAP_BETWEEN_ITEMS,
    GAP_BEFORE_BRACKET,
    GAP_BEFORE_ENUM_BODY,
    GAP_FIRST_VARIANT,
    GAP_NEXT_VARIANT, // also if the source has a blank line here
    GAP_AFTER_VARIANTS,
    GAP_EMPTY, // inside brackets that hold nothing

    // These always end a line.
    GAP_FIRST_LINE,
    GAP_LINE,
    GAP_PARAGRAPH, // with a blank line
    GAP_LAST_LINE,
    GAP_LINE_ALIGNED,
    GAP_PARAGRAPH_ALIGNED,
} Gap;

typedef struct {
    Printer printer;
    Reader reader;
    Gap gap;              // before the next token
    uint32_t begin_count; // of the groups that begin with the next token
    char last_byte;       // of the previous token; 0 at the start of the file
} Writer;

Writer writer_start(Arena *arena, const SyntaxTree *tree, Buffer *out);

// Writes the comments after the last token, and all that is pending.
void writer_finish(Writer *writer);

void write_token(Writer *writer, const char *text);
void write_name(Writer *writer, const Name *name);

// A token as the source spells it.
void write_spelling(Writer *writer, Span span);

static inline void write_gap(Writer *writer, Gap gap)
{
    writer->gap = gap;
}

static inline void write_begin(Writer *writer)
{
    writer->begin_count++;
}

static inline void write_end(Writer *writer)
{
    printer_end(&writer->printer);
}

#endif
