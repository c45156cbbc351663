// The formatter: its layout, and that it keeps the tree and the comments and is stable.
#include "tests/unit/syntax_fixture.h"

#include "pretty/pretty.h"
#include "pretty/printer.h"

typedef struct {
    const char *text;
    const char *expected; // NULL if the text is already right
} Example;

static const char *format_tree(const SyntaxTree *tree)
{
    Buffer out = {.arena = &arena};
    pretty_format(&arena, tree, &out);
    return buffer_text(&out);
}

static const char *comments_of(const SyntaxTree *tree)
{
    Buffer all = {.arena = &arena};
    for (uint32_t i = 0; i < tree->comments.count; i++) {
        buffer_add_format(&all, "%s\n", text_of(tree, tree->comments.items[i]));
    }
    return buffer_text(&all);
}

static void check_same(const char *what, const char *before, const char *after, const char *text)
{
    ck_assert_msg(strcmp(before, after) == 0, "formatting changes the %s of:\n%.3000s", what, text);
}

// Formats, and checks what must hold for any text.
static const char *format(FrontEnd *front, const char *text)
{
    const SyntaxTree *before = parse_correct(front, text);
    const char *formatted = format_tree(before);
    const SyntaxTree *after = parse_correct(front, formatted);
    check_same("tree", outline_of(before), outline_of(after), text);
    check_same("comments", comments_of(before), comments_of(after), text);
    check_same("formatted text", formatted, format_tree(after), text);
    ck_assert_ptr_null(strstr(formatted, " \n"));
    return formatted;
}

#define TWENTY "twentyLettersInAName"
#define FORTY TWENTY TWENTY

// clang-format off
static const Example expressions[] = {
    {"(((1 + 2) + 3) + 4) + 5", "1 + 2 + 3 + 4 + 5"},
    {"1 + (2 + (3 + (4 + 5)))", NULL},
    {"((1 * 2) + (3 * 4)) + 5", "1 * 2 + 3 * 4 + 5"},
    {"1 * ((2 + 3) * (4 + 5))", NULL},
    {"(a : b) : (c : (d))", "(a : b) : c : d"},
    {"(a << 1) : (a == b)", "a << 1 : (a == b)"},
    {"(-a).b + -(a.b) + -(a + b)", "(-a).b + -a.b + -(a + b)"},
    {"-(-a)&(-b)/(*p)", "- -a & -b / *p"},
    {"&(&a) &- (&(-b))", "& &a &- & -b"},
    {"!(!(*(*(new(a)))))", "!!**new a"},
    {"((A*)(p))->b + ((Int)(-c))", "((A*) p)->b + (Int) -c"},
    {"(\\(a)->a)(1) + (\\(a)->a)", "(\\(a) -> a)(1) + \\(a) -> a"},
    {"(a * (\\(b) -> b)) + c", "(a * \\(b) -> b) + c"},
    {"((a) \\(b) -> b) + c", NULL},
    {"(\\() {})()", "\\() {}()"},
    {"[0xfF,007,'\\u{41}',\"\\t\"]", "[0xfF, 007, '\\u{41}', \"\\t\"]"},
    {"f(a=1,b=(c,d))", "f(a = 1, b = (c, d))"},
    {"f(a/*1*/,/*2*/b,(/*3*/c))", "f(a /*1*/, /*2*/ b, /*3*/ c)"},
    {"a\xC2\xA0+\xC2\xA0(\xC2\xA0é)", "a + é"},
};

static const Example files[] = {
    {"", NULL},
    {"\n\n// only\n\n\n/* comments */", "// only\n\n/* comments */\n"},
    {"f(n,b)::Int Bool->Int{if(b){return n+1;}else{return n;}}main()::->Void{f(5,True);}",
     "f (n, b) :: Int Bool -> Int\n"
     "{\n"
     "    if (b) {\n"
     "        return n + 1;\n"
     "    } else {\n"
     "        return n;\n"
     "    }\n"
     "}\n"
     "\n"
     "main () :: -> Void\n"
     "{\n"
     "    f(5, True);\n"
     "}\n"},
    {"#include\"a\"var a;var b;\n\n\nvar c;enum D{E,F(Int),}G<a>{a*h;i(j){}}",
     "#include \"a\"\n"
     "\n"
     "var a;\n"
     "var b;\n"
     "\n"
     "var c;\n"
     "\n"
     "enum D { E, F(Int) }\n"
     "\n"
     "G<a>\n"
     "{\n"
     "    a* h;\n"
     "\n"
     "    i (j)\n"
     "    {\n"
     "    }\n"
     "}\n"},
    {"f ()\n"
     "{\n"
     "    if (a) return;\n"
     "    else if (b)\n"
     "        while (c) {}\n"
     "    else g();\n"
     "    (a * b) = c;\n"
     "    match (a) {\n"
     "        (b : c) : d -> break;\n"
     "        _ -> {\n"
     "            each(\\(b) {\n"
     "                g(b);\n"
     "            }, a);\n"
     "        }\n"
     "    }\n"
     "}\n", NULL},
    {"f() { // one\n\n g();   // two\n\n\n// three\nh(a, // four\nb); /** five */ var c;\n\n// six\n\n} // seven",
     "f ()\n"
     "{ // one\n"
     "    g(); // two\n"
     "\n"
     "    // three\n"
     "    h(\n"
     "        a, // four\n"
     "        b\n"
     "    );\n"
     "    /** five */ var c;\n"
     "\n"
     "    // six\n"
     "} // seven\n"},
    {"enum A\n"
     "{\n"
     "    /// One.\n"
     "    B,\n"
     "\n"
     "    C // two\n"
     "}\n", NULL},

    // A line may be 100 columns wide, and a comment at its end does not count.
    {"var a = f(" FORTY ", " FORTY ", 1234); // more\n", NULL},
    {"var a = f(" FORTY ", " FORTY ", 12345);",
     "var a = f(\n"
     "    " FORTY ",\n"
     "    " FORTY ",\n"
     "    12345\n"
     ");\n"},
    {"var a = " FORTY "[" FORTY "[\n"
     "    " TWENTY "[1]]];\n", NULL},
    {"f (" FORTY ", " FORTY ")\n"
     "    :: [Int] [Int] -> Void\n"
     "{\n"
     "    if (" FORTY " == " TWENTY " &&\n"
     "            " FORTY " == 0) {\n"
     "        return " FORTY " * 2 +\n"
     "            " FORTY " * 3;\n"
     "    }\n"
     "    if (" FORTY ")\n"
     "        " FORTY "(" TWENTY ");\n"
     "    print([\n"
     "        " FORTY ", " FORTY ",\n"
     "        " FORTY ", 1, 2\n"
     "    ]);\n"
     "}\n", NULL},
};
// clang-format on

static const char *expected_of(const Example *example)
{
    return example->expected != NULL ? example->expected : example->text;
}

START_TEST(expressions_keep_only_the_parentheses_that_they_need)
{
    FrontEnd *front = front_end_create();
    for (size_t i = 0; i < COUNT_OF(expressions); i++) {
        const char *text = arena_format(&arena, "var x=%s;", expressions[i].text);
        ck_assert_str_eq(format(front, text),
                         arena_format(&arena, "var x = %s;\n", expected_of(&expressions[i])));
    }
}
END_TEST

START_TEST(files_are_laid_out)
{
    FrontEnd *front = front_end_create();
    for (size_t i = 0; i < COUNT_OF(files); i++) {
        ck_assert_str_eq(format(front, files[i].text), expected_of(&files[i]));
    }
}
END_TEST

// The text without white space and without the tokens that formatting may drop.
static const char *squeezed(const char *text)
{
    Buffer kept = {.arena = &arena};
    for (; *text != '\0'; text++) {
        buffer_add_bytes(&kept, text, strchr(" \n(),", *text) == NULL);
    }
    return buffer_text(&kept);
}

static void add_random_gap(Buffer *text, uint32_t *state, uint32_t rarity)
{
    static const char *const spaces[] = {" ", " ", "\n", "\n\n\n"};
    static const char *const comments[][2] = {{"/*", "*/"},   {"/**", "*/"},
                                              {"/*\n", "*/"}, {"//", "\n"},
                                              {"///", "\n"},  {"/* " FORTY FORTY, "*/"}};
    buffer_add(text, spaces[random_below(state, COUNT_OF(spaces))]);
    while (random_below(state, rarity) == 0) {
        const char *const *marks = comments[random_below(state, COUNT_OF(comments))];
        buffer_add_format(text, "%s%zu%s%s", marks[0], text->length, marks[1],
                          spaces[random_below(state, COUNT_OF(spaces))]);
    }
}

START_TEST(comments_stay_between_the_same_tokens)
{
    FrontEnd *front = front_end_create();
    uint32_t state = (uint32_t)_i;
    for (uint32_t rarity = 2; rarity < 40; rarity++) {
        Buffer text = {.arena = &arena};
        for (const char *word = every_construct; *word != '\0'; word = strchr(word, ' ') + 1) {
            add_random_gap(&text, &state, rarity);
            buffer_add_bytes(&text, word, strcspn(word, " "));
        }
        add_random_gap(&text, &state, rarity);
        const char *original = buffer_text(&text);
        check_same("order", squeezed(original), squeezed(format(front, original)), original);
    }
}
END_TEST

START_TEST(a_thousand_levels_are_formatted)
{
    FrontEnd *front = front_end_create();
    for (size_t i = 0; i < COUNT_OF(deep_nests); i++) {
        const char *formatted = format(front, nested(&deep_nests[i], 1000));
        ck_assert_ptr_null(strstr(formatted, repeated(" ", PRINTER_MOST_INDENTATION + 1)));
    }
}
END_TEST

START_TEST(long_runs_are_broken_into_lines)
{
    FrontEnd *front = front_end_create();
    for (size_t i = 0; i < COUNT_OF(flat_nests); i++) {
        const char *line = format(front, nested(&flat_nests[i], 5000));
        size_t longest = 0;
        for (; *line != '\0'; line = strchr(line, '\n') + 1) {
            const size_t length = (size_t)(strchr(line, '\n') - line);
            longest = length > longest ? length : longest;
        }
        ck_assert_uint_le(longest, PRINTER_LINE_WIDTH);
    }
}
END_TEST

Suite *test_suite(void)
{
    Suite *suite = suite_create("pretty");
    TCase *layout = fixture_add_group(suite, "layout");
    tcase_add_test(layout, expressions_keep_only_the_parentheses_that_they_need);
    tcase_add_test(layout, files_are_laid_out);
    tcase_add_loop_test(layout, comments_stay_between_the_same_tokens, 0, 5);

    TCase *limits = fixture_add_group(suite, "limits");
    tcase_add_test(limits, a_thousand_levels_are_formatted);
    tcase_add_test(limits, long_runs_are_broken_into_lines);
    return suite;
}
