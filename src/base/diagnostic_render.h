// Prints diagnostics as `file:line:column: error: message`, above the line with its span marked.
#ifndef BASE_DIAGNOSTIC_RENDER_H
#define BASE_DIAGNOSTIC_RENDER_H

#include "base/diagnostic.h"

#include <stdio.h>

enum {
    // Of each severity. A last line counts the rest.
    DIAGNOSTICS_MOST_SHOWN = 50
};

typedef struct {
    const SourceSet *sources;
    const char *program; // stands in for the place of a message that has none
    bool colour;
    bool hide_warnings;
} DiagnosticStyle;

// Whether the stream is a terminal and the environment allows colour.
bool diagnostic_wants_colour(FILE *stream);

// One message. `label` is "error", "warning", "note" or the like.
void diagnostic_render_message(const DiagnosticStyle *style, Span span, const char *label,
                               const char *message, Buffer *out);

// Sorts and renders them all.
void diagnostics_render(Diagnostics *all, const DiagnosticStyle *style, Buffer *out);

#endif
