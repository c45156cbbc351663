// A server of the Language Server Protocol, on the compiler's own stages.
#ifndef LSP_LSP_H
#define LSP_LSP_H

#include "typer/program.h"

#include <stdio.h>

// The editor's unsaved buffers, by absolute path. The text outlives the analysis.
typedef struct {
    bool (*find)(void *context, const char *path, Text *text);
    void *context;
} OpenFiles;

// What the server needs from the driver. `analyse` takes a Program that is zeroed but for `arena`,
// loads the file at `path` with its includes (asking `open_files` first) and types it. It returns
// false if the file itself cannot be read.
typedef struct {
    bool (*analyse)(void *context, Program *program, const char *path, const OpenFiles *open_files);
    void *context;
    const char *version;
} LspHost;

// Serves one client until it says `exit` or closes the input, and returns the exit status.
int lsp_serve(FILE *input, FILE *output, const LspHost *host);

#endif
