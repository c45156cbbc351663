// Reads a command line by the GNU conventions, from a table that also makes the --help text.
// Unlike getopt it has no global state.
#ifndef BASE_OPTIONS_H
#define BASE_OPTIONS_H

#include "base/buffer.h"

#include <stdbool.h>

typedef struct {
    const char *name;       // "--output" or "-O0"; NULL if it has only a letter
    char letter;            // 'o'; 0 if it has none
    const char *value_name; // "FILE"; NULL if it takes no value
    const char *help;       // one line
} Option;

typedef struct {
    Arena *arena;
    const Option *options;
    size_t option_count;
    char *const *words;  // the rest of argv, which ends in NULL
    const char *letters; // what is left of a cluster such as -wi
    bool only_operands;  // after "--"
} OptionReader;

typedef enum {
    ARGUMENT_END,
    ARGUMENT_OPTION,
    ARGUMENT_OPERAND,
    ARGUMENT_MISTAKE,
} ArgumentKind;

typedef struct {
    ArgumentKind kind;
    size_t option;    // its index in the table
    const char *text; // the option's value, the operand, or a message about the mistake
} CommandArgument;

CommandArgument options_next(OptionReader *reader);

// Lists the options, one a line.
void options_describe(const Option *options, size_t count, Buffer *out);

#endif
