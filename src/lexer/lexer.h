// Splits a source file into tokens.
#ifndef LEXER_LEXER_H
#define LEXER_LEXER_H

#include "base/diagnostic.h"
#include "base/name.h"
#include "lexer/token.h"

typedef VECTOR(Span) Comments;

typedef struct {
    VECTOR(Token) tokens; // ends in a TOKEN_END
    VECTOR(String) strings;
    Comments comments; // in source order, each with its delimiters
} Tokens;

// Holds the automaton, which gets faster as it is used, so one serves all files of a compilation.
typedef struct Lexer Lexer;

Lexer *lexer_create(Arena *arena, NameTable *names, Diagnostics *diagnostics);

// Reports each mistake and goes on. The token vector goes in `scratch`; strings and comments, which
// the syntax tree keeps, go in the lexer's arena. The decimal 2147483648 is left to the parser,
// which knows whether a unary minus precedes it.
Tokens lexer_scan(Lexer *lexer, const Source *source, Arena *scratch);

// One token a line, for --dump=tokens.
void lexer_dump(const Source *source, const Tokens *tokens, Buffer *out);

#endif
