// Reports syntax errors, and finds the way back into the grammar after one.
#include "parser/state.h"

void parser_doubt_line(Parser *parser, Location location)
{
    const Source *source = parser->tree->source;
    if (parser->is_doubtful_line == NULL) {
        parser->is_doubtful_line =
            ARENA_ARRAY(parser->scratch, bool, source->line_offsets.count + 1);
    }
    parser->is_doubtful_line[source_line_column(source, location).line] = true;
}

static bool is_doubtful(const Parser *parser, Location location)
{
    return parser->is_doubtful_line != NULL &&
           parser->is_doubtful_line[source_line_column(parser->tree->source, location).line];
}

Diagnostic *parser_report(Parser *parser, Span span, const char *format, ...)
{
    parser->mistake_count++;
    if (parser->is_lost || parser->is_too_deep || is_doubtful(parser, span.start)) {
        return NULL;
    }
    va_list arguments;
    va_start(arguments, format);
    Diagnostic *error =
        diagnostic_report(parser->diagnostics, SEVERITY_ERROR, span, format, arguments);
    va_end(arguments);
    return error;
}

// With the cursor at the end of the file, every rule in progress returns at once.
void parser_abandon_declaration(Parser *parser)
{
    parser->is_lost = false;
    Diagnostic *error = parser_report(parser, parser->at->span,
                                      "this is nested more than %d levels deep", AST_MOST_NESTING);
    diagnostic_note(error, NO_SPAN, "move a part of it into a variable or a function of its own");
    parser->is_too_deep = true;
    parser->at = &VECTOR_LAST(&parser->input.tokens);
}

static const char *describe(const Parser *parser, const Token *token)
{
    if (token->kind == TOKEN_END || token->kind == TOKEN_STRING || token->kind == TOKEN_CHARACTER) {
        return token_kind_text(token->kind);
    }
    return arena_format(parser->scratch, "'%s'", parser_quote(parser, token->span));
}

static Span after_previous(const Parser *parser)
{
    return (Span){parser->previous_end, parser->previous_end};
}

static bool is_supplied_brace(const Token *token)
{
    return token->kind != TOKEN_END && span_length(token->span) == 0;
}

// Whether the mistake at the current token needs no plain "expected", having a better message.
static bool is_explained(Parser *parser)
{
    if (parser->is_lost || parser->is_too_deep || parser_sees(parser, TOKEN_ERROR) ||
        is_supplied_brace(parser->at)) {
        parser->mistake_count++;
        return true;
    }
    return parser_explain_habit(parser);
}

Diagnostic *parser_expected(Parser *parser, const char *what)
{
    Diagnostic *error = NULL;
    if (!is_explained(parser)) {
        const bool is_cut_short =
            parser->previous_end != 0 && !is_boundary(parser->at[-1].kind) &&
            follows_statement(parser->at->kind) &&
            (parser_sees(parser, TOKEN_END) || parser_starts_line(parser, parser->at));
        error = parser_report(parser, is_cut_short ? after_previous(parser) : parser->at->span,
                              "expected %s, found %s", what, describe(parser, parser->at));
    }
    parser->is_lost = true;
    return error;
}

bool parser_expect(Parser *parser, TokenKind kind)
{
    if (parser_accept(parser, kind)) {
        return true;
    }
    parser_expected(parser, arena_format(parser->scratch, "'%s'", token_kind_text(kind)));
    return false;
}

bool parser_expect_name(Parser *parser, const char *what, Identifier *id)
{
    if (parser_sees(parser, TOKEN_NAME)) {
        *id = parser_take_name(parser);
        return true;
    }
    const Token *found = parser->at;
    Diagnostic *error = parser_expected(parser, what);
    if (found->kind >= TOKEN_VAR && found->kind <= TOKEN_FALSE &&
        !parser_starts_line(parser, found)) {
        diagnostic_note(error, NO_SPAN, "'%s' is a reserved word, so it cannot be a name",
                        token_kind_text(found->kind));
    }
    return false;
}

static void discard_name(Parser *parser, const Token *token)
{
    if (token->kind == TOKEN_NAME) {
        VECTOR_PUSH(parser->arena, &parser->tree->skipped_names, parser_name_of(parser, token));
    }
}

void parser_discard_since(Parser *parser, const Token *first)
{
    for (const Token *token = first; token < parser->at && token->kind != TOKEN_OPEN_BRACE;
         token++) {
        discard_name(parser, token);
    }
}

void parser_skip_to(Parser *parser, const Token *target)
{
    while (parser->at < target) {
        discard_name(parser, parser_advance(parser));
    }
}

void parser_skip_to_body(Parser *parser)
{
    while (!parser_sees(parser, TOKEN_OPEN_BRACE) && !parser_sees(parser, TOKEN_SEMICOLON) &&
           parser_is_inside_braces(parser) && !parser_starts_line(parser, parser->at)) {
        parser_skip_to(parser, parser->at + 1);
    }
}

static TokenKind closer_of(TokenKind opener)
{
    if (opener == TOKEN_OPEN_PAREN) {
        return TOKEN_CLOSE_PAREN;
    }
    return opener == TOKEN_OPEN_BRACKET ? TOKEN_CLOSE_BRACKET : TOKEN_CLOSE_BRACE;
}

// After text was skipped since `first`, a bracket or a `;` out of place is likely the same mistake.
static void distrust_after_skipping(Parser *parser, const Token *first)
{
    parser->is_lost |= parser->resumed != NULL && parser->resumed > first;
}

static NOINLINE bool recover_in_brackets(Parser *parser, const Token *opener, const char *what)
{
    distrust_after_skipping(parser, opener);
    const Token *partner = partner_of(opener);
    if (partner != NULL && partner > parser->at) {
        parser_expected(parser, what);
        parser_skip_to(parser, partner);
        parser_advance(parser);
        parser->resumed = parser->at;
        parser->is_lost = false;
        return false;
    }
    // Where the closer belongs is not known, unless the text simply broke off, as in `f(p->`.
    const bool has_broken_off = parser->is_lost;
    if (!is_explained(parser)) {
        Diagnostic *error = parser_report(parser, opener->span, "this '%s' is never closed",
                                          token_kind_text(opener->kind));
        diagnostic_note(error, after_previous(parser), "expected '%s' here, found %s",
                        token_kind_text(closer_of(opener->kind)), describe(parser, parser->at));
    }
    if (!parser->is_too_deep) {
        parser_doubt_line(parser, parser->previous_end);
    }
    parser->is_lost = true;
    return has_broken_off;
}

bool parser_close(Parser *parser, const Token *opener, const char *what)
{
    return parser_accept(parser, closer_of(opener->kind)) ||
           recover_in_brackets(parser, opener, what);
}

// A line that is indented no further than a statement does not continue it.
static bool leaves_statement(const Parser *parser, uint32_t indentation)
{
    switch (parser->at->kind) {
    case TOKEN_END:
    case TOKEN_CLOSE_BRACE:
        return true;
    case TOKEN_OPEN_BRACE:
    case TOKEN_CLOSE_PAREN:
    case TOKEN_CLOSE_BRACKET:
    case TOKEN_SEMICOLON:
        return false;
    default:
        return parser_starts_line(parser, parser->at) &&
               parser_indentation(parser, parser->at) <= indentation;
    }
}

void parser_skip_statement(Parser *parser, const Token *first)
{
    const uint32_t indentation = parser_indentation(parser, first);
    while (parser->at == first || !leaves_statement(parser, indentation)) {
        const TokenKind kind = parser->at->kind;
        const Token *partner = partner_of(parser->at);
        if (kind == TOKEN_END) {
            break;
        }
        parser_skip_to(parser, (partner != NULL ? partner : parser->at) + 1);
        if (kind == TOKEN_OPEN_BRACE && !parser_sees(parser, TOKEN_CLOSE_PAREN) &&
            !parser_sees(parser, TOKEN_COMMA) && !parser_sees(parser, TOKEN_ELSE)) {
            parser_accept(parser, TOKEN_SEMICOLON);
            break;
        }
        if (kind == TOKEN_SEMICOLON) {
            break;
        }
    }
    parser->is_lost = false;
}

// Whether the statement is complete but for its semicolon.
static bool lacks_only_semicolon(const Parser *parser)
{
    const TokenKind kind = parser->at->kind;
    return follows_statement(kind) || (parser_starts_line(parser, parser->at) &&
                                       kind != TOKEN_CLOSE_PAREN && kind != TOKEN_CLOSE_BRACKET);
}

// `print "text";`, or `print x + 1;`
static bool lacks_parentheses(const Parser *parser, const Token *first)
{
    return first->kind == TOKEN_NAME && !name_is_capitalised(parser_name_of(parser, first)) &&
           parser->at <= first + 2 && (first[1].kind == TOKEN_NAME || is_literal(first[1].kind));
}

static NOINLINE bool recover_in_statement(Parser *parser, const Token *first)
{
    const Token *found = parser->at;
    if (!lacks_only_semicolon(parser)) {
        distrust_after_skipping(parser, first);
    }
    if (!is_explained(parser)) {
        if (lacks_only_semicolon(parser)) {
            parser_report(parser, after_previous(parser), "missing ';' at the end of this %s",
                          parser->depth == 0 ? "declaration" : "statement");
            return true;
        }
        if (found->kind == TOKEN_CLOSE_PAREN || found->kind == TOKEN_CLOSE_BRACKET) {
            parser_report(parser, found->span, "this %s closes nothing", describe(parser, found));
        } else {
            Diagnostic *error = parser_report(parser, after_previous(parser),
                                              "expected ';' before %s", describe(parser, found));
            if (lacks_parentheses(parser, first)) {
                diagnostic_note(error, NO_SPAN, "a call is written '%s(...)'",
                                parser_quote(parser, first->span));
            }
        }
    }
    parser_skip_statement(parser, first);
    return parser->at == found;
}

bool parser_end_statement(Parser *parser, const Token *first)
{
    if (parser_accept(parser, TOKEN_SEMICOLON)) {
        parser->is_lost = false;
        return true;
    }
    return recover_in_statement(parser, first);
}

void parser_skip_declaration(Parser *parser, bool ends_at_brace)
{
    while (!parser_sees(parser, TOKEN_END) && !parser_accept(parser, TOKEN_SEMICOLON)) {
        const Token *token = parser->at;
        const Token *partner = partner_of(token);
        parser_skip_to(parser, (partner != NULL ? partner : token) + 1);
        if (token->kind == TOKEN_OPEN_BRACE && ends_at_brace) {
            return;
        }
    }
}
