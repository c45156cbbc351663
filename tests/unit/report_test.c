// The full text of run-time errors, traces, profiles and statistics.
#include "tests/unit/assembly_case.h"

// The start of a compiled program whose source is not at hand.
#define COMPILED                                                                                   \
    ";@ format 1|;@ file 1 \"absent.spl\"|;@ file 2 \"list.spl\" library|"                         \
    ";@ start|ldc 20|trap 102|bsr main|halt|"

static const struct {
    const char *assembly;
    const char *messages;
} errors[] = {
    {"bsr f|halt|f: link 1|ldc 3|bsr g|g: ldc 0|div",
     "test.ssm:7:1: run-time error: division by zero\n"
     "    7 | div\n"
     "      | ^\n"
     "  in g, at test.ssm:7:1\n"
     "  called from f, at test.ssm:5:1\n"
     "  called from the top level, at test.ssm:1:1\n"},
    {"ldc f|jsr|f: ldr MP|ldrr MP SP|ldr 9",
     "test.ssm:5:1: run-time error: there is no register 9\n"
     "    5 | ldr 9\n"
     "      | ^\n"
     "  in f, at test.ssm:5:1\n"
     "  called from the top level, at test.ssm:2:1\n"},
    {COMPILED ";@ function \"main\"|main: link 0|;@ inline 1 \"second\" 1:9:5 0|"
              ";@ inline 2 \"head\" 1:3:12 1 library|;@ at 2:7:1 in 2|ldc 0|"
              "lda -1 ;@ fault \"the head of an empty list\"",
     "absent.spl:3:12: run-time error: the head of an empty list\n"
     "  in head, in the library\n"
     "  called from second, at absent.spl:3:12\n"
     "  called from main, at absent.spl:9:5\n"},
    {COMPILED
     ";@ function \"main\"|main: link 0|;@ at 1:2:3|bsr fail|"
     ";@ function \"__fail\" library|fail: link 0|;@ at 2:1:1|ldc 0|trap 103|ldc 27|trap 1",
     "absent.spl:2:3: run-time error: \\u{1B}\n"
     "  in main, at absent.spl:2:3\n"},
    // The function that began the failure has returned, and its frame has been overwritten.
    {COMPILED
     ";@ function \"main\"|main: link 0|;@ at 1:2:3|bsr fail|ldc 0|ldc 0|ldc 33|trap 1|halt|"
     ";@ function \"__fail\" library|fail: link 0|ldc 0|trap 103|unlink|ret",
     "absent.spl:2:3: run-time error: !\n"
     "  in main, at absent.spl:2:3\n"},
    // The stack has 5000 - 28 words, of which 1 is the guard's and each call takes 2.
    {COMPILED ";@ function \"main\"|;@ at 1:1:1|main: link 0|;@ at 1:1:9|bsr main",
     "absent.spl:1:9: run-time error: stack overflow\n"
     "  in main, at absent.spl:1:9 (2485 times)\n"},
    {";@ format 1|;@ file 1 \"a\\n\\u{3BB}\"|;@ function \"q\\\"\"|;@ at 1:4:4|;@ at 7:1:1|"
     ";@ at 1:0:|;@ inline 1 \"open|;@ what|ldr 9",
     "a\\nλ:4:4: run-time error: there is no register 9\n"
     "  in q\", at a\\nλ:4:4\n"},
    {";@ format 2|;@ file 1 \"a\"|;@ at 1:4:4|ldr 9",
     "test.ssm:4:1: run-time error: there is no register 9\n"
     "    4 | ldr 9\n"
     "      | ^\n"},
};

START_TEST(an_error_names_its_place_and_its_calls)
{
    ck_assert_str_eq(case_run(errors[_i].assembly, case_options()).errors, errors[_i].messages);
}
END_TEST

START_TEST(mutual_recursion_is_abridged)
{
    const char *text = case_run("bsr f|f: link 0|bsr g|g: link 0|bsr f", case_options()).errors;
    int lines = 0;
    for (const char *at = text; *at != '\0'; at++) {
        lines += *at == '\n';
    }
    ck_assert_int_eq(lines, 3 + 10 + 1 + 5);
    ck_assert_ptr_nonnull(strstr(text, " more calls ...\n"));
    ck_assert_ptr_nonnull(strstr(text, "  called from the top level, at test.ssm:1:1\n"));
}
END_TEST

START_TEST(the_trace_shows_each_step)
{
    RunnerOptions options = case_options();
    options.traces = true;
    ck_assert_str_eq(case_run("ldc 7|ldms -3 4|brt end|nop|end: str RR", options).errors,
                     "     0  ldc 7                   [7]\n"
                     "     2  ldms -3 4               [... 0 0 0 7]\n"
                     "     5  brt end                 [7 0 0 0]\n"
                     "     8  str RR                  [7 0 0]\n"
                     "    10  halt                    [7 0 0]\n");
}
END_TEST

START_TEST(the_profile_counts_functions_and_lines)
{
    RunnerOptions options = case_options();
    options.profiles = true;
    const char *assembly = COMPILED ";@ function \"main\"|;@ at 1:1:1|main: link 0|"
                                    ";@ inline 1 \"f\" 1:1:5 0|;@ at 1:7:1 in 1|nop|nop|nop|"
                                    ";@ at 1:1:9|unlink|ret";
    ck_assert_str_eq(case_run(assembly, options).errors, "  instructions   share  function\n"
                                                         "             4   40.0%  (top level)\n"
                                                         "             3   30.0%  main\n"
                                                         "             3   30.0%  f\n"
                                                         "\n"
                                                         "  instructions   share  line\n"
                                                         "             3   30.0%  absent.spl:1\n"
                                                         "             3   30.0%  absent.spl:7\n"
                                                         "             1   10.0%  test.ssm:5\n"
                                                         "             1   10.0%  test.ssm:6\n"
                                                         "             1   10.0%  test.ssm:7\n"
                                                         "             1   10.0%  test.ssm:8\n");
}
END_TEST

START_TEST(the_statistics_follow_a_stack_that_was_moved)
{
    RunnerOptions options = case_options();
    options.shows_stats = true;
    const AssemblyCase row = {
        "ldc 4000|str SP|ldc 1|ldc 2|ldc 3|stmh 2|sth", "", 0,
        .message = "instructions: 8\ncode words: 13\ndeepest stack: 3\nheap words: 3\nseconds: "};
    case_check(&row, options);
}
END_TEST

Suite *test_suite(void)
{
    Suite *suite = suite_create("reports");
    TCase *tests = fixture_add_group(suite, "reports");
    ADD_TABLE_TEST(tests, an_error_names_its_place_and_its_calls, errors);
    tcase_add_test(tests, mutual_recursion_is_abridged);
    tcase_add_test(tests, the_trace_shows_each_step);
    tcase_add_test(tests, the_profile_counts_functions_and_lines);
    tcase_add_test(tests, the_statistics_follow_a_stack_that_was_moved);
    return suite;
}
