// Looks operators up in the tables of operator.h.
#include "parser/operator.h"

static const struct {
    TokenKind token;
    Precedence precedence;
} binary_operators[] = {
#define X(name, token, precedence) {TOKEN_##token, PRECEDENCE_##precedence},
    BINARY_OPERATORS(X)
#undef X
};

static const TokenKind unary_tokens[] = {
#define X(name, token) TOKEN_##token,
    UNARY_OPERATORS(X)
#undef X
};

const char *binary_operator_text(BinaryOperator op)
{
    return token_kind_text(binary_operators[op].token);
}

Precedence binary_operator_precedence(BinaryOperator op)
{
    return binary_operators[op].precedence;
}

const char *unary_operator_text(UnaryOperator op)
{
    return token_kind_text(unary_tokens[op]);
}
