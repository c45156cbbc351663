// How dumps and messages name each kind of token.
#include "lexer/token.h"

static const struct {
    const char *name;
    const char *text;
} kinds[TOKEN_KIND_COUNT] = {
#define X(kind, text) [TOKEN_##kind] = {#kind, text},
    TOKENS(X)
#undef X
};

const char *token_kind_name(TokenKind kind)
{
    return kinds[kind].name;
}

const char *token_kind_text(TokenKind kind)
{
    return kinds[kind].text;
}
