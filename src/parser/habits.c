// Recognises what people write who are used to another language, and shows the spelling in &SPL.
// Only text that is already a syntax error gets here, so none of these words is reserved.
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
    return token + 1 >= parser->at &&
           ((next >= TOKEN_NAME && next <= TOKEN_STRING) || next == TOKEN_TRUE ||
            next == TOKEN_FALSE || next == TOKEN_OPEN_PAREN || next == TOKEN_BANG);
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

// Whether the name at the cursor starts something that is no call, assignment or function.
static bool is_used_as_keyword(Parser *parser)
{
    const Token *next = parser->at + 1;
    switch (next->kind) {
    case TOKEN_OPEN_PAREN: {
        const Token *closer = parser_partner(parser, next);
        return closer == NULL || closer[1].kind == TOKEN_OPEN_BRACE;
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
