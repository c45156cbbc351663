// Go to definition, references, and the highlighting of one name throughout a document.
#include "lsp/position.h"
#include "lsp/request.h"
#include "lsp/search.h"

static const Mention *mention_at_cursor(const Request *request)
{
    return mention_at(request->arena, request->analysis->module, request->cursor);
}

// The start of the file that the `#include` at the cursor names, or NO_SPAN.
static Span included_file(const Request *request)
{
    const Module *module = request->analysis->module;
    for (uint32_t i = 0; i < module->includes.count; i++) {
        const Span span = module->tree->includes.items[i].span;
        if (span.start <= request->cursor && request->cursor <= span.end &&
            module->includes.items[i] != NULL) {
            const Location start = module->includes.items[i]->tree->source->start;
            return (Span){start, start};
        }
    }
    return NO_SPAN;
}

void answer_definition(Request *request)
{
    const Mention *mention = mention_at_cursor(request);
    const Span target = mention != NULL ? mention->symbol->id->span : included_file(request);
    if (target.start != 0) {
        analysis_add_location(request->analysis, &request->result, NULL, target);
    }
}

void answer_references(Request *request)
{
    const Mention *target = mention_at_cursor(request);
    if (target == NULL) {
        return;
    }
    Buffer *out = &request->result;
    json_open(out, NULL, '[');
    if (json_get_flag(request->params, "context.includeDeclaration")) {
        analysis_add_location(request->analysis, out, NULL, target->symbol->id->span);
    }
    const SearchedFiles files = search_for(request->analysis, target->symbol, NULL);
    for (const SearchedFile *file = files.items; file < files.items + files.count; file++) {
        const Source *source = file->analysis->source;
        const char *uri = analysis_uri(file->analysis, source);
        for (uint32_t i = 0; uri != NULL && i < file->mentions.count; i++) {
            if (!mention_is_declaration(&file->mentions.items[i])) {
                position_add_location(out, NULL, uri, source, file->mentions.items[i].span);
            }
        }
    }
    json_close(out, ']');
}

void answer_document_highlight(Request *request)
{
    const Mention *target = mention_at_cursor(request);
    if (target == NULL) {
        return;
    }
    Buffer *out = &request->result;
    const Mentions all = mentions_in(request->arena, request->analysis->module);
    json_open(out, NULL, '[');
    for (uint32_t i = 0; i < all.count; i++) {
        if (all.items[i].symbol == target->symbol) {
            json_open(out, NULL, '{');
            position_add_range(out, "range", request->analysis->source, all.items[i].span);
            json_close(out, '}');
        }
    }
    json_close(out, ']');
}
