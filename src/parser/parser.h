// Builds the syntax tree of a file.
#ifndef PARSER_PARSER_H
#define PARSER_PARSER_H

#include "parser/ast.h"

// Scans and parses. It reports each mistake, recovers, and always returns a tree, in `arena`.
SyntaxTree *parse_source(Arena *arena, Lexer *lexer, const NameTable *names,
                         Diagnostics *diagnostics, const Source *source);

// Parses a text apart from any program, with names of its own. Only `has_errors` tells of mistakes.
const SyntaxTree *parse_alone(Arena *arena, const char *path, const char *text);

// An indented outline for --dump=ast. It shows no positions and no comments, so two files have the
// same tree exactly when their outlines are equal.
void syntax_tree_dump(const SyntaxTree *tree, Buffer *out);

#endif
