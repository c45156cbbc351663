// A table row for the tests of ssm-run: some assembly, and all that a run of it should give.
#ifndef TESTS_UNIT_ASSEMBLY_CASE_H
#define TESTS_UNIT_ASSEMBLY_CASE_H

#include "tests/unit/fixture.h"

#include "ssm/capture.h"

enum {
    CASE_STEP_LIMIT = 2 * 1000 * 1000
};

typedef struct {
    const char *assembly; // with '|' for each line end
    const char *output;
    int status;
    const char *message; // some part of the messages; NULL if there should be none
    const char *input;
} AssemblyCase;

// A machine of the Java one's size, but with our rules.
static inline RunnerOptions case_options(void)
{
    RunnerOptions options = runner_default_options(ARENA_NEW(&arena, Input));
    input_open_text(options.machine.input, "");
    options.machine.memory_words = JAVA_MEMORY_WORDS;
    options.step_limit = CASE_STEP_LIMIT;
    return options;
}

static inline const char *case_lines(const char *barred)
{
    char *text = arena_format(&arena, "%s", barred);
    for (char *bar = strchr(text, '|'); bar != NULL; bar = strchr(bar, '|')) {
        *bar = '\n';
    }
    return text;
}

static inline Capture case_run(const char *assembly, RunnerOptions options)
{
    return capture_run_with(&arena, case_lines(assembly), options);
}

static inline void case_check(const AssemblyCase *row, RunnerOptions options)
{
    input_open_text(options.machine.input, row->input != NULL ? row->input : "");
    const Capture capture = case_run(row->assembly, options);
    ck_assert_msg(row->message != NULL ? strstr(capture.errors, row->message) != NULL
                                       : capture.errors[0] == '\0',
                  "%.200s has the messages:\n%.1000s", row->assembly, capture.errors);
    ck_assert_str_eq(capture.output, row->output);
    ck_assert_int_eq(capture.status, row->status);
}

#endif
