// The default options, on the standard streams.
#include "ssm/run.h"

#include "ssm/runner.h"

#include <unistd.h>

int ssm_run_text(const char *name, const char *text, size_t length)
{
    Input input;
    input_open(&input, STDIN_FILENO, stdout);
    const RunnerOptions options = runner_default_options(&input);
    return runner_run(name, (Text){.bytes = text, .length = length}, &options, NULL);
}
