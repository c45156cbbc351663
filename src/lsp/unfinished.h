// A statement that is being typed is seldom whole, and the parser may drop it to recover. To learn
// the types in it anyway, a draft of the file finishes the statement at the cursor.
#ifndef LSP_UNFINISHED_H
#define LSP_UNFINISHED_H

#include "lsp/analysis.h"

// The innermost '(' or '[' of the same statement that is still open after the token, or NULL.
const Token *unfinished_bracket(Analysis *analysis, const Token *token);

// Analyses the file again with `filler` after the token, then the closing brackets that are due and
// a semicolon. Offsets up to there stay as they were. The result may be NULL.
const Analysis *unfinished_analyse(Analysis *analysis, const Token *token, const char *filler);

#endif
