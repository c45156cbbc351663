// Messages go out in one write, so that those of compilers running side by side do not mix.
#include "driver/console.h"

#include "base/diagnostic_render.h"
#include "base/file.h"

#include <errno.h>

static DiagnosticStyle style_for(const SourceSet *sources, bool hide_warnings)
{
    return (DiagnosticStyle){sources, "splc", diagnostic_wants_colour(stderr), hide_warnings};
}

static void write_messages(const Buffer *messages)
{
    if (messages->length > 0) {
        // There is nowhere left to report a failure of this.
        (void)fwrite(messages->bytes, 1, messages->length, stderr);
    }
}

Status console_complain(Arena *arena, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    const char *message = arena_format_list(arena, format, arguments);
    va_end(arguments);
    const DiagnosticStyle style = style_for(NULL, false);
    Buffer text = {.arena = arena};
    diagnostic_render_message(&style, NO_SPAN, "error", message, &text);
    write_messages(&text);
    return STATUS_USAGE;
}

void console_report(Diagnostics *diagnostics, const SourceSet *sources, bool hide_warnings)
{
    if (diagnostics->kept.count > 0) {
        const DiagnosticStyle style = style_for(sources, hide_warnings);
        Buffer text = {.arena = diagnostics->arena};
        diagnostics_render(diagnostics, &style, &text);
        write_messages(&text);
    }
}

Status console_write(const char *path, const Buffer *result)
{
    if (path != NULL) {
        const char *problem = file_replace(result->arena, path, result->bytes, result->length);
        return problem ? console_complain(result->arena, "cannot write '%s': %s", path, problem)
                       : STATUS_DONE;
    }
    if (result->length > 0 &&
        (fwrite(result->bytes, 1, result->length, stdout) != result->length || fflush(stdout))) {
        return console_complain(result->arena, "cannot write to standard output: %s",
                                file_error_text(errno));
    }
    return STATUS_DONE;
}
