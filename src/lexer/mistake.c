// Messages for unclosed delimiters, and for characters that do not belong in a program.
#include "lexer/mistake.h"

#include "base/unicode.h"
#include "base/utf8.h"

#include <string.h>

// What word processors and typeset slides make of the symbols of the language.
static const struct {
    uint32_t code_point;
    TokenKind meant;
} look_alikes[] = {
    {0x00AC, TOKEN_BANG},        {0x00D7, TOKEN_STAR},          {0x00F7, TOKEN_SLASH},
    {0x037E, TOKEN_SEMICOLON},   {0x2010, TOKEN_MINUS},         {0x2011, TOKEN_MINUS},
    {0x2013, TOKEN_MINUS},       {0x2014, TOKEN_MINUS},         {0x2192, TOKEN_ARROW},
    {0x2212, TOKEN_MINUS},       {0x2217, TOKEN_STAR},          {0x2227, TOKEN_AND},
    {0x2228, TOKEN_OR},          {0x2237, TOKEN_DOUBLE_COLON},  {0x2260, TOKEN_NOT_EQUAL},
    {0x2264, TOKEN_LESS_EQUAL},  {0x2265, TOKEN_GREATER_EQUAL}, {0xFF08, TOKEN_OPEN_PAREN},
    {0xFF09, TOKEN_CLOSE_PAREN}, {0xFF0C, TOKEN_COMMA},         {0xFF1A, TOKEN_COLON},
    {0xFF1B, TOKEN_SEMICOLON},
};

// For characters that mean something in other languages.
static const struct {
    const char *characters;
    const char *advice;
} foreign_characters[] = {
    {"^", "for a power use 'pow' from stdlib/stdmath.spl; exclusive or is '(a | b) & ~(a & b)'"},
    {"?", "there is no conditional expression; use 'if' and 'else'"},
    {"$@", "a name consists of letters, digits and '_'"},
    {"`´‘’“”„", "a character is written as 'x', and a string as \"text\""},
};

static Span opening(const Token *token, const char *delimiter)
{
    return (Span){token->span.start, token->span.start + (Location)strlen(delimiter)};
}

void mistake_unclosed_comment(Scan *scan, Token *token)
{
    Diagnostic *error =
        diagnostic_error(scan->diagnostics, opening(token, "/*"), "this comment is never closed");
    diagnostic_note(error, NO_SPAN, "end it with '*/'");
}

void mistake_unclosed_string(Scan *scan, Token *token)
{
    Diagnostic *error =
        diagnostic_error(scan->diagnostics, opening(token, "\""), "this string is never closed");
    const char *line =
        arena_copy_text(scan->arena, scan_text(scan, token), span_length(token->span));
    const char *advice = "end it with '\"' on the same line; a line break in it is written \\n";
    if (strstr(line, "”") != NULL) {
        advice = "a curly quote does not end it; use the straight '\"'";
    } else if (strstr(line, "\\\"") != NULL) {
        advice = "\\\" is a quote inside the string; a backslash itself is written \\\\";
    }
    diagnostic_note(error, NO_SPAN, "%s", advice);
}

// The token that ends just where this one starts, if any.
static Token *touching_before(Scan *scan, const Token *token)
{
    if (scan->result.tokens.count == 0) {
        return NULL;
    }
    Token *previous = &VECTOR_LAST(&scan->result.tokens);
    return previous->span.end == token->span.start ? previous : NULL;
}

// Directly after a name, the quote is most likely a prime, as in x' + y'.
static void report_quote(Scan *scan, Token *token, const char *message, const char *note)
{
    const Token *before = touching_before(scan, token);
    if (before != NULL && before->kind == TOKEN_NAME) {
        diagnostic_error(scan->diagnostics, opening(token, "'"), "a name cannot contain a quote");
    } else {
        Diagnostic *error = diagnostic_error(scan->diagnostics, token->span, "%s", message);
        diagnostic_note(error, NO_SPAN, "%s", note);
    }
    token->kind = TOKEN_ERROR;
}

void mistake_unclosed_character(Scan *scan, Token *token)
{
    report_quote(scan, token, "this character is never closed",
                 "a character stands between two single quotes, as in 'x'");
}

void mistake_long_character(Scan *scan, Token *token)
{
    report_quote(scan, token, "single quotes hold exactly one character",
                 "a string stands between double quotes, as in \"text\"");
}

static bool report_look_alike(Scan *scan, Token *token, uint32_t code_point, const char *text)
{
    for (size_t i = 0; i < COUNT_OF(look_alikes); i++) {
        if (look_alikes[i].code_point == code_point) {
            token->kind = look_alikes[i].meant;
            diagnostic_error(scan->diagnostics, token->span, "write '%s' in place of '%s' (U+%04X)",
                             token_kind_text(token->kind), text, code_point);
            return true;
        }
    }
    return false;
}

static void report_invisible(Scan *scan, Token *token, uint32_t code_point)
{
    Diagnostic *error =
        diagnostic_error(scan->diagnostics, token->span,
                         "there is an invisible character here (U+%04X)", code_point);
    diagnostic_note(error, NO_SPAN, "delete it, or type this part of the line again");
}

static void report_unexpected(Scan *scan, const Token *token, uint32_t code_point, const char *text)
{
    Diagnostic *error =
        code_point < 0x80
            ? diagnostic_error(scan->diagnostics, token->span, "unexpected character '%s'", text)
            : diagnostic_error(scan->diagnostics, token->span, "unexpected character '%s' (U+%04X)",
                               text, code_point);
    for (size_t i = 0; i < COUNT_OF(foreign_characters); i++) {
        if (strstr(foreign_characters[i].characters, text) != NULL) {
            diagnostic_note(error, NO_SPAN, "%s", foreign_characters[i].advice);
        }
    }
}

void mistake_stray_character(Scan *scan, Token *token)
{
    Token *before = touching_before(scan, token);
    if (before != NULL && before->kind == TOKEN_ERROR) {
        before->span.end = token->span.end; // a run of them is one mistake
        token->kind = NO_TOKEN;
        return;
    }
    char text[UTF8_LONGEST + 1] = {0};
    memcpy(text, scan_text(scan, token), span_length(token->span));
    size_t at = 0;
    const uint32_t code_point = utf8_decode(text, span_length(token->span), &at);
    if (unicode_is_control(code_point) || unicode_width(code_point) == 0) {
        report_invisible(scan, token, code_point);
    } else if (!report_look_alike(scan, token, code_point, text)) {
        report_unexpected(scan, token, code_point, text);
    }
}
