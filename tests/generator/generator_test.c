// Generated programs: the toolchain must agree with the evaluator on them. The other tests show
// that this means something. `seeds print SEED`, built beside this test, shows a failing program.
#include "tests/unit/analysed.h"

#include "tests/generator/trial.h"

enum {
    SEED_COUNT = 200,
    SEEDS_PER_TEST = 20,
};

static Program *accepted(const char *text)
{
    Program *program = analysed(text);
    ck_assert_uint_eq(program->diagnostics.error_count, 0);
    return program;
}

static Behaviour evaluated(const Trial *trial, Census *census)
{
    return evaluate_program(&arena, accepted(trial->text), trial->input, census);
}

START_TEST(all_paths_agree)
{
    for (int seed = _i * SEEDS_PER_TEST; seed < (_i + 1) * SEEDS_PER_TEST; seed++) {
        const Trial trial = trial_from_seed(&arena, (uint64_t)seed);
        const Verdict verdict = trial_judge(&arena, &trial, &(Census){0});
        ck_assert_msg(verdict.complaint == NULL, "seed %d: %.1000s", seed, verdict.complaint);
        arena_release(&arena);
    }
}
END_TEST

// ---- What the programs cover

static const struct {
    Family family;
    uint32_t first;
    uint32_t last;
} constructs[] = {
    {FAMILY_EXPRESSION, EXPR_INT, EXPR_LAMBDA},
    {FAMILY_UNARY, UNARY_NOT, UNARY_DELETE},
    {FAMILY_BINARY, BINARY_OR, BINARY_REMAINDER},
    {FAMILY_FIELD, FIELD_HD, FIELD_METHOD},
    {FAMILY_STATEMENT, STMT_BLOCK, STMT_CONTINUE},
    {FAMILY_PATTERN, PATTERN_WILDCARD, PATTERN_VARIANT},
    {FAMILY_CALLEE, SYMBOL_FUNCTION, SYMBOL_CLASS},
    {FAMILY_CALLEE, SYMBOL_VARIANT, SYMBOL_VARIANT},
};

START_TEST(every_construct_is_executed)
{
    Census census = {0};
    uint32_t endings[ENDING_UNDEFINED + 1] = {0};
    for (uint64_t seed = 0; seed < SEED_COUNT; seed++) {
        const Trial trial = trial_from_seed(&arena, seed);
        endings[evaluated(&trial, &census).ending]++;
        arena_release(&arena);
    }
    for (size_t i = 0; i < COUNT_OF(constructs); i++) {
        for (uint32_t kind = constructs[i].first; kind <= constructs[i].last; kind++) {
            ck_assert_msg(census.counts[constructs[i].family][kind] > 0,
                          "kind %u of family %d is never executed", kind, constructs[i].family);
        }
    }
    for (uint32_t kind = 0; evaluate_built_in_name(kind) != NULL; kind++) {
        ck_assert_msg(census.counts[FAMILY_BUILT_IN][kind] > 0, "'%s' is never called",
                      evaluate_built_in_name(kind));
    }
    ck_assert_uint_gt(endings[ENDING_FAULT], 0);
    ck_assert_uint_gt(endings[ENDING_EXIT], SEED_COUNT * 3 / 4);
}
END_TEST

// ---- The comparison can fail

// A compiler that takes one operator for another is imitated by changing the text that it gets.
static const struct {
    const char *meant;
    const char *taken; // of the same length
} mistakes[] = {{" * ", " + "}, {" >> ", " << "}, {" >= ", " >  "}, {" || ", " && "}};

START_TEST(a_miscompiled_operator_is_noticed)
{
    const char *meant = mistakes[_i].meant;
    bool is_noticed = false;
    for (uint64_t seed = 0; seed < SEED_COUNT && !is_noticed; seed++) {
        const Trial trial = trial_from_seed(&arena, seed);
        char *text = arena_copy_text(&arena, trial.text, strlen(trial.text));
        for (char *at = text; (at = strstr(at, meant)) != NULL; at++) {
            memcpy(at, mistakes[_i].taken, strlen(meant)); // NOLINT(*-not-null-terminated-result)
        }
        Buffer assembly = {.arena = &arena};
        ck_assert(compile_to_assembly(accepted(text), (CodeOptions){0}, &assembly));
        const Behaviour expected = evaluated(&trial, &(Census){0});
        is_noticed = trial_run(&arena, &trial, buffer_text(&assembly), &expected) != NULL;
        arena_release(&arena);
    }
    ck_assert(is_noticed);
}
END_TEST

// Each of these is compared with a program that prints 1 and ends with status 0.
static const struct {
    const char *assembly;
    const char *complaint;
} deviations[] = {
    {"ldc 2\ntrap 0\n", "the output differs at byte 0"},
    {"ldc 12\ntrap 0\n", "the output differs at byte 1"},
    {"halt\n", "the output differs at byte 0"},
    {"ldc 1\ntrap 0\nldc 5\ntrap 101\n", "the status is 5, not 0"},
    {"ldc 1\ntrap 0\nldc 1\nldc 0\ndiv\n", "the status is 1, not 0"},
};

START_TEST(a_deviation_is_described)
{
    const Trial trial = {.text = "main () { print(1); }", .input = ""};
    const Behaviour expected = evaluated(&trial, &(Census){0});
    const char *complaint = trial_run(&arena, &trial, deviations[_i].assembly, &expected);
    ck_assert_ptr_nonnull(complaint);
    ck_assert_ptr_eq(strstr(complaint, deviations[_i].complaint), complaint);
}
END_TEST

// ---- The evaluator, on values worked out from the language's rules

#define SAY "say (n) { print(n); return n; }"
#define LOUD                                                                                       \
    "class L { Int n; __copy__ (s, o) { s->n = o->n + 1; print('c'); }"                            \
    "          __destruct__ (s) { print(-s->n); } }"

static const struct {
    const char *text;
    const char *output;
    Ending ending;
} evaluations[] = {
    {"main () { print([-5 % 3, -7 / 2, -2147483648 / -1, 1 << 33, -8 >> 1, (Int) True]); }",
     "[-2, -3, -2147483648, 2, -4, -1]", ENDING_EXIT},
    {SAY "f (a, b) { return (a, b); } main () { print(f(say(1), say(2) - say(3))); }", "231(1, -1)",
     ENDING_EXIT},
    {"f (x) { print([x]); } main () { f(\"\"); f([]); print([False < True, [1] < []]); }",
     "[\"\"][[]][True, False]", ENDING_EXIT},
    {LOUD "f (x, y) { return y; } main () { var a = L(1); a = f(a, L(5)); print('.'); }",
     "c-2-1.-5", ENDING_EXIT},
    {"main () { var n = 1; var f = \\() { n = n * 2; return n; }; f(); print((f(), n)); }",
     "(4, 4)", ENDING_EXIT},
    {"main () { print(1); var unused = \"\".hd; print(2); }", "1", ENDING_FAULT},
    {"f () { var n = 1; return &n; } main () { print(*f()); }", "", ENDING_UNDEFINED},
    {"main () { while (True) {} }", "", ENDING_TOO_LONG},
};

START_TEST(the_evaluator_follows_the_rules)
{
    Behaviour behaviour = evaluated(&(Trial){evaluations[_i].text, .input = ""}, &(Census){0});
    ck_assert_str_eq(buffer_text(&behaviour.output), evaluations[_i].output);
    ck_assert_int_eq(behaviour.ending, evaluations[_i].ending);
}
END_TEST

Suite *test_suite(void)
{
    Suite *suite = suite_create("generator");
    TCase *tests = fixture_add_group(suite, "generator");
    tcase_add_loop_test(tests, all_paths_agree, 0, SEED_COUNT / SEEDS_PER_TEST);
    tcase_add_test(tests, every_construct_is_executed);
    ADD_TABLE_TEST(tests, a_miscompiled_operator_is_noticed, mistakes);
    ADD_TABLE_TEST(tests, a_deviation_is_described, deviations);
    ADD_TABLE_TEST(tests, the_evaluator_follows_the_rules, evaluations);
    return suite;
}
