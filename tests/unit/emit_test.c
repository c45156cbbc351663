// Instruction selection, the peephole pass and the writer, from word-level code to text.
#include "codegen/backend.h"
#include "codegen/emit/labels.h"
#include "codegen/emit/peephole.h"
#include "tests/unit/fixture.h"
#include "tests/unit/ir_reader.h"

static SourceSet sources;

static void set_up(void)
{
    sources = (SourceSet){.arena = &arena};
}

static const char *assembly_of(const IrProgram *program, bool optimise)
{
    Buffer out = {.arena = &arena};
    backend_write(program, &sources, optimise, &out);
    return buffer_text(&out);
}

// The lines from `first` up to an empty one, without comments and captions, joined by commas.
static const char *code_from(const char *assembly, const char *first)
{
    const char *line = strstr(assembly, first);
    ck_assert_ptr_nonnull(line);
    Buffer code = {.arena = &arena};
    for (line += strlen(first); *line != '\n' && *line != '\0'; line = strchr(line, '\n') + 1) {
        line += strspn(line, " ");
        size_t length = strcspn(line, ";\n");
        if (length > 0 && strncmp(line, "annote", strlen("annote")) != 0) {
            length -= line[length] == ';';
            buffer_add(&code, code.length > 0 ? ", " : "");
            buffer_add_bytes(&code, line, length);
        }
    }
    return buffer_text(&code);
}

#define ASSERT_HOLDS(text, part) ck_assert_msg(strstr(text, part) != NULL, "not in:\n%s", text)

static const struct {
    bool optimise;
    const char *functions; // the first is `f`
    const char *code;      // of `f`
} selections[] = {
    // The two calling conventions
    {false, "function f (a b) -> word (do (set c (sub a b)) (return (call f c 1)))",
     "link 1, ldl -2, ldl -3, sub, stl 1, ldl 1, ldc 1, bsr f, ajs -2, ldr RR, str RR, unlink, "
     "ret"},
    {true, "function f (a b) -> word (return (call f a b))",
     "link 0, ldl -2, ldl -3, bsr f, ajs -1, stl -3, unlink, ret"},
    {true, "function f () -> word (return (neg (call f)))",
     "link 0, bsr f, ldr RR, neg, str RR, unlink, ret"},
    {true, "function f () (set x (call g 1 2 3 4 5)) function g (a b) -> word (return a)",
     "link 1, ldc 1, ldc 2, ldc 3, ldc 4, ldc 5, bsr g, ajs -1, sts -3, ajs -2, stl 1, unlink, "
     "ret"},
    {true, "function f (g) (call-value 7 g)", "link 0, ldc 7, ldl -2, lda 0, jsr, unlink, ret"},
    {true, "function f () (do (set e (environment)) (call-value e) (call-closure f e))",
     "link 1, ldr RR, stl 1, ldl 1, str RR, ldr RR, lda 0, jsr, ldl 1, str RR, bsr f, unlink, ret"},

    // Conditions and loops
    {false, "function f (a) (while a (set a 0))",
     "link 0, f-loop0:, ldl -2, brf f-done1, ldc 0, stl -2, bra f-loop0, f-done1:, unlink, ret"},
    {true, "function f (a) (while (ne a 0) (set a (sub a 1)))",
     "link 0, bra f-test1, f-loop0:, ldl -2, ldaa -1, stl -2, f-test1:, ldl -2, brt f-loop0, "
     "unlink, ret"},
    {true, "function f (a b) (if (and a (not b)) (halt))",
     "link 0, ldl -2, brf f-endif0, ldl -3, brt f-endif0, halt, f-endif0:, unlink, ret"},
    {true, "function f (a b) (set a (or a b))",
     "link 0, ldl -2, brt f-decided0, ldl -3, bra f-end2, f-decided0:, ldc -1, f-end2:, stl -2, "
     "unlink, ret"},
    {true, "function f (a b) (if (block 0 (if a (exit 0 0)) b) (halt))",
     "link 0, ldl -2, brt f-endif0, ldl -3, brf f-endif0, halt, f-endif0:, unlink, ret"},
    {true, "function f () (while -1 (do))", "link 0, f-loop0:, bra f-loop0"},
    {true, "function f (a) (while -1 (if a (set a 0) (set a 1)))",
     "link 0, f-loop0:, ldl -2, brf f-else3, ldc 0, stl -2, bra f-loop0, f-else3:, ldc 1, stl -2, "
     "bra f-loop0"},
    {false, "function f () (do (return) (trap 1 65))", "link 0, unlink, ret"},

    // Memory
    {true, "function f (p) (store 1 (load 2 (add p 3)) (global 4))",
     "link 0, ldl -2, lda 5, ldc code-last, sta 23, unlink, ret"},
    {true, "function f (p) (do (copy 3 (add p 1) (address x)) (store 1 (load 2 (address x)) p))",
     "link 1, ldl -2, ldma 1 3, stml 1 3, ldl 3, ldl -2, sta 1, unlink, ret"},
    {true, "function f (a) (set a (new-pair 1 a (call f 0)))",
     "link 0, ldc 1, ldl -2, swp, stmh 2, ldc 0, bsr f, ajs -1, stl -2, unlink, ret"},
    {true, "function f (a b) (set a (keep b (set b a)))",
     "link 0, ldl -3, ldl -2, stl -3, stl -2, unlink, ret"},
};

START_TEST(selects_instructions)
{
    const IrProgram *program = ir_read(&sources, selections[_i].functions);
    const char *assembly = assembly_of(program, selections[_i].optimise);
    ck_assert_str_eq(code_from(assembly, "\nf:\n"), selections[_i].code);
}
END_TEST

START_TEST(peephole_runs_to_a_fixed_point)
{
    // Only when the adjustments cancel does the label lead to a jump.
    const Instruction before[] = {
        {.opcode = OP_LINK},
        {.opcode = OP_BRF, .operand = 0},
        {.opcode = OP_HALT},
        {.opcode = CODE_LABEL, .operand = 0},
        {.opcode = OP_AJS, .operand = 2},
        {.opcode = OP_NOP},
        {.opcode = OP_AJS, .operand = -2},
        {.opcode = OP_BRA, .operand = 1},
        {.opcode = CODE_LABEL, .operand = 1},
        {.opcode = OP_RET},
    };
    const uint8_t after[] = {OP_LINK, OP_BRF, OP_HALT, CODE_LABEL, OP_RET};
    Code code = {.arena = &arena};
    for (size_t i = 0; i < COUNT_OF(before); i++) {
        VECTOR_PUSH(&arena, &code.instructions, before[i]);
        VECTOR_PUSH(&arena, &code.labels, (LabelInfo){0});
    }
    Peephole peephole;
    peephole_prepare(&peephole);
    peephole_run(&peephole, &code);
    ck_assert_uint_eq(code.instructions.count, COUNT_OF(after));
    for (size_t i = 0; i < COUNT_OF(after); i++) {
        ck_assert_uint_eq(code.instructions.items[i].opcode, after[i]);
    }
    ck_assert_int_eq(code.instructions.items[1].operand, code.instructions.items[3].operand);
}
END_TEST

START_TEST(starts_up_and_ends_with_the_tables)
{
    IrProgram *program = ir_read(&sources, "function entry () (store 0 (function f) (global 2)) "
                                           "function f () (do) "
                                           "function layout () -> word (return 4000) "
                                           "function destroy (object) (do) "
                                           "function unreached () (do)");
    program->layout = 2;
    VECTOR_PUSH(&arena, &program->type_frames, (IrTypeFrame){"Box", 5, IR_NO_FUNCTION, 3});
    const char *assembly = assembly_of(program, true);
    ck_assert_str_eq(code_from(assembly, ";@ start\n"), "ajs 3, ldc code-tables, trap 102, ajs -1, "
                                                        "bsr layout, ldrr SP RR, bsr entry, halt");
    ck_assert_str_eq(code_from(assembly, "code-tables:\n"),
                     "f-value:, ldc f, Box-type:, ldc 5, nop, ldc 0, nop, ldc destroy, nop, "
                     "code-last:, halt");
    ASSERT_HOLDS(assembly, "\ndestroy:\n");
    ck_assert_ptr_null(strstr(assembly, "unreached"));
}
END_TEST

START_TEST(pads_a_tiny_program_to_the_guarded_size)
{
    // 9 words of start-up code, and 4 in the function.
    const char *assembly = assembly_of(ir_read(&sources, "function f () (do)"), true);
    ASSERT_HOLDS(assembly, ";@ start\n    nop\n    nop\n    nop\ncode-tables:\n");
}
END_TEST

START_TEST(marks_lines_and_faults)
{
    const IrProgram *program = ir_read(&sources, "function f (p)\n"
                                                 "(do (set p (add p p))\n"
                                                 "    (set p (load! 1 p)))");
    sources.files.items[0]->path = "odd\n\".ir";
    ASSERT_HOLDS(assembly_of(program, true), ";@ function \"f\"\n"
                                             "f:\n"
                                             ";@ file 1 \"odd\\n\\\".ir\"\n"
                                             ";@ at 1:1:11\n"
                                             "    link 0\n"
                                             ";@ at 1:2:13\n"
                                             "    ldl -2\n"
                                             "    ldl -2\n"
                                             "    add\n"
                                             "    stl -2\n"
                                             ";@ at 1:3:13\n"
                                             "    ldl -2\n"
                                             "    lda 1 ;@ fault \"following a null pointer\"\n"
                                             "    stl -2\n");
}
END_TEST

START_TEST(names_variables_in_plain_code)
{
    IrProgram *program = ir_read(&sources, "function f (p)\n  (set x p)");
    VECTOR_PUSH(&arena, &program->globals, (IrGlobal){"total", 0, 1});
    const char *assembly = assembly_of(program, false);
    ASSERT_HOLDS(assembly, ";@ global 0 \"total\"\n");
    ASSERT_HOLDS(assembly, "    link 1\n"
                           "    annote MP -2 -2 blue \"p\"\n"
                           ";@ local -2 \"p\"\n"
                           "; (set x p)\n"
                           ";@ at 1:2:4\n"
                           "    ldl -2 ; p\n"
                           "    stl 1 ; x\n"
                           "    annote MP 1 1 blue \"x\"\n"
                           ";@ local 1 \"x\"\n");
}
END_TEST

START_TEST(labels_clash_with_nothing)
{
    static const char *const names_and_labels[][2] = {
        {"main", "main"}, {"main", "main-2"},     {"RR", "RR-2"},         {"R1", "R1-2"},
        {"Add", "Add-2"}, {"annote", "annote-2"}, {"Box.get", "Box_get"}, {"Box_get", "Box_get-2"},
        {"да", "__"},     {"ну", "__-2"},         {"1st", "_st"},         {"", "_"},
    };
    Labels labels = labels_start(&arena);
    for (size_t i = 0; i < COUNT_OF(names_and_labels); i++) {
        ck_assert_str_eq(labels_make(&labels, names_and_labels[i][0]), names_and_labels[i][1]);
    }
}
END_TEST

START_TEST(dumps_what_is_reached)
{
    const IrProgram *program = ir_read(&sources, "function f () (if (call g 1 2) (do (halt))) "
                                                 "function g (a b) -> word (return (add a -3)) "
                                                 "function unreached () (do)");
    Buffer out = {.arena = &arena};
    backend_dump(program, &out);
    ck_assert_str_eq(buffer_text(&out), "function f.0 ()\n"
                                        "    (if (call g.1 1 2)\n"
                                        "        (do\n"
                                        "            (halt)))\n"
                                        "\n"
                                        "function g.1 (a.0 b.1) -> word\n"
                                        "    (return (add a.0 -3))\n");
}
END_TEST

Suite *test_suite(void)
{
    Suite *suite = suite_create("emit");
    TCase *tests = fixture_add_group(suite, "emit");
    tcase_add_checked_fixture(tests, set_up, NULL);
    ADD_TABLE_TEST(tests, selects_instructions, selections);
    tcase_add_test(tests, peephole_runs_to_a_fixed_point);
    tcase_add_test(tests, starts_up_and_ends_with_the_tables);
    tcase_add_test(tests, pads_a_tiny_program_to_the_guarded_size);
    tcase_add_test(tests, marks_lines_and_faults);
    tcase_add_test(tests, names_variables_in_plain_code);
    tcase_add_test(tests, labels_clash_with_nothing);
    tcase_add_test(tests, dumps_what_is_reached);
    return suite;
}
