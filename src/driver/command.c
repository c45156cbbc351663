// The options of splc, and the rules on which go together.
#include "driver/command.h"

#include "base/options.h"

typedef enum {
    OPTION_OUTPUT,
    OPTION_LEVEL,
    OPTION_INCLUDE,
    OPTION_NO_WARNINGS,
    OPTION_WARNINGS_FAIL,
    OPTION_RUN,
    OPTION_CHECK,
    OPTION_PRETTY,
    OPTION_TYPES,
    OPTION_IN_PLACE,
    OPTION_LIST,
    OPTION_DOC,
    OPTION_DUMP,
    OPTION_LSP,
    OPTION_HELP,
    OPTION_VERSION,
} OptionName;

static const Option options[] = {
    [OPTION_OUTPUT] = {"--output", 'o', "FILE", "write the result to FILE"},
    [OPTION_LEVEL] = {"-O0", 0, NULL, "make plain code, with no optimisation"},
    [OPTION_INCLUDE] = {NULL, 'I', "DIR", "also look for included files under DIR"},
    [OPTION_NO_WARNINGS] = {NULL, 'w', NULL, "show no warnings"},
    [OPTION_WARNINGS_FAIL] = {"-Werror", 0, NULL, "fail if there is a warning"},
    [OPTION_RUN] = {"--run", 0, NULL, "compile the program and run it"},
    [OPTION_CHECK] = {"--check", 0, NULL, "only parse and type it"},
    [OPTION_PRETTY] = {"--pretty", 0, NULL, "reformat it"},
    [OPTION_TYPES] = {"--types", 0, NULL, "reformat it, with the inferred types written out"},
    [OPTION_IN_PLACE] = {"--in-place", 'i', NULL, "with these two: rewrite each FILE"},
    [OPTION_LIST] = {"--list", 0, NULL, "with these two: name each FILE that would change"},
    [OPTION_DOC] = {"--doc", 0, NULL, "write its signatures and doc comments as Markdown"},
    [OPTION_DUMP] = {"--dump", 0, "STAGE", "show a stage: tokens, ast, groups or ir"},
    [OPTION_LSP] = {"--lsp", 0, NULL, "serve an editor on standard input and output"},
    [OPTION_HELP] = {"--help", 'h', NULL, "show this help"},
    [OPTION_VERSION] = {"--version", 0, NULL, "show the version"},
};

// Those of the options that choose what to do.
static const struct {
    const char *spelling;
    OptionName option;
    const char *value;
} actions[] = {
    [ACTION_RUN] = {"--run", OPTION_RUN, NULL},
    [ACTION_CHECK] = {"--check", OPTION_CHECK, NULL},
    [ACTION_PRETTY] = {"--pretty", OPTION_PRETTY, NULL},
    [ACTION_TYPES] = {"--types", OPTION_TYPES, NULL},
    [ACTION_DOC] = {"--doc", OPTION_DOC, NULL},
    [ACTION_DUMP_TOKENS] = {"--dump=tokens", OPTION_DUMP, "tokens"},
    [ACTION_DUMP_AST] = {"--dump=ast", OPTION_DUMP, "ast"},
    [ACTION_DUMP_GROUPS] = {"--dump=groups", OPTION_DUMP, "groups"},
    [ACTION_DUMP_IR] = {"--dump=ir", OPTION_DUMP, "ir"},
    [ACTION_LSP] = {"--lsp", OPTION_LSP, NULL},
};

void command_describe(Buffer *out)
{
    buffer_add(out, "Usage: splc [OPTION]... FILE\n"
                    "   or: splc --pretty (-i | --list) FILE...\n"
                    "Compiles an &SPL program to assembly for the Simple Stack Machine.\n"
                    "The FILE - is standard input.\n\n");
    options_describe(options, COUNT_OF(options), out);
    buffer_add(out, "\nExit status: 0 done, 1 errors in the program, 2 bad usage or a file that\n"
                    "cannot be read or written. With --run, that of the program.\n");
}

static const char *choose_action(Arena *arena, Command *command, OptionName option,
                                 const char *value)
{
    for (Action action = ACTION_RUN; action < COUNT_OF(actions); action++) {
        if (actions[action].option != option ||
            (value != NULL && strcmp(actions[action].value, value) != 0)) {
            continue;
        }
        if (command->action != ACTION_COMPILE && command->action != action) {
            return arena_format(arena, "'%s' and '%s' cannot be used together",
                                actions[command->action].spelling, actions[action].spelling);
        }
        command->action = action;
        return NULL;
    }
    return arena_format(arena, "unknown stage '%s'; there are tokens, ast, groups and ir", value);
}

static const char *apply(Arena *arena, Command *command, OptionName option, const char *value)
{
    switch (option) {
    case OPTION_OUTPUT:
        command->output = strcmp(value, "-") != 0 ? value : NULL;
        return NULL;
    case OPTION_LEVEL:
        command->optimise = false;
        return NULL;
    case OPTION_INCLUDE:
        VECTOR_PUSH(arena, &command->include_folders, value);
        return NULL;
    case OPTION_NO_WARNINGS:
        command->hide_warnings = true;
        return NULL;
    case OPTION_WARNINGS_FAIL:
        command->warnings_fail = true;
        return NULL;
    case OPTION_IN_PLACE:
        command->in_place = true;
        return NULL;
    case OPTION_LIST:
        command->list = true;
        return NULL;
    case OPTION_HELP:
    case OPTION_VERSION:
        command->action = option == OPTION_HELP ? ACTION_HELP : ACTION_VERSION;
        return NULL;
    default:
        return choose_action(arena, command, option, value);
    }
}

static const char *check_combination(Arena *arena, const Command *command)
{
    const Action action = command->action;
    const bool takes_many = command->in_place || command->list;
    if (command->in_place && command->list) {
        return "'-i' and '--list' cannot be used together";
    }
    if (takes_many && action != ACTION_PRETTY && action != ACTION_TYPES) {
        return "'-i' and '--list' go with '--pretty' or '--types'";
    }
    if (command->output != NULL &&
        (takes_many || action == ACTION_RUN || action == ACTION_CHECK || action == ACTION_LSP)) {
        return arena_format(arena, "'-o' cannot be used with '%s'",
                            command->in_place ? "-i"
                            : command->list   ? "--list"
                                              : actions[action].spelling);
    }
    if (action == ACTION_LSP) {
        return command->files.count > 0 ? "'--lsp' takes no file" : NULL;
    }
    if (command->files.count == 0) {
        return "no input file";
    }
    if (command->files.count > 1 && !takes_many) {
        return action == ACTION_PRETTY || action == ACTION_TYPES
                   ? "more than one file needs '-i' or '--list'"
                   : "more than one input file; a program names its others with #include";
    }
    for (uint32_t i = 0; command->in_place && i < command->files.count; i++) {
        if (strcmp(command->files.items[i], "-") == 0) {
            return "'-i' cannot rewrite standard input";
        }
    }
    return NULL;
}

const char *command_parse(Arena *arena, char *const *words, Command *command)
{
    OptionReader reader = {
        .arena = arena, .options = options, .option_count = COUNT_OF(options), .words = words};
    *command = (Command){.optimise = true};
    while (command->action != ACTION_HELP && command->action != ACTION_VERSION) {
        const CommandArgument argument = options_next(&reader);
        const char *mistake = NULL;
        switch (argument.kind) {
        case ARGUMENT_END:
            return check_combination(arena, command);
        case ARGUMENT_OPERAND:
            VECTOR_PUSH(arena, &command->files, argument.text);
            break;
        case ARGUMENT_OPTION:
            mistake = apply(arena, command, (OptionName)argument.option, argument.text);
            break;
        case ARGUMENT_MISTAKE:
            mistake = argument.text;
            break;
        }
        if (mistake != NULL) {
            return mistake;
        }
    }
    return NULL;
}
