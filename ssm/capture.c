// The streams come from open_memstream.
#include "ssm/capture.h"

#include <stdlib.h>

typedef struct {
    FILE *stream;
    char *bytes;
    size_t length;
} MemoryStream;

static const char *close_into(Arena *arena, MemoryStream *memory)
{
    if (memory->stream == NULL) {
        return "";
    }
    (void)fclose(memory->stream);
    const char *text = arena_copy_text(arena, memory->bytes, memory->length);
    free(memory->bytes);
    return text;
}

Capture capture_run_with(Arena *arena, const char *assembly, RunnerOptions options)
{
    MemoryStream output = {0};
    MemoryStream errors = {0};
    options.machine.output = output.stream = open_memstream(&output.bytes, &output.length);
    options.machine.errors = errors.stream = open_memstream(&errors.bytes, &errors.length);
    Capture capture = {.status = RUNNER_STATUS_USAGE};
    if (output.stream != NULL && errors.stream != NULL) {
        const Text text = {.bytes = assembly, .length = strlen(assembly)};
        capture.status = runner_run("test.ssm", text, &options, &capture.steps);
    }
    capture.output = close_into(arena, &output);
    capture.output_length = output.length;
    capture.errors = close_into(arena, &errors);
    return capture;
}

Capture capture_run(Arena *arena, const char *assembly, const char *input, uint32_t memory_words,
                    uint64_t step_limit)
{
    Input given;
    input_open_text(&given, input);
    RunnerOptions options = runner_default_options(&given);
    options.machine.refuses_files = true;
    if (memory_words != 0) {
        options.machine.memory_words = memory_words;
    }
    if (step_limit != 0) {
        options.step_limit = step_limit;
    }
    return capture_run_with(arena, assembly, options);
}
