libsplc_a_SOURCES += \
    src/parser/ast.h \
    src/parser/braces.c \
    src/parser/brackets.c \
    src/parser/data.c \
    src/parser/definition.c \
    src/parser/doc_comment.c src/parser/doc_comment.h \
    src/parser/dump.c \
    src/parser/expression.c \
    src/parser/habits.c \
    src/parser/header.c \
    src/parser/layout.c \
    src/parser/lookahead.c \
    src/parser/operand.c \
    src/parser/operator.c src/parser/operator.h \
    src/parser/parser.c src/parser/parser.h \
    src/parser/patterns.c \
    src/parser/recovery.c \
    src/parser/state.h \
    src/parser/statement.c \
    src/parser/type_syntax.c \
    src/parser/walk.c src/parser/walk.h

if HAVE_CHECK
check_PROGRAMS += tests/unit/parser_test
TESTS += tests/unit/parser_test
tests_unit_parser_test_SOURCES = \
    tests/unit/parser_test.c tests/unit/fixture.h tests/unit/syntax_fixture.h $(UNIT_MAIN)
tests_unit_parser_test_CPPFLAGS = $(AM_CPPFLAGS) $(CHECK_CFLAGS)
tests_unit_parser_test_LDADD = $(UNIT_LIBS)
endif
