// The fast engine against the stepper, on seeded random programs.
#include "tests/unit/fixture.h"

#include "ssm/engine/engine.h"
#include "ssm/engine/handlers.h"
#include "ssm/machine/stepper.h"
#include "tests/unit/random_code.h"

#include <stdlib.h>

enum {
    PROGRAMS_PER_BATCH = 300,
    BATCHES = 6,
    MOST_STEPS = 3000,
};

typedef struct {
    Machine machine;
    Input input;
    char *printed;
    size_t printed_length;
    uint64_t warning_step;
} Trial;

static void note_warning(void *context, const char *message)
{
    (void)message;
    Trial *trial = context;
    trial->warning_step = trial->machine.steps;
}

static void start_trial(Trial *trial, const Writer *writer, MachineOptions options)
{
    *trial = (Trial){0};
    input_open_text(&trial->input, "12\nab\n");
    options.input = &trial->input;
    options.output = options.errors = open_memstream(&trial->printed, &trial->printed_length);
    options.refuses_files = true;
    ck_assert(
        machine_start(&trial->machine, &arena, &options, writer->code.items, writer->code.count));
    trial->machine.warning_hook = (WarningHook){trial, note_warning};
}

// NULL if there is none.
static const char *first_difference(const Trial *slow, const Trial *fast, bool measures_stack)
{
    const Machine *a = &slow->machine;
    const Machine *b = &fast->machine;
    const struct {
        const char *what;
        bool is_equal;
    } checks[] = {
        {"steps", a->steps == b->steps},
        {"state", a->state == b->state && a->exit_status == b->exit_status},
        {"registers", memcmp(&a->registers, &b->registers, sizeof a->registers) == 0},
        {"memory", memcmp(a->memory, b->memory, MEMORY_WORDS * sizeof(Word)) == 0},
        {"output", slow->printed_length == fast->printed_length &&
                       memcmp(slow->printed, fast->printed, slow->printed_length) == 0},
        {"fault", a->state != MACHINE_FAULTED || b->state != MACHINE_FAULTED ||
                      (strcmp(a->fault.message, b->fault.message) == 0 &&
                       a->previous_address == b->previous_address)},
        {"warning", slow->warning_step == fast->warning_step},
        {"heap words", a->heap_words == b->heap_words},
        {"deepest stack", !measures_stack || a->deepest_stack == b->deepest_stack},
    };
    for (size_t i = 0; i < COUNT_OF(checks); i++) {
        if (!checks[i].is_equal) {
            return checks[i].what;
        }
    }
    return NULL;
}

// Returns the number of steps that both took.
static uint64_t compare_engines(const Writer *writer, bool imitates_java, uint64_t step_limit,
                                int seed)
{
    const MachineOptions options = {
        .imitates_java = imitates_java, .memory_words = MEMORY_WORDS, .heap_start = HEAP_START};
    const bool measures_stack = seed % 3 == 0;
    Trial slow;
    Trial fast;
    start_trial(&slow, writer, options);
    start_trial(&fast, writer, options);
    stepper_run(&slow.machine, step_limit);
    engine_run(&fast.machine, (EngineOptions){step_limit, measures_stack, seed % 5 != 4});
    (void)fclose(slow.machine.options.output);
    (void)fclose(fast.machine.options.output);
    const char *difference = first_difference(&slow, &fast, measures_stack);
    free(slow.printed);
    free(fast.printed);
    machine_finish(&slow.machine);
    machine_finish(&fast.machine);
    ck_assert_msg(difference == NULL, "the engines differ in %s with seed %d", difference, seed);
    return slow.machine.steps;
}

START_TEST(the_engines_agree_on_random_programs)
{
    uint64_t steps = 0;
    for (int seed = _i * PROGRAMS_PER_BATCH; seed < (_i + 1) * PROGRAMS_PER_BATCH; seed++) {
        Writer writer = {.arena = &arena, .random = (uint64_t)seed};
        writer.wildness = (uint32_t)PICK(&writer, 0, 0, 3, 10, 50);
        put_program(&writer);
        if (writer.code.count < MEMORY_WORDS) {
            steps += compare_engines(&writer, seed % 4 == 0,
                                     (uint64_t)between(&writer, 0, MOST_STEPS), seed);
        }
        arena_release(&arena);
    }
    // Programs that all failed at once would prove nothing.
    ck_assert_uint_gt(steps, PROGRAMS_PER_BATCH * MOST_STEPS / 8);
}
END_TEST

START_TEST(division_by_a_constant_is_exact)
{
    static const Word edges[] = {INT32_MIN, INT32_MIN + 1, -1, 0, 1, INT32_MAX - 1, INT32_MAX};
    Writer writer = {.arena = &arena, .random = 1};
    for (int seed = 0; seed < PROGRAMS_PER_BATCH; seed++) {
        const Word power = (Word)(INT32_C(1) << between(&writer, 1, 30));
        const Word divisor = PICK(&writer, power, power - 1, power + 1, INT32_MAX, seed + 2);
        const Word multiple = between(&writer, INT32_MIN + 1, INT32_MAX - 1) / divisor * divisor;
        writer.code.count = 0;
        for (int i = 0; i < 2 * ((int)COUNT_OF(edges) + 3); i++) {
            const int near = i / 2 - (int)COUNT_OF(edges);
            put(&writer, OP_LDC, near < 0 ? edges[i / 2] : multiple + near - 1);
            put(&writer, OP_LDC, divisor);
            put(&writer, i % 2 == 0 ? OP_DIV : OP_MOD, 0);
        }
        put(&writer, OP_HALT, 0);
        compare_engines(&writer, false, MOST_STEPS, 1);
    }
}
END_TEST

// The address is the word that the load itself pushes onto, on one turn of the loop.
START_TEST(a_global_may_lie_in_the_path_of_the_stack)
{
    Writer writer = {.arena = &arena};
    put(&writer, OP_LDC, 60);
    put(&writer, OP_LDA, 0);
    put(&writer, OP_BRA, -6);
    put(&writer, OP_HALT, 0);
    ck_assert_uint_eq(compare_engines(&writer, false, MOST_STEPS, 1), MOST_STEPS);
}
END_TEST

// The heap may grow up to the place from which the stack started, but that is outside the memory.
START_TEST(the_heap_ends_with_the_memory)
{
    Writer writer = {.arena = &arena};
    put(&writer, OP_LDC, MEMORY_WORDS + 100);
    put(&writer, OP_STR, REGISTER_SP);
    put(&writer, OP_AJS, -MEMORY_WORDS);
    put(&writer, OP_STH, 0);
    put(&writer, OP_BRA, -3);
    put(&writer, OP_HALT, 0);
    ck_assert_uint_eq(compare_engines(&writer, false, MOST_STEPS, 1),
                      3 + 2 * (MEMORY_WORDS - HEAP_START) + 1);
}
END_TEST

START_TEST(a_long_run_spans_many_slices)
{
    Writer writer = {.arena = &arena};
    put(&writer, OP_NEG, 0);
    put(&writer, OP_LDAA, 1);
    put(&writer, OP_BRA, -5);
    put(&writer, OP_HALT, 0);
    const uint64_t limit = 10 * ENGINE_SLICE + 7;
    ck_assert_uint_eq(compare_engines(&writer, false, limit, 1), limit);
}
END_TEST

START_TEST(only_the_last_action_of_a_fusion_leaves_its_block)
{
    size_t count = 0;
    const Fusion *fusions = handlers_table(&count);
    for (size_t i = 0; i < count; i++) {
        for (size_t j = 1; j < FUSION_MOST_ACTIONS && fusions[i].actions[j] != ACTION_NONE; j++) {
            ck_assert_int_lt(fusions[i].actions[j - 1], ACTION_IF);
        }
    }
}
END_TEST

Suite *test_suite(void)
{
    Suite *suite = suite_create("engine");
    TCase *tests = fixture_add_group(suite, "equality");
    tcase_add_loop_test(tests, the_engines_agree_on_random_programs, 0, BATCHES);
    tcase_add_test(tests, division_by_a_constant_is_exact);
    tcase_add_test(tests, a_global_may_lie_in_the_path_of_the_stack);
    tcase_add_test(tests, the_heap_ends_with_the_memory);
    tcase_add_test(tests, a_long_run_spans_many_slices);
    tcase_add_test(tests, only_the_last_action_of_a_fusion_leaves_its_block);
    return suite;
}
