// The kinds of token, in one table.
#ifndef LEXER_TOKEN_H
#define LEXER_TOKEN_H

#include "base/source.h"

// Tokens without a spelling of their own: X(kind, description). The lexer has reported an ERROR.
#define VARYING_TOKENS(X)                                                                          \
    X(END, "the end of the file")                                                                  \
    X(ERROR, "a mistake")                                                                          \
    X(NAME, "a name")                                                                              \
    X(INTEGER, "a number")                                                                         \
    X(CHARACTER, "a character")                                                                    \
    X(STRING, "a string")

// Tokens that are always spelt the same: X(kind, spelling). `break`, `continue`, `enum` and `match`
// are not here, because they are names to the lexer.
#define FIXED_TOKENS(X)                                                                            \
    X(VAR, "var")                                                                                  \
    X(IF, "if")                                                                                    \
    X(ELSE, "else")                                                                                \
    X(WHILE, "while")                                                                              \
    X(RETURN, "return")                                                                            \
    X(CLASS, "class")                                                                              \
    X(NEW, "new")                                                                                  \
    X(DELETE, "delete")                                                                            \
    X(INT, "Int")                                                                                  \
    X(BOOL, "Bool")                                                                                \
    X(CHAR, "Char")                                                                                \
    X(VOID, "Void")                                                                                \
    X(TRUE, "True")                                                                                \
    X(FALSE, "False")                                                                              \
    X(INCLUDE, "#include")                                                                         \
    X(OPEN_PAREN, "(")                                                                             \
    X(CLOSE_PAREN, ")")                                                                            \
    X(OPEN_BRACKET, "[")                                                                           \
    X(CLOSE_BRACKET, "]")                                                                          \
    X(OPEN_BRACE, "{")                                                                             \
    X(CLOSE_BRACE, "}")                                                                            \
    X(COMMA, ",")                                                                                  \
    X(SEMICOLON, ";")                                                                              \
    X(DOT, ".")                                                                                    \
    X(ARROW, "->")                                                                                 \
    X(DOUBLE_COLON, "::")                                                                          \
    X(BACKSLASH, "\\")                                                                             \
    X(ASSIGN, "=")                                                                                 \
    X(OR, "||")                                                                                    \
    X(BAR, "|")                                                                                    \
    X(AND, "&&")                                                                                   \
    X(AMPERSAND, "&")                                                                              \
    X(EQUAL, "==")                                                                                 \
    X(NOT_EQUAL, "!=")                                                                             \
    X(LESS, "<")                                                                                   \
    X(GREATER, ">")                                                                                \
    X(LESS_EQUAL, "<=")                                                                            \
    X(GREATER_EQUAL, ">=")                                                                         \
    X(COLON, ":")                                                                                  \
    X(POINTER_PLUS, "&+")                                                                          \
    X(POINTER_MINUS, "&-")                                                                         \
    X(POINTER_DISTANCE, "&-&")                                                                     \
    X(SHIFT_LEFT, "<<")                                                                            \
    X(SHIFT_RIGHT, ">>")                                                                           \
    X(PLUS, "+")                                                                                   \
    X(MINUS, "-")                                                                                  \
    X(STAR, "*")                                                                                   \
    X(SLASH, "/")                                                                                  \
    X(PERCENT, "%")                                                                                \
    X(BANG, "!")                                                                                   \
    X(TILDE, "~")

#define TOKENS(X) VARYING_TOKENS(X) FIXED_TOKENS(X)

typedef enum {
#define X(kind, text) TOKEN_##kind,
    TOKENS(X)
#undef X
    TOKEN_KIND_COUNT,
} TokenKind;

typedef struct {
    TokenKind kind;
    // A name's id in the NameTable, an integer's bits, a character's code point, or a string's
    // index in Tokens.strings.
    uint32_t value;
    Span span;
} Token;

// The value of a string literal.
typedef struct {
    const uint32_t *code_points;
    uint32_t length;
} String;

// Its name in the tables above, such as "OPEN_PAREN".
const char *token_kind_name(TokenKind kind);

// The spelling of a fixed token, or words such as "a name" and "the end of the file".
const char *token_kind_text(TokenKind kind);

#endif
