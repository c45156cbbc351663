// Errors and warnings as data. Stages add them in any order; diagnostic_render.h prints them.
#ifndef BASE_DIAGNOSTIC_H
#define BASE_DIAGNOSTIC_H

#include "base/source.h"

enum {
    // Of each severity. Later ones are counted but not kept.
    DIAGNOSTICS_MOST_KEPT = 1000
};

typedef enum {
    SEVERITY_ERROR,
    SEVERITY_WARNING,
} Severity;

typedef struct {
    Span span; // NO_SPAN for advice that belongs to no place
    const char *message;
} Note;

typedef struct {
    Severity severity;
    Span span;
    const char *message;
    VECTOR(Note) notes;
    Arena *arena;
    uint32_t sequence;
} Diagnostic;

// Start one with `Diagnostics diagnostics = {.arena = arena};`.
typedef struct {
    Arena *arena;
    VECTOR(Diagnostic *) kept;
    uint32_t error_count;
    uint32_t warning_count;
} Diagnostics;

// These return NULL for a message that is not kept, which diagnostic_note accepts.
Diagnostic *diagnostic_error(Diagnostics *all, Span span, const char *format, ...)
    PRINTF_LIKE(3, 4);
Diagnostic *diagnostic_warning(Diagnostics *all, Span span, const char *format, ...)
    PRINTF_LIKE(3, 4);
Diagnostic *diagnostic_report(Diagnostics *all, Severity severity, Span span, const char *format,
                              va_list arguments) PRINTF_LIKE(4, 0);

void diagnostic_note(Diagnostic *diagnostic, Span span, const char *format, ...) PRINTF_LIKE(3, 4);

// Puts them in source order, and drops any that repeats the place and severity of the one before.
void diagnostics_sort(Diagnostics *all);

#endif
