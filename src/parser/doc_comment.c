// Strips the marks from each line, and then the indentation that all lines have in common.
#include "parser/doc_comment.h"

static const char blanks[] = " \t";

// A line inside `/** */` may start with a decorative star.
static char *strip_marks(char *line, bool is_block, bool is_first)
{
    const size_t mark_length = strlen("///");
    if (is_first) {
        return line + mark_length;
    }
    if (!is_block) {
        return strstr(line, "///") + mark_length;
    }
    char *star = line + strspn(line, blanks);
    return star[0] == '*' && (star[1] == '\0' || strchr(blanks, star[1]) != NULL) ? star + 1 : line;
}

static void trim_end(char *line)
{
    for (size_t length = strlen(line); length > 0 && strchr(blanks, line[length - 1]) != NULL;
         length--) {
        line[length - 1] = '\0';
    }
}

const char *doc_comment_text(Arena *arena, const Source *source, Span doc)
{
    if (span_length(doc) == 0) {
        return "";
    }
    const bool is_block = source_bytes(source, doc.start)[1] == '*';
    char *rest = arena_copy_text(arena, source_bytes(source, doc.start),
                                 span_length(doc) - (is_block ? strlen("*/") : 0));
    VECTOR(const char *) lines = {0};
    size_t margin = SIZE_MAX;
    while (rest != NULL) {
        char *line = rest;
        rest = strchr(line, '\n');
        if (rest != NULL) {
            *rest++ = '\0';
        }
        line = strip_marks(line, is_block, lines.count == 0);
        trim_end(line);
        // What follows `/**` on its line does not line up with the rest.
        if (is_block && lines.count == 0) {
            line += strspn(line, blanks);
        } else if (*line != '\0' && strspn(line, blanks) < margin) {
            margin = strspn(line, blanks);
        }
        VECTOR_PUSH(arena, &lines, line);
    }
    while (lines.count > 0 && *VECTOR_LAST(&lines) == '\0') {
        lines.count--;
    }
    Buffer text = {.arena = arena};
    for (uint32_t i = 0; i < lines.count; i++) {
        const size_t indentation = strspn(lines.items[i], blanks);
        buffer_add(&text, text.length > 0 ? "\n" : "");
        buffer_add(&text, lines.items[i] + (indentation < margin ? indentation : margin));
    }
    return buffer_text(&text);
}
