// Finding the file, line and column of a location.
#include "base/source.h"

#include "base/utf8.h"

enum {
    STRETCH_BYTES = 64,
    NEARBY_LINES = 4,
};

static void index_lines(Arena *arena, Source *source)
{
    const char *bytes = source->text.bytes;
    VECTOR_PUSH(arena, &source->line_offsets, 0);
    for (const char *end = strchr(bytes, '\n'); end != NULL; end = strchr(end + 1, '\n')) {
        VECTOR_PUSH(arena, &source->line_offsets, (uint32_t)(end + 1 - bytes));
    }
}

static void index_code_points(Arena *arena, Source *source)
{
    const Text *text = &source->text;
    if (utf8_count(text->bytes, text->length) == text->length) {
        return;
    }
    const size_t stretches = text->length / STRETCH_BYTES + 1;
    uint32_t *counts = ARENA_ARRAY(arena, uint32_t, stretches);
    for (size_t i = 1; i < stretches; i++) {
        const char *stretch = text->bytes + (i - 1) * STRETCH_BYTES;
        counts[i] = counts[i - 1] + (uint32_t)utf8_count(stretch, STRETCH_BYTES);
    }
    source->code_point_counts = counts;
}

Source *source_add(SourceSet *set, const char *path, Text text)
{
    // One location lies between two files, so that the end of a file belongs to it.
    uint64_t start = 1;
    if (set->files.count > 0) {
        const Source *last = VECTOR_LAST(&set->files);
        start = last->start + last->text.length + 1;
    }
    if (start + text.length >= UINT32_MAX) {
        return NULL;
    }
    Source *source = ARENA_NEW(set->arena, Source);
    *source =
        (Source){.path = path, .text = text, .start = (Location)start, .index = set->files.count};
    index_lines(set->arena, source);
    index_code_points(set->arena, source);
    VECTOR_PUSH(set->arena, &set->files, source);
    return source;
}

Source *source_add_text(SourceSet *set, const char *path, const char *text)
{
    return source_add(set, path, (Text){.bytes = text, .length = strlen(text)});
}

const Source *source_at(const SourceSet *set, Location location)
{
    if (location == 0) {
        return NULL;
    }
    uint32_t low = 0;
    for (uint32_t high = set->files.count; high - low > 1;) {
        const uint32_t middle = low + (high - low) / 2;
        if (set->files.items[middle]->start <= location) {
            low = middle;
        } else {
            high = middle;
        }
    }
    return set->files.items[low];
}

static uint32_t code_points_before(const Source *source, uint32_t offset)
{
    if (source->code_point_counts == NULL) {
        return offset;
    }
    const uint32_t rest = offset % STRETCH_BYTES;
    return source->code_point_counts[offset / STRETCH_BYTES] +
           (uint32_t)utf8_count(source->text.bytes + offset - rest, rest);
}

LineColumn source_line_column_near(const Source *source, Location location, uint32_t hint)
{
    const uint32_t offset = location - source->start;
    const uint32_t *starts = source->line_offsets.items;
    uint32_t low = 0;
    uint32_t high = source->line_offsets.count;
    if (hint >= 1 && hint <= high && starts[hint - 1] <= offset) {
        low = hint - 1;
        if (high - low > NEARBY_LINES && starts[low + NEARBY_LINES] > offset) {
            high = low + NEARBY_LINES;
        }
    }
    while (high - low > 1) {
        const uint32_t middle = low + (high - low) / 2;
        if (starts[middle] <= offset) {
            low = middle;
        } else {
            high = middle;
        }
    }
    const uint32_t column =
        code_points_before(source, offset) - code_points_before(source, starts[low]);
    return (LineColumn){low + 1, column + 1};
}

LineColumn source_line_column(const Source *source, Location location)
{
    return source_line_column_near(source, location, 0);
}

Span source_line(const Source *source, uint32_t line)
{
    const uint32_t *starts = source->line_offsets.items;
    const uint32_t end =
        line < source->line_offsets.count ? starts[line] - 1 : (uint32_t)source->text.length;
    return (Span){source->start + starts[line - 1], source->start + end};
}
