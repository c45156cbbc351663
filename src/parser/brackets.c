// Pairs the brackets before parsing starts, so that lookahead and recovery can jump over a pair.
#include "parser/state.h"

typedef VECTOR(Token *) Openers;

// No parenthesis or square bracket reaches past the end of a statement or a block.
static void forget_up_to_brace(Openers *open)
{
    while (open->count > 0 && VECTOR_LAST(open)->kind != TOKEN_OPEN_BRACE) {
        open->count--;
    }
}

// Returns whether the innermost open bracket is of this kind.
static bool pair(Openers *open, TokenKind kind, const Token *closer)
{
    if (open->count == 0 || VECTOR_LAST(open)->kind != kind) {
        return false;
    }
    Token *opener = VECTOR_POP(open);
    opener->value = (uint32_t)(closer - opener);
    return true;
}

// Returns whether the braces balance.
static bool find_partners(Parser *parser)
{
    Openers open = {0};
    bool has_surplus = false;
    for (Token *token = parser->input.tokens.items; token->kind != TOKEN_END; token++) {
        switch (token->kind) {
        case TOKEN_OPEN_PAREN:
        case TOKEN_OPEN_BRACKET:
        case TOKEN_OPEN_BRACE:
            token->value = 0;
            VECTOR_PUSH(parser->scratch, &open, token);
            break;
        case TOKEN_CLOSE_PAREN:
            pair(&open, TOKEN_OPEN_PAREN, token);
            break;
        case TOKEN_CLOSE_BRACKET:
            pair(&open, TOKEN_OPEN_BRACKET, token);
            break;
        case TOKEN_CLOSE_BRACE:
            forget_up_to_brace(&open);
            has_surplus |= !pair(&open, TOKEN_OPEN_BRACE, token);
            break;
        case TOKEN_SEMICOLON:
            forget_up_to_brace(&open);
            break;
        default:
            break;
        }
    }
    forget_up_to_brace(&open);
    return open.count == 0 && !has_surplus;
}

void parser_match_brackets(Parser *parser)
{
    if (!find_partners(parser)) {
        parser_repair_braces(parser);
        find_partners(parser);
    }
}
