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

static bool declares(const Decl *decl, const char *spelling)
{
    switch (decl->kind) {
    case DECL_FUNCTION:
        return name_is(decl->function->id.name, spelling);
    case DECL_CLASS:
        return name_is(decl->class_decl->id.name, spelling);
    case DECL_ENUM:
        for (uint32_t i = 0; i < decl->enum_decl->variants.count; i++) {
            if (name_is(decl->enum_decl->variants.items[i]->id.name, spelling)) {
                return true;
            }
        }
        return name_is(decl->enum_decl->id.name, spelling);
    default:
        return false;
    }
}

// The file is parsed apart from the program, which must not learn its names.
static bool file_declares(Arena *arena, const LibraryFile *file, const char *spelling)
{
    const SyntaxTree *tree = parse_alone(arena, file->path, file->text);
    for (uint32_t i = 0; i < tree->decls.count; i++) {
        if (declares(&tree->decls.items[i], spelling)) {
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
