// One run of one program, from its text to its exit status, with all its messages.
#ifndef SSM_RUNNER_H
#define SSM_RUNNER_H

#include "base/encoding.h"
#include "ssm/machine/machine.h"

#define RUNNER_NO_STEP_LIMIT UINT64_MAX

enum {
    RUNNER_STATUS_FAULT = 1, // also an assembly error
    RUNNER_STATUS_USAGE = 2, // also a file that cannot be read or written
    RUNNER_STATUS_STEP_LIMIT = 3,
};

typedef struct {
    MachineOptions machine;
    uint64_t step_limit;
    bool stops_silently; // at the step limit, with status 0, as the Java machine does
    bool shows_stats;
    bool traces;
    bool profiles;
    Input *debugger_commands; // NULL to run without the debugger
} RunnerOptions;

// With the standard output streams.
RunnerOptions runner_default_options(Input *input);

// `steps` may be NULL; otherwise it gets the number of instructions that were executed.
int runner_run(const char *path, Text text, const RunnerOptions *options, uint64_t *steps);

#endif
