// The lexer: the tokens and values of right programs, and one message for each mistake.
#include "tests/unit/fixture.h"

#include "lexer/lexer.h"

typedef struct {
    NameTable names;
    Diagnostics diagnostics;
    const Source *source;
    Tokens result;
} Scanned;

static Scanned *scan(const char *text)
{
    Scanned *scanned = ARENA_NEW(&arena, Scanned);
    SourceSet sources = {.arena = &arena};
    source_add_text(&sources, "first.spl", "so that locations and offsets differ");
    scanned->names.arena = &arena;
    scanned->diagnostics.arena = &arena;
    scanned->source = source_add_text(&sources, "test.spl", text);
    Lexer *lexer = lexer_create(&arena, &scanned->names, &scanned->diagnostics);
    scanned->result = lexer_scan(lexer, scanned->source, &arena);
    return scanned;
}

static void describe_token(const Scanned *scanned, const Token *token, Buffer *out)
{
    if (token->kind == TOKEN_NAME) {
        buffer_add_format(out, "name:%s", scanned->names.names.items[token->value]->text);
    } else if (token->kind == TOKEN_INTEGER) {
        buffer_add_format(out, "%u", token->value);
    } else if (token->kind == TOKEN_CHARACTER) {
        buffer_add_format(out, "char:%X", token->value);
    } else if (token->kind == TOKEN_STRING) {
        const String string = scanned->result.strings.items[token->value];
        buffer_add(out, "string");
        for (uint32_t i = 0; i < string.length; i++) {
            buffer_add_format(out, ":%X", string.code_points[i]);
        }
    } else {
        buffer_add(out, token->kind == TOKEN_ERROR ? "error" : token_kind_text(token->kind));
    }
}

static const char *describe(const Scanned *scanned)
{
    Buffer out = {.arena = &arena};
    for (const Token *token = scanned->result.tokens.items; token->kind != TOKEN_END; token++) {
        buffer_add(&out, out.length > 0 ? " " : "");
        describe_token(scanned, token, &out);
    }
    return buffer_text(&out);
}

static const char *text_of(const Scanned *scanned, Span span)
{
    return arena_copy_text(&arena, source_bytes(scanned->source, span.start), span_length(span));
}

static const struct {
    const char *text;
    const char *tokens;
} right[] = {
    {"", ""},
    {"if iffy If_ match enum break hd",
     "if name:iffy name:If_ name:match name:enum name:break name:hd"},
    {"_ x1 молоко 牛奶 e\u0301 दूध", "name:_ name:x1 name:молоко name:牛奶 name:e\u0301 name:दूध"},
    {"a\u00A0b\t\n\fc", "name:a name:b name:c"},
    {"p&-&q&-1&&&x", "name:p &-& name:q &- 1 && & name:x"},
    {"a->b-->>=:::", "name:a -> name:b - -> >= :: :"},
    {"l.tl.hd 1.hd", "name:l . name:tl . name:hd 1 . name:hd"},
    {"0 007 2147483647 2147483648", "0 7 2147483647 2147483648"},
    {"0x0 0xfF 0XA 0xFFFFFFFF 0x000000001", "0 255 10 4294967295 1"},
    {"'a''🥛'' ''\"''’'", "char:61 char:1F95B char:20 char:22 char:2019"},
    {"'\\n' '\\r' '\\t' '\\0' '\\\\' '\\'' '\\\"' '\\u{1F95B}'",
     "char:A char:D char:9 char:0 char:5C char:27 char:22 char:1F95B"},
    {"'\\'':'a':'\\\\':'b'", "char:27 : char:61 : char:5C : char:62"},
    {"return'a'", "return char:61"},
    {"\"\" \"é'\\\"\\\\\" \"/*“\\u{41}\"", "string string:E9:27:22:5C string:2F:2A:201C:41"},
    {"#include\"a\"", "#include string:61"},
    {"1/* a */2/***/3/*/ * /\n*/4// /*\n5//", "1 2 3 4 5"},
    {"/* /* */ 1 */", "1 * /"},
};

START_TEST(splits_right_text)
{
    const Scanned *scanned = scan(right[_i].text);
    ck_assert_str_eq(describe(scanned), right[_i].tokens);
    ck_assert_uint_eq(scanned->diagnostics.kept.count, 0);
}
END_TEST

START_TEST(every_fixed_token_is_recognized)
{
    for (TokenKind kind = TOKEN_VAR; kind < TOKEN_KIND_COUNT; kind++) {
        const Scanned *scanned = scan(token_kind_text(kind));
        ck_assert_int_eq(scanned->result.tokens.items[0].kind, kind);
        ck_assert_uint_eq(scanned->result.tokens.count, 2);
    }
}
END_TEST

START_TEST(keeps_comments_with_their_delimiters)
{
    const Scanned *scanned = scan("/// doc\nx /* a\nb */ y");
    ck_assert_uint_eq(scanned->result.comments.count, 2);
    ck_assert_str_eq(text_of(scanned, scanned->result.comments.items[0]), "/// doc");
    ck_assert_str_eq(text_of(scanned, scanned->result.comments.items[1]), "/* a\nb */");
}
END_TEST

START_TEST(dumps_one_token_a_line)
{
    const Scanned *scanned = scan("é = \"a\tb\";\n  12");
    Buffer out = {.arena = &arena};
    lexer_dump(scanned->source, &scanned->result, &out);
    ck_assert_str_eq(buffer_text(&out), "1:1\tNAME\té\n"
                                        "1:3\tASSIGN\t=\n"
                                        "1:5\tSTRING\t\"a\\tb\"\n"
                                        "1:10\tSEMICOLON\t;\n"
                                        "2:3\tINTEGER\t12\n"
                                        "2:5\tEND\n");
}
END_TEST

static const struct {
    const char *text;
    const char *tokens;
    const char *marked;
    const char *message;
} wrong[] = {
    {"1 /* a /* b\n*", "1 error", "/*", "this comment is never closed"},
    {"/*/", "error", "/*", "this comment is never closed"},
    {"f(\"abc);\n1", "name:f ( error 1", "\"", "this string is never closed"},
    {"\"abc\\\n1", "error 1", "\"", "this string is never closed"},
    {"('a);", "( error ) ;", "'a", "this character is never closed"},
    {"'\\n;", "error ;", "'\\n", "this character is never closed"},
    {"x' = 1", "name:x error = 1", "'", "a name cannot contain a quote"},
    {"x' + y';", "name:x error ;", "'", "a name cannot contain a quote"},
    {"'it's late';", "error ;", "'it's late'", "single quotes hold exactly one character"},
    {"\"a\nb\");\n1", "error 1", "\"a\nb\");\n", "a string cannot go on to the next line"},
    {"\"a);\n\", \";\n", "error string:2C:20 ;", "\"", "this string is never closed"},
    {"'ab';", "error ;", "'ab'", "single quotes hold exactly one character"},
    {"'it\\'s';", "error ;", "'it\\'s'", "single quotes hold exactly one character"},
    {"'';", "error ;", "''", "there is no character between these quotes"},
    {"''';", "char:0 ;", "'''", "a single quote as a character is written '\\''"},
    {"'\\';", "char:0 ;", "'\\'", "a backslash as a character is written '\\\\'"},
    {"'\\q'", "char:FFFD", "\\q", "'\\q' is not an escape"},
    {"\"\\d\\e\"", "string:FFFD:FFFD", "\\d", "'\\d' is not an escape"},
    {"'\\u0041'", "char:FFFD", "\\u0041", "'\\u0041' is not a complete escape"},
    {"'\\u{}'", "char:FFFD", "\\u{}", "'\\u{}' is not a complete escape"},
    {"'\\u{D800}'", "char:FFFD", "\\u{D800}", "'\\u{D800}' is not a character"},
    {"'\\u{110000}'", "char:FFFD", "\\u{110000}", "'\\u{110000}' is not a character"},
    {"“a”;", "string:61 ;", "“a”", "a string needs straight quotes, as in \"text\""},
    {"‘a’;", "char:0 ;", "‘a’", "a character needs straight quotes, as in 'x'"},
    {"`ab`;", "error ;", "`ab`", "a string needs straight double quotes, as in \"text\""},
    {"2147483649", "0", "2147483649", "this number is too large for an Int"},
    {"18446744073709551617", "0", "18446744073709551617", "this number is too large for an Int"},
    {"0x100000000", "0", "0x100000000", "this number is too large for an Int"},
    {"0x;", "0 ;", "0x", "'0x' needs hexadecimal digits after it, as in 0xFF"},
    {"0xFG", "0", "0xFG", "a hexadecimal number has only the digits 0 to 9 and A to F"},
    {"1.5e3", "0", "1.5e3", "a number cannot have a fraction"},
    {"12abc", "error", "12abc", "this is neither a number nor a name"},
    {"#import \"a\"", "#include string:61", "#import",
     "a file is included with '#include \"path\"'"},
    {"# include \"a\"\n1", "error 1", "# include \"a\"", "'#include' is written without a space"},
    {"#define N 1\n1", "error 1", "#define N 1", "the only directive is '#include'"},
    {"# it's one\n1", "1", "# it's one", "a comment starts with '//', not with '#'"},
    {"#inclde", "error", "#inclde", "'#' can only start '#include'"},
    {"1 @$? 2", "1 error 2", "@", "unexpected character '@'"},
    {"🥛", "error", "🥛", "unexpected character '🥛' (U+1F95B)"},
    {"1 − 2", "1 - 2", "−", "write '-' in place of '−' (U+2212)"},
    {"a\u200B", "name:a error", "\u200B", "there is an invisible character here (U+200B)"},
    {"\033", "error", "\033", "there is an invisible character here (U+001B)"},
};

START_TEST(a_mistake_gets_one_message)
{
    const Scanned *scanned = scan(wrong[_i].text);
    ck_assert_str_eq(describe(scanned), wrong[_i].tokens);
    ck_assert_uint_eq(scanned->diagnostics.kept.count, 1);
    const Diagnostic *error = scanned->diagnostics.kept.items[0];
    ck_assert_str_eq(text_of(scanned, error->span), wrong[_i].marked);
    ck_assert_str_eq(error->message, wrong[_i].message);
}
END_TEST

// If each of these openers read on to the end of its line, the test would take hours.
static const char *const openers[] = {"/* ", "\\\"", "\\'", "'\\", "“",
                                      "“\\", "‘\\",  "#",   "1.",  "'\\'a"};

START_TEST(a_long_line_of_openers_is_scanned_to_its_end)
{
    const Scanned *scanned = scan(repeated(openers[_i], 300000));
    ck_assert_uint_gt(scanned->diagnostics.error_count, 0);
    ck_assert_uint_eq(VECTOR_LAST(&scanned->result.tokens).span.start,
                      scanned->source->start + scanned->source->text.length);
}
END_TEST

Suite *test_suite(void)
{
    Suite *suite = suite_create("lexer");
    TCase *tests = fixture_add_group(suite, "lexer");
    ADD_TABLE_TEST(tests, splits_right_text, right);
    tcase_add_test(tests, every_fixed_token_is_recognized);
    tcase_add_test(tests, keeps_comments_with_their_delimiters);
    tcase_add_test(tests, dumps_one_token_a_line);
    ADD_TABLE_TEST(tests, a_mistake_gets_one_message, wrong);
    ADD_TABLE_TEST(tests, a_long_line_of_openers_is_scanned_to_its_end, openers);
    return suite;
}
