// The lexer is a table of recognizers, joined in one automaton. At each place the longest match
// wins, and then the highest priority. Common mistakes have recognizers too, so that each is one
// token with one message.
//
// The automaton reads on until no recognizer can match any more, and what it has read beyond the
// winner is read again. To keep that linear, no pattern may fail after reading past a place where
// it could start again: an unclosed comment or string is matched to its end, and a quoted pattern
// that can fail does so at the next quote.
#include "lexer/lexer.h"

#include "lexer/literal.h"
#include "lexer/mistake.h"
#include "regex/regex.h"

#include <assert.h>

typedef enum {
    PRIORITY_LAST_RESORT,
    PRIORITY_MISTAKE,
    PRIORITY_NORMAL,
    PRIORITY_FIXED, // `if` is not a name
} Priority;

typedef struct {
    const char *pattern;
    RegexRule rule;
    TokenKind kind;
    bool is_literal;     // the pattern is the token's very spelling
    Action *action;      // may be NULL
    const char *message; // an error to report, or NULL
    const char *note;
} Recognizer;

struct Lexer {
    Arena *arena;
    NameTable *names;
    Diagnostics *diagnostics;
    Regex *automaton; // its rules are numbered as the recognizers are
};

static void intern_name(Scan *scan, Token *token)
{
    token->value = name_intern(scan->names, scan_text(scan, token), span_length(token->span))->id;
}

static void keep_comment(Scan *scan, Token *token)
{
    VECTOR_PUSH(scan->arena, &scan->result.comments, token->span);
}

// clang-format off
#define LONGEST(priority)  {PRIORITY_##priority, REGEX_LONGEST}
#define SHORTEST(priority) {PRIORITY_##priority, REGEX_SHORTEST}

#define IN_STRING "([^\"\\\\\n]|\\\\[^\n])"
#define IN_CHARACTER "([^'\\\\\n]|\\\\[^'\n])"

static const Recognizer recognizers[] = {
#define X(kind, spelling) {spelling, LONGEST(FIXED), TOKEN_##kind, .is_literal = true},
    FIXED_TOKENS(X)
#undef X
    {"\\s+",                LONGEST(NORMAL),  NO_TOKEN,        .action = NULL},
    {"//[^\n]*",            LONGEST(NORMAL),  NO_TOKEN,        .action = keep_comment},
    {"/\\*.*\\*/",          SHORTEST(NORMAL), NO_TOKEN,        .action = keep_comment},
    {"[\\p{L}_]\\w*",       LONGEST(NORMAL),  TOKEN_NAME,      .action = intern_name},
    {"\\d+",                LONGEST(NORMAL),  TOKEN_INTEGER,   .action = literal_decimal},
    {"0[xX][\\da-fA-F]+",   LONGEST(NORMAL),  TOKEN_INTEGER,   .action = literal_hexadecimal},
    {"\"" IN_STRING "*\"",  LONGEST(NORMAL),  TOKEN_STRING,    .action = literal_string},
    // This also takes 'ab' and 'it\'s', which the action refuses.
    {"'(" IN_CHARACTER "+|" IN_CHARACTER "*\\\\'\\w*)'",
                            LONGEST(NORMAL),  TOKEN_CHARACTER, .action = literal_character},

    // Unclosed delimiters. A closed comment matches the first of these too, but outranks it.
    {"/\\*.*(\\*/|$)", SHORTEST(MISTAKE), TOKEN_ERROR, .action = mistake_unclosed_comment},
    {"\"" IN_STRING "*\\\\?", LONGEST(MISTAKE), TOKEN_ERROR, .action = mistake_unclosed_string},
    {"'\\\\?\\w*", LONGEST(LAST_RESORT), TOKEN_ERROR, .action = mistake_unclosed_character},

    // Other mistakes with quotes.
    {"\"" IN_STRING "*\n" IN_STRING "*\"[),;][^\"\n]*\n", LONGEST(MISTAKE), TOKEN_ERROR,
     .message = "a string cannot go on to the next line",
     .note = "a line break in it is written \\n"},
    {"'[\\w ][\\w ]+'\\w[^'\n]*'", LONGEST(MISTAKE), TOKEN_ERROR, // 'it's late'
     .action = mistake_long_character},
    {"''", LONGEST(MISTAKE), TOKEN_ERROR,
     .message = "there is no character between these quotes",
     .note = "a space is written ' ', and the empty string \"\""},
    {"'''", LONGEST(MISTAKE), TOKEN_CHARACTER,
     .message = "a single quote as a character is written '\\''"},
    {"'\\\\'", LONGEST(MISTAKE), TOKEN_CHARACTER,
     .message = "a backslash as a character is written '\\\\'"},
    {"[“”„][^“”„\"\n]*[“”\"]", LONGEST(MISTAKE), TOKEN_STRING, .action = literal_string,
     .message = "a string needs straight quotes, as in \"text\"",
     .note = "these are curly quotes, which a word processor puts in"},
    {"[‘’`´]\\\\?[^\n][‘’`´']|'\\\\?[^'\n][‘’]", LONGEST(MISTAKE), TOKEN_CHARACTER,
     .message = "a character needs straight quotes, as in 'x'",
     .note = "these are curly quotes or accents, which a word processor puts in"},
    {"[‘’`][^‘’`'\n]*[‘’`']", LONGEST(LAST_RESORT), TOKEN_ERROR,
     .message = "a string needs straight double quotes, as in \"text\""},

    // Numbers.
    {"0[xX]", LONGEST(MISTAKE), TOKEN_INTEGER,
     .message = "'0x' needs hexadecimal digits after it, as in 0xFF"},
    {"0[xX]\\w+", LONGEST(MISTAKE), TOKEN_INTEGER,
     .message = "a hexadecimal number has only the digits 0 to 9 and A to F"},
    {"\\d+\\.\\d\\w*", LONGEST(MISTAKE), TOKEN_INTEGER,
     .message = "a number cannot have a fraction",
     .note = "Int is the only type of number"},
    {"\\d\\w*", LONGEST(LAST_RESORT), TOKEN_ERROR,
     .message = "this is neither a number nor a name",
     .note = "a number has only digits, and a name cannot start with one"},

    // What '#' means elsewhere.
    {"#(import|Include|INCLUDE)", LONGEST(MISTAKE), TOKEN_INCLUDE,
     .message = "a file is included with '#include \"path\"'"},
    {"#[ \t]+include[^\n]*", LONGEST(MISTAKE), TOKEN_ERROR,
     .message = "'#include' is written without a space"},
    {"#(define|pragma|ifn?def|endif)[^\n]*", LONGEST(MISTAKE), TOKEN_ERROR,
     .message = "the only directive is '#include'",
     .note = "a constant is a global variable, as in 'var size = 10;'"},
    {"#[ \t!#][^\n]*", LONGEST(LAST_RESORT), NO_TOKEN,
     .message = "a comment starts with '//', not with '#'"},
    {"#\\w*", LONGEST(LAST_RESORT), TOKEN_ERROR,
     .message = "'#' can only start '#include'",
     .note = "a comment starts with '//'"},

    {".", LONGEST(LAST_RESORT), TOKEN_ERROR, .action = mistake_stray_character},
};
// clang-format on

Lexer *lexer_create(Arena *arena, NameTable *names, Diagnostics *diagnostics)
{
    Lexer *lexer = ARENA_NEW(arena, Lexer);
    *lexer = (Lexer){arena, names, diagnostics, regex_create(arena)};
    for (size_t i = 0; i < COUNT_OF(recognizers); i++) {
        const Recognizer *recognizer = &recognizers[i];
        const RegexError error =
            recognizer->is_literal
                ? regex_add_literal(lexer->automaton, recognizer->pattern, recognizer->rule)
                : regex_add(lexer->automaton, recognizer->pattern, recognizer->rule);
        assert(error.message == NULL);
        (void)error;
    }
    return lexer;
}

NOINLINE static void report(Scan *scan, const Recognizer *recognizer, Span span)
{
    Diagnostic *error = diagnostic_error(scan->diagnostics, span, "%s", recognizer->message);
    if (recognizer->note != NULL) {
        diagnostic_note(error, NO_SPAN, "%s", recognizer->note);
    }
}

Tokens lexer_scan(Lexer *lexer, const Source *source, Arena *scratch)
{
    enum {
        BYTES_PER_TOKEN = 4 // a guess, which saves most of the growing
    };
    Scan scan = {lexer->arena, lexer->names, lexer->diagnostics, source, .result.tokens = {0}};
    VECTOR_RESERVE(scratch, &scan.result.tokens, source->text.length / BYTES_PER_TOKEN);
    const char *text = source->text.bytes;
    const Location end = source->start + (Location)source->text.length;
    for (Location at = source->start; at < end;) {
        // The last recognizer takes any character, so there is always a match.
        const RegexMatch match = regex_longest(lexer->automaton, text, end - at);
        const Recognizer *recognizer = &recognizers[match.rule];
        Token token = {recognizer->kind, 0, {at, at + (Location)match.length}};
        text += match.length;
        at = token.span.end;
        if (recognizer->message != NULL) {
            report(&scan, recognizer, token.span);
        }
        if (recognizer->action != NULL) {
            recognizer->action(&scan, &token);
        }
        if (token.kind != NO_TOKEN) {
            VECTOR_PUSH(scratch, &scan.result.tokens, token);
        }
    }
    VECTOR_PUSH(scratch, &scan.result.tokens, (Token){TOKEN_END, 0, {end, end}});
    return scan.result;
}

void lexer_dump(const Source *source, const Tokens *tokens, Buffer *out)
{
    LineColumn place = {1, 1};
    for (uint32_t i = 0; i < tokens->tokens.count; i++) {
        const Token *token = &tokens->tokens.items[i];
        place = source_line_column_near(source, token->span.start, place.line);
        buffer_add_format(out, "%u:%u\t%s", place.line, place.column, token_kind_name(token->kind));
        if (token->kind != TOKEN_END) {
            buffer_add_byte(out, '\t');
            buffer_add_printable(out, source_bytes(source, token->span.start),
                                 span_length(token->span));
        }
        buffer_add_byte(out, '\n');
    }
}
