// One run of the compiler's front end on one file, with the editor's buffers in place of the disk.
#ifndef LSP_ANALYSIS_H
#define LSP_ANALYSIS_H

#include "lsp/workspace.h"

// Text that stands in for a file, also for one that is open.
typedef struct {
    const char *real_path;
    Text text;
} Draft;

typedef VECTOR(Draft) Drafts;

typedef struct {
    Arena *arena;
    const Workspace *workspace;
    const char *path;
    Program program;
    const Module *module; // of the file at `path`
    const Source *source;
    Tokens tokens; // see analysis_tokens
} Analysis;

// `drafts` may be NULL. The result is NULL if the file cannot be read.
Analysis *analysis_run(Arena *arena, const Workspace *workspace, const char *path,
                       const Drafts *drafts);

// What a file is called in every analysis: its real path, or "stdlib/..." if it is bundled.
const char *analysis_file_name(const Analysis *analysis, const Source *source);

// A place for a message, such as "list.spl:3".
const char *analysis_place(const Analysis *analysis, Span span);

// NULL if the editor cannot be shown the file.
const char *analysis_uri(const Analysis *analysis, const Source *source);

// Adds a Location, or nothing if the span has no URI.
void analysis_add_location(const Analysis *analysis, Buffer *out, const char *key, Span span);

// The tokens of the file, for what its tree does not tell. They are scanned when first asked for.
const Tokens *analysis_tokens(Analysis *analysis);

// The last token that starts before the location, or NULL.
const Token *analysis_token_before(Analysis *analysis, Location location);

#endif
