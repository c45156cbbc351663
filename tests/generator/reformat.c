// Parses a text and its formatted version, and compares what formatting must keep.
#include "tests/generator/reformat.h"

#include "parser/parser.h"
#include "pretty/pretty.h"

typedef struct {
    SourceSet sources;
    NameTable names;
    Diagnostics diagnostics;
    Lexer *lexer;
} Reader;

static Reader *create_reader(Arena *arena)
{
    Reader *reader = ARENA_NEW(arena, Reader);
    reader->sources.arena = arena;
    reader->names.arena = arena;
    reader->diagnostics.arena = arena;
    reader->lexer = lexer_create(arena, &reader->names, &reader->diagnostics);
    return reader;
}

static const SyntaxTree *read_tree(Reader *reader, const char *text)
{
    return parse_source(reader->sources.arena, reader->lexer, &reader->names, &reader->diagnostics,
                        source_add_text(&reader->sources, "formatted.spl", text));
}

static const char *outline_of(Arena *arena, const SyntaxTree *tree)
{
    Buffer outline = {.arena = arena};
    syntax_tree_dump(tree, &outline);
    return buffer_text(&outline);
}

// One a line, without white space: the formatter may indent a comment and trim its lines.
static const char *comments_of(Arena *arena, const SyntaxTree *tree)
{
    Buffer comments = {.arena = arena};
    for (uint32_t i = 0; i < tree->comments.count; i++) {
        const Span span = tree->comments.items[i];
        for (Location at = span.start; at < span.end; at++) {
            const char byte = *source_bytes(tree->source, at);
            if (strchr(" \t\n\f\v", byte) == NULL) {
                buffer_add_byte(&comments, byte);
            }
        }
        buffer_add_byte(&comments, '\n');
    }
    return buffer_text(&comments);
}

static const char *formatted_text(Arena *arena, const SyntaxTree *tree)
{
    Buffer text = {.arena = arena};
    pretty_format(arena, tree, &text);
    return buffer_text(&text);
}

static const char *compare_trees(Arena *arena, const SyntaxTree *before, const SyntaxTree *after)
{
    if (after->has_errors) {
        return "formatting makes a syntax error";
    }
    if (strcmp(outline_of(arena, before), outline_of(arena, after)) != 0) {
        return "formatting changes the syntax tree";
    }
    if (strcmp(comments_of(arena, before), comments_of(arena, after)) != 0) {
        return "formatting changes the comments";
    }
    return NULL;
}

const char *reformat_check(Arena *arena, const char *text)
{
    Reader *reader = create_reader(arena);
    const SyntaxTree *before = read_tree(reader, text);
    if (before->has_errors) {
        return NULL;
    }
    const char *formatted = formatted_text(arena, before);
    const SyntaxTree *after = read_tree(reader, formatted);
    const char *complaint = compare_trees(arena, before, after);
    if (complaint == NULL && strcmp(formatted, formatted_text(arena, after)) != 0) {
        return "formatting again changes the text";
    }
    return complaint;
}
