// The containers of src/base: arenas, vectors, maps, names and buffers.
#include "tests/unit/fixture.h"

#include "base/map.h"
#include "base/name.h"

static bool is_all(const char *bytes, size_t length, char expected)
{
    size_t at = 0;
    while (at < length && bytes[at] == expected) {
        at++;
    }
    return at == length;
}

START_TEST(allocations_are_zeroed_aligned_and_apart)
{
    enum {
        COUNT = 120,
        STEP = 331
    };
    char *blocks[COUNT];
    for (size_t i = 0; i < COUNT; i++) {
        blocks[i] = arena_allocate(&arena, i * STEP);
        ck_assert(blocks[i] != NULL && (uintptr_t)blocks[i] % ARENA_ALIGNMENT == 0);
        ck_assert(is_all(blocks[i], i * STEP, 0));
        memset(blocks[i], (int)i, i * STEP);
    }
    for (size_t i = 0; i < COUNT; i++) {
        ck_assert(is_all(blocks[i], i * STEP, (char)i));
    }
}
END_TEST

// What the parent fails to free, the leak sanitizer reports.
START_TEST(a_child_arena_is_released_early_or_with_its_parent)
{
    Arena *child = arena_child(&arena);
    const char *kept = arena_format(arena_child(&arena), "%s %d", "kept", 1);
    arena_copy_text(arena_child(child), "grandchild", 5);
    arena_release(child);
    ck_assert_ptr_null(child->blocks);
    ck_assert_str_eq(arena_copy_text(child, "again!", 5), "again");
    ck_assert_str_eq(kept, "kept 1");
}
END_TEST

START_TEST(vectors_keep_their_items_while_they_grow)
{
    VECTOR(uint32_t) up = {0};
    VECTOR(uint64_t) squares = {0};
    const uint32_t count = 50000;
    for (uint32_t i = 0; i < count; i++) {
        VECTOR_PUSH(&arena, &up, i);
        VECTOR_PUSH(&arena, &squares, (uint64_t)i * i);
    }
    ck_assert_uint_eq(VECTOR_LAST(&up), count - 1);
    uint32_t right = 0;
    while (up.count > 0) {
        const uint64_t item = VECTOR_POP(&up);
        right += item == up.count && squares.items[up.count] == item * item;
    }
    ck_assert_uint_eq(right, count);
}
END_TEST

START_TEST(a_map_tells_pairs_apart)
{
    enum {
        SIDE = 60
    };
    static char values[SIDE][SIDE];
    Map map = {0};
    ck_assert_ptr_null(map_get(&map, MAP_KEY(0, 0)));
    for (int i = 0; i < SIDE * SIDE; i++) {
        map_put(&arena, &map, MAP_KEY(i / SIDE, i % SIDE), &map);
        map_put(&arena, &map, MAP_KEY(i / SIDE, i % SIDE), &values[i / SIDE][i % SIDE]);
    }
    size_t right = 0;
    for (int i = 0; i < SIDE * SIDE; i++) {
        right += map_get(&map, MAP_KEY(i / SIDE, i % SIDE)) == &values[i / SIDE][i % SIDE];
    }
    ck_assert_uint_eq(right, sizeof values);
    ck_assert_uint_eq(map.count, sizeof values);
    ck_assert_ptr_null(map_get(&map, MAP_KEY(0, SIDE)));
}
END_TEST

START_TEST(equal_text_is_one_name)
{
    NameTable table = {.arena = &arena};
    const uint32_t count = 5000;
    uint32_t right = 0;
    for (uint32_t i = 0; i < 2 * count; i++) {
        const char *text = arena_format(&arena, "n%u", i % count);
        const Name *name = name_intern_text(&table, text);
        right +=
            name->id == i % count && table.names.items[name->id] == name && name_is(name, text);
    }
    ck_assert_uint_eq(right, count + count);
    ck_assert_ptr_eq(name_intern(&table, "n12", 2), table.names.items[1]);
}
END_TEST

START_TEST(names_know_their_style)
{
    NameTable table = {.arena = &arena};
    ck_assert(name_is_capitalised(name_intern_text(&table, "Élan")));
    ck_assert(!name_is_capitalised(name_intern_text(&table, "élan")));
    ck_assert(!name_is_capitalised(name_intern_text(&table, "")));
    ck_assert(name_is_internal(name_intern_text(&table, "__heap")));
    ck_assert(!name_is_internal(name_intern_text(&table, "_")));
}
END_TEST

START_TEST(a_buffer_appends_each_kind_of_piece)
{
    Buffer buffer = {.arena = &arena};
    ck_assert_str_eq(buffer_text(&buffer), "");
    const int64_t numbers[] = {0, 9, 10, -1, INT64_MAX, INT64_MIN};
    for (size_t i = 0; i < COUNT_OF(numbers); i++) {
        buffer_add_integer(&buffer, numbers[i]);
        buffer_add_byte(&buffer, ' ');
    }
    buffer_add_code_point(&buffer, 0x1F95B);
    buffer_add_repeated(&buffer, '-', 3);
    buffer_add_format(&buffer, "%s%03d", "", 7);
    ck_assert_str_eq(buffer_text(&buffer),
                     "0 9 10 -1 9223372036854775807 -9223372036854775808 🥛---007");
}
END_TEST

START_TEST(a_buffer_makes_foreign_text_harmless)
{
    static const char text[] = "é\"\\\n\r\t\033\xFF\xE2\x80\xA8";
    Buffer buffer = {.arena = &arena};
    buffer_add_printable(&buffer, text, strlen(text));
    ck_assert_str_eq(buffer_text(&buffer), "é\"\\\\n\\r\\t\\u{1B}\uFFFD\\u{2028}");
    buffer.length = 0;
    buffer_add_quoted(&buffer, text, strlen("é\"\\\n"));
    ck_assert_str_eq(buffer_text(&buffer), "\"é\\\"\\\\\\n\"");
}
END_TEST

Suite *test_suite(void)
{
    Suite *suite = suite_create("containers");
    TCase *tests = fixture_add_group(suite, "containers");
    tcase_add_test(tests, allocations_are_zeroed_aligned_and_apart);
    tcase_add_test(tests, a_child_arena_is_released_early_or_with_its_parent);
    tcase_add_test(tests, vectors_keep_their_items_while_they_grow);
    tcase_add_test(tests, a_map_tells_pairs_apart);
    tcase_add_test(tests, equal_text_is_one_name);
    tcase_add_test(tests, names_know_their_style);
    tcase_add_test(tests, a_buffer_appends_each_kind_of_piece);
    tcase_add_test(tests, a_buffer_makes_foreign_text_harmless);
    return suite;
}
