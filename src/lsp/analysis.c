// Runs the host's analysis, and names its files to the editor.
#include "lsp/analysis.h"

#include "lsp/library_copy.h"
#include "lsp/position.h"
#include "lsp/uri.h"

typedef struct {
    Arena *arena;
    const Workspace *workspace;
    const Drafts *drafts;
} TextFinder;

static bool find_text(void *context, const char *path, Text *text)
{
    const TextFinder *finder = context;
    const char *real_path = uri_real_path(finder->arena, path);
    for (uint32_t i = 0; finder->drafts != NULL && i < finder->drafts->count; i++) {
        if (strcmp(finder->drafts->items[i].real_path, real_path) == 0) {
            *text = finder->drafts->items[i].text;
            return true;
        }
    }
    const Document *document = workspace_find_file(finder->workspace, real_path);
    if (document != NULL) {
        *text = (Text){.bytes = document->text.bytes, .length = document->text.length};
    }
    return document != NULL;
}

static Analysis *run_host(TextFinder finder, const char *path)
{
    Analysis *analysis = ARENA_NEW(finder.arena, Analysis);
    *analysis = (Analysis){finder.arena, finder.workspace, path, .program.arena = finder.arena};
    const LspHost *host = finder.workspace->host;
    if (!host->analyse(host->context, &analysis->program, path, &(OpenFiles){find_text, &finder})) {
        return NULL;
    }
    analysis->module = analysis->program.root;
    analysis->source = analysis->module->tree->source;
    return analysis;
}

// The library may do what the user may not, so a copy is analysed by including its original.
static Analysis *run_on_copy(TextFinder finder, const char *path, const char *original)
{
    const char *text = arena_format(finder.arena, "#include \"%s\"", original);
    Draft draft = {path, {.bytes = text, .length = strlen(text)}};
    finder.drafts = &(Drafts){.items = &draft, .count = 1};
    Analysis *analysis = run_host(finder, path);
    if (analysis == NULL || analysis->module->includes.count != 1 ||
        analysis->module->includes.items[0] == NULL) {
        return NULL;
    }
    analysis->module = analysis->module->includes.items[0];
    analysis->source = analysis->module->tree->source;
    return analysis;
}

Analysis *analysis_run(Arena *arena, const Workspace *workspace, const char *path,
                       const Drafts *drafts)
{
    const TextFinder finder = {arena, workspace, drafts};
    const char *real_path = uri_real_path(arena, path);
    const char *original = library_copy_original(workspace->library_folder, real_path);
    return original != NULL ? run_on_copy(finder, real_path, original) : run_host(finder, path);
}

const char *analysis_file_name(const Analysis *analysis, const Source *source)
{
    return source->is_library ? source->path : uri_real_path(analysis->arena, source->path);
}

const char *analysis_place(const Analysis *analysis, Span span)
{
    const Source *source = source_at(&analysis->program.sources, span.start);
    const char *slash = source->is_library ? NULL : strrchr(source->path, '/');
    return arena_format(analysis->arena, "%s:%u", slash != NULL ? slash + 1 : source->path,
                        (unsigned)source_line_column(source, span.start).line);
}

const char *analysis_uri(const Analysis *analysis, const Source *source)
{
    const Workspace *workspace = analysis->workspace;
    const char *path = source->is_library
                           ? library_copy_write(analysis->arena, workspace->library_folder, source)
                           : analysis_file_name(analysis, source);
    if (path == NULL) {
        return NULL;
    }
    const Document *document = workspace_find_file(workspace, path);
    return document != NULL ? document->uri : uri_from_path(analysis->arena, path);
}

void analysis_add_location(const Analysis *analysis, Buffer *out, const char *key, Span span)
{
    const Source *source = source_at(&analysis->program.sources, span.start);
    const char *uri = analysis_uri(analysis, source);
    if (uri != NULL) {
        position_add_location(out, key, uri, source, span);
    }
}

const Tokens *analysis_tokens(Analysis *analysis)
{
    if (analysis->tokens.tokens.count == 0) {
        Diagnostics repeated = {.arena = analysis->arena};
        Lexer *lexer = lexer_create(analysis->arena, &analysis->program.names, &repeated);
        analysis->tokens = lexer_scan(lexer, analysis->source, analysis->arena);
    }
    return &analysis->tokens;
}

const Token *analysis_token_before(Analysis *analysis, Location location)
{
    const Tokens *tokens = analysis_tokens(analysis);
    const Token *low = tokens->tokens.items;
    for (const Token *high = &VECTOR_LAST(&tokens->tokens); low < high;) {
        const Token *middle = low + (high - low) / 2;
        if (middle->span.start < location) {
            low = middle + 1;
        } else {
            high = middle;
        }
    }
    return low > tokens->tokens.items ? low - 1 : NULL;
}
