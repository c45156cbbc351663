// Between the protocol's URIs and the paths of files.
#ifndef LSP_URI_H
#define LSP_URI_H

#include "base/arena.h"

// NULL if the URI does not name a file on this machine.
const char *uri_to_path(Arena *arena, const char *uri);

// The path is absolute.
const char *uri_from_path(Arena *arena, const char *path);

// One spelling for each file, without links or dots, also if the file is not saved yet. A path that
// leads nowhere stays as it is.
const char *uri_real_path(Arena *arena, const char *path);

#endif
