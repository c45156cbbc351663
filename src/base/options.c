// Accepts --name=value, --name value, -x value, -xvalue and clusters of letters. A name cannot be
// abbreviated, so that a new option never breaks a script.
#include "base/options.h"

#include "base/spelling.h"

enum {
    HELP_COLUMN = 28
};

static CommandArgument mistake(const char *message)
{
    return (CommandArgument){.kind = ARGUMENT_MISTAKE, .text = message};
}

// `attached` is the value that came in the same word, if any.
static CommandArgument with_value(OptionReader *reader, size_t index, const char *spelt,
                                  const char *attached)
{
    const Option *option = &reader->options[index];
    if (option->value_name == NULL && attached != NULL) {
        return mistake(arena_format(reader->arena, "option '%s' takes no value", spelt));
    }
    if (option->value_name != NULL && attached == NULL) {
        if (*reader->words == NULL) {
            return mistake(arena_format(reader->arena, "option '%s' needs a value: %s", spelt,
                                        option->value_name));
        }
        attached = *reader->words++;
    }
    return (CommandArgument){ARGUMENT_OPTION, index, attached};
}

static CommandArgument unknown(const OptionReader *reader, const char *spelt)
{
    Spelling spelling = spelling_start(spelt);
    for (size_t i = 0; i < reader->option_count; i++) {
        if (reader->options[i].name != NULL) {
            spelling_consider(&spelling, reader->options[i].name);
        }
    }
    if (spelling.best == NULL) {
        return mistake(arena_format(reader->arena, "unknown option '%s'", spelt));
    }
    return mistake(arena_format(reader->arena, "unknown option '%s'; did you mean '%s'?", spelt,
                                spelling.best));
}

static CommandArgument next_letter(OptionReader *reader)
{
    const char *letters = reader->letters;
    reader->letters = NULL;
    for (size_t i = 0; i < reader->option_count; i++) {
        if (reader->options[i].letter == letters[0]) {
            const char *rest = letters[1] != '\0' ? letters + 1 : NULL;
            if (reader->options[i].value_name == NULL) {
                reader->letters = rest;
                rest = NULL;
            }
            return with_value(reader, i, arena_format(reader->arena, "-%c", letters[0]), rest);
        }
    }
    return unknown(reader, reader->words[-1]);
}

CommandArgument options_next(OptionReader *reader)
{
    if (reader->letters != NULL) {
        return next_letter(reader);
    }
    if (!reader->only_operands && *reader->words != NULL && strcmp(*reader->words, "--") == 0) {
        reader->only_operands = true;
        reader->words++;
    }
    if (*reader->words == NULL) {
        return (CommandArgument){.kind = ARGUMENT_END};
    }
    const char *word = *reader->words++;
    if (reader->only_operands || word[0] != '-' || word[1] == '\0') {
        return (CommandArgument){.kind = ARGUMENT_OPERAND, .text = word};
    }
    const size_t length = strcspn(word, "=");
    const char *spelt = arena_copy_text(reader->arena, word, length);
    for (size_t i = 0; i < reader->option_count; i++) {
        if (reader->options[i].name != NULL && strcmp(reader->options[i].name, spelt) == 0) {
            return with_value(reader, i, spelt, word[length] == '=' ? word + length + 1 : NULL);
        }
    }
    if (word[1] == '-') {
        return unknown(reader, spelt);
    }
    reader->letters = word + 1;
    return next_letter(reader);
}

void options_describe(const Option *options, size_t count, Buffer *out)
{
    for (const Option *option = options; option < options + count; option++) {
        const size_t start = out->length;
        buffer_add(out, "  ");
        if (option->letter != 0) {
            buffer_add_format(out, "-%c%s", option->letter, option->name ? ", " : "");
        } else if (option->name[1] == '-') {
            buffer_add(out, "    ");
        }
        buffer_add(out, option->name ? option->name : "");
        if (option->value_name != NULL) {
            buffer_add_format(out, "%c%s", option->name ? '=' : ' ', option->value_name);
        }
        const size_t width = out->length - start;
        buffer_add_repeated(out, ' ', width + 2 < HELP_COLUMN ? HELP_COLUMN - width : 2);
        buffer_add_format(out, "%s\n", option->help);
    }
}
