// The file may be the user's only copy, so the new text is parsed again, and must be the same
// program with the same comments, before it replaces the old.
#include "driver/rewrite.h"

#include "driver/console.h"
#include "parser/parser.h"

#include <ctype.h>

static bool has_same_outline(Arena *arena, const SyntaxTree *a, const SyntaxTree *b)
{
    Buffer outlines[] = {{.arena = arena}, {.arena = arena}};
    syntax_tree_dump(a, &outlines[0]);
    syntax_tree_dump(b, &outlines[1]);
    return strcmp(buffer_text(&outlines[0]), buffer_text(&outlines[1])) == 0;
}

// Without white space, since a comment may be indented anew.
static const char *words_of_comments(Arena *arena, const SyntaxTree *tree)
{
    Buffer words = {.arena = arena};
    for (uint32_t i = 0; i < tree->comments.count; i++) {
        const Span comment = tree->comments.items[i];
        for (Location at = comment.start; at < comment.end; at++) {
            const char byte = *source_bytes(tree->source, at);
            if (!isspace((unsigned char)byte)) {
                buffer_add_byte(&words, byte);
            }
        }
        buffer_add_byte(&words, '\n');
    }
    return buffer_text(&words);
}

// --types adds annotations, so there the tree may differ.
static bool is_faithful(const Command *command, const SyntaxTree *tree, Buffer *formatted)
{
    Arena *arena = formatted->arena;
    const SyntaxTree *again = parse_alone(arena, tree->source->path, buffer_text(formatted));
    return !again->has_errors &&
           strcmp(words_of_comments(arena, tree), words_of_comments(arena, again)) == 0 &&
           (command->action == ACTION_TYPES || has_same_outline(arena, tree, again));
}

static Status replace(const Command *command, const SyntaxTree *tree, Buffer *formatted)
{
    Arena *arena = formatted->arena;
    const char *path = tree->source->path;
    if (!is_faithful(command, tree, formatted)) {
        return console_complain(arena, "cannot format '%s' safely, so it is left as it was", path);
    }
    const Text text = {buffer_text(formatted), formatted->length, tree->source->text.format};
    Buffer encoded = {.arena = arena};
    if (!encoding_encode(&text, &encoded)) {
        return console_complain(arena, "cannot write '%s': its encoding lacks a character", path);
    }
    return console_write(path, &encoded);
}

Status rewrite_file(const Command *command, const SyntaxTree *tree, Buffer *formatted)
{
    if (strcmp(buffer_text(formatted), tree->source->text.bytes) == 0) {
        return STATUS_DONE;
    }
    if (command->in_place) {
        return replace(command, tree, formatted);
    }
    Buffer line = {.arena = formatted->arena};
    buffer_add_printable(&line, tree->source->path, strlen(tree->source->path));
    buffer_add_byte(&line, '\n');
    return console_write(NULL, &line) == STATUS_DONE ? STATUS_ERRORS : STATUS_USAGE;
}
