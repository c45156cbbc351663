// Parses a file and all that it includes, each once, into the modules of a program.
#ifndef DRIVER_LOADER_H
#define DRIVER_LOADER_H

#include "lsp/lsp.h"

enum {
    LOADER_LARGEST_FILE_MIB = 128,
    LOADER_MOST_FILES = 10000,
};

typedef struct {
    const char *const *include_folders;
    size_t include_folder_count;
    const OpenFiles *open_files; // may be NULL
} LoadOptions;

// Sets program->modules and program->root. A path and a text that are those of a bundled file mean
// that file.
void loader_load(Program *program, const char *path, Text text, const LoadOptions *options);

#endif
