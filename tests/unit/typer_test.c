// What the typer infers, how it groups and orders declarations, and what it finds in a match.
#include "tests/unit/analysed.h"

#include "typer/type_text.h"

static const struct {
    const char *program;
    const char *type_of_f;
} inferences[] = {
    {"f (x) { return x; }", "a -> a"},
    {"f (g, h) { return \\(x) -> g(h(x)); }", "(a -> b) (c -> a) -> (c -> b)"},
    {"f (l) { return l.hd.snd : l.tl.hd.fst; }", "[([a], a)] -> [a]"},
    {"f (p, q) { *p = q[1]; }", "a* a* -> Void"},
    {"f (x, y) { return x == y; }", "a a -> Bool"},
    {"f (x, y) { return x < y; }", "Int Int -> Bool"},
    {"f (x) { return x < 'a'; }", "Char -> Bool"},
    {"f () { return f(); }", "-> a"},
    {"f (g) { if (True) return g(); }", "(-> Void) -> Void"},
    {"f () { while (True) { } }", "-> Void"},
    {"id (x) { return x; } f () { return (id(1), id('c')); }", "-> (Int, Char)"},
    // Inside a group a function has one type, unless it has a signature.
    {"f (x) { g(); return x; } g () { f(1); }", "Int -> Int"},
    {"f (x) :: a -> a { g(); return x; } g () { f(1); }", "a -> a"},
    // A later use decides a global.
    {"var l = []; f () { return l; } g () { l = [True]; }", "-> [Bool]"},
    {"f (x) { same (y) { return y; } same(1); return same(x); }", "Int -> Int"},
    {"class P { Int y; } f (p) { return p->y; }", "P* -> Int"},
    {"class B { var item; } f (x) { return B(x); }", "a -> B<a>"},
    {"class B<b, a> { a one; b two; } f () { return B(1, 'c'); }", "-> B<Char, Int>"},
    {"class A { B* b; } class B { A* a; var v; } f (p) { return p->b->v; }", "A<a>* -> a"},
    // A member that two classes have does not tie them into one group.
    {"class S { var v; size (self) { return 1; } }"
     "class Q { size (self) { return S(1).size() + S('c').size(); } } f () { return S(True); }",
     "-> S<Bool>"},
    {"enum O<a> { N, S(a) } f (o) { match (o) { N -> return []; S(x) -> return [x]; } }",
     "O<a> -> [a]"},
};

START_TEST(infers_the_most_general_type)
{
    Program *program = analysed(inferences[_i].program);
    ck_assert_str_eq(first_error(program), "");
    TypeNamer namer = {.arena = &arena};
    ck_assert_str_eq(type_signature_text(&namer, module_find(program->root, "f")->type),
                     inferences[_i].type_of_f);
}
END_TEST

static const struct {
    const char *program;
    Needs of_first_variable;
} needs[] = {
    {"f (x) { return x; }", NEED_VALUE},
    {"f (g) { return g(); }", 0},
    {"f (x) { return [x]; }", NEED_VALUE | NEED_WORD},
    {"f (x) { print(x); }", NEED_VALUE | NEED_EXACT},
    {"f (x) { return x == x; }", NEED_VALUE | NEED_EQUALITY | NEED_EXACT},
    {"f (x) :: a -> Bool { return g(x); } g (y) :: b -> Bool { return f(y) && y < y; }",
     NEED_VALUE | NEED_ORDER | NEED_EXACT},
};

START_TEST(finds_what_code_needs_of_a_type)
{
    Program *program = analysed(needs[_i].program);
    ck_assert_str_eq(first_error(program), "");
    ck_assert_uint_eq(module_find(program->root, "f")->details->scheme.needs[0],
                      needs[_i].of_first_variable);
}
END_TEST

static void add_names(const Symbols *symbols, Buffer *out)
{
    for (uint32_t i = 0; i < symbols->count; i++) {
        buffer_add(out, symbol_name(symbols->items[i]));
    }
}

START_TEST(types_dependencies_first)
{
    const Module *module =
        analysed("a () { b(); } b () { c(); e(); } c () { d(); } d () { b(); } e () { e(); }")
            ->root;
    Buffer groups = {.arena = &arena};
    for (uint32_t i = 0; i < module->groups.count; i++) {
        add_names(&module->groups.items[i], &groups);
        buffer_add_byte(&groups, ';');
    }
    ck_assert_str_eq(buffer_text(&groups), "e;bcd;a;");
}
END_TEST

static const struct {
    const char *program;
    const char *order;
} orders[] = {
    {"var a = 1; var b = 2;", "ab"},
    {"var a = c + b; var b = 1; var c = 2; var d = 3;", "bcad"},
    {"var a = f(); var b = 1; f () { return b; }", "ba"},
    // Only the methods that are called count.
    {"var a = C(); var b = 1; class C { m (self) { print(a); return b; } }", "ab"},
    {"var a = C().m(); var b = 1; class C { m (self) { return b; } }", "ba"},
};

START_TEST(orders_the_globals)
{
    Program *program = analysed(orders[_i].program);
    ck_assert_str_eq(first_error(program), "");
    Buffer order = {.arena = &arena};
    add_names(&program->root->globals, &order);
    ck_assert_str_eq(buffer_text(&order), orders[_i].order);
}
END_TEST

static const struct {
    const char *arms;
    const char *missing; // NULL if they cover everything
    uint32_t useless_count;
} matches[] = {
    {"True -> {} False -> {}", NULL, 0},
    {"True -> {}", "False", 0},
    {"0 -> {} 1 -> {} 3 -> {}", "2", 0},
    {"'a' -> {}", "'b'", 0},
    {"[] -> {} [_] -> {}", "_ : _ : _", 0},
    {"_ : _ -> {}", "[]", 0},
    {"\"\" -> {} 'a' : _ -> {}", "'b' : _", 0},
    {"(True, _) -> {} (_, True) -> {}", "(False, False)", 0},
    {"(True, _) -> {} (_, True) -> {} (False, False) -> {} _ -> {}", NULL, 1},
    {"N -> {} S(N) -> {}", "S(S(_))", 0},
    {"S(_) -> {} S(1) -> {} N -> {} N -> {}", NULL, 2},
};

START_TEST(checks_the_arms_of_a_match)
{
    Program *program = analysed(
        arena_format(&arena, "enum O<a> { N, S(a) } f (x) { match (x) { %s } }", matches[_i].arms));
    const char *missing = matches[_i].missing;
    ck_assert_str_eq(first_error(program),
                     missing ? arena_format(&arena, "this match has no arm for %s", missing) : "");
    ck_assert_uint_eq(program->diagnostics.warning_count, matches[_i].useless_count);
}
END_TEST

START_TEST(refuses_a_type_that_is_too_large_once)
{
    Buffer text = {.arena = &arena};
    buffer_add(&text, "f0 (x) { return (x, x); }");
    for (int i = 1; i < 30; i++) {
        buffer_add_format(&text, "f%d (x) { return f%d(f%d(x)); }", i, i - 1, i - 1);
    }
    Program *program = analysed(buffer_text(&text));
    ck_assert_str_eq(first_error(program), "this type is too large");
    ck_assert_uint_eq(program->diagnostics.error_count, 1);
}
END_TEST

Suite *test_suite(void)
{
    Suite *suite = suite_create("typer");
    TCase *tests = fixture_add_group(suite, "programs");
    ADD_TABLE_TEST(tests, infers_the_most_general_type, inferences);
    ADD_TABLE_TEST(tests, finds_what_code_needs_of_a_type, needs);
    tcase_add_test(tests, types_dependencies_first);
    ADD_TABLE_TEST(tests, orders_the_globals, orders);
    ADD_TABLE_TEST(tests, checks_the_arms_of_a_match, matches);
    tcase_add_test(tests, refuses_a_type_that_is_too_large_once);
    return suite;
}
