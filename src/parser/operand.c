// Parses the operands of operators: literals, names, brackets, and the postfix forms on them.
#include "parser/state.h"

// What was parsed from brackets that also held other text is not what the user meant.
static Expr *finish(Parser *parser, Expr *expr, bool is_whole)
{
    expr->span = parser_span_from(parser, expr->span.start);
    return is_whole ? expr : parser_new_expr(parser, EXPR_ERROR, expr->span.start);
}

static void add_element(Parser *parser, Expr *parent, Expr *element)
{
    VECTOR_PUSH(parser->arena, &parent->elements, element);
    parser_adopt(parser, parent, element->height);
}

bool parser_close_pair(Parser *parser, const Token *opener)
{
    if (parser_sees(parser, TOKEN_COMMA) && partner_of(opener) != NULL) {
        Diagnostic *error =
            parser_report(parser, parser->at->span, "a tuple has exactly two parts");
        diagnostic_note(error, NO_SPAN, "for more, put one tuple inside another: '(a, (b, c))'");
        parser->is_lost = true;
    }
    return parser_close(parser, opener, "')'");
}

// parentheses = "(" expression ["," expression] ")"
//
// A run of opening parentheses is passed in one go and then closed from the inside out, so
// redundant ones cost no stack.
static Expr *parse_parentheses(Parser *parser)
{
    const Token *outermost = parser->at;
    const Token *opener = NULL;
    do {
        opener = parser_advance(parser);
    } while (parser_sees(parser, TOKEN_OPEN_PAREN) && !parser_sees_cast(parser));

    Location start = parser->at->span.start;
    Expr *expr = parse_unary(parser);
    for (;; opener--) {
        expr = parse_rest_of_expression(parser, expr, start);
        start = opener->span.start;
        if (parser_accept(parser, TOKEN_COMMA)) {
            Expr *tuple = parser_new_expr(parser, EXPR_TUPLE, start);
            add_element(parser, tuple, expr);
            add_element(parser, tuple, parse_expression(parser));
            expr = finish(parser, tuple, parser_close_pair(parser, opener));
        } else if (!parser_close(parser, opener, "an operator or ')'")) {
            expr = parser_new_expr(parser, EXPR_ERROR, start);
        }
        if (opener == outermost) {
            return expr;
        }
        expr = parse_postfix(parser, expr, start);
    }
}

// list = "[" [expression {"," expression}] "]"
static Expr *parse_list(Parser *parser)
{
    const Token *opener = parser_advance(parser);
    Expr *list = parser_new_expr(parser, EXPR_LIST, opener->span.start);
    if (!parser_sees(parser, TOKEN_CLOSE_BRACKET)) {
        do {
            add_element(parser, list, parse_expression(parser));
        } while (parser_accept(parser, TOKEN_COMMA));
    }
    return finish(parser, list, parser_close(parser, opener, "',' or ']'"));
}

// Passes a token that is an expression by itself.
static Expr *take_leaf(Parser *parser, ExprKind kind)
{
    return parser_new_expr(parser, kind, parser_advance(parser)->span.start);
}

static Expr *take_word(Parser *parser, ExprKind kind, uint32_t value)
{
    Expr *literal = take_leaf(parser, kind);
    literal->value = value;
    return literal;
}

static Expr *parse_integer(Parser *parser)
{
    const Token *token = parser->at;
    if (token->value > INT32_MAX && token != parser->negated) {
        const char second = source_bytes(parser->tree->source, token->span.start)[1];
        if (second != 'x' && second != 'X') {
            Diagnostic *error =
                parser_report(parser, token->span, "this number is too large for an Int");
            diagnostic_note(error, NO_SPAN,
                            "an Int has 32 bits, and runs from -2147483648 to 2147483647");
        }
    }
    return take_word(parser, EXPR_INT, token->value);
}

static NOINLINE Expr *missing_operand(Parser *parser)
{
    const Token *found = parser->at;
    Diagnostic *error = parser_expected(parser, "an expression");
    const char *advice = parser_advice_for_operand(parser);
    if (advice != NULL) {
        diagnostic_note(error, NO_SPAN, "%s", advice);
    }
    parser_accept(parser, TOKEN_ERROR);
    return parser_new_expr(parser, EXPR_ERROR, found->span.start);
}

// primary = name | integer | character | string | "True" | "False" | list | parentheses | lambda
Expr *parse_primary(Parser *parser)
{
    const Token *token = parser->at;
    Expr *expr = NULL;
    switch (token->kind) {
    case TOKEN_NAME:
        expr = take_leaf(parser, EXPR_NAME);
        expr->use.name = parser_name_of(parser, token);
        return expr;
    case TOKEN_STRING:
        expr = take_leaf(parser, EXPR_STRING);
        expr->string = parser->input.strings.items[token->value];
        return expr;
    case TOKEN_INTEGER:
        return parse_integer(parser);
    case TOKEN_CHARACTER:
        return take_word(parser, EXPR_CHAR, token->value);
    case TOKEN_TRUE:
    case TOKEN_FALSE:
        return take_word(parser, EXPR_BOOL, token->kind == TOKEN_TRUE);
    case TOKEN_OPEN_BRACKET:
        return parse_list(parser);
    case TOKEN_OPEN_PAREN:
        return parse_parentheses(parser);
    case TOKEN_BACKSLASH:
        return parse_lambda(parser);
    default:
        return missing_operand(parser);
    }
}

// argument = [name "="] expression
static Argument parse_argument(Parser *parser)
{
    Argument argument = {0};
    if (parser_sees(parser, TOKEN_NAME) && parser->at[1].kind == TOKEN_ASSIGN) {
        argument.label = ARENA_NEW(parser->arena, Identifier);
        *argument.label = parser_take_name(parser);
        parser_advance(parser);
    }
    argument.value = parse_expression(parser);
    return argument;
}

// call = "(" [argument {"," argument}] ")"
static Expr *parse_call(Parser *parser, Expr *callee, Location start)
{
    const Token *opener = parser_advance(parser);
    Expr *expr = parser_new_expr(parser, EXPR_CALL, start);
    Call *call = expr->call = ARENA_NEW(parser->arena, Call);
    call->callee = callee;
    parser_adopt(parser, expr, callee->height);
    bool is_count_known = true;
    if (!parser_sees(parser, TOKEN_CLOSE_PAREN)) {
        do {
            const Argument argument = parse_argument(parser);
            VECTOR_PUSH(parser->arena, &call->arguments, argument);
            parser_adopt(parser, expr, argument.value->height);
            is_count_known &= span_length(argument.value->span) > 0;
        } while (parser_accept(parser, TOKEN_COMMA));
    }
    return finish(parser, expr, parser_close(parser, opener, "',' or ')'") && is_count_known);
}

// index = "[" expression "]"
static Expr *parse_index(Parser *parser, Expr *pointer, Location start)
{
    const Token *opener = parser_advance(parser);
    Expr *expr = parser_new_expr(parser, EXPR_INDEX, start);
    expr->index.pointer = pointer;
    parser_adopt(parser, expr, pointer->height);
    expr->index.offset = parse_expression(parser);
    parser_adopt(parser, expr, expr->index.offset->height);
    const bool has_offset = span_length(expr->index.offset->span) > 0;
    return finish(parser, expr, parser_close(parser, opener, "']'") && has_offset);
}

// member = ("." | "->") name
static Expr *parse_member(Parser *parser, Expr *object, Location start)
{
    Member *member = ARENA_NEW(parser->arena, Member);
    member->object = object;
    member->is_arrow = parser_advance(parser)->kind == TOKEN_ARROW;
    member->id.span = (Span){parser->previous_end, parser->previous_end};
    parser_expect_name(parser, "the name of a field or a member", &member->id);
    Expr *expr = parser_new_expr(parser, EXPR_MEMBER, start);
    expr->member = member;
    parser_adopt(parser, expr, object->height);
    return expr;
}

// Whether the bracket here starts a declaration on the next line, and a `;` is missing before it.
static bool starts_declaration(Parser *parser)
{
    if (parser->previous_end == parser->at->span.start || !parser_starts_line(parser, parser->at)) {
        return false;
    }
    const Token *name = parser_after_type(parser, parser->at);
    // `(a) * b` and `[i] * b` may well continue the expression; only `=` shows that they do not.
    return name != NULL && name->kind == TOKEN_NAME &&
           (name[-1].kind != TOKEN_STAR || name[1].kind == TOKEN_ASSIGN);
}

// postfix = call | index | member
Expr *parse_postfix(Parser *parser, Expr *operand, Location start)
{
    for (;;) {
        switch (parser->at->kind) {
        case TOKEN_OPEN_PAREN:
        case TOKEN_OPEN_BRACKET:
            if (starts_declaration(parser)) {
                return operand;
            }
            operand = parser_sees(parser, TOKEN_OPEN_PAREN) ? parse_call(parser, operand, start)
                                                            : parse_index(parser, operand, start);
            break;
        case TOKEN_DOT:
        case TOKEN_ARROW:
            operand = parse_member(parser, operand, start);
            break;
        default:
            return operand;
        }
    }
}
