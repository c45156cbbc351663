// The parts of the language server that know nothing of the language: JSON, positions and URIs.
#include "tests/unit/fixture.h"

#include "lsp/position.h"
#include "lsp/uri.h"

static const Json *parsed(const char *text)
{
    return json_read(&arena, text, strlen(text));
}

static const char *const malformed[] = {
    "",    "{",    "[1,]",    "[1 2]",     "{\"a\"}",  "{a:1}",     "{\"a\":1,}",
    "01",  "1.",   "-",       "1e",        "+1",       "nul",       "1 1",
    "\"a", "\"\\", "\"\\x\"", "\"\\u12\"", "\"a\nb\"", "[\"a\":1]",
};

START_TEST(malformed_json_is_absent)
{
    ck_assert_int_eq(parsed(malformed[_i])->kind, JSON_ABSENT);
}
END_TEST

static const char *nested(size_t depth)
{
    return arena_format(&arena, "%s1%s", repeated("[", depth), repeated("]", depth));
}

START_TEST(nesting_has_a_limit)
{
    ck_assert_int_eq(parsed(nested(JSON_DEEPEST_NESTING))->kind, JSON_ARRAY);
    ck_assert_int_eq(parsed(nested(1000000))->kind, JSON_ABSENT);
}
END_TEST

START_TEST(values_are_found_by_path)
{
    const Json *json = parsed(" {\"ab\": [null], \"a\" : {\"n\": -12, \"big\": 2147483648,\n"
                              "\"real\": 1.5E+3, \"yes\": true, \"no\": false}} ");
    int32_t number = 0;
    ck_assert(json_get_integer(json, "a.n", &number) && number == -12);
    ck_assert(!json_get_integer(json, "a.big", &number) &&
              !json_get_integer(json, "a.real", &number));
    ck_assert(json_get_flag(json, "a.yes") && !json_get_flag(json, "a.no"));
    ck_assert_int_eq(json_get(json, "ab")->first->kind, JSON_NULL);
    ck_assert_int_eq(json_get(json, "ab.c")->kind, JSON_ABSENT);
    ck_assert_ptr_null(json_get_text(json, "a.n"));
}
END_TEST

static const char *const strings[][2] = {
    {"\"\\\"\\\\\\/\\b\\f\\n\\r\\t\"", "\"\\/\b\f\n\r\t"},
    {"\"é\\u00e9\\uD83E\\uDD5B\"", "éé🥛"},
    {"\"\\uD83E\\u0041\\uDD5B\\u0000\xFF\"", "\uFFFDA\uFFFD\uFFFD\uFFFD"},
};

START_TEST(strings_are_decoded_and_survive_writing)
{
    ck_assert_pstr_eq(parsed(strings[_i][0])->text, strings[_i][1]);
    Buffer out = {.arena = &arena};
    json_add_text(&out, NULL, strings[_i][1]);
    ck_assert_pstr_eq(parsed(buffer_text(&out))->text, strings[_i][1]);
}
END_TEST

START_TEST(the_writer_puts_in_commas)
{
    Buffer out = {.arena = &arena};
    json_open(&out, NULL, '{');
    json_open(&out, "a", '[');
    json_add_integer(&out, NULL, -1);
    json_add_text(&out, NULL, "[");
    json_add_raw(&out, NULL, "null");
    json_close(&out, ']');
    json_add_text(&out, "b", "");
    json_close(&out, '}');
    ck_assert_str_eq(buffer_text(&out), "{\"a\":[-1,\"[\",null],\"b\":\"\"}");
}
END_TEST

static const char text[] = "a\né🥛b\n";

static const struct {
    int line;
    int character;
    size_t offset;
    bool is_exact;
} positions[] = {
    {0, 0, 0, true}, {0, 1, 1, true}, {0, 9, 1, false}, {1, 1, 4, true},   {1, 2, 4, false},
    {1, 3, 8, true}, {1, 4, 9, true}, {2, 0, 10, true}, {7, 7, 10, false},
};

START_TEST(positions_count_utf16)
{
    const char *json = arena_format(&arena, "{\"line\":%d,\"character\":%d}", positions[_i].line,
                                    positions[_i].character);
    size_t offset = 0;
    ck_assert(position_read(parsed(json), text, &offset));
    ck_assert_uint_eq(offset, positions[_i].offset);
    const Source *source = source_add_text(&(SourceSet){.arena = &arena}, "a", text);
    Buffer out = {.arena = &arena};
    position_add(&out, NULL, source, source->start + (Location)offset);
    ck_assert((strcmp(buffer_text(&out), json) == 0) == positions[_i].is_exact);
}
END_TEST

static const char *const uris[][2] = {
    {"file:///a%20b/%C3%a9%", "/a b/é%"}, {"file://localhost/a", "/a"}, {"FILE:/a", "/a"},
    {"file://elsewhere/a", NULL},         {"file:///a%00", NULL},       {"untitled:1", NULL},
};

START_TEST(a_file_uri_names_a_path)
{
    ck_assert_pstr_eq(uri_to_path(&arena, uris[_i][0]), uris[_i][1]);
}
END_TEST

START_TEST(a_path_is_escaped_in_its_uri)
{
    ck_assert_str_eq(uri_from_path(&arena, "/a b/é#%-1.spl"), "file:///a%20b/%C3%A9%23%25-1.spl");
}
END_TEST

Suite *test_suite(void)
{
    Suite *suite = suite_create("lsp");
    TCase *tests = fixture_add_group(suite, "lsp");
    ADD_TABLE_TEST(tests, malformed_json_is_absent, malformed);
    tcase_add_test(tests, nesting_has_a_limit);
    tcase_add_test(tests, values_are_found_by_path);
    ADD_TABLE_TEST(tests, strings_are_decoded_and_survive_writing, strings);
    tcase_add_test(tests, the_writer_puts_in_commas);
    ADD_TABLE_TEST(tests, positions_count_utf16, positions);
    ADD_TABLE_TEST(tests, a_file_uri_names_a_path, uris);
    tcase_add_test(tests, a_path_is_escaped_in_its_uri);
    return suite;
}
