// The parser: the trees of correct programs, what is left of wrong ones, and its limits. The text
// of its messages is held in tests/messages.
#include "tests/unit/syntax_fixture.h"

#include "parser/doc_comment.h"
#include "parser/walk.h"

typedef struct {
    const char *text;
    const char *expected;
} Example;

// An outline on one line, with the children of a node in braces: `binary +{name a, name b}`.
static const char *shape_of(const SyntaxTree *tree)
{
    Buffer shape = {.arena = &arena};
    size_t level = 0;
    for (const char *line = outline_of(tree); *line != '\0'; line = strchr(line, '\n') + 1) {
        const size_t spaces = strspn(line, " ");
        if (spaces / 2 > level) {
            buffer_add(&shape, "{");
        } else if (shape.length > 0) {
            buffer_add_format(&shape, "%s, ", repeated("}", level - spaces / 2));
        }
        level = spaces / 2;
        buffer_add_bytes(&shape, line + spaces, strcspn(line + spaces, "\n"));
    }
    buffer_add(&shape, repeated("}", level));
    return buffer_text(&shape);
}

static void check_shape(FrontEnd *front, const Example *example, const char *text_around,
                        const char *shape_around)
{
    const char *text = arena_format(&arena, text_around, example->text);
    ck_assert_str_eq(shape_of(parse_correct(front, text)),
                     arena_format(&arena, shape_around, example->expected));
}

// clang-format off
static const Example expressions[] = {
    {"a + b * c - d", "binary + -{name a, binary *{name b, name c}, name d}"},
    {"a || b & c == d < e", "binary ||{name a, binary &{name b, binary =={name c, binary <{name d, name e}}}}"},
    {"((a + b) - c) + d", "binary + - +{name a, name b, name c, name d}"},
    {"a - (b - c)", "binary -{name a, binary -{name b, name c}}"},
    {"a : (b : (c : d))", "cons{name a, name b, name c, name d}"},
    {"(a : b) : c", "cons{cons{name a, name b}, name c}"},
    {"a : (b : c).tl", "cons{name a, member . tl{cons{name b, name c}}}"},
    {"a << 1 : b &+ 2 : []", "cons{binary <<{name a, integer 1}, binary &+{name b, integer 2}, list}"},
    {"a : b == c", "binary =={cons{name a, name b}, name c}"},
    {"-a.hd * !b", "binary *{prefix -{member . hd{name a}}, prefix !{name b}}"},
    {"new a + ~b", "binary +{prefix new{name a}, prefix ~{name b}}"},
    {"-2147483648", "prefix -{integer 2147483648}"},
    {"0x80000000", "integer 2147483648"},
    {"p->f(1)[2]", "index{call{member -> f{name p}, integer 1}, integer 2}"},
    {"f(1, b = 'c')", "call{name f, integer 1, label b, character \"c\"}"},
    {"((True, \"s\"), [a])", "tuple{tuple{boolean True, string \"s\"}, list{name a}}"},
    {"\\(a) -> a + 1", "lambda{function{variable a, block{return{binary +{name a, integer 1}}}}}"},
    {"\\() {}()", "call{lambda{function{block}}}"},
    {"f\n(a, b) * c", "binary *{call{name f, name a, name b}, name c}"},
    {"break(match, enum)", "call{name break, name match, name enum}"},

    // What reads as an expression is one.
    {"(a) - b", "binary -{name a, name b}"},
    {"(A) * b", "binary *{name A, name b}"},
    {"([a])[0]", "index{list{name a}, integer 0}"},
    {"((a, b)) - c", "binary -{tuple{name a, name b}, name c}"},
    {"((a * p->x)) - 1", "binary -{binary *{name a, member -> x{name p}}, integer 1}"},
    {"((f (a, b)->x))(1)", "call{member -> x{call{name f, name a, name b}}, integer 1}"},
    {"(A < b) > c", "binary < >{name A, name b, name c}"},
    {"(Int) -b", "cast{type Int, prefix -{name b}}"},
    {"(Node*) *p + 1", "binary +{cast{type pointer{type Node}, prefix *{name p}}, integer 1}"},
    {"(((a*) (p)))", "cast{type pointer{type a}, name p}"},
    {"([a]) p", "cast{type list{type a}, name p}"},
    {"(A<B<c>>) -p", "cast{type A{type B{type c}}, prefix -{name p}}"},
    {"((a b -> c)) &p", "cast{type function{type a, type b, type c}, prefix &{name p}}"},
};

static const Example statements[] = {
    {"a * b = c;", "variable b{type pointer{type a}, name c}"},
    {"*a = b;", "assign{prefix *{name a}, name b}"},
    {"(a, b) c;", "variable c{type tuple{type a, type b}}"},
    {"(a, b).fst = c;", "assign{member . fst{tuple{name a, name b}}, name c}"},
    {"(-> a) c;", "variable c{type function{type a}}"},
    {"(p->a)(c);", "evaluate{call{member -> a{name p}, name c}}"},
    {"A<B<c>>* d;", "variable d{type pointer{type A{type B{type c}}}}"},
    {"delete p &+ 1;", "evaluate{prefix delete{binary &+{name p, integer 1}}}"},
    {"if (a) if (b) return; else break;", "if{name a, if{name b, return, break}}"},
    {"if (a) {} else if (b) {} else continue;", "if{name a, block, name b, block, continue}"},
    {"while (a) var b;", "while{name a, variable b}"},
    {"g(a) :: a -> a {}", "function g{variable a, type function{type a, type a}, block}"},
    {"match (a) { -1 : (b : _) -> {} }",
     "match{name a, pattern cons{pattern literal{prefix -{integer 1}}, pattern binding{variable b}, pattern _}, block}"},
    {"match (a) { (B, [C(_)]) -> return; }",
     "match{name a, pattern tuple{pattern B, pattern list{pattern C{pattern _}}}, return}"},

    // No other word is reserved.
    {"match(a);", "evaluate{call{name match, name a}}"},
    {"match(a, b) {}", "function match{variable a, variable b, block}"},
    {"break = continue;", "assign{name break, name continue}"},
    {"enum = 1;", "assign{name enum, integer 1}"},
    {"whale (a) {} If(b);", "function whale{variable a, block}, evaluate{call{name If, name b}}"},
    {"if (a) then b; Return c;", "if{name a, variable b{type then}}, variable c{type Return}"},
    {"for(and, or) {}", "function for{variable and, variable or, block}"},
    {"if (a) {} elif(b);", "if{name a, block}, evaluate{call{name elif, name b}}"},
    {"if (a) {} elif (b) {} elif(c);",
     "if{name a, block}, function elif{variable b, block}, evaluate{call{name elif, name c}}"},
};

static const Example files[] = {
    {"", ""},
    {"#include \"a\" var b;", "include \"a\", variable b"},
    {"f () :: -> Void {}", "function f{type function{type Void}, block}"},
    {"match (a) {} foreach (f, l) {}", "function match{variable a, block}, function foreach{variable f, variable l, block}"},
    {"A<b> { b c; d (e) {} }", "class A{type parameter b, variable c{type b}, function d{variable e, block}}"},
    {"A<b> c; A () {}", "variable c{type A{type b}}, function A{block}"},
    {"enum A<b> { C, D(b, Int) }", "enum A{type parameter b, variant C, variant D{type b, type Int}}"},
};

// Each has one mistake.
static const Example broken_files[] = {
    {"var a = (1 + ; var b;", "variable a{binary +{integer 1, error}}, variable b"},
    {"Int a = b c; var d;", "variable a{type Int, error}, variable d"},
    {"var a = 1\nvar b;", "variable a{integer 1}, variable b"},
    {"var a = f\n(Int, a) b;", "variable a{name f}, variable b{type tuple{type Int, type a}}"},
    {"var a = f(1, ) + 2;", "variable a{binary +{error, integer 2}}"},
    {"var a = - (2147483648);", "variable a{prefix -{integer 2147483648}}"},
    {"var a = f(b && c;", "variable a{error}"},
    {"var a = &&b;", "variable a{binary &&{error, name b}}"},
    {"f () { p-> }", "function f{block{evaluate{member ->{name p}}}}"},
    {"f () { g(e.); }", "function f{block{evaluate{call{name g, member .{name e}}}}}"},
    {"f () { if (g(a)) > 1) { h(); } else {} }", "function f{block{if{error, block{evaluate{call{name h}}}, block}}}"},
    {"f () { if (g( < 1) {} }", "function f{block{if{error, block}}}"},
    {"f (a) { print a + 1; }", "function f{variable a, block{error}}"},
    {"f () { if (a = 1) g(); }", "function f{block{if{error, evaluate{call{name g}}}}}"},
    {"f () { if (a) {} elif (b) {} else {} }", "function f{block{if{name a, block, name b, block, block}}}"},
    {"f () { match (a) { B(c d) -> {} } }", "function f{block{match{name a, pattern error, block}}}"},
    {"Int f(Int a) { return a; }", "function f{variable a, block{return{name a}}}"},
    {"f () {\n  if (a) {\n    return;\n  break;\n}\ng () {}",
     "function f{block{if{name a, block{return}}, break}}, function g{block}"},
    {"f () {\n  if (a)\n    return;\n    break;\n  }\n}\ng () {}",
     "function f{block{if{name a, block{return, break}}}}, function g{block}"},
    {"f () {\n  if (a) {\n    return;\n   else {\n    break;\n  }\n}",
     "function f{block{if{name a, block{return}, block{break}}}}"},
    {"f () { /* g () {}", "function f{block{evaluate{error}}}"},
};

static const Example doc_comments[] = {
    {"/// One.\n///\n///   Two.\nvar a;", "One.\n\n  Two."},
    {"/// Far.\n\n/// Near.\nf () {}", "Near."},
    {"/** One. */ class A {}", "One."},
    {"/**\n * One.\n *   *Two*.\n */\nenum A { B }", "One.\n  *Two*."},
    {"/** One.\n    Two. */\nvar a;", "One.\nTwo."},
    {"/// Far.\n\nvar a;", ""},
    {"/// Hidden.\n// Plain.\nvar a;", ""},
    {"////////\nvar a;", ""},
    {"/**/\nvar a;", ""},
    {"var b; /// About b.\nvar a;", ""},
};
// clang-format on

START_TEST(expressions_have_their_trees)
{
    FrontEnd *front = front_end_create();
    for (size_t i = 0; i < COUNT_OF(expressions); i++) {
        check_shape(front, &expressions[i], "var x = %s;", "variable x{%s}");
    }
}
END_TEST

START_TEST(statements_have_their_trees)
{
    FrontEnd *front = front_end_create();
    for (size_t i = 0; i < COUNT_OF(statements); i++) {
        check_shape(front, &statements[i], "f () { %s }", "function f{block{%s}}");
    }
}
END_TEST

START_TEST(files_have_their_trees)
{
    FrontEnd *front = front_end_create();
    for (size_t i = 0; i < COUNT_OF(files); i++) {
        check_shape(front, &files[i], "%s", "%s");
    }
}
END_TEST

START_TEST(a_span_holds_the_parentheses_of_its_children_only)
{
    const SyntaxTree *tree = parse_correct(front_end_create(), "A<B<c>> x = (((a) + b) - (c).d);");
    const Variable *variable = tree->decls.items[0].variable;
    ck_assert_str_eq(text_of(tree, variable->annotation->span), "A<B<c>>");
    ck_assert_str_eq(text_of(tree, variable->annotation->parts.items[0]->span), "B<c>");
    ck_assert_str_eq(text_of(tree, variable->value->span), "((a) + b) - (c).d");
    ck_assert_str_eq(text_of(tree, variable->value->binary.first->span), "a");
    ck_assert_str_eq(text_of(tree, variable->value->binary.rest.items[1].operand->span), "(c).d");
}
END_TEST

START_TEST(a_doc_comment_stands_directly_above)
{
    FrontEnd *front = front_end_create();
    for (size_t i = 0; i < COUNT_OF(doc_comments); i++) {
        const SyntaxTree *tree = parse_correct(front, doc_comments[i].text);
        const Decl last = VECTOR_LAST(&tree->decls);
        const Span doc = last.kind == DECL_VARIABLE   ? last.variable->doc
                         : last.kind == DECL_FUNCTION ? last.function->doc
                         : last.kind == DECL_CLASS    ? last.class_decl->doc
                                                      : last.enum_decl->doc;
        ck_assert_str_eq(doc_comment_text(&arena, tree->source, doc), doc_comments[i].expected);
    }
}
END_TEST

START_TEST(one_mistake_is_one_error_and_spares_the_rest)
{
    FrontEnd *front = front_end_create();
    for (size_t i = 0; i < COUNT_OF(broken_files); i++) {
        const SyntaxTree *tree = parse_text(front, broken_files[i].text);
        ck_assert(tree->has_errors);
        ck_assert_uint_eq(front->diagnostics.error_count, 1);
        ck_assert_str_eq(shape_of(tree), broken_files[i].expected);
    }
}
END_TEST

START_TEST(the_tree_tells_what_is_broken)
{
    const SyntaxTree *tree = parse_text(front_end_create(), "f (Int a) {}\n"
                                                            "g () { 1 lost; }\n"
                                                            "A { 2; }\n"
                                                            "B { h (self) { 3; } }\n"
                                                            "enum C { D 4 }\n");
    const Decl *decls = tree->decls.items;
    ck_assert(decls[0].function->header_is_broken && !decls[0].function->body_is_broken);
    ck_assert(!decls[1].function->header_is_broken && decls[1].function->body_is_broken);
    ck_assert(decls[2].class_decl->is_broken && !decls[3].class_decl->is_broken);
    ck_assert(decls[4].enum_decl->is_broken);
    ck_assert_uint_ge(tree->skipped_names.count, 1);
    ck_assert_str_eq(tree->skipped_names.items[0]->text, "lost");
}
END_TEST

typedef struct {
    uint32_t depth;
    uint32_t height;
    bool is_ordered; // no span ends before it starts
} Survey;

static void survey_node(void *context, Node node)
{
    Survey *survey = context;
    survey->is_ordered &= node_span(node).start <= node_span(node).end;
    const bool is_level = node.kind == NODE_EXPR || node.kind == NODE_STMT ||
                          node.kind == NODE_PATTERN || node.kind == NODE_TYPE;
    survey->depth += is_level;
    survey->height = survey->depth > survey->height ? survey->depth : survey->height;
    walk_children(node, survey_node, survey);
    survey->depth -= is_level;
}

static Survey survey_tree(const SyntaxTree *tree)
{
    Survey survey = {.is_ordered = true};
    walk_tree(tree, survey_node, &survey);
    return survey;
}

// Words are deleted, doubled and replaced at random.
START_TEST(any_damage_gives_a_sound_tree)
{
    FrontEnd *front = front_end_create();
    uint32_t state = 1;
    uint32_t broken_count = 0;
    for (int round = 0; round < 500; round++) {
        Buffer text = {.arena = &arena};
        for (const char *word = every_construct; *word != '\0'; word = strchr(word, ' ') + 1) {
            const uint32_t choice = random_below(&state, 150);
            const char *other =
                strchr(every_construct + random_below(&state, sizeof every_construct - 1), ' ') + 1;
            buffer_add_bytes(&text, other, choice == 0 ? strcspn(other, " ") : 0);
            buffer_add(&text, choice < 20 ? "\n" : " ");
            buffer_add_bytes(&text, word, choice == 1 ? 0 : strcspn(word, " "));
        }
        const SyntaxTree *tree = parse_text(front, buffer_text(&text));
        broken_count += tree->has_errors;
        ck_assert(survey_tree(tree).is_ordered);
        ck_assert_msg(tree->has_errors || strstr(outline_of(tree), "error") == NULL, "%s",
                      text.bytes);
    }
    ck_assert_uint_gt(broken_count, 400);
}
END_TEST

START_TEST(a_thousand_levels_pass)
{
    FrontEnd *front = front_end_create();
    for (size_t i = 0; i < COUNT_OF(deep_nests); i++) {
        ck_assert_uint_ge(survey_tree(parse_correct(front, nested(&deep_nests[i], 1000))).height,
                          1000);
    }
}
END_TEST

START_TEST(too_many_levels_are_one_error)
{
    FrontEnd *front = front_end_create();
    for (size_t i = 0; i < COUNT_OF(deep_nests); i++) {
        const char *text = arena_format(&arena, "%s\nvar next;",
                                        nested(&deep_nests[i], (size_t)2 * AST_MOST_NESTING));
        ck_assert_str_eq(shape_of(parse_text(front, text)), "variable next");
        ck_assert_uint_eq(front->diagnostics.error_count, 1);
        ck_assert_str_eq(front->diagnostics.kept.items[0]->message,
                         "this is nested more than 4096 levels deep");
    }
}
END_TEST

// No one chain is too long, but each starts deep inside the one around it.
START_TEST(the_limit_is_on_the_height_of_the_tree)
{
    const char *chain = arena_format(&arena, "; })%s", repeated(".tl", 1000));
    const Nest nest = {"var x = ", "(\\() { return ", "a", chain, ";"};
    ck_assert_uint_gt(survey_tree(parse_correct(front_end_create(), nested(&nest, 4))).height,
                      4000);
    ck_assert(parse_text(front_end_create(), nested(&nest, 5))->has_errors);
}
END_TEST

START_TEST(long_runs_are_flat)
{
    FrontEnd *front = front_end_create();
    for (size_t i = 0; i < COUNT_OF(flat_nests); i++) {
        ck_assert_uint_le(survey_tree(parse_correct(front, nested(&flat_nests[i], 20000))).height,
                          5);
    }
}
END_TEST

Suite *test_suite(void)
{
    Suite *suite = suite_create("parser");
    TCase *trees = fixture_add_group(suite, "trees");
    tcase_add_test(trees, expressions_have_their_trees);
    tcase_add_test(trees, statements_have_their_trees);
    tcase_add_test(trees, files_have_their_trees);
    tcase_add_test(trees, a_span_holds_the_parentheses_of_its_children_only);
    tcase_add_test(trees, a_doc_comment_stands_directly_above);

    TCase *recovery = fixture_add_group(suite, "recovery");
    tcase_add_test(recovery, one_mistake_is_one_error_and_spares_the_rest);
    tcase_add_test(recovery, the_tree_tells_what_is_broken);
    tcase_add_test(recovery, any_damage_gives_a_sound_tree);

    TCase *limits = fixture_add_group(suite, "limits");
    tcase_add_test(limits, a_thousand_levels_pass);
    tcase_add_test(limits, too_many_levels_are_one_error);
    tcase_add_test(limits, the_limit_is_on_the_height_of_the_tree);
    tcase_add_test(limits, long_runs_are_flat);
    return suite;
}
