// Reading and replacing files, each test in a new folder of its own.
#include "tests/unit/fixture.h"

#include "base/file.h"

#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <unistd.h>

static char folder[sizeof "file_test.XXXXXX"];

static void enter_folder(void)
{
    memcpy(folder, "file_test.XXXXXX", sizeof folder);
    ck_assert(mkdtemp(folder) != NULL && chdir(folder) == 0);
}

// The folder can only be removed if no temporary file was left in it.
static void leave_folder(void)
{
    remove("file");
    remove("link");
    ck_assert(chdir("..") == 0 && rmdir(folder) == 0);
}

static const char *replace(const char *path, const char *text)
{
    return file_replace(&arena, path, text, strlen(text));
}

// The file's text, or why it cannot be read.
static const char *contents(const char *path)
{
    Text text;
    const char *problem = file_read_text(&arena, path, 1, &text);
    return problem != NULL ? problem : text.bytes;
}

START_TEST(what_is_written_is_read_as_text)
{
    ck_assert_ptr_null(replace("file", "one\r\n\xE9"));
    ck_assert_str_eq(contents("file"), "one\né");
    ck_assert_ptr_nonnull(freopen("file", "r", stdin));
    ck_assert_str_eq(contents("-"), "one\né");
}
END_TEST

START_TEST(failures_are_put_in_words)
{
    ck_assert_str_eq(contents("file"), "no such file or folder");
    ck_assert_str_eq(contents("."), "it is a folder");
    ck_assert_str_eq(contents("/dev/zero"), "it is larger than the limit of 1 MiB");
    ck_assert_pstr_eq(replace("missing/file", ""), "no such file or folder");
    ck_assert_pstr_eq(replace(".", ""), "it is a folder");
}
END_TEST

START_TEST(a_link_stays_a_link_and_permissions_stay)
{
    ck_assert_int_eq(symlink("file", "link"), 0);
    ck_assert_ptr_null(replace("link", "old"));
    ck_assert_int_eq(chmod("file", 0750), 0);
    ck_assert_ptr_null(replace("link", "new"));
    ck_assert_str_eq(contents("file"), "new");
    struct stat status;
    ck_assert(lstat("link", &status) == 0 && S_ISLNK(status.st_mode));
    ck_assert(stat("file", &status) == 0 && (status.st_mode & 0777) == 0750);
}
END_TEST

START_TEST(a_failed_write_leaves_the_file_as_it_was)
{
    ck_assert_ptr_null(replace("file", "old"));
    struct rlimit usual;
    ck_assert(getrlimit(RLIMIT_FSIZE, &usual) == 0 && signal(SIGXFSZ, SIG_IGN) != SIG_ERR);
    const int lowered = setrlimit(RLIMIT_FSIZE, &(struct rlimit){100000, usual.rlim_max});
    const char *problem = replace("file", repeated("new", 100000));
    ck_assert(setrlimit(RLIMIT_FSIZE, &usual) == 0 && lowered == 0 && problem != NULL);
    ck_assert_str_eq(contents("file"), "old");
}
END_TEST

Suite *test_suite(void)
{
    Suite *suite = suite_create("file");
    TCase *tests = fixture_add_group(suite, "file");
    tcase_add_checked_fixture(tests, enter_folder, leave_folder);
    tcase_add_test(tests, what_is_written_is_read_as_text);
    tcase_add_test(tests, failures_are_put_in_words);
    tcase_add_test(tests, a_link_stays_a_link_and_permissions_stay);
    tcase_add_test(tests, a_failed_write_leaves_the_file_as_it_was);
    return suite;
}
