// Looking things up in the bundled library.
#include "driver/library.h"

#include "parser/parser.h"

const LibraryFile *library_file(const char *path)
{
    for (size_t i = 0; i < library_file_count; i++) {
        if (strcmp(library_files[i].path, path) == 0) {
            return &library_files[i];
        }
    }
    return NULL;
}

static bool declares(const Decl *decl, const Name *name)
{
    switch (decl->kind) {
    case DECL_FUNCTION:
        return decl->function->id.name == name;
    case DECL_CLASS:
        return decl->class_decl->id.name == name;
    case DECL_ENUM:
        for (uint32_t i = 0; i < decl->enum_decl->variants.count; i++) {
            if (decl->enum_decl->variants.items[i]->id.name == name) {
                return true;
            }
        }
        return decl->enum_decl->id.name == name;
    default:
        return false;
    }
}

// The file is parsed apart from the program, which must not learn its names.
static bool file_declares(Arena *arena, const LibraryFile *file, const char *spelling)
{
    SourceSet sources = {.arena = arena};
    NameTable names = {.arena = arena};
    Diagnostics diagnostics = {.arena = arena};
    const SyntaxTree *tree =
        parse_source(arena, lexer_create(arena, &names, &diagnostics), &names, &diagnostics,
                     source_add_text(&sources, file->path, file->text));
    const Name *name = name_intern_text(&names, spelling);
    for (uint32_t i = 0; i < tree->decls.count; i++) {
        if (declares(&tree->decls.items[i], name)) {
            return true;
        }
    }
    return false;
}

const char *library_file_declaring(Arena *arena, const Name *name)
{
    Arena *scratch = arena_child(arena);
    const char *path = NULL;
    for (size_t i = 0; i < library_file_count && path == NULL && !name_is_internal(name); i++) {
        const LibraryFile *file = &library_files[i];
        if (strstr(file->text, name->text) != NULL && file_declares(scratch, file, name->text)) {
            path = file->path;
        }
        arena_release(scratch);
    }
    return path;
}
