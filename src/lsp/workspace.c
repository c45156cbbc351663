// A document is edited in place, in an arena of its own that is released when it is closed.
#include "lsp/workspace.h"

#include "lsp/position.h"
#include "lsp/uri.h"

Document *workspace_find_uri(const Workspace *workspace, const char *uri)
{
    for (uint32_t i = 0; i < workspace->documents.count; i++) {
        Document *document = workspace->documents.items[i];
        if (document->uri != NULL && strcmp(document->uri, uri) == 0) {
            return document;
        }
    }
    return NULL;
}

Document *workspace_find_file(const Workspace *workspace, const char *real_path)
{
    for (uint32_t i = 0; i < workspace->documents.count; i++) {
        Document *document = workspace->documents.items[i];
        if (document->uri != NULL && strcmp(document->real_path, real_path) == 0) {
            return document;
        }
    }
    return NULL;
}

static Document *closed_document(Workspace *workspace)
{
    for (uint32_t i = 0; i < workspace->documents.count; i++) {
        if (workspace->documents.items[i]->uri == NULL) {
            return workspace->documents.items[i];
        }
    }
    Document *document = ARENA_NEW(workspace->arena, Document);
    document->arena = arena_child(workspace->arena);
    VECTOR_PUSH(workspace->arena, &workspace->documents, document);
    return document;
}

// A buffer such as untitled:1 acts as a file of that name in the working directory.
static const char *made_up_path(Arena *arena, const char *uri)
{
    char *name = arena_format(arena, "%s", uri);
    for (char *slash = strchr(name, '/'); slash != NULL; slash = strchr(slash, '/')) {
        *slash = '_';
    }
    return uri_real_path(arena, arena_format(arena, "./<%s>", name));
}

Document *workspace_open(Workspace *workspace, const char *uri)
{
    Document *document = workspace_find_uri(workspace, uri);
    if (document != NULL) {
        workspace_close(document);
    }
    document = closed_document(workspace);
    Arena *arena = document->arena;
    const char *path = uri_to_path(arena, uri);
    document->path = path != NULL ? path : made_up_path(arena, uri);
    document->real_path = uri_real_path(arena, document->path);
    document->text = document->files_read = (Buffer){.arena = arena};
    buffer_text(&document->text);
    buffer_text(&document->files_read);
    document->uri = arena_format(arena, "%s", uri);
    return document;
}

void workspace_close(Document *document)
{
    arena_release(document->arena);
    *document = (Document){.arena = document->arena};
}

void workspace_touch(const Workspace *workspace, const Document *changed)
{
    for (uint32_t i = 0; i < workspace->documents.count; i++) {
        Document *document = workspace->documents.items[i];
        if (document->uri != NULL && (document == changed || document->lacks_an_include ||
                                      strstr(document->files_read.bytes, changed->real_path))) {
            document->needs_diagnostics = true;
        }
    }
}

static void replace(Document *document, size_t start, size_t end, const char *text, Arena *scratch)
{
    Text added;
    encoding_decode(scratch, text, strlen(text), &added);
    if (strchr(added.bytes, '\n') != NULL) {
        document->line_end = added.format.line_end;
    }
    Buffer *whole = &document->text;
    buffer_reserve(whole, added.length);
    memmove(whole->bytes + start + added.length, whole->bytes + end, whole->length - end + 1);
    memcpy(whole->bytes + start, added.bytes, added.length);
    whole->length = whole->length - (end - start) + added.length;
}

void document_change(Document *document, const Json *change, Arena *scratch)
{
    const char *text = json_get_text(change, "text");
    const Json *range = json_get(change, "range");
    size_t start = 0;
    size_t end = document->text.length;
    const bool is_whole = range->kind == JSON_ABSENT || range->kind == JSON_NULL;
    if (text != NULL &&
        (is_whole || position_read_range(range, document->text.bytes, &start, &end))) {
        replace(document, start, end, text, scratch);
    }
}
