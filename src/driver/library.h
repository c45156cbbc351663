// The files under stdlib/, built into the compiler so that a copied binary works anywhere.
#ifndef DRIVER_LIBRARY_H
#define DRIVER_LIBRARY_H

#include <stddef.h>

typedef struct {
    const char *path; // "stdlib/std.spl"
    const char *text; // UTF-8 with LF line ends and a closing NUL
    size_t length;
} LibraryFile;

// The build generates their definitions.
extern const LibraryFile library_files[];
extern const size_t library_file_count;

#endif
