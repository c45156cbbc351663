// Parses a file: its includes and its top-level declarations.
//
// The parser is recursive descent. Each parse_ function reads one rule, which stands above it:
// "x" is a token, [x] is optional, {x} repeats, and a capitalised Name must start with a capital.
#include "parser/parser.h"

#include "parser/state.h"

// include = "#include" string
static void parse_include(Parser *parser)
{
    const Token *keyword = parser_advance(parser);
    if (!parser_sees(parser, TOKEN_STRING)) {
        diagnostic_note(parser_expected(parser, "a path in double quotes"), NO_SPAN,
                        "write '#include \"stdlib/std.spl\"'");
        parser_skip_statement(parser, keyword);
        return;
    }
    const Token *literal = parser_advance(parser);
    const String string = parser->input.strings.items[literal->value];
    Buffer path = {.arena = parser->arena};
    for (uint32_t i = 0; i < string.length; i++) {
        buffer_add_code_point(&path, string.code_points[i]);
    }
    const Include include = {buffer_text(&path), span_join(keyword->span, literal->span),
                             literal->span};
    if (strlen(include.path) != path.length) {
        parser_report(parser, include.span, "a path cannot hold the character '\\0'");
        return;
    }
    VECTOR_PUSH(parser->arena, &parser->tree->includes, include);
    if (parser->tree->decls.count > 0) {
        Diagnostic *error =
            parser_report(parser, include.span, "'#include' must come before all declarations");
        diagnostic_note(error, NO_SPAN, "move it to the top of the file");
    }
}

static bool sees_statement(const Parser *parser)
{
    const Token *first = parser->at;
    if (first->kind == TOKEN_NAME) {
        return first[1].kind == TOKEN_OPEN_PAREN || first[1].kind == TOKEN_ASSIGN ||
               first[1].kind == TOKEN_DOT || first[1].kind == TOKEN_ARROW ||
               first[1].kind == TOKEN_OPEN_BRACKET;
    }
    return first->kind == TOKEN_IF || first->kind == TOKEN_WHILE || first->kind == TOKEN_RETURN ||
           first->kind == TOKEN_DELETE;
}

// Directly after other junk, only what starts in the first column counts as a new mistake.
static void skip_junk(Parser *parser, bool follows_junk)
{
    const Token *first = parser->at;
    parser->is_lost = follows_junk &&
                      (!parser_starts_line(parser, first) || parser_indentation(parser, first) > 0);
    if (sees_statement(parser)) {
        Diagnostic *error =
            parser_report(parser, first->span, "a statement must stand inside a function");
        if (first->kind == TOKEN_NAME && first[1].kind == TOKEN_ASSIGN) {
            diagnostic_note(error, NO_SPAN, "to declare a global variable, write 'var %s = ...;'",
                            parser_quote(parser, first->span));
        } else {
            diagnostic_note(error, NO_SPAN, "a program starts at 'main () { ... }'");
        }
    } else if (first->kind == TOKEN_SEMICOLON) {
        diagnostic_note(parser_report(parser, first->span, "this ';' ends no declaration"), NO_SPAN,
                        "remove it");
    } else if (first->kind == TOKEN_NAME && first[1].kind == TOKEN_OPEN_BRACE) {
        Diagnostic *error =
            parser_report(parser, first->span, "this function has no parameter list");
        diagnostic_note(error, NO_SPAN,
                        "write '%s ()', or for a class start the name with a capital",
                        parser_quote(parser, first->span));
    } else {
        parser_expected(parser, "a variable, a function, a class or an enum");
    }
    parser_skip_statement(parser, first);
}

// declaration = class | enum | function | variable. False if there is none here.
static bool parse_declaration(Parser *parser)
{
    Token *first = parser->at;
    Decl decl;
    bool has_name = true;
    if (parser_sees_enum(parser)) {
        decl = (Decl){.kind = DECL_ENUM, .enum_decl = parse_enum(parser)};
    } else if (parser_sees_function(parser, false)) {
        decl = (Decl){.kind = DECL_FUNCTION, .function = parse_function(parser)};
    } else if (parser_sees_class(parser)) {
        decl = (Decl){.kind = DECL_CLASS, .class_decl = parse_class(parser)};
        has_name = decl.class_decl != NULL;
    } else if (parser_sees_variable(parser, false)) {
        decl = (Decl){.kind = DECL_VARIABLE, .variable = parse_variable(parser)};
        has_name = decl.variable != NULL;
    } else {
        return false;
    }
    if (parser->is_too_deep) {
        parser->at = first;
        parser->deepest = 0;
        parser->is_too_deep = false;
        parser_skip_declaration(parser, decl.kind != DECL_VARIABLE);
    } else if (has_name) {
        VECTOR_PUSH(parser->arena, &parser->tree->decls, decl);
    }
    return true;
}

// file = {include} {declaration}
static void parse_file(Parser *parser)
{
    bool follows_junk = false;
    while (!parser_sees(parser, TOKEN_END)) {
        bool is_junk = false;
        parser->is_lost = false;
        if (parser_sees(parser, TOKEN_INCLUDE)) {
            parse_include(parser);
        } else if (!parser_skip_foreign_statement(parser) && !parse_declaration(parser)) {
            skip_junk(parser, follows_junk);
            is_junk = true;
        }
        follows_junk = is_junk;
    }
}

SyntaxTree *parse_source(Arena *arena, Lexer *lexer, const NameTable *names,
                         Diagnostics *diagnostics, const Source *source)
{
    const uint32_t error_count = diagnostics->error_count;
    Parser parser = {
        .arena = arena,
        .scratch = arena_child(arena),
        .names = names,
        .diagnostics = diagnostics,
        .tree = ARENA_NEW(arena, SyntaxTree),
    };
    parser.input = lexer_scan(lexer, source, parser.scratch);
    parser.tree->source = source;
    parser.tree->comments = parser.input.comments;
    parser.first_location = parser.input.tokens.items[0].span.start;
    parser_match_brackets(&parser);
    parser.at = parser.input.tokens.items;
    parse_file(&parser);
    parser_splice_conses(&parser);
    parser.tree->has_errors = diagnostics->error_count != error_count;
    arena_release(parser.scratch);
    return parser.tree;
}

const SyntaxTree *parse_alone(Arena *arena, const char *path, const char *text)
{
    SourceSet sources = {.arena = arena};
    NameTable names = {.arena = arena};
    Diagnostics diagnostics = {.arena = arena};
    return parse_source(arena, lexer_create(arena, &names, &diagnostics), &names, &diagnostics,
                        source_add_text(&sources, path, text));
}
