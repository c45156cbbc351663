# Random programs, an evaluator that says what each must do, and the comparison with the toolchain.
check_LIBRARIES = tests/generator/libtrial.a
tests_generator_libtrial_a_SOURCES = \
    tests/generator/reformat.c tests/generator/reformat.h \
    tests/generator/trial.c tests/generator/trial.h \
    tests/generator/evaluate/actual_type.c \
    tests/generator/evaluate/built_in.c \
    tests/generator/evaluate/call.c \
    tests/generator/evaluate/evaluate.c tests/generator/evaluate/evaluate.h \
    tests/generator/evaluate/evaluator.h \
    tests/generator/evaluate/expression.c \
    tests/generator/evaluate/local.c \
    tests/generator/evaluate/memory.c \
    tests/generator/evaluate/object.c \
    tests/generator/evaluate/operator.c \
    tests/generator/evaluate/pattern.c \
    tests/generator/evaluate/statement.c \
    tests/generator/evaluate/value.c \
    tests/generator/generate/body.c \
    tests/generator/generate/choose_shape.c \
    tests/generator/generate/data_type.c \
    tests/generator/generate/expressions.c \
    tests/generator/generate/function.c \
    tests/generator/generate/generate.c tests/generator/generate/generate.h \
    tests/generator/generate/generator.h \
    tests/generator/generate/helpers.c \
    tests/generator/generate/invocation.c \
    tests/generator/generate/layout.c \
    tests/generator/generate/literal.c \
    tests/generator/generate/match.c \
    tests/generator/generate/nesting.c \
    tests/generator/generate/place.c \
    tests/generator/generate/random.h \
    tests/generator/generate/scope.c \
    tests/generator/generate/shape.c tests/generator/generate/shape.h \
    tests/generator/generate/statements.c \
    tests/generator/generate/template.c

check_PROGRAMS += tests/generator/seeds
tests_generator_seeds_SOURCES = tests/generator/main.c
tests_generator_seeds_LDADD = tests/generator/libtrial.a $(noinst_LIBRARIES)

if HAVE_CHECK
check_PROGRAMS += tests/generator/generator_test
TESTS += tests/generator/generator_test
tests_generator_generator_test_SOURCES = \
    tests/generator/generator_test.c tests/unit/analysed.h tests/unit/fixture.h $(UNIT_MAIN)
tests_generator_generator_test_CPPFLAGS = $(AM_CPPFLAGS) $(CHECK_CFLAGS)
tests_generator_generator_test_LDADD = tests/generator/libtrial.a $(UNIT_LIBS)
endif
