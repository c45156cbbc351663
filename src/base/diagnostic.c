// Collecting and ordering diagnostics.
#include "base/diagnostic.h"

#include <stdlib.h>

Diagnostic *diagnostic_report(Diagnostics *all, Severity severity, Span span, const char *format,
                              va_list arguments)
{
    uint32_t *count = severity == SEVERITY_ERROR ? &all->error_count : &all->warning_count;
    if (++*count > DIAGNOSTICS_MOST_KEPT) {
        return NULL;
    }
    Diagnostic *diagnostic = ARENA_NEW(all->arena, Diagnostic);
    *diagnostic = (Diagnostic){.severity = severity,
                               .span = span,
                               .message = arena_format_list(all->arena, format, arguments),
                               .arena = all->arena,
                               .sequence = all->kept.count};
    VECTOR_PUSH(all->arena, &all->kept, diagnostic);
    return diagnostic;
}

Diagnostic *diagnostic_error(Diagnostics *all, Span span, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    Diagnostic *diagnostic = diagnostic_report(all, SEVERITY_ERROR, span, format, arguments);
    va_end(arguments);
    return diagnostic;
}

Diagnostic *diagnostic_warning(Diagnostics *all, Span span, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    Diagnostic *diagnostic = diagnostic_report(all, SEVERITY_WARNING, span, format, arguments);
    va_end(arguments);
    return diagnostic;
}

void diagnostic_note(Diagnostic *diagnostic, Span span, const char *format, ...)
{
    if (diagnostic == NULL) {
        return;
    }
    va_list arguments;
    va_start(arguments, format);
    const Note note = {span, arena_format_list(diagnostic->arena, format, arguments)};
    va_end(arguments);
    VECTOR_PUSH(diagnostic->arena, &diagnostic->notes, note);
}

static int compare_places(const void *left, const void *right)
{
    const Diagnostic *a = *(const Diagnostic *const *)left;
    const Diagnostic *b = *(const Diagnostic *const *)right;
    if (a->span.start != b->span.start) {
        return a->span.start < b->span.start ? -1 : 1;
    }
    if (a->severity != b->severity) {
        return a->severity < b->severity ? -1 : 1;
    }
    return (a->sequence > b->sequence) - (a->sequence < b->sequence);
}

static bool repeats(const Diagnostic *diagnostic, const Diagnostic *before)
{
    return diagnostic->span.start != 0 && diagnostic->span.start == before->span.start &&
           diagnostic->span.end == before->span.end && diagnostic->severity == before->severity;
}

void diagnostics_sort(Diagnostics *all)
{
    Diagnostic **items = all->kept.items;
    if (all->kept.count == 0) {
        return;
    }
    qsort(items, all->kept.count, sizeof(Diagnostic *), compare_places);
    uint32_t count = 1;
    for (uint32_t i = 1; i < all->kept.count; i++) {
        if (!repeats(items[i], items[count - 1])) {
            items[count++] = items[i];
        } else if (items[i]->severity == SEVERITY_ERROR) {
            all->error_count--;
        } else {
            all->warning_count--;
        }
    }
    all->kept.count = count;
}
