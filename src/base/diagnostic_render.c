// The excerpt is measured in terminal columns, so that the marks stay under tabs and wide
// characters. Of a long line only the part around the start of the span is shown.
#include "base/diagnostic_render.h"

#include "base/unicode.h"
#include "base/utf8.h"

#include <inttypes.h>
#include <stdlib.h>
#include <unistd.h>

enum {
    WIDEST_EXCERPT = 120,
    CONTEXT_BEFORE = 40,
    LONGEST_MESSAGE = 600,
    TAB_WIDTH = 4,
};

static const char bold[] = "\033[1m";
static const char plain[] = "\033[0m";

bool diagnostic_wants_colour(FILE *stream)
{
    const char *refusal = getenv("NO_COLOR");
    const char *terminal = getenv("TERM");
    return (refusal == NULL || refusal[0] == '\0') &&
           (terminal == NULL || strcmp(terminal, "dumb") != 0) && isatty(fileno(stream));
}

static const char *colour_of(const char *label)
{
    if (strcmp(label, "note") == 0) {
        return "\033[1;36m";
    }
    return strcmp(label, "warning") == 0 ? "\033[1;35m" : "\033[1;31m";
}

static void add_colour(const DiagnosticStyle *style, const char *colour, Buffer *out)
{
    if (style->colour) {
        buffer_add(out, colour);
    }
}

// The nearest start of a character at or before `at`.
static Location character_start(const Source *source, Location at)
{
    while (utf8_is_continuation(*source_bytes(source, at))) {
        at--;
    }
    return at;
}

static Span visible_part(const Source *source, Span line, Location focus)
{
    if (span_length(line) <= WIDEST_EXCERPT ||
        utf8_count(source_bytes(source, line.start), span_length(line)) <= WIDEST_EXCERPT) {
        return line;
    }
    if (focus - line.start > CONTEXT_BEFORE) {
        line.start = character_start(source, focus - CONTEXT_BEFORE);
    }
    if (span_length(line) > WIDEST_EXCERPT) {
        line.end = character_start(source, line.start + WIDEST_EXCERPT);
    }
    return line;
}

// Adds source text that starts in `column`, and returns the column after it.
static size_t add_source_text(const Source *source, Span span, size_t column, Buffer *out)
{
    const char *bytes = source_bytes(source, span.start);
    for (size_t at = 0; at < span_length(span);) {
        uint32_t code_point = utf8_decode(bytes, span_length(span), &at);
        if (code_point == '\t') {
            const size_t spaces = TAB_WIDTH - column % TAB_WIDTH;
            buffer_add_repeated(out, ' ', spaces);
            column += spaces;
        } else {
            code_point = unicode_is_control(code_point) ? UTF8_REPLACEMENT : code_point;
            buffer_add_code_point(out, code_point);
            column += unicode_width(code_point);
        }
    }
    return column;
}

static void add_excerpt(const DiagnosticStyle *style, const Source *source, Span span,
                        const char *colour, Buffer *out)
{
    static const char ellipsis[] = "...";
    const uint32_t number = source_line_column(source, span.start).line;
    const Span line = source_line(source, number);
    const Span shown = visible_part(source, line, span.start);
    span.end = span.end > shown.end ? shown.end : span.end < span.start ? span.start : span.end;

    const size_t gutter_start = out->length;
    buffer_add_format(out, "%5" PRIu32, number);
    const size_t gutter = out->length - gutter_start;
    buffer_add(out, " | ");
    const char *lead = shown.start > line.start ? ellipsis : "";
    buffer_add(out, lead);
    const size_t first =
        add_source_text(source, (Span){shown.start, span.start}, strlen(lead), out);
    const size_t last = add_source_text(source, span, first, out);
    add_source_text(source, (Span){span.end, shown.end}, last, out);
    buffer_add(out, shown.end < line.end ? ellipsis : "");
    buffer_add_byte(out, '\n');

    buffer_add_repeated(out, ' ', gutter);
    buffer_add(out, " | ");
    buffer_add_repeated(out, ' ', first);
    add_colour(style, colour, out);
    buffer_add_byte(out, '^');
    buffer_add_repeated(out, '~', last > first ? last - first - 1 : 0);
    add_colour(style, plain, out);
    buffer_add_byte(out, '\n');
}

static void add_abridged(const char *message, Buffer *out)
{
    const size_t length = strlen(message);
    if (length <= LONGEST_MESSAGE) {
        buffer_add_printable(out, message, length);
        return;
    }
    size_t head = LONGEST_MESSAGE / 2;
    size_t tail = length - LONGEST_MESSAGE / 2;
    while (head > 0 && utf8_is_continuation(message[head])) {
        head--;
    }
    while (utf8_is_continuation(message[tail])) {
        tail++;
    }
    buffer_add_printable(out, message, head);
    buffer_add(out, "...");
    buffer_add_printable(out, message + tail, length - tail);
}

void diagnostic_render_message(const DiagnosticStyle *style, Span span, const char *label,
                               const char *message, Buffer *out)
{
    const Source *source = source_at(style->sources, span.start);
    add_colour(style, bold, out);
    if (source != NULL) {
        const LineColumn place = source_line_column(source, span.start);
        buffer_add_printable(out, source->path, strlen(source->path));
        buffer_add_format(out, ":%" PRIu32 ":%" PRIu32 ": ", place.line, place.column);
    } else if (strcmp(label, "note") != 0) {
        buffer_add_format(out, "%s: ", style->program);
    }
    add_colour(style, colour_of(label), out);
    buffer_add_format(out, "%s: ", label);
    add_colour(style, plain, out);
    add_abridged(message, out);
    buffer_add_byte(out, '\n');
    if (source != NULL) {
        add_excerpt(style, source, span, colour_of(label), out);
    }
}

static void add_count_of_rest(const DiagnosticStyle *style, uint32_t count, const char *label,
                              Buffer *out)
{
    if (count > DIAGNOSTICS_MOST_SHOWN) {
        const uint32_t rest = count - DIAGNOSTICS_MOST_SHOWN;
        buffer_add_format(out, "%s: %" PRIu32 " more %s%s not shown\n", style->program, rest, label,
                          PLURAL(rest));
    }
}

void diagnostics_render(Diagnostics *all, const DiagnosticStyle *style, Buffer *out)
{
    static const char *const labels[] = {
        [SEVERITY_ERROR] = "error", [SEVERITY_WARNING] = "warning"};
    uint32_t shown[COUNT_OF(labels)] = {0};
    diagnostics_sort(all);
    for (uint32_t i = 0; i < all->kept.count; i++) {
        const Diagnostic *diagnostic = all->kept.items[i];
        if ((style->hide_warnings && diagnostic->severity == SEVERITY_WARNING) ||
            ++shown[diagnostic->severity] > DIAGNOSTICS_MOST_SHOWN) {
            continue;
        }
        diagnostic_render_message(style, diagnostic->span, labels[diagnostic->severity],
                                  diagnostic->message, out);
        for (uint32_t j = 0; j < diagnostic->notes.count; j++) {
            const Note *note = &diagnostic->notes.items[j];
            diagnostic_render_message(style, note->span, "note", note->message, out);
        }
    }
    add_count_of_rest(style, all->error_count, labels[SEVERITY_ERROR], out);
    if (!style->hide_warnings) {
        add_count_of_rest(style, all->warning_count, labels[SEVERITY_WARNING], out);
    }
}
