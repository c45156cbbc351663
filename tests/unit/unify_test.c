// Unification, generalisation and instantiation, on types built by hand.
#include "tests/unit/fixture.h"

#include "typer/type_text.h"
#include "typer/types/scheme.h"
#include "typer/types/unify.h"

static const Span here = {5, 8};

static const char *text_of(Type *type)
{
    TypeNamer namer = {.arena = &arena};
    return type_text(&namer, type);
}

// A graph of `depth` nodes that unfolds to a tree of 2^depth leaves.
static Type *doubled(TypeStore *store, Type *leaf, uint32_t depth)
{
    for (uint32_t i = 0; i < depth; i++) {
        leaf = type_tuple(store, leaf, leaf);
    }
    return leaf;
}

START_TEST(decides_variables_on_both_sides)
{
    TypeStore store = type_store_create(&arena);
    Type *a = type_variable(&store, LEVEL_GROUP);
    Type *b = type_variable(&store, LEVEL_GROUP);
    Type *left = type_tuple(&store, a, type_list(&store, store.character));
    const Clash clash = unify(&store, left, type_tuple(&store, store.integer, b), here);
    ck_assert_int_eq(clash.kind, CLASH_NONE);
    ck_assert_str_eq(text_of(a), "Int");
    ck_assert_str_eq(text_of(b), "[Char]");
}
END_TEST

START_TEST(names_the_innermost_clash)
{
    TypeStore store = type_store_create(&arena);
    const Clash clash = unify(&store, type_pointer(&store, type_list(&store, store.integer)),
                              type_pointer(&store, store.text), here);
    ck_assert_int_eq(clash.kind, CLASH_DIFFERENT);
    ck_assert_str_eq(text_of(clash.expected), "Int");
    ck_assert_str_eq(text_of(clash.found), "Char");
}
END_TEST

START_TEST(refuses_an_infinite_type)
{
    TypeStore store = type_store_create(&arena);
    Type *a = type_variable(&store, LEVEL_GROUP);
    ck_assert_int_eq(unify(&store, a, type_list(&store, a), here).kind, CLASH_INFINITE);
    ck_assert(type_is_flexible(type_resolve(a)));
}
END_TEST

START_TEST(remembers_where_a_chain_of_variables_was_decided)
{
    TypeStore store = type_store_create(&arena);
    Type *a = type_variable(&store, LEVEL_GROUP);
    Type *b = type_variable(&store, LEVEL_GROUP);
    unify(&store, a, b, (Span){1, 2});
    ck_assert_uint_eq(unify_origin(a).start, 0);
    unify(&store, b, store.boolean, here);
    ck_assert_uint_eq(unify_origin(a).start, here.start);
}
END_TEST

START_TEST(costs_the_graph_and_not_the_tree)
{
    TypeStore store = type_store_create(&arena);
    Type *leaf = type_variable(&store, LEVEL_GROUP);
    const Clash clash =
        unify(&store, doubled(&store, leaf, 200), doubled(&store, store.integer, 200), here);
    ck_assert_int_eq(clash.kind, CLASH_NONE);
    ck_assert(!store.overflowed);
    ck_assert_str_eq(text_of(leaf), "Int");
}
END_TEST

START_TEST(gives_up_on_a_type_that_is_too_deep)
{
    TypeStore store = type_store_create(&arena);
    Type *deep = doubled(&store, type_variable(&store, LEVEL_GROUP), TYPE_MOST_DEPTH + 1);
    Type *a = type_variable(&store, LEVEL_GROUP);
    unify(&store, a, deep, here);
    ck_assert(store.overflowed);
    ck_assert_int_eq(type_resolve(a)->kind, TYPE_ERROR);
}
END_TEST

START_TEST(generalises_what_no_global_holds)
{
    TypeStore store = type_store_create(&arena);
    Type *own = type_variable(&store, LEVEL_GROUP);
    Type *held = type_variable(&store, LEVEL_GROUP);
    unify(&store, type_variable(&store, LEVEL_GLOBAL), type_list(&store, held), here);
    Type *type = type_tuple(&store, own, type_tuple(&store, held, own));

    Types variables = {0};
    type_walk_start(&store);
    scheme_generalise(&store, type, &variables);
    ck_assert_uint_eq(variables.count, 1);

    const Scheme scheme = scheme_create(&store, &variables);
    Instance *instance = scheme_instantiate(&store, &scheme);
    Type *copy = scheme_substitute(&store, type, instance);
    unify(&store, instance->arguments[0], store.integer, here);
    unify(&store, held, store.boolean, here);
    ck_assert_str_eq(text_of(copy), "(Int, (Bool, Int))");
    ck_assert_str_eq(text_of(type), "(a, (Bool, a))");
}
END_TEST

START_TEST(abridges_a_huge_type)
{
    TypeStore store = type_store_create(&arena);
    const char *text = text_of(doubled(&store, store.integer, 50));
    ck_assert_uint_lt(strlen(text), 500);
    ck_assert_ptr_nonnull(strstr(text, "..."));
}
END_TEST

Suite *test_suite(void)
{
    Suite *suite = suite_create("unify");
    TCase *tests = fixture_add_group(suite, "types");
    tcase_add_test(tests, decides_variables_on_both_sides);
    tcase_add_test(tests, names_the_innermost_clash);
    tcase_add_test(tests, refuses_an_infinite_type);
    tcase_add_test(tests, remembers_where_a_chain_of_variables_was_decided);
    tcase_add_test(tests, costs_the_graph_and_not_the_tree);
    tcase_add_test(tests, gives_up_on_a_type_that_is_too_deep);
    tcase_add_test(tests, generalises_what_no_global_holds);
    tcase_add_test(tests, abridges_a_huge_type);
    return suite;
}
