libsplc_a_SOURCES += \
    src/codegen/lower/body.c src/codegen/lower/body.h \
    src/codegen/lower/call.c \
    src/codegen/lower/cells.c src/codegen/lower/cells.h \
    src/codegen/lower/class_functions.c src/codegen/lower/class_functions.h \
    src/codegen/lower/compare.c src/codegen/lower/compare.h \
    src/codegen/lower/concrete.c src/codegen/lower/concrete.h \
    src/codegen/lower/expression.c src/codegen/lower/expression.h \
    src/codegen/lower/layout.c src/codegen/lower/layout.h \
    src/codegen/lower/lifetime.c src/codegen/lower/lifetime.h \
    src/codegen/lower/lower.c src/codegen/lower/lower.h \
    src/codegen/lower/lowering.c src/codegen/lower/lowering.h \
    src/codegen/lower/match.c \
    src/codegen/lower/object.c \
    src/codegen/lower/operator.c \
    src/codegen/lower/place.c \
    src/codegen/lower/primitive.c \
    src/codegen/lower/runtime.h \
    src/codegen/lower/show.c src/codegen/lower/show.h \
    src/codegen/lower/specialise.c src/codegen/lower/specialise.h \
    src/codegen/lower/statement.c src/codegen/lower/statement.h \
    src/codegen/lower/variables.c src/codegen/lower/variables.h

if HAVE_CHECK
check_PROGRAMS += tests/unit/lower_test
TESTS += tests/unit/lower_test
tests_unit_lower_test_SOURCES = \
    tests/unit/lower_test.c tests/unit/fixture.h tests/unit/analysed.h $(UNIT_MAIN)
tests_unit_lower_test_CPPFLAGS = $(AM_CPPFLAGS) $(CHECK_CFLAGS)
tests_unit_lower_test_LDADD = $(UNIT_LIBS)
endif
