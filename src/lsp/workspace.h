// The documents that the editor has open. They are all that the server remembers: each request
// analyses its file afresh, so no answer is stale and nothing piles up.
#ifndef LSP_WORKSPACE_H
#define LSP_WORKSPACE_H

#include "lsp/json.h"
#include "lsp/lsp.h"

typedef struct {
    Arena *arena;
    const char *uri;       // NULL once it is closed
    const char *path;      // absolute; made up for a buffer that is not a file
    const char *real_path; // as uri_real_path gives it
    int32_t version;
    Buffer text; // with LF line ends and a closing NUL
    LineEnd line_end;

    bool needs_diagnostics;
    // What its diagnostics last depended on: the real paths of the user's files, one a line,
    // and whether an include was not found.
    Buffer files_read;
    bool lacks_an_include;
} Document;

typedef struct {
    Arena *arena;
    const LspHost *host;
    VECTOR(Document *) documents; // also the closed ones, which are used again
    VECTOR(const char *) folders; // those of the user's project
    const char *library_folder;   // see library_copy.h
} Workspace;

// These give NULL if no such document is open.
Document *workspace_find_uri(const Workspace *workspace, const char *uri);
Document *workspace_find_file(const Workspace *workspace, const char *real_path);

// An empty document. One with the same URI is closed first.
Document *workspace_open(Workspace *workspace, const char *uri);
void workspace_close(Document *document);

// Asks for new diagnostics for the document, and for those that may include it.
void workspace_touch(const Workspace *workspace, const Document *changed);

// Applies one of the protocol's changes: a `text`, and a `range` unless that is the whole document.
// A malformed one changes nothing.
void document_change(Document *document, const Json *change, Arena *scratch);

#endif
