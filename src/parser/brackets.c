// Pairs the brackets before parsing starts, so that lookahead and recovery can jump over a pair.
#include "parser/state.h"

typedef VECTOR(uint32_t) Indices;

static TokenKind innermost(const Token *tokens, const Indices *open)
{
    return open->count == 0 ? TOKEN_END : tokens[VECTOR_LAST(open)].kind;
}

// No parenthesis or square bracket reaches past the end of a statement or a block.
static void forget_up_to_brace(const Token *tokens, Indices *open)
{
    while (open->count > 0 && innermost(tokens, open) != TOKEN_OPEN_BRACE) {
        open->count--;
    }
}

static void close_if(Parser *parser, Indices *open, TokenKind opener, uint32_t index)
{
    if (innermost(parser->input.tokens.items, open) == opener) {
        parser->partners[VECTOR_POP(open)] = index;
    }
}

// Returns whether the braces balance.
static bool find_partners(Parser *parser)
{
    const Token *tokens = parser->input.tokens.items;
    const uint32_t count = parser->input.tokens.count;
    parser->partners = ARENA_ARRAY(parser->scratch, uint32_t, count);
    Indices open = {0};
    bool has_surplus = false;
    for (uint32_t i = 0; i < count; i++) {
        switch (tokens[i].kind) {
        case TOKEN_OPEN_PAREN:
        case TOKEN_OPEN_BRACKET:
        case TOKEN_OPEN_BRACE:
            VECTOR_PUSH(parser->scratch, &open, i);
            break;
        case TOKEN_CLOSE_PAREN:
            close_if(parser, &open, TOKEN_OPEN_PAREN, i);
            break;
        case TOKEN_CLOSE_BRACKET:
            close_if(parser, &open, TOKEN_OPEN_BRACKET, i);
            break;
        case TOKEN_CLOSE_BRACE:
            forget_up_to_brace(tokens, &open);
            has_surplus |= open.count == 0;
            close_if(parser, &open, TOKEN_OPEN_BRACE, i);
            break;
        case TOKEN_SEMICOLON:
        case TOKEN_END:
            forget_up_to_brace(tokens, &open);
            break;
        default:
            break;
        }
    }
    return open.count == 0 && !has_surplus;
}

void parser_match_brackets(Parser *parser)
{
    if (!find_partners(parser)) {
        parser_repair_braces(parser);
        find_partners(parser);
    }
}
