// Each file is analysed on its own, so it has symbols of its own. What identifies a declaration
// among them all is its file and its offset in that file.
#include "lsp/search.h"

#include "base/file.h"
#include "lsp/uri.h"

#include <dirent.h>
#include <stdlib.h>
#include <sys/stat.h>

enum {
    LARGEST_FILE_MIB = 64,
    DEEPEST_FOLDER = 16,
};

typedef struct {
    Arena *arena;
    const Workspace *workspace;
    const char *names[2];
    const char *home; // the file of the declaration
    uint32_t offset;
    NameTable seen; // real paths
    uint32_t entries_left;
    SearchedFiles found;
} Search;

static int compare_places(const void *left, const void *right)
{
    const Location a = ((const Mention *)left)->span.start;
    const Location b = ((const Mention *)right)->span.start;
    return (a > b) - (a < b);
}

// Where the declaration stands in this analysis, or 0 if its file is not a part of it.
static Location declaration_in(const Search *search, const Analysis *analysis)
{
    for (uint32_t i = 0; i < analysis->program.sources.files.count; i++) {
        const Source *source = analysis->program.sources.files.items[i];
        if (strcmp(analysis_file_name(analysis, source), search->home) == 0) {
            return source->start + search->offset;
        }
    }
    return 0;
}

static uint32_t count_tokens(Analysis *analysis, const char *name)
{
    const Tokens *tokens = analysis_tokens(analysis);
    const uint32_t id = name_intern_text(&analysis->program.names, name)->id;
    uint32_t count = 0;
    for (uint32_t i = 0; i < tokens->tokens.count; i++) {
        count += tokens->tokens.items[i].kind == TOKEN_NAME && tokens->tokens.items[i].value == id;
    }
    return count;
}

// False if the file cannot see the declaration.
static bool search_analysis(Search *search, Analysis *analysis)
{
    const Location declaration = declaration_in(search, analysis);
    if (declaration == 0) {
        return false;
    }
    SearchedFile file = {.analysis = analysis};
    const Mentions all = mentions_in(analysis->arena, analysis->module);
    uint32_t namesake_count = 0;
    for (uint32_t i = 0; i < all.count; i++) {
        const Mention *mention = &all.items[i];
        const bool is_namesake = name_is(mention->name, search->names[0]);
        namesake_count += is_namesake;
        if (mention->symbol == NULL) {
            file.may_have_more |= is_namesake;
        } else if (mention->symbol->id->span.start == declaration) {
            VECTOR_PUSH(search->arena, &file.mentions, *mention);
        }
    }
    // The parser leaves the text around a mistake out of the tree.
    file.may_have_more |= analysis->module->tree->has_errors &&
                          count_tokens(analysis, search->names[0]) > namesake_count;
    if (file.mentions.count > 0) {
        qsort(file.mentions.items, file.mentions.count, sizeof(Mention), compare_places);
    }
    VECTOR_PUSH(search->arena, &search->found, file);
    return true;
}

static bool is_new(Search *search, const char *real_path)
{
    const uint32_t known = search->seen.names.count;
    return name_intern_text(&search->seen, real_path)->id == known;
}

static bool holds_a_name(const Search *search, Arena *arena, const char *real_path)
{
    const Document *document = workspace_find_file(search->workspace, real_path);
    Text text = {.bytes = document != NULL ? document->text.bytes : NULL};
    if (document == NULL && file_read_text(arena, real_path, LARGEST_FILE_MIB, &text) != NULL) {
        return false;
    }
    return strstr(text.bytes, search->names[0]) || strstr(text.bytes, search->names[1]);
}

static void search_file(Search *search, const char *path)
{
    const char *real_path = uri_real_path(search->arena, path);
    if (!is_new(search, real_path)) {
        return;
    }
    Arena *arena = arena_child(search->arena);
    Analysis *analysis = holds_a_name(search, arena, real_path)
                             ? analysis_run(arena, search->workspace, path, NULL)
                             : NULL;
    if (analysis == NULL || analysis->source->is_library || !search_analysis(search, analysis)) {
        arena_release(arena);
    }
}

static int is_visible(const struct dirent *entry)
{
    return entry->d_name[0] != '.';
}

// It follows no links to folders, so it cannot go round in circles.
static void search_folder(Search *search, const char *folder, uint32_t depth)
{
    struct dirent **entries = NULL;
    const int count = scandir(folder, &entries, is_visible, alphasort);
    for (int i = 0; i < count; i++) {
        if (search->entries_left > 0) {
            search->entries_left--;
            const char *path = arena_format(search->arena, "%s/%s", folder, entries[i]->d_name);
            const char *extension = strrchr(entries[i]->d_name, '.');
            struct stat status;
            if (lstat(path, &status) == 0 && S_ISDIR(status.st_mode) && depth < DEEPEST_FOLDER) {
                search_folder(search, path, depth + 1);
            } else if (extension != NULL && strcmp(extension, ".spl") == 0 &&
                       stat(path, &status) == 0 && S_ISREG(status.st_mode)) {
                search_file(search, path);
            }
        }
        free(entries[i]);
    }
    free(entries);
}

static void search_other_files(Search *search)
{
    const Workspace *workspace = search->workspace;
    for (uint32_t i = 0; i < workspace->documents.count; i++) {
        if (workspace->documents.items[i]->uri != NULL) {
            search_file(search, workspace->documents.items[i]->path);
        }
    }
    for (uint32_t i = 0; i < workspace->folders.count; i++) {
        search_folder(search, workspace->folders.items[i], 0);
    }
    // What the files so far include. The list grows meanwhile.
    for (uint32_t i = 0; i < search->found.count; i++) {
        const Analysis *analysis = search->found.items[i].analysis;
        for (uint32_t j = 0; j < analysis->program.sources.files.count; j++) {
            const Source *source = analysis->program.sources.files.items[j];
            if (!source->is_library) {
                search_file(search, source->path);
            }
        }
    }
}

SearchedFiles search_for(Analysis *analysis, const Symbol *symbol, const char *other_name)
{
    const Source *home = symbol->module->tree->source;
    Search search = {
        .arena = analysis->arena,
        .workspace = analysis->workspace,
        .names = {symbol_name(symbol), other_name != NULL ? other_name : symbol_name(symbol)},
        .home = analysis_file_name(analysis, home),
        .offset = symbol->id->span.start - home->start,
        .seen.arena = analysis->arena,
        .entries_left = SEARCH_MOST_ENTRIES,
    };
    is_new(&search, analysis_file_name(analysis, analysis->source));
    search_analysis(&search, analysis);
    // A parameter is not local in this sense: a call can name it.
    if (symbol->kind != SYMBOL_LOCAL && symbol->kind != SYMBOL_NESTED_FUNCTION) {
        search_other_files(&search);
    }
    return search.found;
}
