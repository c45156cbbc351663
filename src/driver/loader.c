// A depth-first search over includes, with a stack of its own so that a chain may be long. A module
// joins the program when all that it includes has, which is the order that the typer wants.
#include "driver/loader.h"

#include "base/file.h"
#include "base/path.h"
#include "base/spelling.h"
#include "driver/library.h"
#include "parser/parser.h"

#include <sys/stat.h>

#define NOT_YET_ADDED UINT32_MAX

typedef struct {
    Program *program;
    const LoadOptions *options;
    Lexer *lexer;
    NameTable identities;
    Map modules; // by bundled file, or by identity
    VECTOR(Module *) stack;
    Rank bundled_rank;
} Loader;

static Module *start_module(Loader *loader, MapKey key, const Source *source, Rank rank)
{
    Program *program = loader->program;
    Module *module = ARENA_NEW(program->arena, Module);
    module->tree =
        parse_source(program->arena, loader->lexer, &program->names, &program->diagnostics, source);
    module->rank = rank;
    module->index = NOT_YET_ADDED;
    map_put(program->arena, &loader->modules, key, module);
    VECTOR_PUSH(program->arena, &loader->stack, module);
    return module;
}

static Module *open_bundled(Loader *loader, const LibraryFile *file)
{
    Module *module = map_get(&loader->modules, MAP_KEY(file, 0));
    if (module != NULL) {
        return module;
    }
    const Text text = {.bytes = file->text, .length = file->length};
    Source *source = source_add(&loader->program->sources, file->path, text);
    if (source == NULL) {
        return NULL;
    }
    source->is_library = true;
    module = start_module(loader, MAP_KEY(file, 0), source, loader->bundled_rank);
    module->declares_primitives = strcmp(file->path, "stdlib/primitives.spl") == 0;
    return module;
}

static MapKey key_of(Loader *loader, const char *path)
{
    const char *identity = path_identity(loader->program->arena, path);
    return MAP_KEY(name_intern_text(&loader->identities, identity), 0);
}

static bool find_open_file(const Loader *loader, const char *path, Text *text)
{
    const OpenFiles *files = loader->options->open_files;
    return files != NULL && files->find(files->context, path, text);
}

static bool exists(const Loader *loader, const char *path)
{
    struct stat status;
    Text text;
    return stat(path, &status) == 0 || find_open_file(loader, path, &text);
}

// Beside the including file, under each include folder, then under the working directory.
static const char *locate(const Loader *loader, const Module *includer, const char *name)
{
    Arena *arena = loader->program->sources.arena;
    const size_t folder_count = loader->options->include_folder_count;
    for (size_t i = 0; i < folder_count + 2 && name[0] != '\0'; i++) {
        const char *path = i == 0 ? path_beside(arena, includer->tree->source->path, name)
                           : i <= folder_count
                               ? path_join(arena, loader->options->include_folders[i - 1], name)
                               : name;
        path = path_tidy(arena, path);
        if (exists(loader, path)) {
            // To the reader of files, a bare dash is standard input.
            return strcmp(path, "-") == 0 ? "./-" : path;
        }
    }
    return NULL;
}

static bool means_library(const Include *include)
{
    return strncmp(include->path, "stdlib/", strlen("stdlib/")) == 0;
}

static void report_not_found(const Loader *loader, const Include *include)
{
    Diagnostic *error = diagnostic_error(&loader->program->diagnostics, include->span,
                                         "cannot find '%s'", include->path);
    const char *slash = strrchr(include->path, '/');
    const char *name = slash != NULL ? slash + 1 : include->path;
    Spelling spelling = spelling_start(arena_format(loader->program->arena, "%s%s", name,
                                                    strchr(name, '.') != NULL ? "" : ".spl"));
    const char *meant = NULL;
    for (size_t i = 0; i < library_file_count; i++) {
        const char *bundled = strrchr(library_files[i].path, '/') + 1;
        if (strncmp(bundled, "std", strlen("std")) == 0 && strstr(include->path, "std") != NULL &&
            spelling_consider(&spelling, bundled)) {
            meant = library_files[i].path;
        }
    }
    if (meant != NULL) {
        diagnostic_note(error, NO_SPAN, "did you mean \"%s\"?", meant);
    } else if (means_library(include)) {
        diagnostic_note(
            error, NO_SPAN,
            "'stdlib/' is the bundled library; for a folder of your own, write './stdlib/'");
    } else {
        diagnostic_note(error, NO_SPAN,
                        "it is not beside this file, in a folder given with -I, or in the working "
                        "directory");
    }
}

static const char *read_included(const Loader *loader, const char *path, Text *text)
{
    struct stat status;
    if (loader->program->sources.files.count >= LOADER_MOST_FILES) {
        return arena_format(loader->program->arena, "a program may have %d files",
                            LOADER_MOST_FILES);
    }
    if (find_open_file(loader, path, text)) {
        return NULL;
    }
    // Reading a pipe or a terminal could wait for ever.
    if (stat(path, &status) == 0 && !S_ISREG(status.st_mode) && !S_ISDIR(status.st_mode)) {
        return "it is not a plain file";
    }
    return file_read_text(loader->program->sources.arena, path, LOADER_LARGEST_FILE_MIB, text);
}

static Module *open_included(Loader *loader, const Module *includer, const Include *include)
{
    const LibraryFile *bundled = library_file(include->path);
    if (bundled != NULL) {
        return open_bundled(loader, bundled);
    }
    const char *path = means_library(include) ? NULL : locate(loader, includer, include->path);
    if (path == NULL) {
        report_not_found(loader, include);
        return NULL;
    }
    const MapKey key = key_of(loader, path);
    Module *module = map_get(&loader->modules, key);
    if (module != NULL) {
        return module;
    }
    Text text = {0};
    const char *problem = read_included(loader, path, &text);
    const Source *source = problem ? NULL : source_add(&loader->program->sources, path, text);
    if (source == NULL) {
        diagnostic_error(&loader->program->diagnostics, include->span, "cannot read '%s': %s", path,
                         problem != NULL ? problem : "the program is too large");
        return NULL;
    }
    return start_module(loader, key, source, RANK_USER);
}

static void report_cycle(const Loader *loader, const Include *include, const Module *included)
{
    uint32_t first = 0;
    while (loader->stack.items[first] != included) {
        first++;
    }
    Buffer cycle = {.arena = loader->program->arena};
    for (uint32_t i = first; i < loader->stack.count; i++) {
        buffer_add_format(&cycle, "%s -> ", loader->stack.items[i]->tree->source->path);
    }
    const char *path = included->tree->source->path;
    Diagnostic *error = diagnostic_error(&loader->program->diagnostics, include->span,
                                         "'%s' includes itself", path);
    diagnostic_note(error, NO_SPAN, "the cycle is %s%s", buffer_text(&cycle), path);
}

static void load_includes(Loader *loader)
{
    Program *program = loader->program;
    while (loader->stack.count > 0) {
        const uint32_t height = loader->stack.count;
        Module *module = VECTOR_LAST(&loader->stack);
        if (module->includes.count == module->tree->includes.count) {
            module->index = program->modules.count;
            VECTOR_PUSH(program->arena, &program->modules, module);
            loader->stack.count--;
            continue;
        }
        const Include *include = &module->tree->includes.items[module->includes.count];
        Module *included = open_included(loader, module, include);
        if (included != NULL && included->index == NOT_YET_ADDED && loader->stack.count == height) {
            report_cycle(loader, include, included);
            included = NULL;
        }
        VECTOR_PUSH(program->arena, &module->includes, included);
    }
}

void loader_load(Program *program, const char *path, Text text, const LoadOptions *options)
{
    Loader loader = {.program = program,
                     .options = options,
                     .lexer = lexer_create(program->arena, &program->names, &program->diagnostics),
                     .identities = {.arena = program->arena},
                     .bundled_rank = RANK_BUILT_IN};
    open_bundled(&loader, library_file("stdlib/builtins.spl"));
    load_includes(&loader);
    loader.bundled_rank = RANK_LIBRARY;

    const LibraryFile *bundled = library_file(path);
    program->root = bundled != NULL && strcmp(bundled->text, text.bytes) == 0
                        ? open_bundled(&loader, bundled)
                        : start_module(&loader, key_of(&loader, path),
                                       source_add(&program->sources, path, text), RANK_USER);
    load_includes(&loader);
}
