// Parses types.
#include "parser/state.h"

static TypeSyntax *new_type(Parser *parser, TypeSyntaxKind kind, Location start)
{
    TypeSyntax *type = ARENA_NEW(parser->arena, TypeSyntax);
    type->kind = kind;
    type->span = parser_span_from(parser, start);
    return type;
}

static void rise_above(Parser *parser, TypeSyntax *type, const TypeSyntax *part)
{
    if (type->height <= part->height) {
        type->height = part->height + 1;
        parser_reach(parser, type->height);
    }
}

static void add_part(Parser *parser, TypeSyntax *whole, TypeSyntax *part)
{
    VECTOR_PUSH(parser->arena, &whole->parts, part);
    rise_above(parser, whole, part);
}

TypeSyntax *parser_function_type(Parser *parser, TypeSyntaxes parts, Location start)
{
    TypeSyntax *type = new_type(parser, SYNTAX_FUNCTION, start);
    type->parts = parts;
    for (uint32_t i = 0; i < parts.count; i++) {
        rise_above(parser, type, parts.items[i]);
    }
    return type;
}

// Takes the `>` off the front of `>>` or `>=`, and leaves the rest as the current token.
void parser_close_angle(Parser *parser)
{
    Token *token = parser->at;
    if (token->kind == TOKEN_SHIFT_RIGHT || token->kind == TOKEN_GREATER_EQUAL) {
        token->kind = token->kind == TOKEN_SHIFT_RIGHT ? TOKEN_GREATER : TOKEN_ASSIGN;
        parser->previous_end = ++token->span.start;
    } else if (!parser_accept(parser, TOKEN_GREATER)) {
        parser_expected(parser, "',' or '>'");
    }
}

// named-type = variable | Name ["<" type {"," type} ">"]
static void parse_named_type(Parser *parser, TypeSyntax *type)
{
    type->id = parser_take_name(parser);
    type->kind = name_is_capitalised(type->id.name) ? SYNTAX_NAMED : SYNTAX_VARIABLE;
    if (type->kind == SYNTAX_NAMED && parser_accept(parser, TOKEN_LESS)) {
        do {
            add_part(parser, type, parse_type(parser));
        } while (parser_accept(parser, TOKEN_COMMA));
        parser_close_angle(parser);
    }
}

// list-type = "[" type "]"
static void parse_list_type(Parser *parser, TypeSyntax *type)
{
    const Token *opener = parser_advance(parser);
    type->kind = SYNTAX_LIST;
    add_part(parser, type, parse_type(parser));
    parser_close(parser, opener, "']'");
}

// parenthesised-type = "(" type "," type ")" | "(" {type} "->" type ")"
static void parse_parenthesised_type(Parser *parser, TypeSyntax *type)
{
    const Token *opener = parser_advance(parser);
    while (parser_sees_type(parser) && !parser->is_lost) {
        add_part(parser, type, parse_type(parser));
    }
    if (type->parts.count == 1 && parser_accept(parser, TOKEN_COMMA)) {
        type->kind = SYNTAX_TUPLE;
        add_part(parser, type, parse_type(parser));
        parser_close_pair(parser, opener);
        return;
    }
    if (parser_accept(parser, TOKEN_ARROW)) {
        type->kind = SYNTAX_FUNCTION;
        add_part(parser, type, parse_type(parser));
    } else {
        diagnostic_note(parser_expected(parser, type->parts.count == 1 ? "',' or '->'" : "'->'"),
                        NO_SPAN,
                        "a type in parentheses is a tuple such as '(Int, Bool)', "
                        "or a function such as '(Int Int -> Bool)'");
    }
    parser_close(parser, opener, "')'");
}

// plain-type = "Int" | "Bool" | "Char" | "Void" | named-type | list-type | parenthesised-type
static void parse_plain_type(Parser *parser, TypeSyntax *type)
{
    static const TypeSyntaxKind basic_types[TOKEN_KIND_COUNT] = {
        [TOKEN_INT] = SYNTAX_INT,
        [TOKEN_BOOL] = SYNTAX_BOOL,
        [TOKEN_CHAR] = SYNTAX_CHAR,
        [TOKEN_VOID] = SYNTAX_VOID,
    };
    if (parser_sees(parser, TOKEN_NAME)) {
        parse_named_type(parser, type);
    } else if (parser_sees(parser, TOKEN_OPEN_BRACKET)) {
        parse_list_type(parser, type);
    } else if (parser_sees(parser, TOKEN_OPEN_PAREN)) {
        parse_parenthesised_type(parser, type);
    } else if (parser_sees_type(parser)) {
        type->kind = basic_types[parser_advance(parser)->kind];
    } else {
        parser_expected(parser, "a type");
    }
}

// type = plain-type {"*"}
TypeSyntax *parse_type(Parser *parser)
{
    parser_descend(parser);
    const Location start = parser->at->span.start;
    const uint32_t mistake_count = parser->mistake_count;
    TypeSyntax *type = new_type(parser, SYNTAX_ERROR, start);
    parse_plain_type(parser, type);
    type->span = parser_span_from(parser, start);
    if (parser->mistake_count != mistake_count) {
        *type = (TypeSyntax){.kind = SYNTAX_ERROR, .span = type->span};
    }
    while (parser_accept(parser, TOKEN_STAR)) {
        TypeSyntax *pointer = new_type(parser, SYNTAX_POINTER, start);
        add_part(parser, pointer, type);
        type = pointer;
    }
    parser_ascend(parser);
    return type;
}
