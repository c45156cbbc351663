libsplc_a_SOURCES += \
    src/codegen/backend.h src/codegen/dump.c \
    src/codegen/ir.c src/codegen/ir.h \
    src/codegen/reach.c src/codegen/reach.h \
    src/codegen/emit/code.h \
    src/codegen/emit/comments.c src/codegen/emit/comments.h \
    src/codegen/emit/cursor.h \
    src/codegen/emit/jumps.c src/codegen/emit/jumps.h \
    src/codegen/emit/labels.c src/codegen/emit/labels.h \
    src/codegen/emit/peephole.c src/codegen/emit/peephole.h \
    src/codegen/emit/select.h src/codegen/emit/selector.h \
    src/codegen/emit/select_flow.c src/codegen/emit/select_operation.c \
    src/codegen/emit/write.c \
    src/codegen/simplify/backward.c \
    src/codegen/simplify/call_graph.c src/codegen/simplify/call_graph.h \
    src/codegen/simplify/forward.c \
    src/codegen/simplify/frame.c \
    src/codegen/simplify/globals.c src/codegen/simplify/globals.h \
    src/codegen/simplify/inline.h \
    src/codegen/simplify/inline_copy.c src/codegen/simplify/inline_policy.c \
    src/codegen/simplify/node.c src/codegen/simplify/node.h \
    src/codegen/simplify/rewrite.c src/codegen/simplify/rewrite.h \
    src/codegen/simplify/rewrite_arithmetic.c src/codegen/simplify/rewrite_control.c \
    src/codegen/simplify/simplifier.h src/codegen/simplify/simplify.c \
    src/codegen/simplify/tail_calls.c

include src/codegen/lower/local.mk

if HAVE_CHECK
CODEGEN_FIXTURES = tests/unit/ir_reader.c tests/unit/ir_reader.h tests/unit/fixture.h

check_PROGRAMS += tests/unit/emit_test
TESTS += tests/unit/emit_test
tests_unit_emit_test_SOURCES = tests/unit/emit_test.c $(CODEGEN_FIXTURES) $(UNIT_MAIN)
tests_unit_emit_test_CPPFLAGS = $(AM_CPPFLAGS) $(CHECK_CFLAGS)
tests_unit_emit_test_LDADD = $(UNIT_LIBS)

check_PROGRAMS += tests/unit/simplify_test
TESTS += tests/unit/simplify_test
tests_unit_simplify_test_SOURCES = tests/unit/simplify_test.c $(CODEGEN_FIXTURES) $(UNIT_MAIN)
tests_unit_simplify_test_CPPFLAGS = $(AM_CPPFLAGS) $(CHECK_CFLAGS)
tests_unit_simplify_test_LDADD = $(UNIT_LIBS)
endif
