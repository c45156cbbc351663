// Parses statements.
#include "parser/state.h"

static Stmt *parse_statement(Parser *parser);

Stmt *parser_new_stmt(Parser *parser, StmtKind kind, Location start)
{
    Stmt *stmt = ARENA_NEW(parser->arena, Stmt);
    stmt->kind = kind;
    stmt->span = parser_span_from(parser, start);
    return stmt;
}

static Stmt *finish(const Parser *parser, Stmt *stmt)
{
    stmt->span = parser_span_from(parser, stmt->span.start);
    return stmt;
}

static Stmt *broken_statement(Parser *parser, const Token *first)
{
    return parser_new_stmt(parser, STMT_ERROR, first->span.start);
}

// block = "{" {statement} "}"
Stmt *parse_block(Parser *parser)
{
    const Token *opener = parser_advance(parser);
    Stmt *block = parser_new_stmt(parser, STMT_BLOCK, opener->span.start);
    parser->is_lost = false;
    while (parser_is_inside_braces(parser)) {
        Stmt *stmt = parse_statement(parser);
        VECTOR_PUSH(parser->arena, &block->block, stmt);
    }
    // A brace that was supplied may not be where the user meant it.
    parser->mistake_count += span_length(opener->span) == 0 || span_length(parser->at->span) == 0;
    parser_advance(parser);
    return finish(parser, block);
}

static NOINLINE Expr *parse_bare_condition(Parser *parser, const Token *keyword)
{
    const Location start = parser->at->span.start;
    Diagnostic *error = parser_expected(parser, "'('");
    diagnostic_note(error, NO_SPAN, "a condition stands in parentheses: '%s (x > 0) { ... }'",
                    token_kind_text(keyword->kind));
    parser_skip_to_body(parser);
    return parser_new_expr(parser, EXPR_ERROR, start);
}

// Skips to the body if the parentheses did not balance, as in `if (a) && (b)`. Returns whether what
// was parsed may be less than the condition; it is not if the text merely broke off.
static bool skip_rest_of_condition(Parser *parser, const Token *keyword, const Token *opener)
{
    const Token *end = parser->at;
    if (end->kind == TOKEN_CLOSE_PAREN || parser_is_binary_only(end->kind)) {
        diagnostic_note(parser_expected(parser, "a statement after the condition"), NO_SPAN,
                        "one pair of parentheses surrounds the whole condition: '%s (a && b)'",
                        token_kind_text(keyword->kind));
        parser_skip_to(parser, end + 1);
    } else if (!parser->is_lost || partner_of(opener) != NULL) {
        return false;
    }
    parser_skip_to_body(parser);
    return parser->at != end || parser_sees(parser, TOKEN_OPEN_BRACE);
}

// condition = "(" expression ")"
static Expr *parse_condition(Parser *parser, const Token *keyword)
{
    if (!parser_sees(parser, TOKEN_OPEN_PAREN)) {
        return parse_bare_condition(parser, keyword);
    }
    const Token *opener = parser_advance(parser);
    Expr *condition = parse_expression(parser);
    if (parser_sees(parser, TOKEN_ASSIGN)) {
        if (!parser_explain_habit(parser)) {
            Diagnostic *error =
                parser_report(parser, parser->at->span, "a condition cannot assign with '='");
            diagnostic_note(error, NO_SPAN, "write '==' to compare");
        }
        parser->is_lost = true;
    }
    const bool is_whole = parser_close(parser, opener, "an operator or ')'");
    if (skip_rest_of_condition(parser, keyword, opener) || !is_whole) {
        return parser_new_expr(parser, EXPR_ERROR, opener->span.start);
    }
    return condition;
}

// branch = condition statement
static Branch parse_branch(Parser *parser, const Token *keyword)
{
    Branch branch = {.condition = parse_condition(parser, keyword)};
    parser_skip_then(parser);
    branch.body = parse_statement(parser);
    return branch;
}

// if = "if" branch {"else" "if" branch} ["else" statement]
static Stmt *parse_if(Parser *parser)
{
    const Token *keyword = parser_advance(parser);
    Stmt *stmt = parser_new_stmt(parser, STMT_IF, keyword->span.start);
    for (;;) {
        const Branch branch = parse_branch(parser, keyword);
        VECTOR_PUSH(parser->arena, &stmt->choice.branches, branch);
        parser_correct_keyword(parser, TOKEN_ELSE);
        if (parser_accept(parser, TOKEN_ELSE)) {
            parser_correct_keyword(parser, TOKEN_IF);
            if (!parser_accept(parser, TOKEN_IF) && !parser_explain_else_condition(parser)) {
                stmt->choice.otherwise = parse_statement(parser);
                break;
            }
        } else if (!parser_accept_elif(parser)) {
            break;
        }
    }
    return finish(parser, stmt);
}

// while = "while" branch
static Stmt *parse_while(Parser *parser)
{
    const Token *keyword = parser_advance(parser);
    Stmt *stmt = parser_new_stmt(parser, STMT_WHILE, keyword->span.start);
    stmt->loop = parse_branch(parser, keyword);
    return finish(parser, stmt);
}

// arm = pattern "->" statement
static Arm parse_arm(Parser *parser)
{
    const Token *first = parser->at;
    Arm arm = {.pattern = parse_pattern(parser)};
    if (parser_accept(parser, TOKEN_ARROW)) {
        parser->is_lost = false;
        arm.body = parse_statement(parser);
    } else {
        parser_skip_statement(parser, first);
        arm.body = broken_statement(parser, first);
    }
    return arm;
}

// Up to its brace a match reads as a call, and is parsed as one.
static bool starts_match(const Parser *parser, const Token *first, const Expr *expr)
{
    if (!parser_sees(parser, TOKEN_OPEN_BRACE) || !parser_is_word(parser, first, "match")) {
        return false;
    }
    return expr->kind == EXPR_ERROR ||
           (expr->kind == EXPR_CALL && expr->call->callee->kind == EXPR_NAME &&
            expr->call->arguments.count > 0 && expr->call->arguments.items[0].label == NULL);
}

static Expr *subject_of(Parser *parser, Expr *head)
{
    if (head->kind != EXPR_CALL) {
        return head;
    }
    if (head->call->arguments.count == 1) {
        return head->call->arguments.items[0].value;
    }
    Diagnostic *error = parser_report(parser, head->span, "a match has one subject");
    diagnostic_note(error, NO_SPAN, "to match two values, make a tuple: 'match ((a, b)) { ... }'");
    return parser_new_expr(parser, EXPR_ERROR, head->span.start);
}

// match = "match" "(" expression ")" "{" {arm} "}"
static Stmt *parse_match(Parser *parser, Expr *head)
{
    Stmt *stmt = parser_new_stmt(parser, STMT_MATCH, head->span.start);
    stmt->match.subject = subject_of(parser, head);
    const Token *opener = parser_advance(parser);
    parser->is_lost = false;
    while (parser_is_inside_braces(parser)) {
        const Arm arm = parse_arm(parser);
        VECTOR_PUSH(parser->arena, &stmt->match.arms, arm);
    }
    parser_close(parser, opener, "'}'");
    return finish(parser, stmt);
}

Expr *parse_final_value(Parser *parser, const Token *first)
{
    Expr *value = parse_expression(parser);
    return parser_end_statement(parser, first)
               ? value
               : parser_new_expr(parser, EXPR_ERROR, value->span.start);
}

// return = "return" [expression] ";"
static Stmt *parse_return(Parser *parser)
{
    const Token *keyword = parser_advance(parser);
    Stmt *stmt = parser_new_stmt(parser, STMT_RETURN, keyword->span.start);
    if (parser_sees(parser, TOKEN_SEMICOLON) || follows_statement(parser->at->kind)) {
        parser_end_statement(parser, keyword);
    } else {
        stmt->value = parse_final_value(parser, keyword);
    }
    return finish(parser, stmt);
}

// delete = "delete" expression, which here takes in any operators
static Expr *parse_delete(Parser *parser)
{
    Expr *expr = parser_new_expr(parser, EXPR_UNARY, parser_advance(parser)->span.start);
    parser_descend(parser);
    expr->unary.op = UNARY_DELETE;
    expr->unary.operand = parse_expression(parser);
    parser_adopt(parser, expr, expr->unary.operand->height);
    parser_ascend(parser);
    return expr;
}

static bool has_effect(const Expr *expr)
{
    return expr->kind == EXPR_CALL ||
           (expr->kind == EXPR_UNARY &&
            (expr->unary.op == UNARY_NEW || expr->unary.op == UNARY_DELETE));
}

static NOINLINE void report_unused_value(Parser *parser, const Expr *expr)
{
    Diagnostic *error = parser_report(parser, expr->span, "this value is computed and never used");
    if (expr->kind == EXPR_BINARY && expr->binary.rest.items[0].op == BINARY_EQUAL) {
        diagnostic_note(error, NO_SPAN, "'==' compares; write '=' to assign");
    } else if (expr->kind == EXPR_NAME || expr->kind == EXPR_MEMBER) {
        diagnostic_note(error, NO_SPAN, "to call it, write '%s()'",
                        parser_quote(parser, expr->span));
    } else {
        diagnostic_note(error, NO_SPAN, "assign it to a variable, or write 'return' before it");
    }
}

// simple-statement = expression "=" expression ";" | (call | new | delete) ";" | match
static Stmt *parse_simple_statement(Parser *parser)
{
    const Token *first = parser->at;
    const uint32_t mistake_count = parser->mistake_count;
    Expr *expr = first->kind == TOKEN_DELETE ? parse_delete(parser) : parse_expression(parser);
    if (starts_match(parser, first, expr)) {
        return parse_match(parser, expr);
    }
    Stmt *stmt = parser_new_stmt(parser, STMT_EXPRESSION, first->span.start);
    if (!parser->is_lost && parser_accept(parser, TOKEN_ASSIGN)) {
        stmt->kind = STMT_ASSIGN;
        stmt->assign.target = expr;
        stmt->assign.value = parse_final_value(parser, first);
        return finish(parser, stmt);
    }
    if (!has_effect(expr) && parser->mistake_count == mistake_count &&
        (parser_sees(parser, TOKEN_SEMICOLON) || parser_sees(parser, TOKEN_CLOSE_BRACE))) {
        report_unused_value(parser, expr);
        parser_accept(parser, TOKEN_SEMICOLON);
        return broken_statement(parser, first);
    }
    if (!parser_end_statement(parser, first)) {
        parser_discard_since(parser, first);
        return broken_statement(parser, first);
    }
    stmt->value = expr;
    return finish(parser, stmt);
}

// Whether the current name is the keyword of `break;` or `continue;`.
static bool sees_jump(const Parser *parser, const char *word)
{
    if (!parser_is_word(parser, parser->at, word)) {
        return false;
    }
    return parser->at[1].kind == TOKEN_SEMICOLON || follows_statement(parser->at[1].kind);
}

// jump = ("break" | "continue") ";"
static Stmt *parse_jump(Parser *parser, StmtKind kind)
{
    const Token *keyword = parser_advance(parser);
    parser_end_statement(parser, keyword);
    return parser_new_stmt(parser, kind, keyword->span.start);
}

static NOINLINE Stmt *skip_misplaced(Parser *parser, const char *message, const char *advice)
{
    const Token *first = parser->at;
    diagnostic_note(parser_report(parser, first->span, "%s", message), NO_SPAN, "%s", advice);
    if (parser_accept(parser, TOKEN_ELSE)) {
        parse_statement(parser);
    } else {
        parser_skip_statement(parser, first);
    }
    return broken_statement(parser, first);
}

// The statements that start with no reserved word.
static Stmt *parse_unmarked_statement(Parser *parser)
{
    const Token *first = parser->at;
    if (sees_jump(parser, "break")) {
        return parse_jump(parser, STMT_BREAK);
    }
    if (sees_jump(parser, "continue")) {
        return parse_jump(parser, STMT_CONTINUE);
    }
    if (parser_skip_foreign_statement(parser)) {
        return broken_statement(parser, first);
    }
    if (parser_sees_enum(parser)) {
        return skip_misplaced(parser, "an enum cannot be declared inside a function",
                              "move it to the top level of the file");
    }
    if (parser_sees_function(parser, true)) {
        Stmt *stmt = parser_new_stmt(parser, STMT_FUNCTION, first->span.start);
        stmt->function = parse_function(parser);
        return finish(parser, stmt);
    }
    if (parser_sees_variable(parser, true)) {
        Variable *variable = parse_variable(parser);
        Stmt *stmt = parser_new_stmt(parser, variable == NULL ? STMT_ERROR : STMT_VARIABLE,
                                     first->span.start);
        stmt->variable = variable;
        return stmt;
    }
    return parse_simple_statement(parser);
}

static Stmt *parse_any_statement(Parser *parser)
{
    parser_correct_keyword(parser, TOKEN_IF);
    parser_correct_keyword(parser, TOKEN_WHILE);
    parser_correct_keyword(parser, TOKEN_RETURN);
    switch (parser->at->kind) {
    case TOKEN_OPEN_BRACE:
        return parse_block(parser);
    case TOKEN_IF:
        return parse_if(parser);
    case TOKEN_WHILE:
        return parse_while(parser);
    case TOKEN_RETURN:
        return parse_return(parser);
    case TOKEN_ELSE:
        return skip_misplaced(parser, "this 'else' belongs to no 'if'",
                              "without braces, an 'if' governs only one statement");
    case TOKEN_CLASS:
        return skip_misplaced(parser, "a class cannot be declared inside a function",
                              "move it to the top level of the file");
    case TOKEN_INCLUDE:
        return skip_misplaced(parser, "'#include' cannot stand inside a function",
                              "move it to the top of the file");
    case TOKEN_SEMICOLON:
        return skip_misplaced(parser, "this ';' ends no statement",
                              "remove it, or write '{}' where nothing is to be done");
    case TOKEN_CLOSE_BRACE:
    case TOKEN_END:
        parser_expected(parser, "a statement");
        parser->is_lost = parser_sees(parser, TOKEN_END);
        return broken_statement(parser, parser->at);
    default:
        return parse_unmarked_statement(parser);
    }
}

// statement = block | if | while | return | jump | function | variable | simple-statement
static Stmt *parse_statement(Parser *parser)
{
    parser_descend(parser);
    Stmt *stmt = parse_any_statement(parser);
    parser_ascend(parser);
    return stmt;
}
