// A document only ever gets diagnostics from its own analysis, so two never disagree.
#include "lsp/problems.h"

#include "lsp/position.h"

enum {
    PROTOCOL_ERROR = 1,
    PROTOCOL_WARNING = 2,
};

static void add_diagnostic(Buffer *out, const Analysis *analysis, const Diagnostic *diagnostic,
                           bool as_related)
{
    Buffer message = {.arena = analysis->arena};
    Buffer related = {.arena = analysis->arena};
    buffer_add(&message, diagnostic->message);
    for (uint32_t i = 0; i < diagnostic->notes.count; i++) {
        const Note *note = &diagnostic->notes.items[i];
        const Source *source = source_at(&analysis->program.sources, note->span.start);
        const char *uri = as_related && source != NULL ? analysis_uri(analysis, source) : NULL;
        if (uri != NULL) {
            json_open(&related, NULL, '{');
            position_add_location(&related, "location", uri, source, note->span);
            json_add_text(&related, "message", note->message);
            json_close(&related, '}');
        } else if (source != NULL) {
            buffer_add_format(&message, "\nnote (%s): %s", analysis_place(analysis, note->span),
                              note->message);
        } else {
            buffer_add_format(&message, "\nnote: %s", note->message);
        }
    }
    json_open(out, NULL, '{');
    position_add_range(out, "range", analysis->source, diagnostic->span);
    json_add_integer(out, "severity",
                     diagnostic->severity == SEVERITY_ERROR ? PROTOCOL_ERROR : PROTOCOL_WARNING);
    json_add_text(out, "source", "splc");
    json_add_text(out, "message", buffer_text(&message));
    if (related.length > 0) {
        json_add_raw(out, "relatedInformation",
                     arena_format(analysis->arena, "[%s]", buffer_text(&related)));
    }
    json_close(out, '}');
}

// The `#include` through which the analysed file sees another, or else its very start.
static Span include_leading_to(const Analysis *analysis, const Source *source)
{
    const Module *module = analysis->module;
    for (uint32_t i = 0; i < analysis->program.modules.count; i++) {
        const Module *target = analysis->program.modules.items[i];
        for (uint32_t j = 0; target->tree->source == source && j < module->includes.count; j++) {
            const Module *included = module->includes.items[j];
            if (included != NULL && module_sees(included, target)) {
                return module->tree->includes.items[j].span;
            }
        }
    }
    return (Span){analysis->source->start, analysis->source->start};
}

// An error from elsewhere, moved to the analysed file.
static Diagnostic *moved_here(const Analysis *analysis, const Diagnostic *error,
                              const Source *source)
{
    Diagnostics moved = {.arena = analysis->arena};
    const Span span = include_leading_to(analysis, source);
    if (source == NULL) {
        return diagnostic_error(&moved, span, "%s", error->message);
    }
    Diagnostic *summary = diagnostic_error(&moved, span, "%s: %s",
                                           analysis_place(analysis, error->span), error->message);
    diagnostic_note(summary, error->span, "this is the first error in that file");
    return summary;
}

void problems_add(Buffer *out, Analysis *analysis, bool as_related)
{
    Diagnostics *all = &analysis->program.diagnostics;
    diagnostics_sort(all);
    const Source *summarised = analysis->source;
    for (uint32_t i = 0; i < all->kept.count; i++) {
        const Diagnostic *diagnostic = all->kept.items[i];
        const Source *source = source_at(&analysis->program.sources, diagnostic->span.start);
        if (source == analysis->source) {
            add_diagnostic(out, analysis, diagnostic, as_related);
        } else if (diagnostic->severity == SEVERITY_ERROR && source != summarised) {
            add_diagnostic(out, analysis, moved_here(analysis, diagnostic, source), as_related);
            summarised = source;
        }
    }
}

void problems_note_dependencies(Document *document, const Analysis *analysis)
{
    document->files_read.length = 0;
    document->lacks_an_include = false;
    for (uint32_t i = 0; i < analysis->program.modules.count; i++) {
        const Module *module = analysis->program.modules.items[i];
        if (module->rank == RANK_USER) {
            buffer_add_format(&document->files_read, "%s\n",
                              analysis_file_name(analysis, module->tree->source));
        }
        for (uint32_t j = 0; j < module->includes.count; j++) {
            document->lacks_an_include |= module->includes.items[j] == NULL;
        }
    }
}
