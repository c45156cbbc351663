// Compiles and runs within this process, which keeps a trial to a few milliseconds.
#include "tests/generator/trial.h"

#include "base/diagnostic_render.h"
#include "driver/compile.h"
#include "pretty/pretty.h"
#include "ssm/capture.h"
#include "tests/generator/generate/generate.h"
#include "tests/generator/reformat.h"

enum {
    LEAST_SPARE_WORDS = 900,
    SPARE_WORDS_RANGE = 1009,
    // Far more than the evaluator's own limit can amount to.
    STEP_LIMIT = 200 * 1000 * 1000,
    EXCERPT_BYTES = 40,
};

Trial trial_from_seed(Arena *arena, uint64_t seed)
{
    const bool is_small = seed % 4 != 0;
    return (Trial){generate_program(arena, seed), GENERATED_PROGRAM_INPUT,
                   .spare_words =
                       is_small ? LEAST_SPARE_WORDS + (uint32_t)(seed % SPARE_WORDS_RANGE) : 0};
}

// ---- Running

// Each mnemonic and each operand takes a word. Labels and comments take none.
static uint32_t count_code_words(const char *assembly)
{
    uint32_t count = 0;
    for (const char *at = assembly; *(at += strspn(at, " \t\n")) != '\0';) {
        const bool is_comment = *at == ';';
        at += strcspn(at, is_comment ? "\n" : " \t\n");
        count += !is_comment && at[-1] != ':';
    }
    return count;
}

// A program that does not fit the small machine, and says so, gets the large one.
static Capture run_assembly(Arena *arena, const Trial *trial, const char *assembly)
{
    if (trial->spare_words != 0) {
        const uint32_t words = count_code_words(assembly) + trial->spare_words;
        const Capture run = capture_run(arena, assembly, trial->input, words, STEP_LIMIT);
        if (strstr(run.errors, "out of memory") == NULL &&
            strstr(run.errors, "stack overflow") == NULL) {
            return run;
        }
    }
    return capture_run(arena, assembly, trial->input, 0, STEP_LIMIT);
}

static void add_excerpt(Buffer *out, const char *label, const char *text, size_t length, size_t at)
{
    const size_t start = at > EXCERPT_BYTES ? at - EXCERPT_BYTES : 0;
    const size_t end = length - at > EXCERPT_BYTES ? at + EXCERPT_BYTES : length;
    buffer_add(out, label);
    buffer_add_quoted(out, text + start, end - start);
}

const char *trial_run(Arena *arena, const Trial *trial, const char *assembly,
                      const Behaviour *expected)
{
    const Capture run = run_assembly(arena, trial, assembly);
    const Buffer *wanted = &expected->output;
    size_t same = 0;
    while (same < wanted->length && same < run.output_length &&
           wanted->bytes[same] == run.output[same]) {
        same++;
    }
    const bool should_fault = expected->ending == ENDING_FAULT;
    const int status = should_fault ? RUNNER_STATUS_FAULT : expected->status;

    Buffer text = {.arena = arena};
    if (same < wanted->length || same < run.output_length) {
        buffer_add_format(&text, "the output differs at byte %zu", same);
        add_excerpt(&text, "\n  expected ", wanted->length > 0 ? wanted->bytes : "", wanted->length,
                    same);
        add_excerpt(&text, "\n  found    ", run.output, run.output_length, same);
    } else if (run.status != status) {
        buffer_add_format(&text, "the status is %d, not %d", run.status, status);
    } else if (should_fault ? strstr(run.errors, "run-time error") == NULL : *run.errors != '\0') {
        buffer_add(&text, "the machine's message is not as expected");
    } else {
        return NULL;
    }
    buffer_add_format(&text, "\n%s", run.errors);
    return buffer_text(&text);
}

// ---- Compiling

static const char *describe_errors(Program *program)
{
    const DiagnosticStyle style = {&program->sources, "splc", .hide_warnings = true};
    Buffer text = {.arena = program->arena};
    buffer_add(&text, "it does not compile\n");
    diagnostics_render(&program->diagnostics, &style, &text);
    return buffer_text(&text);
}

static const char *analyse(Program *program, const char *path, const char *text)
{
    const Text source = {.bytes = text, .length = strlen(text)};
    return compile_analyse_text(program, path != NULL ? path : "generated.spl", source,
                                &(LoadOptions){0})
               ? NULL
               : describe_errors(program);
}

static const char *check_code(Program *program, const Trial *trial, bool optimise,
                              const Behaviour *expected)
{
    Buffer assembly = {.arena = program->arena};
    if (!compile_to_assembly(program, (CodeOptions){.optimise = optimise}, &assembly)) {
        return describe_errors(program);
    }
    return expected->ending == ENDING_TOO_LONG
               ? NULL
               : trial_run(program->arena, trial, buffer_text(&assembly), expected);
}

static const char *check_typed(const Program *program, const Trial *trial,
                               const Behaviour *expected)
{
    Buffer text = {.arena = program->arena};
    pretty_format_typed(program->arena, program, program->root, &text);
    Program typed = {.arena = program->arena};
    const char *complaint = analyse(&typed, trial->path, buffer_text(&text));
    return complaint != NULL ? complaint : check_code(&typed, trial, false, expected);
}

// Keeps the first complaint, and tells whether there is none.
static bool passes(Arena *arena, Verdict *verdict, const char *path, const char *complaint)
{
    if (complaint != NULL) {
        verdict->complaint = arena_format(arena, "%s: %s", path, complaint);
    }
    return complaint == NULL;
}

Verdict trial_judge(Arena *arena, const Trial *trial, Census *census)
{
    Verdict verdict = {0};
    Program program = {.arena = arena};
    if (!passes(arena, &verdict, "--check", analyse(&program, trial->path, trial->text))) {
        return verdict;
    }
    verdict.expected = evaluate_program(arena, &program, trial->input, census);
    const Behaviour *expected = &verdict.expected;
    const char *undefined = expected->ending == ENDING_UNDEFINED ? expected->reason : NULL;
    if (passes(arena, &verdict, "evaluator", undefined) &&
        passes(arena, &verdict, "-O0", check_code(&program, trial, false, expected)) &&
        passes(arena, &verdict, "optimised", check_code(&program, trial, true, expected)) &&
        passes(arena, &verdict, "--pretty", reformat_check(arena, trial->text))) {
        passes(arena, &verdict, "--types", check_typed(&program, trial, expected));
    }
    return verdict;
}
