// What the command line of splc asks for.
#ifndef DRIVER_COMMAND_H
#define DRIVER_COMMAND_H

#include "base/buffer.h"
#include "base/vector.h"

#include <stdbool.h>

typedef enum {
    STATUS_DONE,
    STATUS_ERRORS, // in the program
    STATUS_USAGE,  // or a file that cannot be read or written
} Status;

typedef enum {
    ACTION_COMPILE,
    ACTION_RUN,
    ACTION_CHECK,
    ACTION_PRETTY,
    ACTION_TYPES,
    ACTION_DOC,
    ACTION_DUMP_TOKENS,
    ACTION_DUMP_AST,
    ACTION_DUMP_GROUPS,
    ACTION_DUMP_IR,
    ACTION_LSP,
    ACTION_HELP,
    ACTION_VERSION,
} Action;

typedef struct {
    Action action;
    VECTOR(const char *) files;
    VECTOR(const char *) include_folders;
    const char *output; // NULL for standard output
    bool optimise;
    bool hide_warnings;
    bool warnings_fail;
    bool in_place;
    bool list;
} Command;

// `words` follow the program's name and end in NULL. Returns NULL, or what is wrong with them.
const char *command_parse(Arena *arena, char *const *words, Command *command);

void command_describe(Buffer *out);

#endif
