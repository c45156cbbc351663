// Decides between the rules that start alike: a cast or a parenthesis, a declaration or an
// expression. It recognises types without building them, and remembers the answer for each `(` and
// `<`, which keeps the parser linear.
#include "parser/state.h"

// A place counts half tokens, because `>>` closes two lists of type arguments.
typedef uint32_t Place;

enum {
    WHOLE_TOKEN = 2,
    NOT_SCANNED = 0,
    NO_TYPE = 1, // no type ends in the middle of the first token
};

static const Token *token_at(const Parser *parser, Place place)
{
    return &parser->input.tokens.items[place / WHOLE_TOKEN];
}

static TokenKind kind_at(const Parser *parser, Place place)
{
    if (place % WHOLE_TOKEN == 0) {
        return token_at(parser, place)->kind;
    }
    return place == NO_TYPE ? TOKEN_ERROR : TOKEN_GREATER;
}

static Place after(const Parser *parser, Place place, TokenKind kind)
{
    const TokenKind found = kind_at(parser, place);
    if (kind == TOKEN_GREATER && found == TOKEN_SHIFT_RIGHT) {
        return place + 1;
    }
    return found == kind ? place - place % WHOLE_TOKEN + WHOLE_TOKEN : NO_TYPE;
}

static bool starts_type(TokenKind kind)
{
    return kind == TOKEN_NAME || is_basic_type(kind) || kind == TOKEN_OPEN_BRACKET ||
           kind == TOKEN_OPEN_PAREN;
}

static Place scan_type(Parser *parser, Place place, uint32_t depth);

// A tuple type or a function type, from after its opening parenthesis.
static Place scan_inside_parentheses(Parser *parser, Place place, uint32_t depth)
{
    uint32_t count = 0;
    for (; starts_type(kind_at(parser, place)); count++) {
        place = scan_type(parser, place, depth);
    }
    if (count != 1 || kind_at(parser, place) != TOKEN_COMMA) {
        place = scan_type(parser, after(parser, place, TOKEN_ARROW), depth);
    } else {
        // A third part is let through, for parse_type to explain.
        while (kind_at(parser, place) == TOKEN_COMMA) {
            place = scan_type(parser, place + WHOLE_TOKEN, depth);
        }
    }
    return after(parser, place, TOKEN_CLOSE_PAREN);
}

// Where the answer for a `(` is kept. NULL for one that is never closed, and for other tokens.
static Place *memory_of_parenthesis(Parser *parser, Place place)
{
    Token *opener = &parser->input.tokens.items[place / WHOLE_TOKEN];
    return opener->kind == TOKEN_OPEN_PAREN && opener->value != 0 ? &opener[opener->value].value
                                                                  : NULL;
}

// A run of opening parentheses is scanned from the inside out, so it takes no recursion.
static Place scan_parentheses(Parser *parser, Place outermost, uint32_t depth)
{
    Place place = outermost;
    const Place *answer = memory_of_parenthesis(parser, place);
    for (const Place *next = answer; next != NULL && *next == NOT_SCANNED;
         next = memory_of_parenthesis(parser, place)) {
        place += WHOLE_TOKEN;
    }
    for (; place > outermost; place -= WHOLE_TOKEN) {
        *memory_of_parenthesis(parser, place - WHOLE_TOKEN) =
            scan_inside_parentheses(parser, place, depth);
    }
    return answer != NULL ? *answer : NO_TYPE;
}

static Place scan_named_type(Parser *parser, Place place, uint32_t depth)
{
    Token *name = &parser->input.tokens.items[place / WHOLE_TOKEN];
    place += WHOLE_TOKEN;
    if (name->kind != TOKEN_NAME || name[1].kind != TOKEN_LESS ||
        !name_is_capitalised(parser_name_of(parser, name))) {
        return place;
    }
    Place *answer = &name[1].value;
    if (*answer == NOT_SCANNED) {
        do {
            place = scan_type(parser, place + WHOLE_TOKEN, depth);
        } while (kind_at(parser, place) == TOKEN_COMMA);
        *answer = after(parser, place, TOKEN_GREATER);
    }
    return *answer;
}

static Place scan_type(Parser *parser, Place place, uint32_t depth)
{
    const TokenKind kind = kind_at(parser, place);
    if (!starts_type(kind) || depth > AST_MOST_NESTING) {
        return NO_TYPE;
    }
    if (kind == TOKEN_OPEN_PAREN) {
        place = scan_parentheses(parser, place, depth + 1);
    } else if (kind == TOKEN_OPEN_BRACKET) {
        place = scan_type(parser, place + WHOLE_TOKEN, depth + 1);
        place = after(parser, place, TOKEN_CLOSE_BRACKET);
    } else {
        place = scan_named_type(parser, place, depth + 1);
    }
    while (kind_at(parser, place) == TOKEN_STAR) {
        place += WHOLE_TOKEN;
    }
    return place;
}

const Token *parser_after_type(Parser *parser, const Token *first)
{
    const Place end =
        scan_type(parser, (Place)(first - parser->input.tokens.items) * WHOLE_TOKEN, 0);
    return end % WHOLE_TOKEN == 0 ? token_at(parser, end) : NULL;
}

bool parser_sees_type(const Parser *parser)
{
    return starts_type(parser->at->kind);
}

// Whether the tokens of a type also read as an expression, as `(a * p->x)` does. Their brackets are
// known to balance, so it is enough that operands and operators alternate.
static bool reads_as_expression(const Token *first, const Token *end)
{
    bool has_operand = false;
    for (const Token *token = first; token < end; token++) {
        bool fits = true;
        switch (token->kind) {
        case TOKEN_NAME:
            fits = !has_operand;
            break;
        case TOKEN_ARROW:
            fits = has_operand && token[1].kind == TOKEN_NAME;
            break;
        case TOKEN_OPEN_PAREN:
        case TOKEN_OPEN_BRACKET:
        case TOKEN_STAR:
            break;
        default:
            fits = has_operand && !starts_type(token->kind);
            break;
        }
        if (!fits) {
            return false;
        }
        has_operand = token->kind == TOKEN_NAME || token->kind == TOKEN_CLOSE_PAREN ||
                      token->kind == TOKEN_CLOSE_BRACKET;
    }
    return has_operand;
}

// Whether the token can start an operand but cannot follow one.
static bool only_starts_operand(TokenKind kind)
{
    return kind == TOKEN_NAME || is_literal(kind) || kind == TOKEN_BANG || kind == TOKEN_TILDE ||
           kind == TOKEN_NEW || kind == TOKEN_BACKSLASH;
}

// `(a) - b` subtracts. `([a]) x` casts, because it has no other reading.
bool parser_sees_cast(Parser *parser)
{
    if (!parser_sees(parser, TOKEN_OPEN_PAREN)) {
        return false;
    }
    const Token *closer = parser_after_type(parser, parser->at + 1);
    return closer != NULL && closer->kind == TOKEN_CLOSE_PAREN &&
           (only_starts_operand(closer[1].kind) || !reads_as_expression(parser->at + 1, closer));
}

// `a * b = c;` declares b, because a product cannot be assigned to.
bool parser_sees_variable(Parser *parser, bool is_in_body)
{
    const Token *first = parser->at;
    if (first->kind == TOKEN_VAR ||
        (!is_in_body && first->kind != TOKEN_NAME && starts_type(first->kind))) {
        return true;
    }
    const Token *name = parser_after_type(parser, first);
    if (name != NULL && name->kind == TOKEN_NAME &&
        (name[1].kind == TOKEN_ASSIGN || name[1].kind == TOKEN_SEMICOLON)) {
        return true;
    }
    // Whatever else is accepted is wrong, and is best explained as a declaration.
    if (name != NULL && name->kind == TOKEN_NAME && !parser_starts_line(parser, name)) {
        return !reads_as_expression(first, name + 1);
    }
    while (first->kind == TOKEN_OPEN_BRACKET) {
        first++;
    }
    return is_basic_type(first->kind) && first[1].kind != TOKEN_OPEN_PAREN;
}

bool parser_holds_only_names(const Token *opener, const Token *closer)
{
    for (const Token *token = opener + 1; token < closer; token++) {
        if (token->kind != (token[-1].kind == TOKEN_NAME ? TOKEN_COMMA : TOKEN_NAME)) {
            return false;
        }
    }
    return true;
}

// `match (a, b) {` declares a function, unless an arm for a pair follows.
static bool is_match(const Parser *parser, const Token *name, const Token *closer)
{
    if (!parser_is_word(parser, name, "match") || closer == name + 2) {
        return false;
    }
    if (closer == name + 3 || !parser_holds_only_names(name + 1, closer)) {
        return true;
    }
    const Token *pattern_end = closer[2].kind == TOKEN_OPEN_PAREN ? partner_of(closer + 2) : NULL;
    return pattern_end != NULL && pattern_end[1].kind == TOKEN_ARROW &&
           closer[4].kind == TOKEN_COMMA;
}

// This accepts the headers of other dialects too, so that parse_header can explain them.
bool parser_sees_function(Parser *parser, bool is_in_body)
{
    const Token *name = parser->at;
    if (name->kind != TOKEN_NAME || name[1].kind != TOKEN_OPEN_PAREN) {
        name = name->kind == TOKEN_VAR ? name + 1 : parser_after_type(parser, name);
    }
    if (name == NULL || name->kind != TOKEN_NAME || name[1].kind != TOKEN_OPEN_PAREN) {
        return false;
    }
    const Token *closer = partner_of(name + 1);
    if (closer == NULL) {
        return !is_in_body;
    }
    switch (closer[1].kind) {
    case TOKEN_DOUBLE_COLON:
        return true;
    case TOKEN_OPEN_BRACE:
        return !is_in_body || !is_match(parser, name, closer);
    case TOKEN_COLON:
    case TOKEN_ARROW: {
        const Token *body = parser_after_type(parser, closer + 2);
        return !is_in_body || (body != NULL && body->kind == TOKEN_OPEN_BRACE);
    }
    case TOKEN_SEMICOLON:
        return false;
    default:
        return !is_in_body && (name != parser->at || parser_holds_only_names(name + 1, closer));
    }
}

bool parser_sees_class(Parser *parser)
{
    if (!parser_sees(parser, TOKEN_NAME)) {
        return parser_sees(parser, TOKEN_CLASS);
    }
    const Token *body = parser_after_type(parser, parser->at);
    return body != NULL && body->kind == TOKEN_OPEN_BRACE &&
           name_is_capitalised(parser_name_of(parser, parser->at));
}

bool parser_sees_enum(const Parser *parser)
{
    const Token *first = parser->at;
    return parser_is_word(parser, first, "enum") && first[1].kind == TOKEN_NAME &&
           (first[2].kind == TOKEN_OPEN_BRACE || first[2].kind == TOKEN_LESS);
}
