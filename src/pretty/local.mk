libsplc_a_SOURCES += \
    src/pretty/annotate.c \
    src/pretty/document.c \
    src/pretty/format.c \
    src/pretty/naming.c src/pretty/naming.h \
    src/pretty/pretty.h \
    src/pretty/printer.c src/pretty/printer.h \
    src/pretty/reader.c src/pretty/reader.h \
    src/pretty/recursion.c src/pretty/recursion.h \
    src/pretty/style.h src/pretty/style_expression.c src/pretty/style_shapes.c \
    src/pretty/writer.c src/pretty/writer.h

TESTS += tests/cli/types.test
EXTRA_DIST += tests/cli/types.test

if HAVE_CHECK
check_PROGRAMS += tests/unit/pretty_test
TESTS += tests/unit/pretty_test
tests_unit_pretty_test_SOURCES = \
    tests/unit/pretty_test.c tests/unit/fixture.h tests/unit/syntax_fixture.h $(UNIT_MAIN)
tests_unit_pretty_test_CPPFLAGS = $(AM_CPPFLAGS) $(CHECK_CFLAGS)
tests_unit_pretty_test_LDADD = $(UNIT_LIBS)
endif
