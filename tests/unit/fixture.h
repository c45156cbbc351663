// An arena that lasts for one test, and a suite that releases it.
#ifndef TESTS_UNIT_FIXTURE_H
#define TESTS_UNIT_FIXTURE_H

#include "tests/unit/suite.h"

#include "base/buffer.h"

enum {
    FIXTURE_TIMEOUT_SECONDS = 120
};

static Arena arena;

static inline void fixture_release(void)
{
    arena_release(&arena);
}

// Adds a group of tests to the suite.
static inline TCase *fixture_add_group(Suite *suite, const char *name)
{
    TCase *tests = tcase_create(name);
    tcase_set_timeout(tests, FIXTURE_TIMEOUT_SECONDS);
    tcase_add_checked_fixture(tests, NULL, fixture_release);
    suite_add_tcase(suite, tests);
    return tests;
}

// Runs a test once for each row of a table, whose index it finds in `_i`.
#define ADD_TABLE_TEST(tests, test, table) tcase_add_loop_test(tests, test, 0, COUNT_OF(table))

static inline const char *repeated(const char *text, size_t count)
{
    Buffer buffer = {.arena = &arena};
    for (size_t i = 0; i < count; i++) {
        buffer_add(&buffer, text);
    }
    return buffer_text(&buffer);
}

#endif
