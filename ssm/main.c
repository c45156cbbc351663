// The command line of ssm-run.
#include "config.h"

#include "base/file.h"
#include "base/options.h"
#include "ssm/runner.h"

#include <errno.h>
#include <inttypes.h>
#include <stdlib.h>
#include <unistd.h>

enum {
    LARGEST_FILE_MIB = 1024,
    DECIMAL = 10,
};

typedef enum {
    FLAG_DIALECT,
    FLAG_MEMORY,
    FLAG_HEAP_START,
    FLAG_MAX_STEPS,
    FLAG_NO_FILES,
    FLAG_STATS,
    FLAG_TRACE,
    FLAG_PROFILE,
    FLAG_DEBUG,
    FLAG_COMMANDS,
    FLAG_CLI,
    FLAG_FILE,
    FLAG_STDIN,
    FLAG_CLISTEPS,
    FLAG_HALTONERROR,
    FLAG_GUIDELAY,
    FLAG_HELP,
    FLAG_VERSION,
    FLAG_COUNT,
} Flag;

static const Option flags[FLAG_COUNT] = {
    [FLAG_DIALECT] = {"--dialect", 0, "NAME",
                      "radboud (the default), or utrecht: trap 0 ends a line"},
    [FLAG_MEMORY] = {"--memory", 0, "WORDS", "the size of the memory (67108864)"},
    [FLAG_HEAP_START] = {"--heap-start", 0, "ADDRESS", "where HP starts (2000)"},
    [FLAG_MAX_STEPS] = {"--max-steps", 0, "N", "stop after N instructions, with status 3"},
    [FLAG_NO_FILES] = {"--no-files", 0, NULL, "refuse the traps that use files"},
    [FLAG_STATS] = {"--stats", 0, NULL, "count instructions, words and time"},
    [FLAG_TRACE] = {"--trace", 0, NULL, "show each step and the top of the stack"},
    [FLAG_PROFILE] = {"--profile", 0, NULL, "count instructions by function and by line"},
    [FLAG_DEBUG] = {"--debug", 0, NULL, "start the debugger"},
    [FLAG_COMMANDS] = {"--commands", 'x', "FILE", "start it, and take its commands from FILE"},
    [FLAG_CLI] = {"--cli", 0, NULL, "act as 'java -jar ssm.jar --cli', which has these:"},
    [FLAG_FILE] = {"--file", 0, "FILE", "  the program"},
    [FLAG_STDIN] = {"--stdin", 0, NULL, "  read the program from standard input"},
    [FLAG_CLISTEPS] = {"--clisteps", 0, "N", "  stop silently after N instructions"},
    [FLAG_HALTONERROR] = {"--haltonerror", 0, NULL, "  stop at a bad address or register"},
    [FLAG_GUIDELAY] = {"--guidelay", 0, "N", "  has no effect"},
    [FLAG_HELP] = {"--help", 'h', NULL, "show this text"},
    [FLAG_VERSION] = {"--version", 0, NULL, "show the version"},
};

typedef struct {
    Arena *arena;
    const char *values[FLAG_COUNT]; // NULL if the flag is absent, "" if it has no value
    const char *path;
    const char *mistake; // the first
} Command;

static void note_mistake(Command *command, const char *mistake)
{
    if (command->mistake == NULL) {
        command->mistake = mistake;
    }
}

static void set_path(Command *command, const char *path)
{
    if (command->path != NULL) {
        note_mistake(command, "only one program can be run at a time");
    }
    command->path = path;
}

static void read_arguments(Command *command, char *const *words)
{
    OptionReader reader = {
        .arena = command->arena, .options = flags, .option_count = FLAG_COUNT, .words = words};
    for (CommandArgument argument = options_next(&reader); argument.kind != ARGUMENT_END;
         argument = options_next(&reader)) {
        if (argument.kind == ARGUMENT_MISTAKE) {
            note_mistake(command, argument.text);
        } else if (argument.kind == ARGUMENT_OPERAND || argument.option == FLAG_FILE) {
            set_path(command, argument.text);
        } else if (argument.option == FLAG_STDIN) {
            set_path(command, "-");
        } else {
            command->values[argument.option] = argument.text != NULL ? argument.text : "";
        }
    }
    if (command->path == NULL) {
        note_mistake(command, "no program to run");
    }
}

static bool has(const Command *command, Flag flag)
{
    return command->values[flag] != NULL;
}

// The value of the flag, or `fallback` if it is absent or wrong.
static int64_t number_of(Command *command, Flag flag, int64_t least, int64_t most, int64_t fallback)
{
    const char *text = command->values[flag];
    if (text == NULL) {
        return fallback;
    }
    char *end = NULL;
    errno = 0;
    const long long value = strtoll(text, &end, DECIMAL);
    if (end == text || *end != '\0' || errno != 0 || value < least || value > most) {
        note_mistake(command, arena_format(command->arena,
                                           "option '%s' needs a number from %" PRId64 " to %" PRId64
                                           ", not '%s'",
                                           flags[flag].name, least, most, text));
        return fallback;
    }
    return value;
}

static Dialect dialect_of(Command *command)
{
    const char *name = command->values[FLAG_DIALECT];
    if (name != NULL && strcmp(name, "utrecht") == 0) {
        return DIALECT_UTRECHT;
    }
    if (name != NULL && strcmp(name, "radboud") != 0) {
        note_mistake(
            command,
            arena_format(command->arena, "the dialect is 'radboud' or 'utrecht', not '%s'", name));
    }
    return DIALECT_RADBOUD;
}

static void choose_machine(Command *command, MachineOptions *machine)
{
    machine->dialect = dialect_of(command);
    machine->imitates_java = has(command, FLAG_CLI);
    machine->halts_on_error = has(command, FLAG_HALTONERROR);
    machine->refuses_files = has(command, FLAG_NO_FILES);
    machine->memory_words =
        (uint32_t)number_of(command, FLAG_MEMORY, 1, MACHINE_MOST_WORDS,
                            machine->imitates_java ? JAVA_MEMORY_WORDS : MACHINE_DEFAULT_WORDS);
    machine->heap_start = (Word)number_of(command, FLAG_HEAP_START, 0, machine->memory_words - 1,
                                          MACHINE_DEFAULT_HEAP_START);
}

static void choose_run(Command *command, RunnerOptions *options)
{
    // As unsigned numbers the negative ones, which mean no limit to the Java machine, are endless.
    const uint64_t silent_limit =
        (uint64_t)number_of(command, FLAG_CLISTEPS, INT64_MIN, INT64_MAX, -1);
    options->step_limit = (uint64_t)number_of(command, FLAG_MAX_STEPS, 0, INT64_MAX, -1);
    if (silent_limit < options->step_limit) {
        options->step_limit = silent_limit;
        options->stops_silently = true;
    }
    options->shows_stats = has(command, FLAG_STATS);
    options->traces = has(command, FLAG_TRACE);
    options->profiles = has(command, FLAG_PROFILE);
    if (has(command, FLAG_DEBUG) || has(command, FLAG_COMMANDS)) {
        options->debugger_commands = options->machine.input;
        if (options->traces || options->profiles || options->shows_stats) {
            note_mistake(command, "the debugger does not go with --stats, --trace or --profile");
        }
    }
}

static int refuse(Arena *arena, const char *message, const char *advice)
{
    Buffer text = {.arena = arena};
    buffer_add_printable(&text, message, strlen(message));
    (void)fprintf(stderr, "ssm-run: error: %s\n%s", buffer_text(&text), advice);
    return RUNNER_STATUS_USAGE;
}

static int show(Arena *arena, const char *text)
{
    if (fputs(text, stdout) == EOF || fflush(stdout) != 0) {
        return refuse(arena, arena_format(arena, "cannot write the output: %s", strerror(errno)),
                      "");
    }
    return 0;
}

static const char *help_text(Arena *arena)
{
    Buffer text = {.arena = arena};
    buffer_add(&text,
               "Usage: ssm-run [OPTION]... FILE\n"
               "Runs assembly for the Simple Stack Machine. FILE '-' is standard input.\n\n");
    options_describe(flags, FLAG_COUNT, &text);
    buffer_add(&text, "\nStatus: 0 halted, 1 an assembly error or a fault, 2 bad usage or an "
                      "unreadable file,\n3 the step limit, or what the program gave to 'exit'.\n");
    return buffer_text(&text);
}

static bool read_text(Arena *arena, const char *path, Text *text)
{
    const char *problem = file_read_text(arena, path, LARGEST_FILE_MIB, text);
    if (problem != NULL) {
        refuse(arena, arena_format(arena, "cannot read '%s': %s", path, problem), "");
    }
    return problem == NULL;
}

static int obey(Arena *arena, char *const *words)
{
    Command command = {.arena = arena};
    read_arguments(&command, words);
    if (has(&command, FLAG_HELP)) {
        return show(arena, help_text(arena));
    }
    if (has(&command, FLAG_VERSION)) {
        return show(arena, "ssm-run " PACKAGE_VERSION "\n");
    }
    Input *input = ARENA_NEW(arena, Input);
    input_open(input, STDIN_FILENO, stdout);
    RunnerOptions options = runner_default_options(input);
    choose_machine(&command, &options.machine);
    choose_run(&command, &options);
    if (command.mistake != NULL) {
        return refuse(arena, command.mistake, "Try 'ssm-run --help'.\n");
    }
    Text text;
    if (has(&command, FLAG_COMMANDS)) {
        if (!read_text(arena, command.values[FLAG_COMMANDS], &text)) {
            return RUNNER_STATUS_USAGE;
        }
        options.debugger_commands = ARENA_NEW(arena, Input);
        input_open_text(options.debugger_commands, text.bytes);
    }
    if (!read_text(arena, command.path, &text)) {
        return RUNNER_STATUS_USAGE;
    }
    const char *name = strcmp(command.path, "-") == 0 ? "<stdin>" : command.path;
    return runner_run(name, text, &options, NULL);
}

static int obey_within_memory(Arena *arena, char *const *words)
{
    if (setjmp(*arena->on_exhaustion) != 0) {
        (void)fputs("ssm-run: error: out of memory\n", stderr);
        return RUNNER_STATUS_USAGE;
    }
    return obey(arena, words);
}

int main(int argument_count, char **arguments)
{
    jmp_buf on_exhaustion;
    Arena arena = {.on_exhaustion = &on_exhaustion};
    const int status = obey_within_memory(&arena, arguments + (argument_count > 0));
    arena_release(&arena);
    return status;
}
