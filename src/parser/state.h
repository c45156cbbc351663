// What the files of the parser share: its state, the cursor over the tokens, and the grammar rules
// that call each other across files.
//
// After a mistake that leaves it unsure where it is, the parser is "lost". It then reports nothing
// more until it reaches a landmark: the partner of an open bracket, or the end of the statement.
//
// The lexer gives punctuation no value, so the parser keeps its own notes there: in an opening
// bracket the distance to its partner, and in `)` and `<` what lookahead.c found.
#ifndef PARSER_STATE_H
#define PARSER_STATE_H

#include "parser/ast.h"

typedef struct {
    Arena *arena;
    Arena *scratch;
    const NameTable *names;
    Diagnostics *diagnostics;
    SyntaxTree *tree;

    Tokens input;
    Token *at;
    Location first_location; // of the first token
    Location previous_end;
    uint32_t next_comment;  // the first that has not been passed in the search for doc comments
    const Token *negated;   // the token after the latest unary minus
    const Token *resumed;   // the token after the latest brackets in which text was skipped
    bool *is_doubtful_line; // by number; NULL until there is one
    Exprs unspliced;        // every `a : (b : c)`, inner ones first

    uint32_t depth;   // of the node that is being parsed
    uint32_t deepest; // of any node since the innermost lambda began
    uint32_t mistake_count;
    bool is_lost;
    bool is_too_deep; // the cursor waits at the end, while the declaration is abandoned
} Parser;

// ---- Kinds of token

static inline bool is_basic_type(TokenKind kind)
{
    return kind == TOKEN_INT || kind == TOKEN_BOOL || kind == TOKEN_CHAR || kind == TOKEN_VOID;
}

static inline bool is_literal(TokenKind kind)
{
    return kind == TOKEN_INTEGER || kind == TOKEN_CHARACTER || kind == TOKEN_STRING ||
           kind == TOKEN_TRUE || kind == TOKEN_FALSE;
}

// Whether a statement may start after it.
static inline bool is_boundary(TokenKind kind)
{
    return kind == TOKEN_SEMICOLON || kind == TOKEN_OPEN_BRACE || kind == TOKEN_CLOSE_BRACE;
}

// Whether it shows that the statement before it is over.
static inline bool follows_statement(TokenKind kind)
{
    return kind == TOKEN_END || kind == TOKEN_CLOSE_BRACE || kind == TOKEN_VAR ||
           kind == TOKEN_IF || kind == TOKEN_ELSE || kind == TOKEN_WHILE || kind == TOKEN_RETURN;
}

// ---- The cursor

static inline bool parser_sees(const Parser *parser, TokenKind kind)
{
    return parser->at->kind == kind;
}

// Returns the token that it passed. It never passes the end.
static inline const Token *parser_advance(Parser *parser)
{
    const Token *token = parser->at;
    if (token->kind != TOKEN_END) {
        parser->previous_end = token->span.end;
        parser->at++;
    }
    return token;
}

static inline bool parser_accept(Parser *parser, TokenKind kind)
{
    if (!parser_sees(parser, kind)) {
        return false;
    }
    parser_advance(parser);
    return true;
}

static inline bool parser_is_inside_braces(const Parser *parser)
{
    return !parser_sees(parser, TOKEN_CLOSE_BRACE) && !parser_sees(parser, TOKEN_END);
}

// From `start` to the last token that was passed; empty if there was none.
static inline Span parser_span_from(const Parser *parser, Location start)
{
    return (Span){start, parser->previous_end > start ? parser->previous_end : start};
}

static inline const Name *parser_name_of(const Parser *parser, const Token *token)
{
    return parser->names->names.items[token->value];
}

// Passes a name.
static inline Identifier parser_take_name(Parser *parser)
{
    const Token *token = parser_advance(parser);
    return (Identifier){.name = parser_name_of(parser, token), .span = token->span};
}

static inline bool parser_is_word(const Parser *parser, const Token *token, const char *word)
{
    if (token->kind != TOKEN_NAME) {
        return false;
    }
    const Name *name = parser_name_of(parser, token);
    return name->length == strlen(word) && memcmp(name->text, word, strlen(word)) == 0;
}

// The token that closes an opening bracket, or NULL.
static inline const Token *partner_of(const Token *token)
{
    const bool is_opener = token->kind == TOKEN_OPEN_PAREN || token->kind == TOKEN_OPEN_BRACKET ||
                           token->kind == TOKEN_OPEN_BRACE;
    return is_opener && token->value != 0 ? token + token->value : NULL;
}

// ---- The limit on nesting

void parser_abandon_declaration(Parser *parser);

// Notes that the node being parsed has `height` levels below it.
static inline void parser_reach(Parser *parser, uint32_t height)
{
    if (parser->depth + height > parser->deepest) {
        parser->deepest = parser->depth + height;
        if (parser->deepest >= AST_MOST_NESTING) {
            parser_abandon_declaration(parser);
        }
    }
}

// These two surround the parsing of a child.
static inline void parser_descend(Parser *parser)
{
    parser->depth++;
    parser_reach(parser, 0);
}

static inline void parser_ascend(Parser *parser)
{
    parser->depth--;
}

// ---- layout.c: lines, indentation and doc comments

bool parser_starts_line(const Parser *parser, const Token *token);
uint32_t parser_indentation(const Parser *parser, const Token *token); // of its line

// The doc comment above the current token, or NO_SPAN.
Span parser_doc_comment(Parser *parser);

// The user's text for a message, on one line and abridged.
const char *parser_quote(const Parser *parser, Span span);

// ---- brackets.c and braces.c, which run before parsing starts

// Gives the brackets their partners. Afterwards every brace has one.
void parser_match_brackets(Parser *parser);

// Reports the braces that do not balance, and edits the tokens until they do. A brace that it adds
// has an empty span.
void parser_repair_braces(Parser *parser);

// ---- recovery.c

// Reports a mistake after which parsing can simply go on. NULL while the parser is lost.
Diagnostic *parser_report(Parser *parser, Span span, const char *format, ...) PRINTF_LIKE(3, 4);

// The brackets on this line do not balance, so nothing more is reported on it.
void parser_doubt_line(Parser *parser, Location location);

// Reports that the current token is not `what`, and gets lost.
Diagnostic *parser_expected(Parser *parser, const char *what);
bool parser_expect(Parser *parser, TokenKind kind);
bool parser_expect_name(Parser *parser, const char *what, Identifier *id);

// Passes the closer of `opener`, where `what` may stand. False if the contents are in doubt.
bool parser_close(Parser *parser, const Token *opener, const char *what);

// Passes the `;` of the statement that began at `first`. False if it had to skip text.
bool parser_end_statement(Parser *parser, const Token *first);

// Skips what is left of the statement or declaration that began at `first`: at least that token.
void parser_skip_statement(Parser *parser, const Token *first);
void parser_skip_to(Parser *parser, const Token *target);

// Skips a whole top-level declaration by its brackets, whatever its layout.
void parser_skip_declaration(Parser *parser, bool ends_at_brace);

// Skips the rest of a broken header or condition: up to a brace, a `;` or the next line.
void parser_skip_to_body(Parser *parser);

// Notes the names in text that was parsed but is left out of the tree, up to any block in it.
void parser_discard_since(Parser *parser, const Token *first);

// ---- habits.c: what people write who are used to another language

// Reports the habit that the parser has stumbled over, if it is a known one.
bool parser_explain_habit(Parser *parser);

// Reports and skips a statement of another language, such as `for`, if one starts here.
bool parser_skip_foreign_statement(Parser *parser);

// Reports a misspelling of `if`, `else`, `while` or `return`, and makes the token that keyword.
void parser_correct_keyword(Parser *parser, TokenKind keyword);

// Reports and skips the word in `if (x) then return;`.
void parser_skip_then(Parser *parser);

// These two report `elif (x) {` and `else (x) {`, and return whether to go on as after `else if`.
bool parser_accept_elif(Parser *parser);
bool parser_explain_else_condition(Parser *parser);

// A note for the current token, which stands where an operand should; or NULL.
const char *parser_advice_for_operand(const Parser *parser);

// ---- lookahead.c: what starts at the current token

// The token after the type that starts at `first`, or NULL if none does.
const Token *parser_after_type(Parser *parser, const Token *first);
// Whether what stands between the two could be the parameters of a function.
bool parser_holds_only_names(const Token *opener, const Token *closer);

bool parser_sees_type(const Parser *parser);
bool parser_sees_cast(Parser *parser);
bool parser_sees_variable(Parser *parser, bool is_in_body);
bool parser_sees_function(Parser *parser, bool is_in_body);
bool parser_sees_class(Parser *parser);
bool parser_sees_enum(const Parser *parser);

// ---- The grammar

TypeSyntax *parse_type(Parser *parser);
TypeSyntax *parser_function_type(Parser *parser, TypeSyntaxes parts, Location start);
void parser_close_angle(Parser *parser);

bool parser_is_binary_only(TokenKind kind); // an operator that cannot also be a prefix
Expr *parser_new_expr(Parser *parser, ExprKind kind, Location start);
void parser_adopt(Parser *parser, Expr *parent, uint32_t child_height);
void parser_splice_conses(Parser *parser);
Expr *parse_expression(Parser *parser);
Expr *parse_rest_of_expression(Parser *parser, Expr *operand, Location start);
Expr *parse_unary(Parser *parser);
Expr *parse_postfix(Parser *parser, Expr *operand, Location start);
Expr *parse_primary(Parser *parser);
bool parser_close_pair(Parser *parser, const Token *opener);

Pattern *parse_pattern(Parser *parser);

Stmt *parser_new_stmt(Parser *parser, StmtKind kind, Location start);
Stmt *parse_block(Parser *parser);

// The expression and the `;` that end the statement which began at `first`.
Expr *parse_final_value(Parser *parser, const Token *first);

Variable *parse_variable(Parser *parser); // NULL if it is in doubt what is declared
Function *parse_function(Parser *parser);
Expr *parse_lambda(Parser *parser);
Variable *parser_new_variable(Parser *parser, Identifier id);

// Reads from before the name to before the body. A lambda's header starts at its parameters.
void parse_header(Parser *parser, Function *function, bool is_lambda);

// NULL if not even a name was found.
Class *parse_class(Parser *parser);
Enum *parse_enum(Parser *parser);

#endif
