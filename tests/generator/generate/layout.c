// Lays out code that was made as one line. White space and comments may go wherever that line has
// a space, and on both sides of a bracket, a comma or a semicolon.
#include "tests/generator/generate/generator.h"

enum {
    INDENT_WIDTH = 4
};

static const char delimiters[] = "()[]{},;";

// The length of a literal, a delimiter, or a run of anything else up to a space.
static size_t piece_length(const char *text)
{
    if (*text == '"' || *text == '\'') {
        size_t length = 1;
        while (text[length] != *text) {
            length += text[length] == '\\' ? 2 : 1;
        }
        return length + 1;
    }
    return strchr(delimiters, *text) != NULL ? 1 : strcspn(text, "()[]{},; \"'");
}

// Each comment has its own number, so that a formatter cannot swap two unnoticed.
static void write_odd_gap(Random *random, bool is_needed, Buffer *out)
{
    static const char *const spaces[] = {" ", "  ", "\t", "\n", "\n\n\n", "\n        "};
    static const struct {
        const char *open;
        const char *close;
    } comments[] = {
        {" /* ", " */ "}, {" /*", "*/"},       {" // ", " */ \"\n"},         {"\n// ", "\n"},
        {"\n/// ", "\n"}, {"\n/** ", " */\n"}, {" /* ", "\n   // more */ "},
    };
    if (random_chance(random, 3)) {
        const uint32_t kind = random_below(random, COUNT_OF(comments));
        buffer_add_format(out, "%snote %zu%s", comments[kind].open, out->length,
                          comments[kind].close);
    } else if (random_chance(random, 10)) {
        buffer_add(out, RANDOM_ITEM(random, spaces));
    } else if (is_needed) {
        buffer_add(out, " ");
    }
}

static void write_plain_gap(char before, char after, bool had_space, size_t level, Buffer *out)
{
    if (after == '}' || (strchr("{};", before) != NULL && strchr("),;]", after) == NULL)) {
        buffer_add(out, level == 0 && before == '}' ? "\n\n" : "\n");
        buffer_add_repeated(out, ' ', level * INDENT_WIDTH);
    } else if (had_space) {
        buffer_add(out, " ");
    }
}

void layout_write(Random *random, const char *text, bool is_odd, Buffer *out)
{
    size_t level = 0;
    for (text += strspn(text, " "); *text != '\0';) {
        const char *piece = text;
        const size_t length = piece_length(piece);
        buffer_add_bytes(out, piece, length);
        const size_t spaces = strspn(piece + length, " ");
        text += length + spaces;
        level += (size_t)(*piece == '{') - (size_t)(*text == '}');
        if (is_odd) {
            const bool touches_delimiter =
                strchr(delimiters, *piece) != NULL || strchr(delimiters, *text) != NULL;
            write_odd_gap(random, spaces > 0 && !touches_delimiter, out);
        } else {
            write_plain_gap(*piece, *text, spaces > 0, level, out);
        }
    }
}
