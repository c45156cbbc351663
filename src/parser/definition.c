// Parses variables, functions and lambdas, wherever they stand.
#include "parser/state.h"

Variable *parser_new_variable(Parser *parser, Identifier id)
{
    Variable *variable = ARENA_NEW(parser->arena, Variable);
    variable->id = id;
    variable->span = id.span;
    return variable;
}

// `var x : Int = 1;`
static void skip_trailing_annotation(Parser *parser, const Variable *variable)
{
    const Token *colon = parser->at;
    if ((colon->kind != TOKEN_COLON && colon->kind != TOKEN_DOUBLE_COLON) ||
        parser_after_type(parser, colon + 1) == NULL) {
        return;
    }
    parser_advance(parser);
    const TypeSyntax *type = parse_type(parser);
    Diagnostic *error = parser_report(parser, span_join(colon->span, type->span),
                                      "the type of a variable stands before its name");
    diagnostic_note(error, NO_SPAN, "write '%s %s'", parser_quote(parser, type->span),
                    parser_quote(parser, variable->id.span));
}

// variable = ("var" | type) name ["=" expression] ";"
Variable *parse_variable(Parser *parser)
{
    const Token *first = parser->at;
    const Span doc = parser_doc_comment(parser);
    TypeSyntax *annotation = parser_accept(parser, TOKEN_VAR) ? NULL : parse_type(parser);
    Identifier id = {0};
    if (annotation != NULL && parser_sees(parser, TOKEN_OPEN_BRACKET) &&
        parser->at[1].kind == TOKEN_CLOSE_BRACKET) {
        parser_report(parser, span_join(first->span, parser->at[1].span),
                      "the type of a list is written '[%s]'",
                      parser_quote(parser, annotation->span));
        parser_skip_to(parser, parser->at + 2);
        annotation->kind = SYNTAX_ERROR;
        annotation->parts.count = 0;
    }
    if (!parser_expect_name(parser, "the name of a variable", &id)) {
        parser_skip_statement(parser, first);
        return NULL;
    }
    Variable *variable = parser_new_variable(parser, id);
    variable->doc = doc;
    variable->annotation = annotation;
    skip_trailing_annotation(parser, variable);
    if (parser_accept(parser, TOKEN_ASSIGN)) {
        variable->value = parse_final_value(parser, first);
    } else if (!parser_end_statement(parser, first)) {
        parser_discard_since(parser, first);
        if (first->kind == TOKEN_NAME && first[1].kind == TOKEN_NAME) {
            return NULL; // `print x + 1;` is hardly meant to hide x
        }
        variable->annotation = NULL;
        variable->value = parser_new_expr(parser, EXPR_ERROR, id.span.end);
    }
    variable->span = parser_span_from(parser, first->span.start);
    return variable;
}

// body = block
static void parse_body(Parser *parser, Function *function)
{
    const uint32_t mistake_count = parser->mistake_count;
    parser_descend(parser);
    function->body = parse_block(parser);
    parser_ascend(parser);
    function->body_is_broken = parser->mistake_count != mistake_count;
}

// function = header body
Function *parse_function(Parser *parser)
{
    const Token *first = parser->at;
    Function *function = ARENA_NEW(parser->arena, Function);
    function->doc = parser_doc_comment(parser);
    parse_header(parser, function, false);
    if (!parser_sees(parser, TOKEN_OPEN_BRACE)) {
        parser->is_lost |= function->header_is_broken;
        parser_expected(parser, "'{' and the body of the function");
        parser_skip_to_body(parser);
        function->header_is_broken = true;
    }
    if (parser_sees(parser, TOKEN_OPEN_BRACE)) {
        parse_body(parser, function);
    } else {
        function->body = parser_new_stmt(parser, STMT_BLOCK, parser->previous_end);
        function->body_is_broken = true;
        parser_skip_statement(parser, first);
    }
    function->span = parser_span_from(parser, first->span.start);
    return function;
}

// short-body = "->" expression, which stands for `{ return expression; }`
static void parse_short_body(Parser *parser, Function *lambda)
{
    const uint32_t mistake_count = parser->mistake_count;
    const Location start = parser->at->span.start;
    parser_descend(parser);
    parser_descend(parser);
    Expr *value = parse_expression(parser);
    parser_ascend(parser);
    parser_ascend(parser);
    Stmt *result = parser_new_stmt(parser, STMT_RETURN, start);
    result->value = value;
    lambda->body = parser_new_stmt(parser, STMT_BLOCK, start);
    VECTOR_PUSH(parser->arena, &lambda->body->block, result);
    lambda->is_expression = true;
    lambda->body_is_broken = parser->mistake_count != mistake_count;
}

// lambda = "\" parameters (short-body | body)
Expr *parse_lambda(Parser *parser)
{
    const Token *backslash = parser_advance(parser);
    if (!parser_sees(parser, TOKEN_OPEN_PAREN)) {
        diagnostic_note(parser_expected(parser, "'('"), NO_SPAN,
                        "a lambda is written '\\(x) -> x + 1'");
        return parser_new_expr(parser, EXPR_ERROR, backslash->span.start);
    }
    const uint32_t deepest_outside = parser->deepest;
    parser->deepest = parser->depth;
    Function *lambda = ARENA_NEW(parser->arena, Function);
    lambda->id.span = backslash->span;
    parse_header(parser, lambda, true);
    if (parser_sees(parser, TOKEN_ARROW) && parser->at[1].kind == TOKEN_OPEN_BRACE) {
        Diagnostic *error =
            parser_report(parser, parser_advance(parser)->span, "no '->' stands before a block");
        diagnostic_note(error, NO_SPAN, "write '\\(x) { return x; }' or '\\(x) -> x'");
    }
    if (parser_accept(parser, TOKEN_ARROW)) {
        parse_short_body(parser, lambda);
    } else if (parser_sees(parser, TOKEN_OPEN_BRACE)) {
        parse_body(parser, lambda);
    } else {
        parser->is_lost |= lambda->header_is_broken;
        parser_expected(parser, "'->' or '{'");
    }
    Expr *expr = parser_new_expr(parser, lambda->body == NULL ? EXPR_ERROR : EXPR_LAMBDA,
                                 backslash->span.start);
    expr->lambda = lambda;
    expr->height = parser->deepest - parser->depth;
    lambda->span = expr->span;
    if (parser->deepest < deepest_outside) {
        parser->deepest = deepest_outside;
    }
    return expr;
}
