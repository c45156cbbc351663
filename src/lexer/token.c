// How messages name each kind of token.
#include "lexer/token.h"

const char *token_kind_text(TokenKind kind)
{
    static const char *const texts[TOKEN_KIND_COUNT] = {[TOKEN_END] = "the end of the file",
                                                        [TOKEN_ERROR] = "a mistake",
                                                        [TOKEN_NAME] = "a name",
                                                        [TOKEN_INTEGER] = "a number",
                                                        [TOKEN_CHARACTER] = "a character",
                                                        [TOKEN_STRING] = "a string",
#define X(kind, spelling) [TOKEN_##kind] = (spelling),
                                                        FIXED_TOKENS(X)
#undef X
    };
    return texts[kind];
}
