// The files of one run share one range of locations, so a place in any of them is one number.
#ifndef BASE_SOURCE_H
#define BASE_SOURCE_H

#include "base/encoding.h"
#include "base/vector.h"

// A file's `start` plus a byte offset in its text. 0 is nowhere.
typedef uint32_t Location;

typedef struct {
    Location start;
    Location end; // one past the last byte
} Span;

#define NO_SPAN ((Span){0, 0})

typedef struct Source {
    const char *path; // as messages show it
    Text text;
    Location start;
    uint32_t index;  // in its SourceSet
    bool is_library; // bundled with the compiler, rather than the user's
    VECTOR(uint32_t) line_offsets;
    // How many code points precede each stretch of the text; NULL if it is all ASCII. It keeps
    // finding a column cheap in a very long line.
    uint32_t *code_point_counts;
} Source;

// Start one with `SourceSet set = {.arena = arena};`.
typedef struct {
    Arena *arena;
    VECTOR(Source *) files;
} SourceSet;

// Both count from 1, and columns count code points.
typedef struct {
    uint32_t line;
    uint32_t column;
} LineColumn;

// The path and the text must outlive the set. NULL if the locations have run out.
Source *source_add(SourceSet *set, const char *path, Text text);

// The same for text that is already UTF-8 with LF line ends.
Source *source_add_text(SourceSet *set, const char *path, const char *text);

// NULL for location 0.
const Source *source_at(const SourceSet *set, Location location);

LineColumn source_line_column(const Source *source, Location location);

// The same, and quick when the location lies on or just after line `hint`.
LineColumn source_line_column_near(const Source *source, Location location, uint32_t hint);

// A line of the file, without its end.
Span source_line(const Source *source, uint32_t line);

static inline const char *source_bytes(const Source *source, Location location)
{
    return source->text.bytes + (location - source->start);
}

static inline uint32_t span_length(Span span)
{
    return span.end - span.start;
}

// From the start of one span to the end of another.
static inline Span span_join(Span first, Span last)
{
    return (Span){first.start, last.end};
}

#endif
