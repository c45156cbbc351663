// Runs assembly inside this process with its streams in memory, as tests do.
#ifndef SSM_CAPTURE_H
#define SSM_CAPTURE_H

#include "ssm/runner.h"

typedef struct {
    int status;
    const char *output; // with a closing NUL, though the program may print some of its own
    size_t output_length;
    const char *errors;
    uint64_t steps;
} Capture;

// The assembly is called "test.ssm", and may use no files. `memory_words` or `step_limit` 0 stands
// for the default. The texts of the result are in the arena.
Capture capture_run(Arena *arena, const char *assembly, const char *input, uint32_t memory_words,
                    uint64_t step_limit);

// The same with any options. Their two output streams are replaced.
Capture capture_run_with(Arena *arena, const char *assembly, RunnerOptions options);

#endif
