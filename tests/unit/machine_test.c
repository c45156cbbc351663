// Each instruction and trap, with values worked out from its definition in docs/machine.md.
#include "tests/unit/assembly_case.h"

#include "ssm/assembler/assembler.h"
#include "ssm/engine/engine.h"
#include "ssm/machine/stepper.h"

typedef struct {
    const char *assembly; // with '|' for each line end
    const char *stack;    // at the end, from the bottom up
} Effect;

// Where an address matters, the stack starts at the size of the code plus 17, and the heap at 2000.
static const Effect effects[] = {
    {"ldc 7|ldc -9|add|ldc 2147483647|ldc 1|add", "-2 -2147483648"},
    {"ldc 7|ldc 9|sub|ldc -2147483648|ldc 1|sub", "-2 2147483647"},
    {"ldc -7|ldc 6|mul|ldc 65536|ldc 65537|mul", "-42 65536"},
    {"ldc -7|ldc 2|div|ldc 7|ldc -2|div|ldc -2147483648|ldc -1|div", "-3 -3 -2147483648"},
    {"ldc -7|ldc 2|mod|ldc 7|ldc -2|mod|ldc -2147483648|ldc -1|mod", "-1 1 0"},
    {"ldc 12|ldc 10|and|ldc 12|ldc 10|or|ldc 12|ldc 10|xor", "8 14 6"},
    {"ldc 3|ldc 4|lsl|ldc 1|ldc 33|lsl|ldc 1|ldc -1|lsl", "48 2 -2147483648"},
    {"ldc 48|ldc 4|lsr|ldc -16|ldc 34|lsr", "3 -4"},
    {"ldc 0x40000001|ldc 2|rol|ldc -2147483648|ldc 1|rol|ldc 5|ldc 0|rol", "5 -1 5"},
    {"ldc 5|ldc 2|ror|ldc -2147483648|ldc 4|ror", "1073741825 -134217728"},
    {"ldc 1|ldc 1|eq|ldc 1|ldc 2|eq|ldc 1|ldc 1|ne|ldc 1|ldc 2|ne", "-1 0 0 -1"},
    {"ldc -1|ldc 1|lt|ldc 1|ldc 1|lt|ldc 1|ldc -1|gt|ldc 1|ldc 1|gt", "-1 0 -1 0"},
    {"ldc 1|ldc 1|le|ldc 1|ldc -1|le|ldc 1|ldc 1|ge|ldc -1|ldc 1|ge", "-1 0 -1 0"},
    {"ldc 5|neg|ldc -2147483648|neg|ldc 5|not", "-5 -2147483648 -6"},
    {"ldc 1|ldc 2|ldc 3|ajs -2|ajs 1", "1 2"},
    {"ldc 4|ldc 5|add|ajs 1", "9 5"},
    {"bra 2|ldc 1|ldc 2|nop|halt|ldc 3", "2"},
    {"ldc 0|brf 2|ldc 1|ldc 5|brf 2|ldc 2", "2"},
    {"ldc 0|brt 2|ldc 1|ldc 5|brt 2|ldc 2", "1"},
    {"bsr 2|ldc 1|ldc 9", "2 9"},
    {"ldc 5|jsr|ldc 1|ldc 9", "3 9"},
    {"ldc 5|ret|ldc 1|ldc 9", "9"},
    {"ldc 7|ldc 8|ajs -2|link 1|ldr MP", "26 8 27"},
    {"ldc 7|link 3|unlink|ldr MP", "7 23"},
    {"ldc 4|ldc 5|ldl 1|lds -1", "4 5 4 5"},
    {"ldc 4|ldc 5|ldla 1|lda 1|ldla 3|ldh -2", "4 5 5 4"},
    {"ldla 2|ldsa -1|ldc 10|ldaa -3", "26 24 7"},
    {"ldc 1|ldc 2|ldc 8|stl 1|ldc 9|sts -1", "8 9"},
    {"ldc 1|ldc 2|ldc 9|ldla 0|sta 2", "1 9"},
    {"ldc 1|ldc 2|ldc 3|ldml 1 2|ldms -2 2", "1 2 3 1 2 3 1"},
    {"ldc 1|ldc 2|ldc 3|ldla 1|ldma 1 2", "1 2 3 2 3"},
    {"ldc 1|ldc 2|ldc 3|ajs -1|ldms 0 2", "1 2 2 3"},
    {"ldc 1|ldc 2|ldc 3|ldc 4|stml 1 2", "3 4"},
    {"ldc 1|ldc 2|ldc 3|stms -2 2|ajs 1", "2 3"},
    {"ldc 1|ldc 2|ldc 3|stms -1 3|ajs 4", "1 1 2 3"},
    {"ldc 1|ldc 2|ldc 3|ldc 4|ldla 0|stma 1 2", "3 4"},
    {"ldc 1|ldms 0 0|ldc 2|ldml 0 -1", "1"},
    {"ldc 7|sth|ldr HP|ldc 2000|ldh 0", "2000 2001 7"},
    {"ldc 4|ldc 5|ldc 6|stmh 3|ldr HP|lds -1|ldmh 1 2", "2002 2003 4 5"},
    {"ldr PC|ldr SP|ldr R5", "2 23 0"},
    {"ldc 6|str RR|ldrr R7 RR|ldr R7|ldr R4", "6 6"},
    {"ldc 6|str PC|ldc 1|ldc 2", "2"},
    {"ldc 1|ldc 2|swp", "2 1"},
    {"ldc 1|str RR|ldc 2|swpr RR|ldr RR", "1 2"},
    {"ldc 1|str R5|swprr R5 HP|ldr R5|ldr HP", "2000 1"},
    {"ldc 1|trap 2|trap -1|trap 105", "1"},
    {"ldc 0|lda 0", "132"},
    {"ldc 32|ldc 8|sta 0|ldc 5|nop", "-5"},
    {"bra 1|ldc 164|ldc 3", "3"},
    {"ldc 132|ldc 3000|sta 0|ldc 116|ldc 3000|sta 2|ldc 3000|str PC", "0"},
    {"ldc 0|trap 100", "5000"},
};

static const char *stack_after(const char *text, bool uses_engine)
{
    const RunnerOptions options = case_options();
    const char *lines = case_lines(text);
    Assembly assembly = {.text = {.bytes = lines, .length = strlen(lines)}};
    Diagnostics diagnostics = {.arena = &arena};
    Complaints complaints = {.diagnostics = &diagnostics};
    ck_assert(assemble(&arena, &assembly, (JavaAssembler){0}, &complaints));
    Machine machine;
    ck_assert(machine_start(&machine, &arena, &options.machine, assembly.code.items,
                            assembly.code.count));
    const Word bottom = machine.registers.values[REGISTER_SP] + 1;
    if (uses_engine) {
        engine_run(&machine, (EngineOptions){.step_limit = options.step_limit, .is_eager = true});
    } else {
        stepper_run(&machine, options.step_limit);
    }
    Buffer stack = {.arena = &arena};
    for (Word address = bottom; address <= machine.registers.values[REGISTER_SP]; address++) {
        buffer_add_format(&stack, "%s%d", address > bottom ? " " : "", machine.memory[address]);
    }
    machine_finish(&machine);
    ck_assert_int_eq(machine.state, MACHINE_HALTED);
    return buffer_text(&stack);
}

START_TEST(an_instruction_has_its_effect)
{
    ck_assert_str_eq(stack_after(effects[_i].assembly, false), effects[_i].stack);
    ck_assert_str_eq(stack_after(effects[_i].assembly, true), effects[_i].stack);
}
END_TEST

static const AssemblyCase traps[] = {
    {"ldc -2147483648|trap 0|ldc 955|trap 1", .output = "-2147483648λ"},
    {"ldc -1|trap 1|ldc 55296|trap 1|ldc 1114112|trap 1", .output = "\uFFFD\uFFFD\uFFFD"},
    {"trap 10|trap 10|add|trap 0", "-30", .input = " 12 \r\n-42"},
    {"trap 11|trap 0|trap 11|trap 1", "233x", .input = "été\nxy\n"},
    {"trap 12|trap 1|trap 1|trap 0", "aλ0", .input = "aλ\n"},
    {"trap 12|trap 0", "0", .input = "\n"},
    {"ldc 0|trap 104|lds 0|trap 0|trap 104|trap 0", "955-1", .input = "λ"},
    {"trap 10", "", 1, "expected an integer, but the input has ended", ""},
    {"trap 10", "", 1, "expected an integer, but the input is '1x'", "1x\n"},
    {"trap 10", "", 1, "does not fit in 32 bits", "2147483648\n"},
    {"trap 11", "", 1, "the line of input is empty", "\n"},
    {"ldc 7|trap 101|trap 0", "7", .status = 7},
    {"ldc 10|trap 102|ldc 10|lda 0|trap 0|ldc 9|lda 0", "132", 1,
     .message = "address 9 is in the code"},
    {"ldc -1|trap 102", "", 1, .message = "cannot guard up to address -1"},
    {"ldc 65|trap 1|ldc 0|trap 103|trap 0|ldc 33|trap 1", "A", 1,
     .message = "test.ssm:4:1: run-time error: -1!\n"},
    {"ldc 0|trap 103", "", 1, .message = "run-time error: the program failed\n"},
    {"ldc 3|trap 22", "", 1, .message = "3 is not the handle of an open file"},
};

static const AssemblyCase faults[] = {
    {"ldc 1|trap 0|ldc 1|ldc 0|div", "1", 1,
     .message = "test.ssm:5:1: run-time error: division by zero"},
    {"ldc 1|ldc 0|mod", "", 1, .message = "division by zero"},
    {"ldc -1|lda 0", "", 1, .message = "address -1 is outside the memory of 5000 words"},
    {"ldc 1|ldc 4999|sta 1", "", 1, .message = "address 5000 is outside"},
    {"ldc 4998|ldma 0 3", "", 1, .message = "address 5000 is outside"},
    {"ldc 1|stms 0 2147483647", "", 1, .message = "is outside"},
    {"ldms 0 2147483647", "", 1, .message = "stack overflow"},
    {"ldc 4999|str HP|ldc 1|ldc 2|stmh 2", "", 1, .message = "address 5000 is outside"},
    {"ldc -5|str SP|ldc 1", "", 1, .message = "address -4 is outside"},
    {"again: ldc 1|bra again", "", 1, .message = "1:8: run-time error: stack overflow"},
    {"link 5000", "", 1, .message = "stack overflow"},
    {"ldr 8", "", 1, .message = "there is no register 8"},
    {"nop|ldc -9|ret", "", 1, .message = "3:1: run-time error: the program jumped to address -9"},
    {"nop|bra 100", "", 1, .message = "2:1: run-time error: illegal instruction"},
    {"again: bra again", "", 3, .message = "the step limit of 2000000 instructions was reached"},
};

static const AssemblyCase collisions[] = {
    {"ajs 3000|ldc 1|trap 0", .output = "1"},
    {"ldc 1|sth|ajs 3000|ajs -3000|ajs 3000", "", 0,
     .message = "3:1: warning: the stack runs into the heap at address 2000; --heap-start=2500 "
                "makes room"},
    {"ajs 3000|ldc 1|sth", "", 0, .message = "3:1: warning: the heap runs into the stack"},
    {"ldc 4000|str SP|ldc 1|sth|ajs 500|ldc 1|sth", .output = ""},
    {"ldc 4000|str HP|ldc 1|sth|ajs 3000", .output = ""},
    {"ldc 0|str HP|ldc 1|sth", "", 0, .message = "the heap runs into the code"},
    {"ajs -20|ldc 1", "", 0, .message = "the stack runs into the code"},
    {"ldc 0|trap 102|ldc 1|sth|ajs 3000", .output = ""},
};

START_TEST(a_trap_has_its_effect)
{
    case_check(&traps[_i], case_options());
}
END_TEST

START_TEST(a_fault_stops_the_program)
{
    case_check(&faults[_i], case_options());
}
END_TEST

START_TEST(a_collision_gets_one_warning)
{
    case_check(&collisions[_i], case_options());
    const char *warning =
        strstr(case_run(collisions[_i].assembly, case_options()).errors, "warning");
    ck_assert(warning == NULL || strstr(warning + 1, "warning") == NULL);
}
END_TEST

#define OUTSIDE(address, code)                                                                     \
    "attempt to access location " address " outside memory [0(" code ")..0x1387]\n"

// What each jar prints.
static const struct {
    Dialect dialect;
    AssemblyCase run;
} java_cases[] = {
    {DIALECT_RADBOUD, {"ldc 1|trap 0", .output = "1\nmachine halted\n"}},
    {DIALECT_UTRECHT, {"ldc 1|trap 0|ldc 2|trap 0", .output = "1\n2\nmachine halted\n"}},
    {DIALECT_RADBOUD, {"ldc 9|trap 100|trap 101|trap 103|trap 0", .output = "9\nmachine halted\n"}},
    {DIALECT_RADBOUD,
     {"ldc -1|lda 0|trap 0", "0\nmachine halted\n", 0, .message = OUTSIDE("ffffffff", "7")}},
    {DIALECT_UTRECHT,
     {"ldc 4999|str SP|ldc 1|nop|nop|nop",
      .output = OUTSIDE("00001388", "0xa") OUTSIDE("00001388", "0xa") "machine halted\n"}},
    {DIALECT_UTRECHT,
     {"str -1234567",
      .output = "attempt to access nonexisting register -1,234,567\nmachine halted\n"}},
    {DIALECT_RADBOUD,
     {"bra 9", .output = "\nillegal instruction code 00000000\n\nmachine halted\n"}},
    {DIALECT_UTRECHT,
     {"ldc 3|ldc 9|sta 0|ldc 5|neg|nop|trap 0",
      .output = "illegal instruction code 00000003\n-5\nmachine halted\n"}},
    {DIALECT_RADBOUD, {"ldc 1|ldc 0|div", "", 1, .message = "division by zero"}},
    {DIALECT_RADBOUD,
     {"trap 10|trap 0", "Please enter an integer: 5\nmachine halted\n", .input = "5\n"}},
    {DIALECT_UTRECHT,
     {"ldc 1|trap 24", .output = "Error: invalid file pointer.\nmachine halted\n"}},
    {DIALECT_RADBOUD,
     {"lcd 1|ldc 1,|ldc|bra a|bra a",
      "\nLine 1: unknown instruction: [lcd, 1]\n\nLine 2: did not expect `,'\n"
      "\nLine 3: not enough arguments for ldc\n\nunresolved labels [a, a]\n",
      .status = 1}},
    {DIALECT_UTRECHT,
     {". ldc 0xff|trap 0", .output = "Line 1: expected label or instruction\nunresolved labels "
                                     "[0xff]\n2147483647\nmachine halted\n"}},
};

START_TEST(the_java_machine_is_imitated)
{
    RunnerOptions options = case_options();
    options.machine.imitates_java = true;
    options.machine.dialect = java_cases[_i].dialect;
    case_check(&java_cases[_i].run, options);
}
END_TEST

START_TEST(the_step_limit_is_exact)
{
    const char *assembly = "again: ldc 7\ntrap 0\nbra again";
    for (uint64_t limit = 1; limit < 10; limit++) {
        const Capture capture = capture_run(&arena, assembly, "", 0, limit);
        ck_assert_uint_eq(capture.steps, limit);
        ck_assert_uint_eq(capture.output_length, (limit + 1) / 3);
    }
    ck_assert_int_eq(capture_run(&arena, "nop", "", 0, 2).status, 0);
    ck_assert_int_eq(capture_run(&arena, "nop", "", 0, 1).status, RUNNER_STATUS_STEP_LIMIT);
}
END_TEST

Suite *test_suite(void)
{
    Suite *suite = suite_create("machine");
    TCase *tests = fixture_add_group(suite, "machine");
    ADD_TABLE_TEST(tests, an_instruction_has_its_effect, effects);
    ADD_TABLE_TEST(tests, a_trap_has_its_effect, traps);
    ADD_TABLE_TEST(tests, a_fault_stops_the_program, faults);
    ADD_TABLE_TEST(tests, a_collision_gets_one_warning, collisions);
    ADD_TABLE_TEST(tests, the_java_machine_is_imitated, java_cases);
    tcase_add_test(tests, the_step_limit_is_exact);
    return suite;
}
