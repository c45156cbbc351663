// The folder is the one that the XDG Base Directory Specification names.
#include "lsp/library_copy.h"

#include "base/file.h"
#include "lsp/uri.h"

#include <stdlib.h>
#include <sys/stat.h>
#include <unistd.h>

enum {
    LARGEST_COPY_MIB = 16,
    FOLDER_PERMISSIONS = 0700,
    COPY_PERMISSIONS = 0444,
};

const char *library_copy_folder(Arena *arena, const char *version)
{
    const char *cache = getenv("XDG_CACHE_HOME");
    const char *home = getenv("HOME");
    if (cache == NULL || cache[0] != '/') {
        if (home == NULL || home[0] != '/') {
            return NULL;
        }
        cache = arena_format(arena, "%s/.cache", home);
    }
    return uri_real_path(arena,
                         arena_format(arena, "%s/splc-%s", uri_real_path(arena, cache), version));
}

// A failure shows when the file is written.
static void make_folders_above(char *path)
{
    for (char *slash = strchr(path + 1, '/'); slash != NULL; slash = strchr(slash + 1, '/')) {
        *slash = '\0';
        mkdir(path, FOLDER_PERMISSIONS);
        *slash = '/';
    }
}

const char *library_copy_write(Arena *arena, const char *folder, const Source *source)
{
    if (folder == NULL) {
        return NULL;
    }
    char *path = arena_format(arena, "%s/%s", folder, source->path);
    Text present;
    if (file_read_text(arena, path, LARGEST_COPY_MIB, &present) == NULL &&
        strcmp(present.bytes, source->text.bytes) == 0) {
        return path;
    }
    make_folders_above(path);
    unlink(path);
    if (file_replace(arena, path, source->text.bytes, source->text.length) != NULL) {
        return NULL;
    }
    chmod(path, COPY_PERMISSIONS);
    return path;
}

const char *library_copy_original(const char *folder, const char *real_path)
{
    if (folder == NULL) {
        return NULL;
    }
    const size_t length = strlen(folder);
    const bool is_inside = strncmp(real_path, folder, length) == 0 && real_path[length] == '/';
    return is_inside ? real_path + length + 1 : NULL;
}
