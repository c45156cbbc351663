// file: URIs, with their percent escapes.
#include "lsp/uri.h"

#include "base/buffer.h"

#include <ctype.h>
#include <limits.h>
#include <stdbool.h>
#include <stdlib.h>
#include <strings.h>

// NULL if the URI has another scheme, or names another host.
static const char *path_part(const char *uri)
{
    static const char *const starts[] = {"file://localhost", "file://", "file:"};
    for (size_t i = 0; i < COUNT_OF(starts); i++) {
        const size_t length = strlen(starts[i]);
        if (strncasecmp(uri, starts[i], length) == 0) {
            return uri[length] == '/' ? uri + length : NULL;
        }
    }
    return NULL;
}

const char *uri_to_path(Arena *arena, const char *uri)
{
    const char *at = path_part(uri);
    if (at == NULL) {
        return NULL;
    }
    Buffer path = {.arena = arena};
    while (*at != '\0') {
        if (at[0] == '%' && isxdigit((unsigned char)at[1]) && isxdigit((unsigned char)at[2])) {
            buffer_add_byte(&path, (char)strtol((char[]){at[1], at[2], '\0'}, NULL, 16));
            at += strlen("%XX");
        } else {
            buffer_add_byte(&path, *at++);
        }
    }
    return strlen(buffer_text(&path)) == path.length ? path.bytes : NULL;
}

const char *uri_from_path(Arena *arena, const char *path)
{
    Buffer uri = {.arena = arena};
    buffer_add(&uri, "file://");
    for (; *path != '\0'; path++) {
        const unsigned char byte = (unsigned char)*path;
        const bool is_plain = (byte < 0x80 && isalnum(byte)) || strchr("/-._~", byte) != NULL;
        buffer_add_format(&uri, is_plain ? "%c" : "%%%02X", byte);
    }
    return buffer_text(&uri);
}

const char *uri_real_path(Arena *arena, const char *path)
{
    char real[PATH_MAX];
    if (realpath(path, real) != NULL) {
        return arena_format(arena, "%s", real);
    }
    const char *name = strrchr(path, '/');
    if (name != NULL && realpath(arena_copy_text(arena, path, (size_t)(name - path)), real)) {
        return arena_format(arena, "%s%s", real, name);
    }
    return path;
}
