// The fast engine against the stepper, on seeded random programs. They are made of the idioms that
// compilers emit, so that they run for long and meet the fusions, with a share of wild
// instructions that read above SP, move the registers, jump anywhere and overwrite the code.
#include "tests/unit/fixture.h"

#include "ssm/engine/engine.h"
#include "ssm/engine/handlers.h"
#include "ssm/machine/stepper.h"

#include <stdlib.h>

enum {
    PROGRAMS_PER_BATCH = 500,
    BATCHES = 6,
    MEMORY_WORDS = 2500,
    HEAP_START = 1500,
    GLOBALS = 1400,
    MOST_STEPS = 3000,
    LOCALS = 4,
    FUNCTIONS = 3,
    STATEMENTS = 8,
    DEEPEST_NESTING = 3,
};

typedef struct {
    uint64_t random;
    uint32_t wildness; // in statements per hundred
    VECTOR(Word) code;
    VECTOR(Word) functions; // the addresses of those written so far
} Writer;

// From `low` to `high`, by a linear congruential generator.
static Word between(Writer *writer, Word low, Word high)
{
    writer->random = writer->random * 6364136223846793005U + 1442695040888963407U;
    return (Word)(low + (int64_t)((writer->random >> 32) % (uint64_t)((int64_t)high - low + 1)));
}

#define PICK(writer, ...)                                                                          \
    ((const Word[]){__VA_ARGS__})[between(writer, 0, COUNT_OF(((const Word[]){__VA_ARGS__})) - 1)]

static Word here(const Writer *writer)
{
    return (Word)writer->code.count;
}

// Surplus operands are dropped.
static void put_both(Writer *writer, Word opcode, Word first, Word second)
{
    const Word words[] = {opcode, first, second};
    for (uint32_t i = 0; i < instruction_info(opcode)->words && i < COUNT_OF(words); i++) {
        VECTOR_PUSH(&arena, &writer->code, words[i]);
    }
}

static void put(Writer *writer, Word opcode, Word operand)
{
    put_both(writer, opcode, operand, 1);
}

static Word any_number(Writer *writer)
{
    switch (between(writer, 0, 7)) {
    case 0:
        return PICK(writer, INT32_MIN, INT32_MAX, MEMORY_WORDS - 1, MEMORY_WORDS, -13, 129, 300);
    case 1:
        return between(writer, INT32_MIN, INT32_MAX);
    case 2:
        return between(writer, 0, MEMORY_WORDS);
    default:
        return between(writer, -4, 8);
    }
}

static void put_address(Writer *writer)
{
    switch (between(writer, 0, 3)) {
    case 0:
        put(writer, OP_LDLA, between(writer, 1, LOCALS - 1));
        break;
    case 1:
        put(writer, OP_LDR, REGISTER_HP);
        break;
    default:
        put(writer, OP_LDC, GLOBALS + between(writer, 0, 5));
    }
}

static void put_expression(Writer *writer, int depth);

static void put_call(Writer *writer, int depth)
{
    put_expression(writer, depth);
    if (writer->functions.count == 0) {
        return;
    }
    const Word target =
        writer->functions.items[between(writer, 0, (Word)writer->functions.count - 1)];
    if (between(writer, 0, 3) > 0) {
        put(writer, OP_BSR, target - here(writer) - 2);
    } else {
        put(writer, OP_LDC, target);
        put(writer, OP_JSR, 0);
    }
    if (between(writer, 0, 1) == 0) {
        put(writer, OP_AJS, -1);
        put(writer, OP_LDR, REGISTER_RR);
    }
}

static void put_leaf(Writer *writer)
{
    const Word opcode =
        PICK(writer, OP_LDL, OP_LDL, OP_LDL, OP_LDC, OP_LDC, OP_LDS, OP_LDSA, OP_LDR);
    put(writer, opcode,
        opcode == OP_LDC   ? any_number(writer)
        : opcode == OP_LDR ? between(writer, 0, REGISTER_COUNT - 1)
                           : between(writer, -3, LOCALS + 3));
}

static void put_expression(Writer *writer, int depth)
{
    switch (depth > 0 ? between(writer, 0, 11) : 0) {
    case 0:
    case 1:
    case 2:
    case 3:
        put_leaf(writer);
        break;
    case 4:
        put_address(writer);
        put(writer, PICK(writer, OP_LDA, OP_LDH, OP_LDMH, OP_LDAA), between(writer, -1, 1));
        break;
    case 5:
        put_call(writer, depth - 1);
        break;
    case 6:
        put_expression(writer, depth - 1);
        put(writer, PICK(writer, OP_NEG, OP_NOT, OP_STH, OP_LDAA), any_number(writer));
        break;
    case 7:
        put_expression(writer, depth - 1);
        put(writer, OP_LDC, any_number(writer) | 1);
        put(writer, PICK(writer, OP_DIV, OP_MOD), 0);
        break;
    default:
        put_expression(writer, depth - 1);
        put_expression(writer, depth - 1);
        put(writer,
            PICK(writer, OP_ADD, OP_ADD, OP_ADD, OP_SUB, OP_SUB, OP_MUL, OP_AND, OP_OR, OP_XOR,
                 OP_LSL, OP_LSR, OP_ROL, OP_ROR, OP_EQ, OP_NE, OP_LT, OP_GT, OP_LE, OP_GE, OP_STMH),
            2);
    }
}

static void put_block_move(Writer *writer)
{
    const Word count = between(writer, 1, 3);
    const Word load = PICK(writer, OP_LDML, OP_LDMS, OP_LDMA, OP_LDMH);
    if (load == OP_LDMA || load == OP_LDMH) {
        put_address(writer);
    }
    put_both(writer, load, PICK(writer, -14, -2, 0, 1, 2, 3, 130), count);
    const Word store = PICK(writer, OP_STML, OP_STMS, OP_STMA);
    if (store == OP_STMA) {
        put_address(writer);
    }
    put_both(writer, store, PICK(writer, 1, 2, 200), count);
}

// Sets a register to what it holds, or near that.
static void put_register_shuffle(Writer *writer)
{
    const Word number = between(writer, REGISTER_SP, REGISTER_COUNT - 1);
    put(writer, OP_LDR, number);
    if (number != REGISTER_MP) {
        put(writer, OP_LDAA, PICK(writer, 0, 0, 0, 1, 3, -1, 256, 257));
    }
    put(writer, OP_STR, number);
    put_both(writer, PICK(writer, OP_LDRR, OP_SWPRR), between(writer, 4, 7), between(writer, 4, 7));
}

static void put_wild(Writer *writer)
{
    switch (between(writer, 0, 5)) {
    case 0: // overwrites an opcode or an operand
        put(writer, OP_LDC, PICK(writer, OP_NOP, OP_ADD, OP_NEG, OP_LDC, 0, 3, 255));
        put(writer, OP_LDC, between(writer, 0, here(writer) + 20));
        put(writer, OP_STA, 0);
        break;
    case 1: // reads the word onto which it is pushing, if the stack is still where it started
        put(writer, OP_LDC, here(writer) + between(writer, 0, 400));
        put(writer, PICK(writer, OP_LDA, OP_STA), 0);
        break;
    case 2:
        put(writer, OP_LDC, between(writer, 0, here(writer)));
        put(writer, OP_TRAP, PICK(writer, TRAP_GUARD, TRAP_MEMORY_SIZE, TRAP_EXIT_STATUS));
        break;
    default: {
        Word opcode = 0;
        while (instruction_info(opcode) == NULL) {
            opcode = between(writer, OP_ADD, OP_STMH);
        }
        const Word first = any_number(writer);
        put_both(writer, opcode, first, any_number(writer));
    }
    }
}

static void put_statement(Writer *writer, int depth);

static void put_conditional(Writer *writer, int depth)
{
    put_expression(writer, 1);
    if (between(writer, 0, 3) > 0) {
        put_expression(writer, 1);
        put(writer, between(writer, OP_EQ, OP_GE), 0);
    }
    put(writer, PICK(writer, OP_BRF, OP_BRT), 0);
    const Word after_branch = here(writer);
    put_statement(writer, depth - 1);
    writer->code.items[after_branch - 1] = here(writer) - after_branch;
}

static void put_statement(Writer *writer, int depth)
{
    if ((uint32_t)between(writer, 0, 99) < writer->wildness) {
        put_wild(writer);
        return;
    }
    switch (between(writer, depth > 0 ? 0 : 2, 9)) {
    case 0:
    case 1:
        put_conditional(writer, depth);
        break;
    case 2:
        put_block_move(writer);
        break;
    case 3:
        put_register_shuffle(writer);
        break;
    case 4:
        put_expression(writer, 2);
        put_address(writer);
        put(writer, OP_STA, between(writer, 0, 1));
        break;
    case 5:
        put_expression(writer, 2);
        put(writer, PICK(writer, OP_SWP, OP_NOP, OP_NOP), 0);
        put(writer, PICK(writer, OP_STS, OP_TRAP), between(writer, 0, 1));
        break;
    default:
        put_expression(writer, 2);
        put(writer, OP_STL, between(writer, 1, LOCALS));
    }
}

static void put_statements(Writer *writer)
{
    for (Word count = between(writer, 0, STATEMENTS); count > 0; count--) {
        put_statement(writer, DEEPEST_NESTING);
    }
}

static void put_function(Writer *writer)
{
    const Word start = here(writer);
    const bool is_by_hand = between(writer, 0, 3) == 0;
    if (is_by_hand) {
        put(writer, OP_LDR, REGISTER_MP);
        put_both(writer, OP_LDRR, REGISTER_MP, REGISTER_SP);
    }
    put(writer, is_by_hand ? OP_AJS : OP_LINK, LOCALS);
    if (between(writer, 0, 9) == 0) {
        VECTOR_PUSH(&arena, &writer->functions, start); // it may recurse
    }
    put_statements(writer);
    put_expression(writer, 2);
    const bool returns_in_place = between(writer, 0, 1) == 0;
    put(writer, returns_in_place ? OP_STL : OP_STR, returns_in_place ? -2 : REGISTER_RR);
    if (is_by_hand) {
        put_both(writer, OP_LDRR, REGISTER_SP, REGISTER_MP);
    }
    put(writer, is_by_hand ? OP_STR : OP_UNLINK, REGISTER_MP);
    put(writer, OP_RET, 0);
    VECTOR_PUSH(&arena, &writer->functions, start);
}

// Some functions, and an endless loop that calls them.
static void put_program(Writer *writer)
{
    put(writer, OP_BRA, 0);
    for (Word count = between(writer, 0, FUNCTIONS); count > 0; count--) {
        put_function(writer);
    }
    writer->code.items[1] = here(writer) - 2;
    put(writer, OP_LINK, LOCALS);
    const Word loop = here(writer);
    put_statements(writer);
    put_statements(writer);
    put(writer, OP_BRA, loop - here(writer) - 2);
    put(writer, OP_HALT, 0);
}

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
    engine_run(&fast.machine, step_limit, measures_stack);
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
        Writer writer = {.random = (uint64_t)seed};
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
    Writer writer = {.random = 1};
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
        compare_engines(&writer, false, MOST_STEPS, seed);
    }
}
END_TEST

// The address is the word that the load itself pushes onto, on one turn of the loop.
START_TEST(a_global_may_lie_in_the_path_of_the_stack)
{
    Writer writer = {0};
    put(&writer, OP_LDC, 60);
    put(&writer, OP_LDA, 0);
    put(&writer, OP_BRA, -6);
    put(&writer, OP_HALT, 0);
    ck_assert_uint_eq(compare_engines(&writer, false, MOST_STEPS, 1), MOST_STEPS);
}
END_TEST

START_TEST(a_long_run_spans_many_slices)
{
    Writer writer = {0};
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
    tcase_add_test(tests, a_long_run_spans_many_slices);
    tcase_add_test(tests, only_the_last_action_of_a_fusion_leaves_its_block);
    return suite;
}
