// The simplifier: what it makes of small functions, what it must leave alone, and that the result
// runs as the original does.
#include "codegen/backend.h"
#include "ssm/capture.h"
#include "tests/unit/fixture.h"
#include "tests/unit/ir_reader.h"

static SourceSet sources;

static void set_up(void)
{
    sources = (SourceSet){.arena = &arena};
}

// The body of the first function on one line, without the indices of names.
static const char *entry_of(const IrProgram *program)
{
    Buffer dump = {.arena = &arena};
    backend_dump(program, &dump);
    Buffer line = {.arena = &arena};
    const char *at = strstr(buffer_text(&dump), "\n    ") + strlen("\n    ");
    while (*at != '\n' || at[1] == ' ') {
        if (*at == '.') {
            at += strspn(at, ".0123456789");
        } else if (*at == '\n') {
            at += strspn(at, "\n ") - 1;
        } else {
            buffer_add_byte(&line, *at++);
        }
    }
    return buffer_text(&line);
}

// `opaque` cannot be inlined, so nothing is known of what it does.
#define OPAQUE " function opaque (x) -> word (return (load 0 (address x)))"

typedef struct {
    const char *before;
    const char *after; // NULL if it must stay as it is
} Change;

static const Change expressions[] = {
    // Folding, with the machine's arithmetic
    {"(add 2147483647 (mul 2 3))", "-2147483643"},
    {"(div -2147483648 -1)", "-2147483648"},
    {"(mod -5 3)", "-2"},
    {"(shl 1 33)", "2"},
    {"(shr -8 1)", "-4"},
    {"(neg -2147483648)", "-2147483648"},
    {"(bit-xor (le 1 1) (complement 6))", "6"},
    {"(div 1 0)", NULL},

    // Algebra
    {"(mul 1 (add a 0))", "a"},
    {"(lt 3 a)", "(gt a 3)"},
    {"(sub (add a 5) (add b 2))", "(add (sub a b) 3)"},
    {"(not (lt a b))", "(ge a b)"},
    {"(eq (lt a b) 0)", "(ge a b)"},
    {"(ne (eq a b) 0)", "(eq a b)"},
    {"(eq (add a 1) 5)", "(eq a 4)"},
    {"(lt (add a 1) 5)", NULL},
    {"(eq (mod a 8) 0)", "(eq (bit-and a 7) 0)"},
    {"(eq (mod a 8) 1)", NULL},
    {"(mul (div a 2) 0)", "0"},
    {"(mul (div a b) 0)", NULL},
    {"(and -1 a 0 b)", "(and a 0)"},
    {"(or 0 a)", "a"},
    {"(load! 1 (add a (add b 2)))", "(load! 3 (add a b))"},
    {"(new-pair a b (do))", "(new-cell b a (do))"},
    {"(new-pair (load! 0 a) (load! 0 b) (do))", NULL},
};

START_TEST(simplifies_expressions)
{
    const Change *change = &expressions[_i];
    IrProgram *program = ir_read(
        &sources, arena_format(&arena, "function f (a b) -> word (return %s)", change->before));
    backend_simplify(program);
    const char *after = change->after != NULL ? change->after : change->before;
    ck_assert_str_eq(entry_of(program), arena_format(&arena, "(return %s)", after));
}
END_TEST

// Each is the body of `f (a b)`, and perhaps more functions.
static const Change bodies[] = {
    // Structure
    {"(do (do) (block 0 (do (trap 1 a))) (if 0 (halt)) (while 0 (halt)) (return) (halt))",
     "(do (trap 1 a) (return))"},
    {"(if a (do) (halt))", "(if (not a) (halt))"},
    {"(while -1 (do (if (eq a 0) (return)) (set a (shr a 1))))",
     "(do (while (ne a 0) (set a (shr a 1))) (return))"},
    {"(while a (do))", NULL},

    // Constants and copies
    {"(do (set x 2) (set y x) (set z a) (trap 1 (add y z)) (trap 1 z))",
     "(do (trap 1 (add a 2)) (trap 1 a))"},
    {"(do (set x 2) (if a (set x 3)) (trap 1 x))", NULL},
    {"(do (set x 2) (while a (do (trap 1 x) (set x 3))))", NULL},
    {"(do (set x a) (set a (load 0 b)) (trap 1 x) (trap 1 (add x a)))", NULL},
    {"(do (set x a) (while b (do (trap 1 x) (set a (neg a)))))", NULL},
    {"(do (set x 1) (set p (address x)) (store 0 2 p) (trap 1 x))",
     "(do (store 0 1 (address x)) (store 0 2 (address x)) (trap 1 (load 0 (address x))))"},

    // Stores
    {"(do (set x (load 0 a)) (set y (add x x)))", "(do)"},
    {"(do (set x (load! 0 a)) (set y (div a b)))", "(do (drop (load! 0 a)) (drop (div a b)))"},
    {"(do (set x 0) (set x (neg a)) (trap 1 (mul x x)))",
     "(do (set x (neg a)) (trap 1 (mul x x)))"},
    {"(do (set x (call opaque 1)) (set y (call opaque 2)) (trap 1 (sub x y)))",
     "(trap 1 (sub (call opaque 1) (call opaque 2)))"},
    {"(do (set x (call opaque 1)) (set y (call opaque 2)) (trap 1 (sub y x)))",
     "(do (set x (call opaque 1)) (trap 1 (sub (call opaque 2) x)))"},
    {"(do (set x (load 0 a)) (store 0 1 b) (trap 1 x))", NULL},
    {"(do (set x (div a b)) (if a (trap 1 x)))", NULL},
    {"(do (set x (div a b)) (if a (return)) (trap 1 x))", NULL},
    {"(do (set x (neg a)) (while b (trap 1 x)))", NULL},
    {"(do (trap 12) (set x (pop)) (trap 1 (sub a x)))", NULL},

    {"(do (set x (neg (do (trap 1 a) b))) (return))",
     "(do (drop (neg (do (trap 1 a) b))) (return))"},
    {"(do (set x (do (trap 1 a) 5)) (trap 1 (add x x)))", "(do (trap 1 a) (trap 1 10))"},

    // Faults
    {"(do (trap 1 (load! -1 a)) (drop (load! 0 a)) (drop (load! 7 a)))",
     "(do (trap 1 (load! -1 a)) (drop (load! 7 a)))"},
    {"(do (if b (trap 1 (load! 0 a))) (drop (load! 0 a)))", NULL},
    {"(do (trap 1 (load! 0 a)) (while b (set a (load! 0 a))))", NULL},
    {"(do (set x (load! 0 a)) (trap 1 (sub (load -1 a) x)))", NULL},

    // Inlining
    {"(if (call empty (load! 0 a)) (halt)) function empty (l) -> word (return (eq l 0))",
     "(if (eq (load! 0 a) 0) (halt))"},
    {"(while a (set a (call max a b))) "
     "function max (x y) -> word (do (if (gt x y) (return x)) (return y))",
     "(while a (set a (if (gt b a) b a)))"},
    {"(while a (trap 1 (call apply 4 (function square)))) "
     "function apply (g x) -> word (return (call-value x g)) "
     "function square (x) -> word (return (mul x x))",
     "(while a (trap 1 16))"},
    {"(do (set c (new-cell a (code get) (do))) (while b (set b (call-value c)))) "
     "function get () -> word (return (load -1 (environment)))",
     "(do (set c (new-cell a (code get) (do))) (while b (set b (load -1 c))))"},
    {"(trap 1 (call below a)) function below (x) -> word (return (load -1 (address x)))",
     "(trap 1 (call below a))"},

    // Tail calls
    {"(if a (call f a (shr a b)))", "(do (while a (set b (keep a (set a (shr a b))))) (return))"},
    {"(do (if a (call f b (neg a))) (trap 1 a))", NULL},
    {"(if a (call f b (address x)))", NULL},
    {"(call f b a)", NULL},
};

START_TEST(simplifies_statements)
{
    const Change *change = &bodies[_i];
    IrProgram *program =
        ir_read(&sources, arena_format(&arena, "function f (a b) %s" OPAQUE, change->before));
    backend_simplify(program);
    ck_assert_str_eq(entry_of(program), change->after != NULL ? change->after : change->before);
}
END_TEST

START_TEST(finds_constant_globals)
{
    IrProgram *program = ir_read(
        &sources,
        "function entry () (do (call globals) (store 0 4 (global 2)) (trap 1 (global 3)) "
        "(trap 1 (load 0 (global 0))) (trap 1 (load 0 (global 1))) (trap 1 (load 0 (global 2))) "
        "(trap 1 (load 0 (global 3))) (trap 1 (load 0 (global 4)))) "
        "function globals () (do (store 0 5 (global 0)) "
        "(store 0 (neg (load 0 (global 0))) (global 1)) (store 0 1 (global 2)))");
    program->initialiser = 1;
    for (uint32_t i = 0; i < program->global_words; i++) {
        VECTOR_PUSH(&arena, &program->globals, (IrGlobal){"g", i, 1});
    }
    backend_simplify(program);
    ck_assert_str_eq(entry_of(program),
                     "(do (call globals) (store 0 4 (global 2)) (trap 1 (global 3)) (trap 1 5) "
                     "(trap 1 -5) (trap 1 (load 0 (global 2))) (trap 1 (load 0 (global 3))) "
                     "(trap 1 0))");
}
END_TEST

START_TEST(shares_words_between_locals)
{
    // x lives through the loop, while y and z take turns.
    IrProgram *program = ir_read(&sources, "function f (a) (do (set x (neg a)) (set unread 1) "
                                           "(while a (do (set y (add x a)) (trap 1 (mul y y)) "
                                           "(set z (neg a)) (trap 1 (mul z z)))))");
    backend_simplify(program);
    const IrFunction *function = program->functions.items[0];
    ck_assert_uint_eq(function->frame_words, 2);
    ck_assert_uint_eq(function->locals.count, 4);
    ck_assert_uint_ne(function->locals.items[1].offset, function->locals.items[2].offset);
    ck_assert_uint_eq(function->locals.items[2].offset, function->locals.items[3].offset);
}
END_TEST

START_TEST(keeps_the_frames_of_a_recursion_small)
{
    IrProgram *program =
        ir_read(&sources, "function f (n) (if n (do (call f (call mix (neg n))) (trap 1 n))) "
                          "function mix (a) -> word (do (set b (mul a a)) (set c (mul b b)) "
                          "(set d (mul c c)) (return (mul (mul a b) (mul (mul c d) d))))");
    backend_simplify(program);
    ck_assert_uint_eq(program->functions.items[0]->frame_words, 0);
}
END_TEST

static Capture run(IrProgram *program, bool optimise, uint32_t memory_words)
{
    if (optimise) {
        backend_simplify(program);
    }
    Buffer assembly = {.arena = &arena};
    backend_write(program, &sources, optimise, &assembly);
    return capture_run(&arena, buffer_text(&assembly), "", memory_words, 0);
}

START_TEST(inlined_calls_appear_in_backtraces)
{
    static const char text[] = "function main ()\n"
                               "    (trap 1 (call outer 0))\n"
                               "function outer (p) -> word\n"
                               "    (return (call inner p))\n"
                               "function inner (p) -> word\n"
                               "    (return (load! 1 p))\n";
    const Capture plain = run(ir_read(&sources, text), false, 0);
    IrProgram *program = ir_read(&sources, text);
    const Capture optimised = run(program, true, 0);
    ck_assert_str_eq(entry_of(program), "(trap 1 (load! 1 0))");
    ck_assert_int_eq(optimised.status, 1);
    ck_assert_ptr_nonnull(strstr(plain.errors, "test.ir:6:14: run-time error: following a null"));
    ck_assert_ptr_nonnull(strstr(plain.errors, "test.ir:4:14"));
    ck_assert_str_eq(optimised.errors, plain.errors);
}
END_TEST

START_TEST(calling_a_zero_function_faults)
{
    const Capture result = run(ir_read(&sources, "function main () (call-value 0)"), _i != 0, 0);
    ck_assert_ptr_nonnull(strstr(result.errors, "calling a function variable that has no value"));
}
END_TEST

START_TEST(tail_calls_need_no_stack)
{
    // The parameters swap in every round, and `step` is the same throughout.
    IrProgram *program = ir_read(
        &sources, "function main () (trap 0 (call spin 1 100001 8 9)) "
                  "function spin (x y n step) -> word "
                  "(do (if (eq n 0) (return x)) (return (call spin step (sub n step) x y)))");
    ck_assert_str_eq(run(program, true, 500).output, "8");
}
END_TEST

START_TEST(handles_a_long_chain_of_calls)
{
    enum {
        FUNCTIONS = 30000
    };
    IrProgram *program = ir_read(&sources, "function main () (trap 0 (call first 0)) "
                                           "function first (n) -> word (return n)");
    // Each new function adds one to the result of the one before.
    for (int32_t i = 2; i < FUNCTIONS; i++) {
        Ir *call = ir_unary(&arena, IR_CALL, i - 1, ir_leaf(&arena, IR_LOCAL, 0));
        call->yields = true;
        Ir *sum = ir_binary(&arena, IR_ADD, 0, call, ir_leaf(&arena, IR_CONSTANT, 1));
        IrFunction *function = ARENA_NEW(&arena, IrFunction);
        *function = *program->functions.items[1];
        function->body = ir_unary(&arena, IR_RETURN, 0, sum);
        function->locals.items = NULL;
        function->locals.count = function->locals.capacity = 0;
        VECTOR_PUSH(&arena, &function->locals, (IrLocal){"n", 0, 1});
        VECTOR_PUSH(&arena, &program->functions, function);
    }
    program->functions.items[0]->body->first->value = FUNCTIONS - 1;
    ck_assert_str_eq(run(program, true, 0).output, "29998");
}
END_TEST

Suite *test_suite(void)
{
    Suite *suite = suite_create("simplify");
    TCase *tests = fixture_add_group(suite, "simplify");
    tcase_add_checked_fixture(tests, set_up, NULL);
    ADD_TABLE_TEST(tests, simplifies_expressions, expressions);
    ADD_TABLE_TEST(tests, simplifies_statements, bodies);
    tcase_add_test(tests, finds_constant_globals);
    tcase_add_test(tests, shares_words_between_locals);
    tcase_add_test(tests, keeps_the_frames_of_a_recursion_small);
    tcase_add_test(tests, inlined_calls_appear_in_backtraces);
    tcase_add_loop_test(tests, calling_a_zero_function_faults, 0, 2);
    tcase_add_test(tests, tail_calls_need_no_stack);
    tcase_add_test(tests, handles_a_long_chain_of_calls);
    return suite;
}
