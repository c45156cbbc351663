// Reading a command line, and describing its options.
#include "tests/unit/fixture.h"

#include "base/options.h"

static const Option options[] = {
    {"--output", 'o', "FILE", "where"},
    {NULL, 'w', NULL, "quiet"},
    {"--check", 0, NULL, "only check"},
    {"-O0", 0, NULL, "plain"},
};

// An option shows as its index, an operand in quotes and a mistake in angle brackets.
static const struct {
    char *words[5];
    const char *reading;
} lines[] = {
    {{"--output=a=b", "--output", "-w"}, "0=a=b 0=-w "},
    {{"-oa", "-o", "b", "-wwoc"}, "0=a 0=b 1 1 0=c "},
    {{"a", "--check", "-", "-O0"}, "'a' 2 '-' 3 "},
    {{"--", "--check", "--"}, "'--check' '--' "},
    {{"--check=yes"}, "<option '--check' takes no value> "},
    {{"-o"}, "<option '-o' needs a value: FILE> "},
    {{"--chekc"}, "<unknown option '--chekc'; did you mean '--check'?> "},
    {{"-x", "a"}, "<unknown option '-x'> 'a' "},
};

START_TEST(reads_a_command_line)
{
    OptionReader reader = {.arena = &arena,
                           .options = options,
                           .option_count = COUNT_OF(options),
                           .words = lines[_i].words};
    Buffer out = {.arena = &arena};
    for (CommandArgument next; (next = options_next(&reader)).kind != ARGUMENT_END;) {
        if (next.kind == ARGUMENT_OPTION) {
            buffer_add_format(&out, "%zu%s%s ", next.option, next.text ? "=" : "",
                              next.text ? next.text : "");
        } else {
            buffer_add_format(&out, next.kind == ARGUMENT_OPERAND ? "'%s' " : "<%s> ", next.text);
        }
    }
    ck_assert_str_eq(buffer_text(&out), lines[_i].reading);
}
END_TEST

START_TEST(describes_the_options_in_columns)
{
    Buffer out = {.arena = &arena};
    options_describe(options, COUNT_OF(options), &out);
    ck_assert_str_eq(buffer_text(&out), "  -o, --output=FILE         where\n"
                                        "  -w                        quiet\n"
                                        "      --check               only check\n"
                                        "  -O0                       plain\n");
}
END_TEST

Suite *test_suite(void)
{
    Suite *suite = suite_create("options");
    TCase *tests = fixture_add_group(suite, "options");
    ADD_TABLE_TEST(tests, reads_a_command_line, lines);
    tcase_add_test(tests, describes_the_options_in_columns);
    return suite;
}
