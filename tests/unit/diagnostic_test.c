// Places in source files, and the messages that point at them.
#include "tests/unit/fixture.h"

#include "base/diagnostic_render.h"

static const char *place(const Source *source, size_t offset, uint32_t hint)
{
    const LineColumn found =
        source_line_column_near(source, source->start + (Location)offset, hint);
    return arena_format(&arena, "%u:%u", found.line, found.column);
}

START_TEST(a_location_belongs_to_one_file)
{
    SourceSet set = {.arena = &arena};
    const Source *sources[] = {source_add_text(&set, "a", "one"), source_add_text(&set, "b", ""),
                               source_add_text(&set, "c", "three\n")};
    ck_assert_ptr_null(source_at(&set, 0));
    for (size_t i = 0; i < COUNT_OF(sources); i++) {
        ck_assert_ptr_eq(source_at(&set, sources[i]->start), sources[i]);
        ck_assert_ptr_eq(source_at(&set, sources[i]->start + (Location)sources[i]->text.length),
                         sources[i]);
    }
    ck_assert_ptr_null(source_add(&set, "huge", (Text){.bytes = "", .length = UINT32_MAX}));
}
END_TEST

START_TEST(columns_count_code_points_whatever_the_hint)
{
    SourceSet set = {.arena = &arena};
    const char *text = arena_format(&arena, "%s%sx\n", repeated("é\n", 9), repeated("中", 100));
    const Source *source = source_add_text(&set, "a", text);
    const uint32_t hint = (uint32_t)_i;
    ck_assert_str_eq(place(source, 0, hint), "1:1");
    ck_assert_str_eq(place(source, strlen("é\né"), hint), "2:2");
    ck_assert_str_eq(place(source, strlen(text) - strlen("x\n"), hint), "10:101");
    ck_assert_str_eq(place(source, strlen(text), hint), "11:1");
}
END_TEST

// The message for the first `marked` in the text.
static const char *rendered(const char *text, const char *marked, bool colour)
{
    SourceSet set = {.arena = &arena};
    const Source *source = source_add_text(&set, "a.spl", text);
    const Location start = source->start + (Location)(strstr(text, marked) - text);
    const DiagnosticStyle style = {.sources = &set, .colour = colour};
    Buffer out = {.arena = &arena};
    diagnostic_render_message(&style, (Span){start, start + (Location)strlen(marked)}, "error",
                              "no", &out);
    return buffer_text(&out);
}

static const struct {
    const char *text;
    const char *marked;
    const char *message;
} excerpts[] = {
    {"one\nx = two;\n", "two", "a.spl:2:5: error: no\n    2 | x = two;\n      |     ^~~\n"},
    {"\t中 中文", "中文", "a.spl:1:4: error: no\n    1 |     中 中文\n      |        ^~~~\n"},
    {"a {\n}", "{\n}", "a.spl:1:3: error: no\n    1 | a {\n      |   ^\n"},
    {"\033x", "x", "a.spl:1:2: error: no\n    1 | \uFFFDx\n      |  ^\n"},
    {"", "", "a.spl:1:1: error: no\n    1 | \n      | ^\n"},
};

START_TEST(the_marks_stand_under_the_span)
{
    ck_assert_str_eq(rendered(excerpts[_i].text, excerpts[_i].marked, false), excerpts[_i].message);
}
END_TEST

START_TEST(a_long_line_is_abridged)
{
    const char *text = arena_format(&arena, "%sx%s", repeated("<", 500), repeated(">", 500));
    const char *expected =
        arena_format(&arena, "a.spl:1:501: error: no\n    1 | ...%sx%s...\n      | %s^\n",
                     repeated("<", 40), repeated(">", 79), repeated(" ", 43));
    ck_assert_str_eq(rendered(text, "x", false), expected);
}
END_TEST

START_TEST(colour_is_added_on_request_and_not_for_a_file)
{
    ck_assert_ptr_nonnull(strstr(rendered("x", "x", true), "\033[1;31merror: \033[0mno\n"));
    FILE *file = tmpfile();
    ck_assert(file != NULL && !diagnostic_wants_colour(file));
    fclose(file);
}
END_TEST

START_TEST(messages_come_in_source_order_without_repeats)
{
    SourceSet set = {.arena = &arena};
    const Location a = source_add_text(&set, "a.spl", "ab")->start;
    Diagnostics all = {.arena = &arena};
    diagnostic_note(diagnostic_error(&all, (Span){a + 1, a + 2}, "second"), NO_SPAN, "n%d", 1);
    diagnostic_error(&all, (Span){a + 1, a + 2}, "repeat");
    diagnostic_warning(&all, (Span){a, a + 1}, "first");
    diagnostic_error(&all, NO_SPAN, "nowhere");
    Buffer out = {.arena = &arena};
    diagnostics_render(&all, &(DiagnosticStyle){.sources = &set, .program = "splc"}, &out);
    ck_assert_str_eq(buffer_text(&out), "splc: error: nowhere\n"
                                        "a.spl:1:1: warning: first\n    1 | ab\n      | ^\n"
                                        "a.spl:1:2: error: second\n    1 | ab\n      |  ^\n"
                                        "note: n1\n");
    ck_assert_uint_eq(all.error_count, 2);
}
END_TEST

START_TEST(the_number_of_messages_is_capped)
{
    Diagnostics all = {.arena = &arena};
    diagnostic_warning(&all, NO_SPAN, "hidden");
    for (int i = 0; i < DIAGNOSTICS_MOST_KEPT + DIAGNOSTICS_MOST_SHOWN; i++) {
        diagnostic_note(diagnostic_error(&all, NO_SPAN, "e"), NO_SPAN, "n");
    }
    Buffer out = {.arena = &arena};
    diagnostics_render(&all, &(DiagnosticStyle){.program = "p", .hide_warnings = true}, &out);
    ck_assert_str_eq(buffer_text(&out),
                     arena_format(&arena, "%sp: %d more errors not shown\n",
                                  repeated("p: error: e\nnote: n\n", DIAGNOSTICS_MOST_SHOWN),
                                  DIAGNOSTICS_MOST_KEPT));
}
END_TEST

Suite *test_suite(void)
{
    Suite *suite = suite_create("diagnostic");
    TCase *tests = fixture_add_group(suite, "diagnostic");
    tcase_add_test(tests, a_location_belongs_to_one_file);
    tcase_add_loop_test(tests, columns_count_code_points_whatever_the_hint, 0, 13);
    ADD_TABLE_TEST(tests, the_marks_stand_under_the_span, excerpts);
    tcase_add_test(tests, a_long_line_is_abridged);
    tcase_add_test(tests, colour_is_added_on_request_and_not_for_a_file);
    tcase_add_test(tests, messages_come_in_source_order_without_repeats);
    tcase_add_test(tests, the_number_of_messages_is_capped);
    return suite;
}
