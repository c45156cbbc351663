// Scripted sessions of the debugger. Each row has the commands, and the answer to the last one.
#include "tests/unit/assembly_case.h"

#include "ssm/debugger/history.h"

// The stack starts at address 42.
static const char by_hand[] = "ldc 6|"                      // line 1, address 0
                              "annote SP 0 0 red \"side\"|" //
                              "bsr square|"                 // line 3, address 2
                              "ldr RR|"                     // line 4, address 4
                              "sth|"                        //
                              "ldh 0|"                      //
                              "trap 0|"                     // line 7, address 9
                              "halt|"                       //
                              "square: link 0|"             // line 9, address 12
                              "ldl -2|"                     //
                              "ldl -2|"                     //
                              "mul|"                        // line 12, address 18
                              "str RR|"                     //
                              "nop|"                        //
                              "nop|"                        //
                              "unlink|"                     //
                              "ret";

static const char compiled[] =
    ";@ format 1|;@ file 1 \"dir/absent.spl\"|;@ file 2 \"std.spl\" library|"
    ";@ global 0 \"total\"|;@ start|ldc 100|bsr main|halt|"
    ";@ function \"main\"|;@ at 1:1:1|main: link 1|;@ local 1 \"n\"|"
    ";@ at 1:2:5|ldc 5|stl 1|"
    ";@ at 1:3:5|bsr show|"
    ";@ inline 1 \"twice\" 1:5:9 0|;@ at 1:8:5 in 1|ldl 1|ldl 1|add|"
    ";@ at 1:5:5|stl 1|"
    ";@ at 1:6:1|unlink|ret|"
    ";@ function \"show\" library|;@ at 2:1:1|show: link 0|unlink|ret";

static const struct {
    const char *assembly;
    const char *commands;
    const char *answer;
} dialogues[] = {
    {by_hand, "step", "=>    3 | bsr square\nstack: [6]\n"},
    {by_hand, "stepi 2", "in square, at test.ssm:9:9\n=>    9 | square: link 0\nstack: [6 4]\n"},
    {by_hand, "next 2", "=>    4 | ldr RR\nstack: [6]\n"},
    {by_hand, "break square", "breakpoint 1 at address 12, test.ssm:9:9\n"},
    {by_hand, "break 2", "breakpoint 1 at address 2, test.ssm:3:1\n"},
    {by_hand, "break *square+6", "breakpoint 1 at address 18, test.ssm:12:1\n"},
    {by_hand, "b 12|run",
     "breakpoint 1\nin square, at test.ssm:12:1\n=>   12 | mul\nstack: [... 4 41 6 6]\n"},
    {by_hand, "b 12|c|bt",
     "  in square, at test.ssm:12:1\n  called from the top level, at test.ssm:3:1\n"},
    {by_hand, "b 12|c|finish|print RR", "36\n"},
    {by_hand, "b 12|c|print *(MP-2) + 0x10 - -1", "23\n"},
    {by_hand, "b 11|c|stack",
     "in square, at test.ssm:11:1\n"
     "        45:           6  <- SP\n"
     "        44:          41  <- MP  (caller's MP)\n"
     "        43:           4  (return address)\n"
     "in the top level, at test.ssm:3:1\n"
     "        42:           6  side\n"},
    {by_hand, "s|back|x/2 $sp", "        41:           0  <- SP  <- MP\n        42:           0\n"},
    {by_hand, "watch 2000|c",
     "watchpoint 1 on address 2000: was 0, is now 36\n"
     "in the top level, at test.ssm:6:1\n=>    6 | ldh 0\nstack: [6 2000]\n"},
    {by_hand, "c|heap", "      2000:          36\n"},
    {by_hand, "c|watch *2000|rc|heap", "the heap is empty\n"},
    {by_hand, "c", "36\nthe program halted with status 0, after 16 instructions\n"},
    {by_hand, "c|back 5|c", "the program halted with status 0, after 16 instructions\n"},
    {by_hand, "c|run", "36\nthe program halted with status 0, after 16 instructions\n"},
    {by_hand, "c|step",
     "the program has ended; 'back' steps backward, and 'run' starts it again\n"},
    {by_hand, "b 12|b 13|delete 1|info b", "breakpoint 2 at address 19, test.ssm:13:1\n"},
    {by_hand, "s 3|info registers",
     "PC          14  square+2\nSP          44\nMP          44\nHP        2000\n"
     "RR           0\nR5           0\nR6           0\nR7           0\n"},
    {by_hand, "disassemble square+10",
     "     22   nop\n     23   unlink\n     24   ret\n     25   halt\n"},
    {by_hand, "list 21", "     16 | unlink\n     17 | ret\n"},
    {by_hand, "brake", "unknown command 'brake'; 'help' lists them\n"},
    {by_hand, "contineu", "unknown command 'contineu'; did you mean 'continue'?\n"},
    {by_hand, "break sqare", "nothing is called 'sqare' here; did you mean 'square'?\n"},
    {by_hand, "break 99", "there is no code at '99'\n"},
    {by_hand, "print *-1", "address -1 is outside the memory\n"},
    {by_hand, "step many", "expected a count, not 'many'\n"},
    {"ldc 1|ldc 0|div", "c|back|back|print *SP", "1\n"},
    {"trap 10|trap 10", "s 2|back 2|s|print *SP", "11\n"},
    {compiled, "step", "in main, at dir/absent.spl:2:5\n=>    7   ldc 5\n"},
    {compiled, "step 3", "in twice, at dir/absent.spl:8:5\n=>   13   ldl 1\n"},
    {compiled, "step 2|next", "in main, at dir/absent.spl:5:5\n=>   18   stl 1\n"},
    {compiled, "b twice|r|finish", "in main, at dir/absent.spl:5:5\n=>   18   stl 1\n"},
    {compiled, "b 3|r|rs", "in main, at dir/absent.spl:2:5\n=>    7   ldc 5\n"},
    {compiled, "b 5|r|rn", "in main, at dir/absent.spl:3:5\n=>   11   bsr show\n"},
    {compiled, "b 3|r|back|rs", "in main, at dir/absent.spl:2:5\n=>    7   ldc 5\n"},
    {compiled, "break main", "breakpoint 1 at address 7, dir/absent.spl:2:5\n"},
    {compiled, "break absent.spl:4", "breakpoint 1 at address 18, dir/absent.spl:5:5\n"},
    {compiled, "break sent.spl:4", "the program has no file 'sent.spl'\n"},
    {compiled, "b 6|r|locals", "n = 10\ntotal = 100\n"},
    {compiled, "b 3|r|watch n|c|print n + total", "110\n"},
    {compiled, "b 3|r|print &n - MP", "1\n"},
};

// What the debugger says after its last prompt.
static const char *last_answer(const char *assembly, const char *commands)
{
    RunnerOptions options = case_options();
    input_open_text(options.machine.input, "11\n22\n");
    options.debugger_commands = ARENA_NEW(&arena, Input);
    input_open_text(options.debugger_commands, case_lines(commands));
    const char *answer = case_run(assembly, options).output;
    for (const char *prompt = strstr(answer, "(ssm) "); prompt != NULL;
         prompt = strstr(answer, "(ssm) ")) {
        answer = strchr(prompt, '\n') + 1;
    }
    return answer;
}

START_TEST(a_command_gets_its_answer)
{
    ck_assert_str_eq(last_answer(dialogues[_i].assembly, dialogues[_i].commands),
                     dialogues[_i].answer);
}
END_TEST

// Each turn of the loop takes 5 steps and adds 1 to the word at 100.
START_TEST(the_history_keeps_the_latest_steps)
{
    const char *counter = "ldc 0|again: ldaa 1|lds 0|ldc 100|sta 0|bra again";
    const int turns = HISTORY_STEPS / 5;
    const char *commands = arena_format(&arena, "si %d|rc|print *100", 1 + 5 * 7 + HISTORY_STEPS);
    ck_assert_str_eq(last_answer(counter, commands), "7\n");
    commands =
        arena_format(&arena, "si %d|rc|si %d|print *100", 1 + 5 * 7 + HISTORY_STEPS, 5 * turns);
    ck_assert_str_eq(last_answer(counter, commands), arena_format(&arena, "%d\n", 7 + turns));
}
END_TEST

START_TEST(large_writes_shorten_the_history)
{
    const char *copier = "again: ldms -10 4000|ajs -4000|bra again";
    ck_assert_ptr_nonnull(strstr(last_answer(copier, "si 3000|rc"), "goes back no further"));
    ck_assert_ptr_nonnull(strstr(last_answer(copier, "si 300|rc"), "the start of the program"));
}
END_TEST

Suite *test_suite(void)
{
    Suite *suite = suite_create("debugger");
    TCase *tests = fixture_add_group(suite, "debugger");
    ADD_TABLE_TEST(tests, a_command_gets_its_answer, dialogues);
    tcase_add_test(tests, the_history_keeps_the_latest_steps);
    tcase_add_test(tests, large_writes_shorten_the_history);
    return suite;
}
