// The prefix and binary operators, with their tokens and precedence.
#ifndef PARSER_OPERATOR_H
#define PARSER_OPERATOR_H

#include "lexer/token.h"

// From loosest to tightest.
typedef enum {
    PRECEDENCE_NONE,
    PRECEDENCE_OR,
    PRECEDENCE_AND,
    PRECEDENCE_EQUALITY,
    PRECEDENCE_ORDER,
    PRECEDENCE_CONS, // just below the shifts, which makes `a << 1 : b << 2 : []` a list of two
    PRECEDENCE_SHIFT,
    PRECEDENCE_SUM,
    PRECEDENCE_PRODUCT,
    PRECEDENCE_PREFIX,
    PRECEDENCE_POSTFIX,
} Precedence;

// The operators that group to the left, which is all but `:`. X(name, token, precedence)
#define BINARY_OPERATORS(X)                                                                        \
    X(OR, OR, OR)                                                                                  \
    X(BIT_OR, BAR, OR)                                                                             \
    X(AND, AND, AND)                                                                               \
    X(BIT_AND, AMPERSAND, AND)                                                                     \
    X(EQUAL, EQUAL, EQUALITY)                                                                      \
    X(NOT_EQUAL, NOT_EQUAL, EQUALITY)                                                              \
    X(LESS, LESS, ORDER)                                                                           \
    X(GREATER, GREATER, ORDER)                                                                     \
    X(LESS_EQUAL, LESS_EQUAL, ORDER)                                                               \
    X(GREATER_EQUAL, GREATER_EQUAL, ORDER)                                                         \
    X(POINTER_ADD, POINTER_PLUS, SHIFT)                                                            \
    X(POINTER_SUBTRACT, POINTER_MINUS, SHIFT)                                                      \
    X(POINTER_DISTANCE, POINTER_DISTANCE, SHIFT)                                                   \
    X(SHIFT_LEFT, SHIFT_LEFT, SHIFT)                                                               \
    X(SHIFT_RIGHT, SHIFT_RIGHT, SHIFT)                                                             \
    X(ADD, PLUS, SUM)                                                                              \
    X(SUBTRACT, MINUS, SUM)                                                                        \
    X(MULTIPLY, STAR, PRODUCT)                                                                     \
    X(DIVIDE, SLASH, PRODUCT)                                                                      \
    X(REMAINDER, PERCENT, PRODUCT)

// X(name, token)
#define UNARY_OPERATORS(X)                                                                         \
    X(NOT, BANG)                                                                                   \
    X(NEGATE, MINUS)                                                                               \
    X(COMPLEMENT, TILDE)                                                                           \
    X(ADDRESS, AMPERSAND)                                                                          \
    X(DEREFERENCE, STAR)                                                                           \
    X(NEW, NEW)                                                                                    \
    X(DELETE, DELETE)

typedef enum {
#define X(name, token, precedence) BINARY_##name,
    BINARY_OPERATORS(X)
#undef X
} BinaryOperator;

typedef enum {
#define X(name, token) UNARY_##name,
    UNARY_OPERATORS(X)
#undef X
} UnaryOperator;

const char *binary_operator_text(BinaryOperator op);
Precedence binary_operator_precedence(BinaryOperator op);
const char *unary_operator_text(UnaryOperator op);

#endif
