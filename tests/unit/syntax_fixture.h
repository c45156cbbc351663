// Parses text, for the tests of the parser and the formatter.
#ifndef TESTS_UNIT_SYNTAX_FIXTURE_H
#define TESTS_UNIT_SYNTAX_FIXTURE_H

#include "tests/unit/fixture.h"

#include "parser/parser.h"

// One lexer serves all the texts of a test, as it does the files of a compilation.
typedef struct {
    SourceSet sources;
    NameTable names;
    Diagnostics diagnostics; // of the latest text
    Lexer *lexer;
} FrontEnd;

static inline FrontEnd *front_end_create(void)
{
    FrontEnd *front = ARENA_NEW(&arena, FrontEnd);
    front->sources.arena = front->names.arena = &arena;
    front->lexer = lexer_create(&arena, &front->names, &front->diagnostics);
    return front;
}

static inline SyntaxTree *parse_text(FrontEnd *front, const char *text)
{
    front->diagnostics = (Diagnostics){.arena = &arena};
    return parse_source(&arena, front->lexer, &front->names, &front->diagnostics,
                        source_add_text(&front->sources, "test.spl", text));
}

static inline SyntaxTree *parse_correct(FrontEnd *front, const char *text)
{
    SyntaxTree *tree = parse_text(front, text);
    ck_assert_msg(!tree->has_errors, "%s, in:\n%.2000s", front->diagnostics.kept.items[0]->message,
                  text);
    return tree;
}

static inline const char *outline_of(const SyntaxTree *tree)
{
    Buffer outline = {.arena = &arena};
    syntax_tree_dump(tree, &outline);
    return buffer_text(&outline);
}

static inline const char *text_of(const SyntaxTree *tree, Span span)
{
    return span.start == 0
               ? ""
               : arena_copy_text(&arena, source_bytes(tree->source, span.start), span_length(span));
}

// A construct that can hold itself, in a file that holds it.
typedef struct {
    const char *before, *open, *core, *close, *after;
} Nest;

static inline const char *nested(const Nest *nest, size_t depth)
{
    return arena_format(&arena, "%s%s%s%s%s", nest->before, repeated(nest->open, depth), nest->core,
                        repeated(nest->close, depth), nest->after);
}

// Each of these adds at least one level to the tree.
static const Nest deep_nests[] = {
    {"var x = ", "1 + (", "1", ")", ";"},
    {"var x = ", "(", "1", " : [])", ";"},
    {"var x = ", "(", "1", ", 2)", ";"},
    {"var x = ", "(a, ", "b", ")", ";"},
    {"var x = ", "[", "", "]", ";"},
    {"var x = ", "f(", "", ")", ";"},
    {"var x = ", "p[", "0", "]", ";"},
    {"var x = ", "- ", "1", "", ";"},
    {"var x = ", "(Int) ", "1", "", ";"},
    {"var x = ", "", "l", ".tl", ";"},
    {"var x = ", "", "f", "(1)", ";"},
    {"var x = ", "\\(a) -> ", "a", "", ";"},
    {"var x = ", "f(\\(a) -> ", "a", ")", ";"},
    {"var x = ", "(\\(a) { return ", "a", "; })(1)", ";"},
    {"f () { ", "{", "", "}", " }"},
    {"f () { ", "if (a) {", "", "} else {}", " }"},
    {"f () { ", "while (a) ", "g();", "", " }"},
    {"f () { ", "g () {", "", "}", " }"},
    {"f () { ", "match (a) { _ -> {", "", "} }", " }"},
    {"f () { match (a) { ", "Some(", "_", ")", " -> {} } }"},
    {"f () { match (a) { ", "[x : ", "_", "]", " -> {} } }"},
    {"", "[", "Int", "]", " x;"},
    {"", "(", "Int", ", a)", " x;"},
    {"", "(Int -> ", "Int", ")", " x;"},
    {"", "", "Int", "*", " x;"},
    {"f (x) :: ", "Box<", "a", ">", " -> Void {}"},
};

// These are flat, however long they are.
static const Nest flat_nests[] = {
    {"var x = ", "(", "1", ")", ";"},
    {"var x = ", "(", "(Int) a", ")", ";"},
    {"var x = ", "(", "1", " + 2)", ";"},
    {"var x = ", "a * b - ", "1", "", ";"},
    {"var x = ", "1 : ", "[]", "", ";"},
    {"var x = [", "a, ", "a", "", "];"},
    {"f () { ", "if (a) g(); else ", "g();", "", " }"},
    {"f () { match (a) { ", "_ : ", "_", "", " -> {} } }"},
};

// A small seeded generator, the same on every platform.
static inline uint32_t random_below(uint32_t *state, uint32_t bound)
{
    *state = *state * 1664525U + 1013904223U;
    return (*state >> 8) % bound;
}

// Every construct of the language, with a space between any two tokens.
static const char every_construct[] =
    "#include \"a.spl\" #include \"b.spl\" "
    "enum Tree < a , b > { Leaf , Node ( Tree < a , b > , [ a ] ) , } "
    "class Box < a > { a * item ; var count = 0 ; get ( self ) :: Box < a > * -> a { return * self "
    "-> item ; } } "
    "Empty { } ( Int , Bool ) pair = ( 0x1F , True ) ; ( Int Char -> Void ) action ; "
    "main ( ) :: -> Void { var x = ( ( 1 + 2 ) * - - 3 ) / * p : ( 'c' : ( [ ] ) ) ; "
    "if ( ( a ) && ! b ) { } else if ( c ) f ( ) ; else { ( ( Box * ) p ) -> get ( ) ; } "
    "while ( True ) { if ( x ) break ; else continue ; } "
    "inner ( first , second ) { return ; } ( ( x ) ) . tl [ 1 ] = new & y ; delete p ; "
    "apply ( \\ ( v ) -> v + 1 , by = \\ ( ) { return [ 1 , \"two\" ] ; } ) ; "
    "show ( ( aRatherLongNameForAnOperand , anotherRatherLongNameForAnOperand + "
    "aThirdRatherLongName ) ) ; "
    "match ( x ) { [ ] -> { } ( - 1 , _ ) : ( ( y : z ) : [ Leaf ] ) -> return ; Node ( l , \"s\" "
    ") -> while ( a ) g ( ) ; } } ";

#endif
