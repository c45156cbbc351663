libbase_a_SOURCES += \
    src/base/arena.c src/base/arena.h \
    src/base/attributes.h \
    src/base/buffer.c src/base/buffer.h \
    src/base/diagnostic.c src/base/diagnostic.h \
    src/base/diagnostic_render.c src/base/diagnostic_render.h \
    src/base/encoding.c src/base/encoding.h \
    src/base/file.c src/base/file.h \
    src/base/map.c src/base/map.h \
    src/base/name.c src/base/name.h \
    src/base/options.c src/base/options.h \
    src/base/pages.c src/base/pages.h \
    src/base/path.c src/base/path.h \
    src/base/source.c src/base/source.h \
    src/base/spelling.c src/base/spelling.h \
    src/base/unicode.c src/base/unicode.h src/base/unicode_tables.h \
    src/base/utf16.h \
    src/base/utf8.c src/base/utf8.h \
    src/base/vector.c src/base/vector.h
EXTRA_DIST += scripts/unicode-tables

if HAVE_CHECK
check_PROGRAMS += tests/unit/containers_test
TESTS += tests/unit/containers_test
tests_unit_containers_test_SOURCES = tests/unit/containers_test.c tests/unit/fixture.h $(UNIT_MAIN)
tests_unit_containers_test_CPPFLAGS = $(AM_CPPFLAGS) $(CHECK_CFLAGS)
tests_unit_containers_test_LDADD = $(UNIT_LIBS)

check_PROGRAMS += tests/unit/text_test
TESTS += tests/unit/text_test
tests_unit_text_test_SOURCES = tests/unit/text_test.c tests/unit/fixture.h $(UNIT_MAIN)
tests_unit_text_test_CPPFLAGS = $(AM_CPPFLAGS) $(CHECK_CFLAGS)
tests_unit_text_test_LDADD = $(UNIT_LIBS)

check_PROGRAMS += tests/unit/diagnostic_test
TESTS += tests/unit/diagnostic_test
tests_unit_diagnostic_test_SOURCES = tests/unit/diagnostic_test.c tests/unit/fixture.h $(UNIT_MAIN)
tests_unit_diagnostic_test_CPPFLAGS = $(AM_CPPFLAGS) $(CHECK_CFLAGS)
tests_unit_diagnostic_test_LDADD = $(UNIT_LIBS)

check_PROGRAMS += tests/unit/options_test
TESTS += tests/unit/options_test
tests_unit_options_test_SOURCES = tests/unit/options_test.c tests/unit/fixture.h $(UNIT_MAIN)
tests_unit_options_test_CPPFLAGS = $(AM_CPPFLAGS) $(CHECK_CFLAGS)
tests_unit_options_test_LDADD = $(UNIT_LIBS)

check_PROGRAMS += tests/unit/file_test
TESTS += tests/unit/file_test
tests_unit_file_test_SOURCES = tests/unit/file_test.c tests/unit/fixture.h $(UNIT_MAIN)
tests_unit_file_test_CPPFLAGS = $(AM_CPPFLAGS) $(CHECK_CFLAGS)
tests_unit_file_test_LDADD = $(UNIT_LIBS)
endif
