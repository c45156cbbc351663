// Follows the formatter through the source text. The tree says nothing of where most punctuation
// stood, but the formatter writes the same tokens in the same order, short of needless ones. So it
// can ask for each token in turn, and learn which comments and line ends came before it.
#ifndef PRETTY_READER_H
#define PRETTY_READER_H

#include "parser/ast.h"

// The white space before a comment or a token.
typedef enum {
    SPACING_SAME_LINE,
    SPACING_NEXT_LINE,
    SPACING_BLANK_LINE,
} Spacing;

typedef struct {
    const char *text;
    uint32_t length;
    Spacing before;
} Comment;

typedef struct {
    Arena *arena;
    const SyntaxTree *tree;
    Location at;
    uint32_t next_comment;
    // What lay before the token that was passed last.
    VECTOR(Comment) comments;
    Spacing spacing; // after the last of them
} Reader;

// `start` is where a token starts or ends.
Reader reader_start(Arena *arena, const SyntaxTree *tree, Location start);

// Passes the token with this text, and any parentheses and commas before it. The empty token is the
// end of the file. A parenthesis that the source does not have is passed as if it were there.
void reader_pass(Reader *reader, const char *text, size_t length);

#endif
