// Parses the patterns of a match.
#include "parser/state.h"

static Pattern *new_pattern(Parser *parser, PatternKind kind)
{
    Pattern *pattern = ARENA_NEW(parser->arena, Pattern);
    pattern->kind = kind;
    return pattern;
}

static void add_part(Parser *parser, Pattern *pattern, Pattern *part)
{
    VECTOR_PUSH(parser->arena, &pattern->parts, part);
}

static Pattern *parse_inner_pattern(Parser *parser);

// patterns = pattern {"," pattern}
static void parse_patterns(Parser *parser, Pattern *parent)
{
    do {
        add_part(parser, parent, parse_inner_pattern(parser));
    } while (parser_accept(parser, TOKEN_COMMA));
}

// named-pattern = "_" | name | Variant ["(" patterns ")"]
static Pattern *parse_named_pattern(Parser *parser)
{
    const Identifier id = parser_take_name(parser);
    if (name_is(id.name, "_")) {
        return new_pattern(parser, PATTERN_WILDCARD);
    }
    if (!name_is_capitalised(id.name)) {
        Pattern *pattern = new_pattern(parser, PATTERN_VARIABLE);
        pattern->variable = parser_new_variable(parser, id);
        return pattern;
    }
    Pattern *pattern = new_pattern(parser, PATTERN_VARIANT);
    pattern->variant = id;
    if (parser_sees(parser, TOKEN_OPEN_PAREN)) {
        const Token *opener = parser_advance(parser);
        parse_patterns(parser, pattern);
        parser_close(parser, opener, "',' or ')'");
    }
    return pattern;
}

// literal-pattern = ["-"] integer | character | string | "True" | "False"
static Pattern *parse_literal_pattern(Parser *parser)
{
    Pattern *pattern = new_pattern(parser, PATTERN_LITERAL);
    if (!parser_sees(parser, TOKEN_MINUS)) {
        pattern->literal = parse_primary(parser);
        return pattern;
    }
    Expr *negation = parser_new_expr(parser, EXPR_UNARY, parser_advance(parser)->span.start);
    parser->negated = parser->at;
    negation->unary.op = UNARY_NEGATE;
    negation->unary.operand = parse_primary(parser);
    parser_adopt(parser, negation, 0);
    pattern->literal = negation;
    return pattern;
}

// list-pattern = "[" [patterns] "]"
static Pattern *parse_list_pattern(Parser *parser)
{
    const Token *opener = parser_advance(parser);
    Pattern *list = new_pattern(parser, PATTERN_LIST);
    if (!parser_sees(parser, TOKEN_CLOSE_BRACKET)) {
        parse_patterns(parser, list);
    }
    parser_close(parser, opener, "',' or ']'");
    return list;
}

// parenthesised-pattern = "(" pattern ["," pattern] ")"
static Pattern *parse_parenthesised_pattern(Parser *parser)
{
    const Token *opener = parser_advance(parser);
    Pattern *first = parse_inner_pattern(parser);
    if (!parser_accept(parser, TOKEN_COMMA)) {
        parser_close(parser, opener, "',' or ')'");
        return first;
    }
    Pattern *tuple = new_pattern(parser, PATTERN_TUPLE);
    add_part(parser, tuple, first);
    add_part(parser, tuple, parse_inner_pattern(parser));
    parser_close_pair(parser, opener);
    return tuple;
}

// plain-pattern = named-pattern | literal-pattern | list-pattern | parenthesised-pattern
static Pattern *parse_plain_pattern(Parser *parser)
{
    const TokenKind kind = parser->at->kind;
    const Location start = parser->at->span.start;
    Pattern *pattern = NULL;
    if (kind == TOKEN_NAME) {
        pattern = parse_named_pattern(parser);
    } else if (kind == TOKEN_OPEN_BRACKET) {
        pattern = parse_list_pattern(parser);
    } else if (kind == TOKEN_OPEN_PAREN) {
        pattern = parse_parenthesised_pattern(parser);
    } else if (is_literal(kind) || (kind == TOKEN_MINUS && parser->at[1].kind == TOKEN_INTEGER)) {
        pattern = parse_literal_pattern(parser);
    } else {
        parser_expected(parser, "a pattern");
        pattern = new_pattern(parser, PATTERN_ERROR);
    }
    if (pattern->span.start == 0) {
        pattern->span = parser_span_from(parser, start);
    }
    return pattern;
}

// pattern = plain-pattern {":" plain-pattern}
static Pattern *parse_inner_pattern(Parser *parser)
{
    // Two levels, since whether there is a `:` above the first part is not known until after it.
    parser_descend(parser);
    parser_descend(parser);
    const Location start = parser->at->span.start;
    Pattern *last = parse_plain_pattern(parser);
    Pattern *pattern = last;
    if (parser_sees(parser, TOKEN_COLON)) {
        pattern = new_pattern(parser, PATTERN_CONS);
        while (parser_accept(parser, TOKEN_COLON)) {
            add_part(parser, pattern, last);
            last = parse_plain_pattern(parser);
        }
        add_part(parser, pattern, last);
        pattern->span = parser_span_from(parser, start);
    }
    parser_ascend(parser);
    parser_ascend(parser);
    return pattern;
}

// Turns `p : (q : r)` into `p : q : r`, from the outside in so that each part is copied once.
static void splice_conses(Parser *parser, Pattern *pattern)
{
    while (pattern->kind == PATTERN_CONS && VECTOR_LAST(&pattern->parts)->kind == PATTERN_CONS) {
        const Pattern *rest = VECTOR_POP(&pattern->parts);
        for (uint32_t i = 0; i < rest->parts.count; i++) {
            add_part(parser, pattern, rest->parts.items[i]);
        }
    }
    for (uint32_t i = 0; i < pattern->parts.count; i++) {
        splice_conses(parser, pattern->parts.items[i]);
    }
}

// The whole pattern of an arm. With a mistake in it, it is one PATTERN_ERROR.
Pattern *parse_pattern(Parser *parser)
{
    const Token *first = parser->at;
    const uint32_t mistake_count = parser->mistake_count;
    Pattern *pattern = parse_inner_pattern(parser);
    if (!parser_sees(parser, TOKEN_ARROW)) {
        parser_expected(parser, "'->' after the pattern");
    }
    if (parser->mistake_count != mistake_count) {
        parser_discard_since(parser, first);
        *pattern = (Pattern){.kind = PATTERN_ERROR, .span = pattern->span};
    }
    splice_conses(parser, pattern);
    return pattern;
}
