// The compiler's errors and warnings, as the protocol's diagnostics.
#ifndef LSP_PROBLEMS_H
#define LSP_PROBLEMS_H

#include "lsp/analysis.h"

// Adds those of the analysed file to an open array. An included file that has errors gets one, at
// the `#include` that leads to it. With `as_related`, notes that have a place are links.
void problems_add(Buffer *out, Analysis *analysis, bool as_related);

// Records which files the document's diagnostics depend on.
void problems_note_dependencies(Document *document, const Analysis *analysis);

#endif
