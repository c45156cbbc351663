// What lowering makes and leaves out: copies of functions, cells, and tests in a match.
#include "tests/unit/analysed.h"

static const IrProgram *lowered(const char *text)
{
    Program *program = analysed(text);
    const IrProgram *ir = first_error(program)[0] ? NULL : compile_to_ir(program, (CodeOptions){0});
    ck_assert_str_eq(first_error(program), "");
    return ir;
}

static uint32_t count_nodes(const Ir *node, IrOp op)
{
    uint32_t count = node->op == op;
    for (const Ir *operand = node->first; operand != NULL; operand = operand->next) {
        count += count_nodes(operand, op);
    }
    return count;
}

// In the functions that the user wrote.
static uint32_t count_operations(const IrProgram *ir, IrOp op)
{
    uint32_t count = 0;
    for (uint32_t i = 0; i < ir->functions.count; i++) {
        const IrFunction *function = ir->functions.items[i];
        count += function->is_library ? 0 : count_nodes(function->body, op);
    }
    return count;
}

static const struct {
    const char *program;
    uint32_t copies_of_f;
} specialisations[] = {
    {"f () { } main () { }", 0},
    {"f (x) { return x; } main () { f(1); f('a'); f([True]); }", 1},
    {"f (x) { print(x); } main () { f(1); f('a'); f(2); }", 2},
    {"f (x) { g(x); } g (x) { print(x); } main () { f(1); f('a'); }", 2},
    {"f (x, y) { print(x); } main () { f(1, 1); f(1, 'a'); }", 1},
    {"f (x) { print(x); } main () { Int* p; Char* q; f(p); f(q); }", 1},
    {"class C { Int v; } f (x) { return x; } main () { f(1); f('a'); f(C(1)); }", 2},
    {"f (x) :: a -> Void { if (False) f((x, x)); } main () { f(1); }", 1},
};

START_TEST(copies_a_function_only_where_its_code_differs)
{
    const IrProgram *ir = lowered(specialisations[_i].program);
    uint32_t copies = 0;
    for (uint32_t i = 0; i < ir->functions.count; i++) {
        copies += strcmp(ir->functions.items[i]->name, "f") == 0;
    }
    ck_assert_uint_eq(copies, specialisations[_i].copies_of_f);
}
END_TEST

static const struct {
    const char *body_of_main;
    uint32_t cells;
} allocations[] = {
    {"println(\"no heap\");", 0},
    {"var f = \\(x) -> x + 1; f(1);", 0},
    {"one () { return 1; } two () { return one() + one(); } two();", 0},
    {"var n = 1; get () { return n; } get();", 1},
    {"var n = 1; step () { n = n + 1; } step();", 2},
    {"var n = 1; n = 2; var m = 1; get () { return m; } get();", 1},
    {"println(Leaf == Leaf);", 0},
    {"var t = Node(Leaf, 1, Leaf);", 2},
};

START_TEST(allocates_only_what_it_must)
{
    const IrProgram *ir = lowered(arena_format(
        &arena, "enum T { Leaf, Node(T, Int, T) } main () { %s }", allocations[_i].body_of_main));
    ck_assert_uint_eq(count_operations(ir, IR_NEW_CELL), allocations[_i].cells);
    ck_assert_int_eq(ir->layout == IR_NO_FUNCTION, allocations[_i].cells == 0);
    const bool calls_a_variable = strstr(allocations[_i].body_of_main, "var f") != NULL;
    ck_assert_uint_eq(count_operations(ir, IR_CALL_VALUE), calls_a_variable);
}
END_TEST

// Each arm tests another pair of fields, for which a decision tree would double with every arm.
START_TEST(never_repeats_a_test_of_a_match)
{
    enum {
        ARMS = 12
    };
    Buffer text = {.arena = &arena};
    buffer_add_format(&text, "enum R { R(Int%s) } main () { R r; match (r) {",
                      repeated(", Int", 2 * ARMS - 1));
    for (size_t i = 0; i < ARMS; i++) {
        buffer_add_format(&text, "R(%s1, 1%s) -> {}", repeated("_, ", 2 * i),
                          repeated(", _", 2 * (ARMS - 1 - i)));
    }
    buffer_add(&text, "_ -> {} } }");
    ck_assert_uint_eq(count_operations(lowered(buffer_text(&text)), IR_IF), 2 * (uintmax_t)ARMS);
}
END_TEST

Suite *test_suite(void)
{
    Suite *suite = suite_create("lower");
    TCase *tests = fixture_add_group(suite, "programs");
    ADD_TABLE_TEST(tests, copies_a_function_only_where_its_code_differs, specialisations);
    ADD_TABLE_TEST(tests, allocates_only_what_it_must, allocations);
    tcase_add_test(tests, never_repeats_a_test_of_a_match);
    return suite;
}
