// The table of commands, and the loop that reads them.
#include "ssm/debugger/debugger.h"

#include "base/spelling.h"
#include "ssm/debugger/motion.h"
#include "ssm/debugger/recorder.h"
#include "ssm/debugger/trigger.h"
#include "ssm/debugger/view.h"

#include <errno.h>
#include <unistd.h>

enum {
    HELP_COLUMN = 32
};

// The only global variable of ssm-run: a signal handler can reach no other.
static volatile sig_atomic_t is_interrupted;

typedef struct {
    const char *name;
    const char *alias;
    const char *argument;
    const char *help;
    void (*obey)(Session *session, const char *argument); // NULL if it is a motion
    Motion motion;
} Command;

static void restart(Session *session, const char *argument);
static void show_info(Session *session, const char *argument);
static void show_help(Session *session, const char *argument);

static void quit(Session *session, const char *argument)
{
    (void)argument;
    session->is_over = true;
}

static const Command commands[] = {
    {"break", "b", "[PLACE]", "stop at a function, label, LINE, FILE:LINE or *ADDRESS",
     .obey = trigger_break},
    {"watch", "w", "ADDRESS", "stop when that word, or a variable, changes", .obey = trigger_watch},
    {"delete", "d", "[NUMBER]", "remove a breakpoint or watchpoint, or all",
     .obey = trigger_delete},
    {"breakpoints", NULL, "", "list them", .obey = trigger_list},
    {"run", "r", "", "run from the start", .obey = restart},
    {"continue", "c", "", "run on", .motion = {GOAL_NONE, false, false}},
    {"step", "s", "[N]", "go to the next line, into calls", .motion = {GOAL_LINE, false, false}},
    {"next", "n", "[N]", "go to the next line, over calls", .motion = {GOAL_LINE, true, false}},
    {"stepi", "si", "[N]", "execute an instruction", .motion = {GOAL_INSTRUCTION, false, false}},
    {"nexti", "ni", "[N]", "the same, over calls", .motion = {GOAL_INSTRUCTION, true, false}},
    {"finish", "fin", "", "run until this function returns", .motion = {GOAL_CALLER, true, false}},
    {"reverse-stepi", "back", "[N]", "undo an instruction",
     .motion = {GOAL_INSTRUCTION, false, true}},
    {"reverse-step", "rs", "[N]", "go back a line, into calls", .motion = {GOAL_LINE, false, true}},
    {"reverse-next", "rn", "[N]", "go back a line, over calls", .motion = {GOAL_LINE, true, true}},
    {"reverse-continue", "rc", "", "go back to a breakpoint or watchpoint",
     .motion = {GOAL_NONE, false, true}},
    {"frame", "f", "", "where the program is", .obey = view_frame},
    {"backtrace", "bt", "", "the calls that led here", .obey = view_backtrace},
    {"where", NULL, "", "the same", .obey = view_backtrace},
    {"registers", "regs", "", "all eight", .obey = view_registers},
    {"stack", NULL, "[N]", "its top words, with frames, names and captions", .obey = view_stack},
    {"heap", NULL, "[N]", "the words below HP", .obey = view_heap},
    {"locals", NULL, "", "the variables of a compiled program", .obey = view_variables},
    {"print", "p", "VALUE", "such as n, RR, *2000 or *(MP-2)", .obey = view_value},
    {"x", NULL, "[/N] ADDRESS", "words of memory", .obey = view_memory},
    {"list", "l", "[LINE]", "the source around here", .obey = view_source},
    {"disassemble", "disas", "[ADDRESS]", "the instructions from here", .obey = view_code},
    {"info", "i", "WHAT", "breakpoints, registers, locals, stack, heap or frame",
     .obey = show_info},
    {"help", "h", "", "this list; an empty line repeats a step", .obey = show_help},
    {"quit", "q", "", "leave", .obey = quit},
};

static void show_help(Session *session, const char *argument)
{
    (void)argument;
    Buffer *out = &session->reply;
    for (const Command *command = commands; command < commands + COUNT_OF(commands); command++) {
        const size_t start = out->length;
        buffer_add_format(out, "  %s%s%s %s", command->name, command->alias != NULL ? ", " : "",
                          command->alias != NULL ? command->alias : "", command->argument);
        buffer_add_repeated(out, ' ', HELP_COLUMN - (out->length - start));
        buffer_add_format(out, "%s\n", command->help);
    }
}

// By its name, its alias, or a start of its name that no other has. NULL if the reply says why not.
static const Command *find_command(Session *session, const char *word)
{
    Spelling spelling = spelling_start(word);
    const Command *completion = NULL;
    int completions = 0;
    for (const Command *command = commands; command < commands + COUNT_OF(commands); command++) {
        if (strcmp(word, command->name) == 0 ||
            (command->alias != NULL && strcmp(word, command->alias) == 0)) {
            return command;
        }
        if (strncmp(word, command->name, strlen(word)) == 0) {
            completion = command;
            completions++;
        }
        spelling_consider(&spelling, command->name);
    }
    if (completions == 1) {
        return completion;
    }
    buffer_add_format(&session->reply, "%s command '%s'; ",
                      completions > 1 ? "ambiguous" : "unknown", word);
    if (completions == 0 && spelling.best != NULL) {
        buffer_add_format(&session->reply, "did you mean '%s'?\n", spelling.best);
    } else {
        buffer_add(&session->reply, "'help' lists them\n");
    }
    return NULL;
}

static void show_info(Session *session, const char *argument)
{
    static const Command topics[] = {
        {"breakpoints", .obey = trigger_list}, {"watchpoints", .obey = trigger_list},
        {"registers", .obey = view_registers}, {"locals", .obey = view_variables},
        {"args", .obey = view_variables},      {"stack", .obey = view_stack},
        {"heap", .obey = view_heap},           {"frame", .obey = view_frame},
    };
    for (size_t i = 0; i < COUNT_OF(topics) && argument[0] != '\0'; i++) {
        if (strncmp(argument, topics[i].name, strlen(argument)) == 0) {
            topics[i].obey(session, "");
            return;
        }
    }
    buffer_add(&session->reply,
               "'info' shows breakpoints, registers, locals, stack, heap or frame\n");
}

static void restart(Session *session, const char *argument)
{
    (void)argument;
    Machine *machine = session->machine;
    if (session->history.newest > 0) {
        const MachineOptions options = machine->options;
        const WarningHook warning_hook = machine->warning_hook;
        const Assembly *assembly = session->info->assembly;
        machine_finish(machine);
        if (!machine_start(machine, session->arena, &options, assembly->code.items,
                           assembly->code.count)) {
            buffer_add(&session->reply, "cannot reserve the machine's memory again\n");
            session->is_over = true;
            return;
        }
        machine->warning_hook = warning_hook;
        recorder_start(session);
        trigger_reset_watches(session);
    }
    if (trigger_has_fired(session)) {
        view_stop(session, true, false);
    } else {
        motion_perform(session, (Motion){GOAL_NONE, false, false}, 1, &is_interrupted);
    }
}

static const char *skip_blanks(const char *text)
{
    return text + strspn(text, " \t");
}

// Returns whether it is worth repeating. The line is neither blank nor has blanks at its ends.
static bool obey(Session *session, const char *line)
{
    const size_t length = 1 + strcspn(line + 1, " \t/");
    const Command *command = find_command(session, arena_copy_text(session->arena, line, length));
    const char *argument = skip_blanks(line + length);
    uint32_t times = 1;
    if (command == NULL) {
        return false;
    }
    if (command->obey != NULL) {
        command->obey(session, argument);
    } else if (view_read_count(session, argument, &times)) {
        motion_perform(session, command->motion, times, &is_interrupted);
    }
    return command->obey == NULL;
}

static void send_reply(Session *session)
{
    FILE *output = session->machine->options.output;
    (void)fputs(buffer_text(&session->reply), output);
    session->reply.length = 0;
    session->is_over |= fflush(output) != 0;
}

// NULL at the end of the commands. A script's are echoed, so that its output reads like a dialogue.
static const char *read_command(Session *session, Input *input, bool is_terminal, Buffer *line)
{
    buffer_add(&session->reply, is_terminal ? "(ssm) " : "");
    send_reply(session);
    if (!input_read_line(input, line)) {
        buffer_add(&session->reply, is_terminal ? "\n" : "");
        return input->error == EINTR ? "#" : NULL;
    }
    while (line->length > 0 && strchr(" \t", line->bytes[line->length - 1]) != NULL) {
        line->length--;
    }
    const char *text = skip_blanks(buffer_text(line));
    if (!is_terminal && text[0] != '\0' && text[0] != '#') {
        buffer_add_format(&session->reply, "(ssm) %s\n", text);
        send_reply(session);
    }
    return text;
}

static void converse(Session *session, Input *input)
{
    const bool is_terminal = isatty(input->descriptor);
    if (is_terminal) {
        buffer_add(&session->reply, "The program is at its start. Type 'help' for the commands.\n");
    }
    if (session->info->files.count == 0) {
        view_stop(session, true, false);
    }
    Buffer line = {.arena = session->arena};
    const char *repeatable = "";
    while (!session->is_over) {
        const char *text = read_command(session, input, is_terminal, &line);
        if (text == NULL) {
            break;
        }
        is_interrupted = false;
        if (text[0] == '\0' && repeatable[0] != '\0' && is_terminal) {
            obey(session, repeatable);
        } else if (text[0] != '\0' && text[0] != '#') {
            repeatable = obey(session, text) ? arena_format(session->arena, "%s", text) : "";
        }
    }
    send_reply(session);
}

static void note_interrupt(int signal_number)
{
    (void)signal_number;
    is_interrupted = true;
}

void debugger_run(Machine *machine, DebugInfo *info, Input *input, uint64_t step_limit)
{
    Arena *arena = machine->arena;
    Session session = {.arena = arena,
                       .machine = machine,
                       .info = info,
                       .step_limit = step_limit,
                       .history = history_create(arena),
                       .breakpoint_counts = ARENA_ARRAY(arena, uint32_t, machine->code_words),
                       .reply = {.arena = arena}};
    recorder_start(&session);
    // Without SA_RESTART, so that it also ends a wait for input.
    struct sigaction action = {.sa_handler = note_interrupt};
    struct sigaction previous;
    (void)sigemptyset(&action.sa_mask);
    (void)sigaction(SIGINT, &action, &previous);
    converse(&session, input);
    (void)sigaction(SIGINT, &previous, NULL);
    machine->write_hook = (WriteHook){0};
}
