// The files under stdlib/, built into the compiler so that a copied binary works anywhere.
#ifndef DRIVER_LIBRARY_H
#define DRIVER_LIBRARY_H

#include "base/name.h"

#include <stddef.h>

typedef struct {
    const char *path; // "stdlib/std.spl"
    const char *text; // UTF-8 with LF line ends and a closing NUL
    size_t length;
} LibraryFile;

// The build generates their definitions.
extern const LibraryFile library_files[];
extern const size_t library_file_count;

// NULL if no bundled file has this path.
const LibraryFile *library_file(const char *path);

// The path of the bundled file that declares a name for users to include, or NULL.
const char *library_file_declaring(Arena *arena, const Name *name);

#endif
