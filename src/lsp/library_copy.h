// The library is built into the compiler, but an editor can only show files. So when the user is
// sent into one, the server writes a read-only copy of it in the user's cache folder.
#ifndef LSP_LIBRARY_COPY_H
#define LSP_LIBRARY_COPY_H

#include "base/source.h"

// The real path of the folder for this version's copies, or NULL if the user has no cache folder.
const char *library_copy_folder(Arena *arena, const char *version);

// Brings the copy of a bundled file up to date and returns its path, or NULL if that fails.
const char *library_copy_write(Arena *arena, const char *folder, const Source *source);

// "stdlib/std.spl" for the real path of the copy of that file; NULL if it is not a copy.
const char *library_copy_original(const char *folder, const char *real_path);

#endif
