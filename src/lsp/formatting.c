// Formatting, as one edit that spares the lines at either end that stay as they are.
#include "lsp/position.h"
#include "lsp/request.h"
#include "pretty/pretty.h"

static bool starts_line(const char *text, size_t at)
{
    return at == 0 || text[at - 1] == '\n';
}

static void add_difference(Request *request, const char *new, size_t new_length)
{
    const Source *source = request->analysis->source;
    const char *old = source->text.bytes;
    size_t start = 0;
    for (size_t at = 0; old[at] == new[at] && old[at] != '\0'; at++) {
        start = old[at] == '\n' ? at + 1 : start;
    }
    size_t kept = 0; // at the end
    for (size_t old_at = source->text.length, new_at = new_length;
         old_at > start && new_at > start && old[--old_at] == new[--new_at];) {
        kept = starts_line(old, old_at) ? new_length - new_at : kept;
    }
    const Text added = {
        new + start, new_length - kept - start, {ENCODING_UTF8, request->document->line_end}};
    Buffer encoded = {.arena = request->arena};
    encoding_encode(&added, &encoded);
    const Span removed = {source->start + (Location)start,
                          source->start + (Location)(source->text.length - kept)};
    position_add_edit(&request->result, source, removed, buffer_text(&encoded));
}

// The options are ignored: there is one style.
void answer_formatting(Request *request)
{
    const SyntaxTree *tree = request->analysis->module->tree;
    if (tree->has_errors) {
        request_fail(request, FAILURE_REFUSED, "a file with a syntax error cannot be formatted");
        return;
    }
    Buffer formatted = {.arena = request->arena};
    pretty_format(request->arena, tree, &formatted);
    json_open(&request->result, NULL, '[');
    if (strcmp(buffer_text(&formatted), tree->source->text.bytes) != 0) {
        add_difference(request, formatted.bytes, formatted.length);
    }
    json_close(&request->result, ']');
}
