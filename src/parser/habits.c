// Recognises what people write who are used to another language, and shows the spelling in &SPL.
// Only text that is already a syntax error gets here, so none of these words is reserved.
#include "base/spelling.h"
#include "parser/state.h"

typedef struct {
    const char *text;
    const char *advice;
} Habit;

// Each is one or more tokens with nothing between them.
static const Habit foreign_operators[] = {
    {"++", "write 'x = x + 1;' to count up"},
    {"--", "write 'x = x - 1;' to count down"},
    {"+=", "write 'x = x + y;'"},
    {"-=", "write 'x = x - y;'"},
    {"*=", "write 'x = x * y;'"},
    {"/=", "write 'x = x / y;' to divide, or '!=' to compare"},
    {"%=", "write 'x = x % y;'"},
    {":=", "write '=' to assign, or 'var x = 1;' to declare a variable"},
    {"===", "write '=='"},
    {"!==", "write '!='"},
    {"<>", "write '!='"},
    {"=<", "write '<='"},
    {"=>", "write '>=' to compare, or '->' in a lambda or a match"},
    {"and", "write '&&'"},
    {"or", "write '||'"},
    {"not", "write '!'"},
    {"mod", "write '%'"},
};

static const Habit foreign_statements[] = {
    {"for", "write 'var i = 0; while (i < n) { ...; i = i + 1; }'"},
    {"foreach", "write 'while (!isEmpty(list)) { ...; list = list.tl; }'"},
    {"do", "write 'while (True) { ...; if (done) break; }'"},
    {"switch", "write 'match (x) { 1 -> ...; _ -> ...; }'"},
    {"struct", "write 'class Point { Int x; Int y; }'"},
    {"import", "write '#include \"file.spl\"' at the top of the file"},
};

enum {
    // The parser may pass this many tokens of a foreign operator before it stumbles, as in `x--;`.
    MOST_TOKENS_PASSED = 2
};

// Whether whole tokens, from `first` on, spell the text.
static bool is_spelt(const Parser *parser, const Token *first, const char *text)
{
    const size_t length = strlen(text);
    if (strncmp(source_bytes(parser->tree->source, first->span.start), text, length) != 0) {
        return false;
    }
    const Token *last = first;
    while (last->span.end < first->span.start + length) {
        last++;
    }
    return last->span.end == first->span.start + length;
}

// A word is a foreign operator only if an operand follows it. Otherwise it is just a name.
static bool may_be_operator(const Parser *parser, const Token *token)
{
    if (token->kind != TOKEN_NAME) {
        return true;
    }
    const TokenKind next = token[1].kind;
    return token + 1 >= parser->at && (next == TOKEN_NAME || is_literal(next) ||
                                       next == TOKEN_OPEN_PAREN || next == TOKEN_BANG);
}

bool parser_explain_habit(Parser *parser)
{
    const ptrdiff_t passed = parser->at - parser->input.tokens.items;
    for (ptrdiff_t back = 0; back <= MOST_TOKENS_PASSED && back <= passed; back++) {
        const Token *first = parser->at - back;
        for (size_t i = 0; i < COUNT_OF(foreign_operators); i++) {
            const Habit *habit = &foreign_operators[i];
            if (is_spelt(parser, first, habit->text) && may_be_operator(parser, first)) {
                const Location start = first->span.start;
                const Span span = {start, start + (uint32_t)strlen(habit->text)};
                Diagnostic *error =
                    parser_report(parser, span, "&SPL has no '%s' operator", habit->text);
                diagnostic_note(error, NO_SPAN, "%s", habit->advice);
                return true;
            }
        }
    }
    return false;
}

// Whether it can start what a condition governs, but cannot follow a call.
static bool starts_branch(TokenKind kind)
{
    return kind == TOKEN_OPEN_BRACE || kind == TOKEN_NAME || kind == TOKEN_RETURN;
}

// Whether the name at the cursor starts something that is no call, assignment or function.
static bool is_used_as_keyword(Parser *parser)
{
    const Token *next = parser->at + 1;
    switch (next->kind) {
    case TOKEN_OPEN_PAREN: {
        const Token *closer = partner_of(next);
        if (closer == NULL || closer[1].kind != TOKEN_OPEN_BRACE) {
            return closer == NULL;
        }
        return !parser_holds_only_names(next, closer) ||
               (parser_is_word(parser, closer + 2, "case") && closer[3].kind != TOKEN_END &&
                closer[4].kind == TOKEN_COLON);
    }
    case TOKEN_NAME:
        return next[1].kind != TOKEN_ASSIGN && next[1].kind != TOKEN_SEMICOLON;
    default:
        return next->kind == TOKEN_OPEN_BRACE || next->kind == TOKEN_STRING;
    }
}

// The header of C's `for` holds semicolons, so its parentheses have no partners.
static void skip_parentheses(Parser *parser)
{
    const Token *token = parser->at;
    for (uint32_t open = 0; token->kind != TOKEN_END && token->kind != TOKEN_OPEN_BRACE &&
                            token->kind != TOKEN_CLOSE_BRACE;) {
        open += token->kind == TOKEN_OPEN_PAREN;
        open -= token->kind == TOKEN_CLOSE_PAREN;
        token++;
        if (open == 0) {
            break;
        }
    }
    parser_skip_to(parser, token);
}

bool parser_skip_foreign_statement(Parser *parser)
{
    const Token *first = parser->at;
    if (first->kind != TOKEN_NAME || !is_used_as_keyword(parser)) {
        return false;
    }
    if (parser_is_word(parser, first, "match") && first[1].kind == TOKEN_NAME) {
        Diagnostic *error =
            parser_report(parser, first[1].span, "the subject of a match stands in parentheses");
        diagnostic_note(error, NO_SPAN, "write 'match (x) { ... }'");
        parser_skip_statement(parser, first);
        return true;
    }
    for (size_t i = 0; i < COUNT_OF(foreign_statements); i++) {
        const Habit *habit = &foreign_statements[i];
        if (parser_is_word(parser, first, habit->text)) {
            Diagnostic *error = parser_report(parser, first->span, "&SPL has no '%s'", habit->text);
            diagnostic_note(error, NO_SPAN, "%s", habit->advice);
            parser_advance(parser);
            if (parser_sees(parser, TOKEN_OPEN_PAREN)) {
                skip_parentheses(parser);
            }
            parser_skip_statement(parser, first);
            if (parser_is_word(parser, first, "do") && parser_sees(parser, TOKEN_WHILE)) {
                parser_skip_statement(parser, parser->at);
            }
            return true;
        }
    }
    return false;
}

// Whether the name cannot start a statement, though the keyword could start this one.
static bool stands_for(const Parser *parser, const Token *word, TokenKind keyword)
{
    const Token *next = word + 1;
    if (keyword == TOKEN_ELSE) {
        return next->kind == TOKEN_OPEN_BRACE || next->kind == TOKEN_IF ||
               next->kind == TOKEN_RETURN;
    }
    if (keyword == TOKEN_RETURN) {
        return is_literal(next->kind) ||
               (next->kind == TOKEN_NAME && next[1].kind != TOKEN_ASSIGN &&
                next[1].kind != TOKEN_SEMICOLON);
    }
    const Token *closer = next->kind == TOKEN_OPEN_PAREN ? partner_of(next) : NULL;
    if (closer == NULL || !starts_branch(closer[1].kind)) {
        return false;
    }
    return closer[1].kind == TOKEN_OPEN_BRACE ? !parser_holds_only_names(next, closer)
                                              : !parser_starts_line(parser, closer + 1);
}

void parser_correct_keyword(Parser *parser, TokenKind keyword)
{
    Token *word = parser->at;
    if (word->kind != TOKEN_NAME || !stands_for(parser, word, keyword)) {
        return;
    }
    Spelling spelling = spelling_start(parser_name_of(parser, word)->text);
    if (spelling_consider(&spelling, token_kind_text(keyword))) {
        parser_report(parser, word->span, "'%s' is not a keyword; write '%s'", spelling.word,
                      spelling.best);
        word->kind = keyword;
    }
}

void parser_skip_then(Parser *parser)
{
    const Token *word = parser->at;
    if (parser_is_word(parser, word, "then") &&
        (stands_for(parser, word, TOKEN_ELSE) || stands_for(parser, word, TOKEN_RETURN))) {
        diagnostic_note(parser_report(parser, word->span, "&SPL has no 'then'"), NO_SPAN,
                        "the statement directly follows the condition");
        parser_advance(parser);
    }
}

// What follows the parentheses of `elif (...)`, or NULL if that does not stand at `word`.
static const Token *after_elif(const Parser *parser, const Token *word)
{
    if (word->kind != TOKEN_NAME || word[1].kind != TOKEN_OPEN_PAREN ||
        !(parser_is_word(parser, word, "elif") || parser_is_word(parser, word, "elsif") ||
          parser_is_word(parser, word, "elseif"))) {
        return NULL;
    }
    const Token *closer = partner_of(word + 1);
    return closer != NULL ? closer + 1 : NULL;
}

// `elif (x) { ... }` declares a function, unless an `else` or its like goes on from it.
static bool declares_elif(const Parser *parser, const Token *word, const Token *body)
{
    if (body->kind != TOKEN_OPEN_BRACE || !parser_holds_only_names(word + 1, body - 1)) {
        return false;
    }
    const Token *next = partner_of(body) + 1;
    const Token *next_body = after_elif(parser, next);
    return next->kind != TOKEN_ELSE &&
           (next_body == NULL || next_body->kind != TOKEN_OPEN_BRACE || next->value != word->value);
}

bool parser_accept_elif(Parser *parser)
{
    const Token *word = parser->at;
    const Token *body = after_elif(parser, word);
    if (body == NULL || !starts_branch(body->kind) || declares_elif(parser, word, body)) {
        return false;
    }
    Diagnostic *error =
        parser_report(parser, word->span, "&SPL has no '%s'", parser_quote(parser, word->span));
    diagnostic_note(error, NO_SPAN, "write 'else if'");
    parser_advance(parser);
    return true;
}

bool parser_explain_else_condition(Parser *parser)
{
    const Token *closer = parser_sees(parser, TOKEN_OPEN_PAREN) ? partner_of(parser->at) : NULL;
    if (closer == NULL || closer[1].kind != TOKEN_OPEN_BRACE) {
        return false;
    }
    Diagnostic *error = parser_report(parser, span_join(parser->at->span, closer->span),
                                      "'else' takes no condition");
    diagnostic_note(error, NO_SPAN, "write 'else if'");
    return true;
}

const char *parser_advice_for_operand(const Parser *parser)
{
    const Token *found = parser->at;
    const TokenKind before = parser->previous_end == 0 ? TOKEN_END : found[-1].kind;
    if (found->kind == TOKEN_OPEN_BRACE && before == TOKEN_ASSIGN) {
        return "a list is written '[1, 2, 3]'";
    }
    if (is_basic_type(found->kind) && before == TOKEN_NEW) {
        return "'new' takes a value, as in 'new 0'; for an array, call 'newArray(count)'";
    }
    if (is_basic_type(found->kind) && found[1].kind == TOKEN_OPEN_PAREN) {
        return "a cast is written '(Int) x'";
    }
    return NULL;
}
