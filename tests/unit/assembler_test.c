// The syntax of assembly, and the messages about mistakes in it.
#include "tests/unit/assembly_case.h"

static const AssemblyCase spellings[] = {
    {"  LdC\t7 ; seven|TRAP 0 // print||", .output = "7"},
    {"ldc 010|trap 0|ldc -0x1F|trap 0|ldc 4294967297|trap 0", .output = "10-311"},
    {"ldc RR|trap 0|ldc R7|trap 0", .output = "47"},
    {"ldc \"\\061\\62\"|trap \"0", .output = "12"},
    {"nop|a:||b: ; nothing|c-1_é: ldc a|trap 0|ldc b|trap 0|ldc c-1_é|trap 0", .output = "111"},
    {"bra x|ldc 1|trap 0|x :ldc 2|trap 0", .output = "2"},
    {"a: ldc a|A: ldc A|trap 0|trap 0", .output = "20"},
    {"ldc 1|x: annote SP 0 0 red \"a; b\"|ldc x|trap 0", .output = "2"},
    {"ldc\u00A01|trap 0", .output = "1"},
};

static const AssemblyCase mistakes[] = {
    {"ldc 1|trap 0|  lcd 1", "", 1,
     .message = "test.ssm:3:3: error: unknown instruction 'lcd'\n"
                "    3 |   lcd 1\n"
                "      |   ^~~\n"
                "note: did you mean 'ldc'?\n"},
    {"; nothing", "", 1, .message = "'test.ssm' holds no instructions"},
    {"beginning", "", 1, .message = "if it is a label, write 'beginning:'"},
    {"ldml 1", "", 1, .message = "1:1: error: 'ldml' takes 2 operands, but has 1"},
    {"ldml 1, 2", "", 1, .message = "1:7: error: unexpected character ','"},
    {"ldc 'a'", "", 1, .message = "write a character as its code"},
    {"# note", "", 1, .message = "a comment starts with ';' or '//'"},
    {"a: b: nop", "", 1, .message = "at most one label"},
    {"loop: bra lopp", "", 1, .message = "did you mean 'loop'?"},
    {"ldr rr", "", 1, .message = "did you mean 'RR'?"},
    {"bra end|end:", "", 1, .message = "2:1: note: a label needs an instruction after it"},
    {"ldc \"\"", "", 1, .message = "undefined label ''"},
    {"ldc 1 2|trap 0", "1", 0, .message = "1:7: warning: 'ldc' takes 1 operand, but has 2"},
    {"a: nop|a: ldc a|trap 0", "0", 0, .message = "2:1: warning: label 'a' is repeated"},
    {"RR: ldc RR|trap 0", "4", 0, .message = "a register has that name"},
};

START_TEST(each_spelling_is_read)
{
    case_check(&spellings[_i], case_options());
}
END_TEST

START_TEST(each_mistake_is_explained)
{
    case_check(&mistakes[_i], case_options());
}
END_TEST

START_TEST(the_label_of_a_wrong_line_adds_no_error)
{
    const char *errors = case_run("bra a|bra b|a: wrong|b: ldc 1,", case_options()).errors;
    ck_assert_ptr_nonnull(strstr(errors, "4:9: error"));
    ck_assert_ptr_null(strstr(errors, "undefined"));
}
END_TEST

START_TEST(code_must_fit_in_the_memory)
{
    const AssemblyCase too_large = {repeated("nop|", JAVA_MEMORY_WORDS), "", 1,
                                    .message =
                                        "the code takes 5001 words, but the memory has 5000"};
    case_check(&too_large, case_options());
}
END_TEST

START_TEST(many_labels_are_resolved)
{
    enum {
        LABELS = 100 * 1000
    };
    Buffer text = {.arena = &arena};
    for (int i = 0; i < LABELS; i++) {
        buffer_add_format(&text, "l%d: bra l%d\n", i, i + 1);
    }
    buffer_add_format(&text, "l%d: ldc l%d\ntrap 0", LABELS, LABELS);
    ck_assert_str_eq(capture_run(&arena, buffer_text(&text), "", 0, 0).output, "200000");
}
END_TEST

Suite *test_suite(void)
{
    Suite *suite = suite_create("assembler");
    TCase *tests = fixture_add_group(suite, "assembler");
    ADD_TABLE_TEST(tests, each_spelling_is_read, spellings);
    ADD_TABLE_TEST(tests, each_mistake_is_explained, mistakes);
    tcase_add_test(tests, the_label_of_a_wrong_line_adds_no_error);
    tcase_add_test(tests, code_must_fit_in_the_memory);
    tcase_add_test(tests, many_labels_are_resolved);
    return suite;
}
