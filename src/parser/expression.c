// Parses prefix and binary operators, the latter by precedence climbing.
//
// A function that is handed an operand also gets `start`: where that operand began, with any
// parentheses around it.
#include "parser/state.h"

static const struct {
    Precedence precedence;
    BinaryOperator op;
} infix_tokens[TOKEN_KIND_COUNT] = {
#define X(name, token, precedence) [TOKEN_##token] = {PRECEDENCE_##precedence, BINARY_##name},
    BINARY_OPERATORS(X)
#undef X
        [TOKEN_COLON] = {.precedence = PRECEDENCE_CONS},
};

static const struct {
    bool is_operator;
    UnaryOperator op;
} prefix_tokens[TOKEN_KIND_COUNT] = {
#define X(name, token) [TOKEN_##token] = {true, UNARY_##name},
    UNARY_OPERATORS(X)
#undef X
};

bool parser_is_binary_only(TokenKind kind)
{
    return infix_tokens[kind].precedence != PRECEDENCE_NONE && !prefix_tokens[kind].is_operator;
}

Expr *parser_new_expr(Parser *parser, ExprKind kind, Location start)
{
    Expr *expr = ARENA_NEW(parser->arena, Expr);
    expr->kind = kind;
    expr->span = parser_span_from(parser, start);
    return expr;
}

// Extends the parent over a child that has just been parsed.
void parser_adopt(Parser *parser, Expr *parent, uint32_t child_height)
{
    parent->span = parser_span_from(parser, parent->span.start);
    if (parent->height <= child_height) {
        parent->height = child_height + 1;
        parser_reach(parser, parent->height);
    }
}

static Expr *parse_operand_of_prefix(Parser *parser, Expr *parent)
{
    parser_descend(parser);
    Expr *operand = parse_unary(parser);
    parser_ascend(parser);
    parser_adopt(parser, parent, operand->height);
    return operand;
}

// cast = "(" type ")" unary
static Expr *parse_cast(Parser *parser)
{
    const Token *opener = parser_advance(parser);
    Expr *cast = parser_new_expr(parser, EXPR_CAST, opener->span.start);
    cast->cast.target = parse_type(parser);
    parser_adopt(parser, cast, cast->cast.target->height);
    parser_close(parser, opener, "')'");
    cast->cast.operand = parse_operand_of_prefix(parser, cast);
    return cast;
}

// unary = ("!" | "-" | "~" | "&" | "*" | "new" | "delete") unary | cast | primary {postfix}
Expr *parse_unary(Parser *parser)
{
    const TokenKind kind = parser->at->kind;
    const Location start = parser->at->span.start;
    if (prefix_tokens[kind].is_operator) {
        parser_advance(parser);
        if (kind == TOKEN_MINUS) {
            parser->negated = parser->at;
        }
        Expr *unary = parser_new_expr(parser, EXPR_UNARY, start);
        unary->unary.op = prefix_tokens[kind].op;
        unary->unary.operand = parse_operand_of_prefix(parser, unary);
        return unary;
    }
    if (kind == TOKEN_OPEN_PAREN && parser_sees_cast(parser)) {
        return parse_cast(parser);
    }
    return parse_postfix(parser, parse_primary(parser), start);
}

static Expr *climb(Parser *parser, Expr *left, Location start, Precedence floor);

// A child expression whose operators all bind tighter than `floor`.
static Expr *parse_above(Parser *parser, Precedence floor)
{
    parser_descend(parser);
    const Location start = parser->at->span.start;
    Expr *expr = parse_unary(parser);
    if (infix_tokens[parser->at->kind].precedence > floor) {
        expr = climb(parser, expr, start, floor);
    }
    parser_ascend(parser);
    return expr;
}

// cons = operand ":" operand {":" operand}
static Expr *parse_cons(Parser *parser, Expr *head, Location start)
{
    Expr *cons = parser_new_expr(parser, EXPR_CONS, start);
    Expr *last = head;
    while (parser_accept(parser, TOKEN_COLON)) {
        VECTOR_PUSH(parser->arena, &cons->elements, last);
        parser_adopt(parser, cons, last->height);
        last = parse_above(parser, PRECEDENCE_CONS);
    }
    VECTOR_PUSH(parser->arena, &cons->elements, last);
    if (last->kind == EXPR_CONS) {
        VECTOR_PUSH(parser->scratch, &parser->unspliced, cons);
    }
    parser_adopt(parser, cons, last->kind == EXPR_CONS ? last->height - 1 : last->height);
    return cons;
}

// Turns `a : (b : c)` into `a : b : c`. Working from the outside in copies each element once.
void parser_splice_conses(Parser *parser)
{
    while (parser->unspliced.count > 0) {
        Exprs *elements = &VECTOR_POP(&parser->unspliced)->elements;
        while (elements->count > 0 && VECTOR_LAST(elements)->kind == EXPR_CONS) {
            Exprs *rest = &VECTOR_POP(elements)->elements;
            for (uint32_t i = 0; i < rest->count; i++) {
                VECTOR_PUSH(parser->arena, elements, rest->items[i]);
            }
            rest->count = 0;
        }
    }
}

// chain = operand operator operand {operator operand}, with operators of one precedence
static Expr *parse_chain(Parser *parser, Expr *first, Location start, Precedence precedence)
{
    Expr *chain = first;
    if (first->kind == EXPR_BINARY &&
        binary_operator_precedence(first->binary.rest.items[0].op) == precedence) {
        chain->span.start = start; // `(1 + 2) + 3` goes on with the chain in its parentheses
    } else {
        chain = parser_new_expr(parser, EXPR_BINARY, start);
        chain->binary.first = first;
        parser_adopt(parser, chain, first->height);
    }
    while (infix_tokens[parser->at->kind].precedence == precedence) {
        const Token *token = parser_advance(parser);
        Expr *operand = parse_above(parser, precedence);
        VECTOR_PUSH(parser->arena, &chain->binary.rest,
                    (Operation){infix_tokens[token->kind].op, token->span.start, operand});
        parser_adopt(parser, chain, operand->height);
    }
    return chain;
}

static Expr *climb(Parser *parser, Expr *left, Location start, Precedence floor)
{
    for (;;) {
        const Precedence precedence = infix_tokens[parser->at->kind].precedence;
        if (precedence <= floor) {
            return left;
        }
        left = precedence == PRECEDENCE_CONS ? parse_cons(parser, left, start)
                                             : parse_chain(parser, left, start, precedence);
    }
}

Expr *parse_rest_of_expression(Parser *parser, Expr *operand, Location start)
{
    return climb(parser, operand, start, PRECEDENCE_NONE);
}

// expression = unary | chain | cons
Expr *parse_expression(Parser *parser)
{
    return parse_above(parser, PRECEDENCE_NONE);
}
