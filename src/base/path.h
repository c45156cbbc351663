// File names as text, and the identity of the files behind them.
#ifndef BASE_PATH_H
#define BASE_PATH_H

#include "base/arena.h"

// `name` inside `folder`, or `name` itself if that is absolute or the folder is empty.
const char *path_join(Arena *arena, const char *folder, const char *name);

// `name` as seen from the folder that holds `path`.
const char *path_beside(Arena *arena, const char *path, const char *name);

// One text for all the paths that lead to a file. For a file that does not exist, the tidy path.
const char *path_identity(Arena *arena, const char *path);

// The path without `.` and `..` steps, unless a symbolic link makes that another file.
const char *path_tidy(Arena *arena, const char *path);

#endif
