// Text in src/base: UTF-8, classes of characters, the encodings of files, and spelling.
#include "tests/unit/fixture.h"

#include "base/encoding.h"
#include "base/spelling.h"
#include "base/unicode.h"
#include "base/utf8.h"

START_TEST(every_code_point_survives_utf8)
{
    uint32_t survivors = 0;
    for (uint32_t code_point = 0; code_point <= UTF8_LAST_CODE_POINT + 1; code_point++) {
        char bytes[UTF8_LONGEST];
        const size_t length = utf8_encode(code_point, bytes);
        size_t at = 0;
        survivors += utf8_decode(bytes, length, &at) == code_point && at == length;
    }
    const uint32_t surrogates = 2048;
    ck_assert_uint_eq(survivors, UTF8_LAST_CODE_POINT + 1 - surrogates);
}
END_TEST

// A lone continuation, a cut character, two overlong forms, a surrogate, and one past Unicode.
static const char *const malformed[] = {
    "\x80", "\xE2\x82", "\xC0\xAF", "\xE0\x80\xAF", "\xED\xA0\x80", "\xF4\x90\x80\x80", "\xFF"};

START_TEST(a_malformed_byte_reads_as_the_replacement)
{
    const char *valid = "more than eight bytes, é";
    const char *text = arena_format(&arena, "%s%s", valid, malformed[_i]);
    size_t at = strlen(valid);
    ck_assert_uint_eq(utf8_valid_length(text, strlen(text)), at);
    ck_assert_uint_eq(utf8_count(text, at), at - 1);
    ck_assert_uint_eq(utf8_decode(text, strlen(text), &at), UTF8_REPLACEMENT);
    ck_assert_uint_eq(at, strlen(valid) + 1);
}
END_TEST

static const struct {
    uint32_t code_point;
    const char *classes; // and last the width
} characters[] = {
    {'a', "letter 1"},   {'Z', "letter capital 1"},   {'_', "1"},
    {'{', "1"},          {0x1B, "control 1"},         {0xD7, "1"},
    {0x436, "letter 1"}, {0x416, "letter capital 1"}, {0x4E2D, "letter 2"},
    {0x301, "mark 0"},   {0x202E, "control 0"},       {0x1F95B, "2"},
};

START_TEST(characters_have_their_classes)
{
    const uint32_t code_point = characters[_i].code_point;
    const char *classes =
        arena_format(&arena, "%s%s%s%s%u", unicode_is_letter(code_point) ? "letter " : "",
                     unicode_is_capital(code_point) ? "capital " : "",
                     unicode_is_mark(code_point) ? "mark " : "",
                     unicode_is_control(code_point) ? "control " : "", unicode_width(code_point));
    ck_assert_str_eq(classes, characters[_i].classes);
}
END_TEST

START_TEST(text_is_as_wide_as_its_characters)
{
    static const char text[] = "e\u0301中!";
    ck_assert_uint_eq(unicode_text_width(text, strlen(text)), 4);
}
END_TEST

#define BYTES(literal) literal, sizeof(literal) - 1

static const struct {
    const char *bytes;
    size_t length;
    const char *text;
    TextFormat format;
} files[] = {
    {BYTES(""), "", {ENCODING_UTF8, LINE_END_LF}},
    {BYTES("é\n"), "é\n", {ENCODING_UTF8, LINE_END_LF}},
    {BYTES("x\r\n\r\ny"), "x\n\ny", {ENCODING_UTF8, LINE_END_CRLF}},
    {BYTES("x\r\ry\r"), "x\n\ny\n", {ENCODING_UTF8, LINE_END_CR}},
    {BYTES("\xEF\xBB\xBFx"), "x", {ENCODING_UTF8_WITH_MARK, LINE_END_LF}},
    {BYTES("\xFF\xFEx\0\r\0\n\0\x3E\xD8\x5B\xDD"),
     "x\n🥛",
     {ENCODING_UTF16_LITTLE, LINE_END_CRLF}},
    {BYTES("\xFE\xFF\0x\xD8\x3E\xDD\x5B"), "x🥛", {ENCODING_UTF16_BIG, LINE_END_LF}},
    {BYTES("\x93\xE9\x80\x94"), "“é€”", {ENCODING_WINDOWS_1252, LINE_END_LF}},
};

START_TEST(a_file_is_decoded_and_encoded_back)
{
    Text text;
    ck_assert_ptr_null(encoding_decode(&arena, files[_i].bytes, files[_i].length, &text));
    ck_assert_str_eq(text.bytes, files[_i].text);
    ck_assert(text.length == strlen(files[_i].text) &&
              text.format.encoding == files[_i].format.encoding &&
              text.format.line_end == files[_i].format.line_end);
    Buffer out = {.arena = &arena};
    ck_assert(encoding_encode(&text, &out) && out.length == files[_i].length);
    ck_assert_int_eq(memcmp(buffer_text(&out), files[_i].bytes, out.length), 0);
}
END_TEST

static const struct {
    const char *bytes;
    size_t length;
    const char *problem;
} not_text[] = {
    {BYTES("x\0y"), "it is not text"},
    {BYTES("\xEF\xBB\xBF\xE9"), "it is marked as UTF-8"},
    {BYTES("\xFF\xFEx"), "it is marked as UTF-16"},
    {BYTES("\xFF\xFE\x3E\xD8"), "it is marked as UTF-16"},
    {BYTES("\xFF\xFE\x3E\xD8x\0"), "it is marked as UTF-16"},
};

START_TEST(what_is_not_text_is_refused)
{
    Text text;
    const char *problem = encoding_decode(&arena, not_text[_i].bytes, not_text[_i].length, &text);
    ck_assert(problem != NULL && strstr(problem, not_text[_i].problem) == problem);
}
END_TEST

START_TEST(windows_1252_lacks_most_characters)
{
    Buffer out = {.arena = &arena};
    ck_assert(!encoding_encode(&(Text){BYTES("ж"), {ENCODING_WINDOWS_1252, LINE_END_LF}}, &out));
}
END_TEST

static const struct {
    const char *word;
    const char *meant;
} misspellings[] = {
    {"lenght", "length"}, {"ISEMPTY", "isEmpty"}, {"printl", "println"}, {"prnt", "print"},
    {"y", NULL},          {"banana", NULL},
};

START_TEST(the_closest_word_is_suggested)
{
    static const char *const words[] = {"x", "println", "print", "length", "isEmpty"};
    Spelling spelling = spelling_start(misspellings[_i].word);
    for (size_t i = 0; i < COUNT_OF(words); i++) {
        spelling_consider(&spelling, words[i]);
    }
    ck_assert(!spelling_consider(&spelling, repeated("long", 100)));
    ck_assert_pstr_eq(spelling.best, misspellings[_i].meant);
}
END_TEST

Suite *test_suite(void)
{
    Suite *suite = suite_create("text");
    TCase *tests = fixture_add_group(suite, "text");
    tcase_add_test(tests, every_code_point_survives_utf8);
    ADD_TABLE_TEST(tests, a_malformed_byte_reads_as_the_replacement, malformed);
    ADD_TABLE_TEST(tests, characters_have_their_classes, characters);
    tcase_add_test(tests, text_is_as_wide_as_its_characters);
    ADD_TABLE_TEST(tests, a_file_is_decoded_and_encoded_back, files);
    ADD_TABLE_TEST(tests, what_is_not_text_is_refused, not_text);
    tcase_add_test(tests, windows_1252_lacks_most_characters);
    ADD_TABLE_TEST(tests, the_closest_word_is_suggested, misspellings);
    return suite;
}
