// What the actions of the recognizers work on. It is private to the lexer.
#ifndef LEXER_SCAN_H
#define LEXER_SCAN_H

#include "lexer/lexer.h"

// The kind of a match that leaves no token, such as white space.
#define NO_TOKEN TOKEN_END

// One pass over one file.
typedef struct {
    Arena *arena; // for what outlives the tokens
    NameTable *names;
    Diagnostics *diagnostics;
    const Source *source;
    Tokens result;
} Scan;

// Completes a token that has its span and its recognizer's kind. It may change that kind.
typedef void Action(Scan *scan, Token *token);

static inline const char *scan_text(const Scan *scan, const Token *token)
{
    return source_bytes(scan->source, token->span.start);
}

#endif
