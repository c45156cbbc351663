// Lines and debug comments are indexed only when a message needs them, so a run starts quickly.
#include "ssm/runner.h"

#include "base/diagnostic_render.h"
#include "ssm/assembler/assembler.h"
#include "ssm/debugger/debugger.h"
#include "ssm/engine/engine.h"
#include "ssm/inspect/listing.h"
#include "ssm/inspect/profile.h"
#include "ssm/inspect/report.h"
#include "ssm/machine/java.h"
#include "ssm/machine/stepper.h"

#include <errno.h>
#include <inttypes.h>
#include <time.h>

typedef struct {
    Arena arena;
    jmp_buf on_exhaustion;
    const RunnerOptions *options;
    Assembly assembly;
    Machine machine;
    DebugInfo *debug_info;
} Runner;

RunnerOptions runner_default_options(Input *input)
{
    return (RunnerOptions){.machine = {.memory_words = MACHINE_DEFAULT_WORDS,
                                       .heap_start = MACHINE_DEFAULT_HEAP_START,
                                       .input = input,
                                       .output = stdout,
                                       .errors = stderr},
                           .step_limit = RUNNER_NO_STEP_LIMIT};
}

static DebugInfo *debug_info_of(Runner *runner)
{
    if (runner->debug_info == NULL) {
        runner->debug_info = debug_info_read(&runner->arena, &runner->assembly,
                                             !runner->options->machine.refuses_files);
    }
    return runner->debug_info;
}

static void warn(void *context, const char *message)
{
    Runner *runner = context;
    report_warning(debug_info_of(runner), &runner->machine, message);
}

static void print_diagnostics(Runner *runner, Diagnostics *diagnostics)
{
    const MachineOptions *options = &runner->options->machine;
    const DiagnosticStyle style = {.sources = &debug_info_of(runner)->sources,
                                   .program = "ssm-run",
                                   .colour = diagnostic_wants_colour(options->errors)};
    Buffer text = {.arena = &runner->arena};
    diagnostics_render(diagnostics, &style, &text);
    report_write(options, &text);
}

// Whether there is something to run. The Utrecht release runs even a program with errors.
static bool load(Runner *runner)
{
    const MachineOptions *options = &runner->options->machine;
    Diagnostics diagnostics = {.arena = &runner->arena};
    Complaints complaints = {.diagnostics = &diagnostics, .imitates_java = options->imitates_java};
    const JavaAssembler java = {options->dialect, options->memory_words};
    const bool is_correct = assemble(&runner->arena, &runner->assembly, java, &complaints);
    for (uint32_t i = 0; i < complaints.java_messages.count; i++) {
        java_print_message(options, complaints.java_messages.items[i]);
    }
    if (runner->assembly.code.count > options->memory_words) {
        diagnostic_error(&diagnostics, NO_SPAN,
                         "the code takes %" PRIu32 " words, but the memory has %" PRIu32
                         "; --memory makes room",
                         runner->assembly.code.count, options->memory_words);
    }
    if (runner->assembly.code.count == 1 && is_correct && !options->imitates_java) {
        diagnostic_error(&diagnostics, NO_SPAN, "'%s' holds no instructions",
                         runner->assembly.path);
    }
    if (diagnostics.kept.count > 0) {
        print_diagnostics(runner, &diagnostics);
    }
    return diagnostics.error_count == 0 &&
           (is_correct || (options->imitates_java && options->dialect == DIALECT_UTRECHT));
}

// Runs on the stepper, counting the steps at each address if `counts` is not NULL.
static void run_observed(Runner *runner, uint64_t *counts)
{
    Machine *machine = &runner->machine;
    Buffer line = {.arena = &runner->arena};
    while (machine->state == MACHINE_RUNNING && machine->steps < runner->options->step_limit) {
        const uint32_t pc = (uint32_t)machine->registers.values[REGISTER_PC];
        if (counts != NULL && pc < machine->code_words) {
            counts[pc]++;
        }
        if (runner->options->traces) {
            listing_trace_step(debug_info_of(runner), machine, &line);
        } else {
            stepper_step(machine);
        }
    }
}

static bool was_cut_short(const Runner *runner)
{
    return runner->machine.state == MACHINE_RUNNING &&
           runner->machine.steps == runner->options->step_limit && !runner->options->stops_silently;
}

static void report_end(Runner *runner)
{
    const Machine *machine = &runner->machine;
    if (machine->state == MACHINE_HALTED && machine->options.imitates_java) {
        java_print_message(&machine->options, "machine halted");
    } else if (machine->state == MACHINE_FAULTED && machine->fault.kind != FAULT_REPORTED) {
        report_fault(debug_info_of(runner), machine);
    } else if (was_cut_short(runner)) {
        report_step_limit(debug_info_of(runner), machine);
    }
}

static int status_of(const Runner *runner)
{
    switch (runner->machine.state) {
    case MACHINE_HALTED:
        return runner->machine.exit_status;
    case MACHINE_FAULTED:
        return RUNNER_STATUS_FAULT;
    default:
        return was_cut_short(runner) ? RUNNER_STATUS_STEP_LIMIT : 0;
    }
}

static double seconds_now(void)
{
    const double nanosecond = 1e-9;
    struct timespec now = {0};
    (void)clock_gettime(CLOCK_MONOTONIC, &now);
    return (double)now.tv_sec + (double)now.tv_nsec * nanosecond;
}

static void describe_stats(const Machine *machine, double seconds, Buffer *out)
{
    buffer_add_format(out, "instructions: %" PRIu64 "\n", machine->steps);
    buffer_add_format(out, "code words: %" PRIu32 "\n", machine->code_words - 1);
    buffer_add_format(out, "deepest stack: %" PRIu32 "\n", machine->deepest_stack);
    buffer_add_format(out, "heap words: %" PRIu64 "\n", machine->heap_words);
    buffer_add_format(out, "seconds: %.6f\n", seconds);
}

static int execute(Runner *runner)
{
    const RunnerOptions *options = runner->options;
    Machine *machine = &runner->machine;
    if (options->debugger_commands != NULL) {
        debugger_run(machine, debug_info_of(runner), options->debugger_commands,
                     options->step_limit);
        return status_of(runner);
    }
    uint64_t *counts =
        options->profiles ? ARENA_ARRAY(&runner->arena, uint64_t, machine->code_words) : NULL;
    const double start = seconds_now();
    if (options->traces || options->profiles) {
        run_observed(runner, counts);
    } else {
        engine_run(machine, (EngineOptions){.step_limit = options->step_limit,
                                            .measures_stack = options->shows_stats});
    }
    const double seconds = seconds_now() - start;
    report_end(runner);
    Buffer text = {.arena = &runner->arena};
    if (counts != NULL) {
        profile_describe(debug_info_of(runner), counts, machine->steps, &text);
    }
    if (options->shows_stats) {
        describe_stats(machine, seconds, &text);
    }
    report_write(&machine->options, &text);
    return status_of(runner);
}

static int give_up(const MachineOptions *options, const char *problem, const char *reason)
{
    (void)fprintf(options->errors, "ssm-run: error: %s: %s\n", problem, reason);
    return RUNNER_STATUS_USAGE;
}

static int load_and_execute(Runner *runner)
{
    const MachineOptions *options = &runner->options->machine;
    const Assembly *assembly = &runner->assembly;
    runner->arena.on_exhaustion = &runner->on_exhaustion;
    if (setjmp(runner->on_exhaustion) != 0) {
        return give_up(options, "cannot go on", "out of memory");
    }
    if (!load(runner)) {
        return RUNNER_STATUS_FAULT;
    }
    if (!machine_start(&runner->machine, &runner->arena, options, assembly->code.items,
                       assembly->code.count)) {
        return give_up(options, "cannot reserve the machine's memory", "try a smaller --memory");
    }
    runner->machine.warning_hook = (WarningHook){runner, warn};
    return execute(runner);
}

int runner_run(const char *path, Text text, const RunnerOptions *options, uint64_t *steps)
{
    Runner runner = {.options = options, .assembly = {.path = path, .text = text}};
    int status = load_and_execute(&runner);
    if (!machine_finish(&runner.machine)) {
        status = give_up(&options->machine, "cannot write an open file", strerror(errno));
    }
    if (fflush(options->machine.output) != 0 || ferror(options->machine.output)) {
        status = give_up(&options->machine, "cannot write the output", strerror(errno));
    }
    if (steps != NULL) {
        *steps = runner.machine.steps;
    }
    arena_release(&runner.arena);
    return status;
}
