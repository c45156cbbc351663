// Fuzzes the assembler and the machine. The input is assembly; if it is not text, its bytes pick
// instructions, which reaches the machine far more often. Its length picks the options. A run that
// is profiled, and so stays on the stepper, must do just what a plain run does.
#include "tests/fuzz/target.h"

#include "ssm/capture.h"

enum {
    STEP_LIMIT = 2000,
    TRACED_STEP_LIMIT = 50,
};

static const char *instructions_from(Arena *arena, const char *bytes, size_t length)
{
    Buffer text = {.arena = arena};
    for (size_t at = 0; at < length;) {
        const InstructionInfo *info = instruction_info((unsigned char)bytes[at++]);
        if (info == NULL || at + info->words - 1 > length) {
            continue;
        }
        buffer_add(&text, info->mnemonic);
        for (uint32_t i = 1; i < info->words; i++) {
            static const Word edges[] = {INT32_MIN, INT32_MAX, JAVA_MEMORY_WORDS - 1,
                                         JAVA_MEMORY_WORDS, MACHINE_DEFAULT_HEAP_START};
            const size_t byte = (unsigned char)bytes[at++];
            buffer_add(&text, " ");
            buffer_add_integer(&text,
                               byte - 0x80 < COUNT_OF(edges) ? edges[byte - 0x80] : (int8_t)byte);
        }
        buffer_add(&text, "\n");
    }
    return buffer_text(&text);
}

static bool is_traced(size_t choice)
{
    return choice % 7 == 0;
}

static Capture run(Arena *arena, const char *assembly, size_t choice, bool is_observed)
{
    Input input;
    input_open_text(&input, "12\nsome text\n\n-7");
    RunnerOptions options = runner_default_options(&input);
    options.machine.refuses_files = true;
    options.machine.memory_words = JAVA_MEMORY_WORDS;
    options.machine.dialect = choice % 2 == 0 ? DIALECT_RADBOUD : DIALECT_UTRECHT;
    options.machine.imitates_java = choice % 5 == 0;
    options.machine.halts_on_error = choice % 15 == 0;
    options.step_limit = is_traced(choice) ? TRACED_STEP_LIMIT : STEP_LIMIT;
    options.traces = is_observed && is_traced(choice);
    options.profiles = is_observed;
    return capture_run_with(arena, assembly, options);
}

void target_try(Arena *arena, const char *bytes, size_t length)
{
    Text text;
    const char *assembly = encoding_decode(arena, bytes, length, &text) == NULL
                               ? text.bytes
                               : instructions_from(arena, bytes, length);
    const Capture plain = run(arena, assembly, length, false);
    const Capture observed = run(arena, assembly, length, true);
    target_require(plain.status == observed.status && plain.steps == observed.steps,
                   "both engines stop at the same step, with the same status");
    target_require(plain.output_length == observed.output_length &&
                       memcmp(plain.output, observed.output, plain.output_length) == 0,
                   "both engines print the same");
    target_require(is_traced(length) ||
                       strncmp(plain.errors, observed.errors, strlen(plain.errors)) == 0,
                   "both engines give the same messages");
}
