// Joining and tidying paths.
#include "base/path.h"

#include "base/buffer.h"

#include <limits.h>
#include <stdbool.h>
#include <stdlib.h>

const char *path_join(Arena *arena, const char *folder, const char *name)
{
    if (name[0] == '/' || folder[0] == '\0') {
        return name;
    }
    const bool has_slash = folder[strlen(folder) - 1] == '/';
    return arena_format(arena, "%s%s%s", folder, has_slash ? "" : "/", name);
}

const char *path_beside(Arena *arena, const char *path, const char *name)
{
    const char *slash = strrchr(path, '/');
    const size_t folder_length = slash != NULL ? (size_t)(slash + 1 - path) : 0;
    return path_join(arena, arena_copy_text(arena, path, folder_length), name);
}

static const char *without_detours(Arena *arena, const char *path)
{
    Buffer out = {.arena = arena};
    buffer_add(&out, path[0] == '/' ? "/" : "");
    size_t fixed = out.length; // no `..` can take back what lies before this
    for (const char *step = path + out.length; *step != '\0'; step += strspn(step, "/")) {
        const size_t length = strcspn(step, "/");
        const bool is_up = length == 2 && step[0] == '.' && step[1] == '.';
        if (is_up && out.length > fixed) {
            do {
                out.length--;
            } while (out.length > fixed && out.bytes[out.length - 1] != '/');
        } else if (length > 1 || (length == 1 && step[0] != '.')) {
            buffer_add_bytes(&out, step, length + (step[length] == '/'));
            fixed = is_up ? out.length : fixed;
        }
        step += length;
    }
    return buffer_text(&out);
}

const char *path_identity(Arena *arena, const char *path)
{
    char real[PATH_MAX];
    return realpath(path, real) != NULL ? arena_copy_text(arena, real, strlen(real))
                                        : without_detours(arena, path);
}

const char *path_tidy(Arena *arena, const char *path)
{
    const char *tidy = without_detours(arena, path);
    const bool is_same = strcmp(tidy, path) == 0 ||
                         strcmp(path_identity(arena, tidy), path_identity(arena, path)) == 0;
    return is_same ? tidy : path;
}
