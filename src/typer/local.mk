libsplc_a_SOURCES += \
    src/typer/definition.h \
    src/typer/primitive.h \
    src/typer/program.h \
    src/typer/shape.c src/typer/shape.h \
    src/typer/symbol.c src/typer/symbol.h \
    src/typer/type.c src/typer/type.h \
    src/typer/type_text.c src/typer/type_text.h \
    src/typer/typer.c src/typer/typer.h
libsplc_a_SOURCES += \
    src/typer/names/capture.c src/typer/names/capture.h \
    src/typer/names/declare.c src/typer/names/declare.h \
    src/typer/names/groups.c src/typer/names/groups.h \
    src/typer/names/namespace.c src/typer/names/namespace.h \
    src/typer/names/resolve.c src/typer/names/resolve.h \
    src/typer/names/scope.c src/typer/names/scope.h \
    src/typer/names/unknown_name.c src/typer/names/unknown_name.h
libsplc_a_SOURCES += \
    src/typer/types/scheme.c src/typer/types/scheme.h \
    src/typer/types/type_store.c src/typer/types/type_store.h \
    src/typer/types/unify.c src/typer/types/unify.h
libsplc_a_SOURCES += \
    src/typer/infer/annotation.c src/typer/infer/annotation.h \
    src/typer/infer/arguments.c src/typer/infer/arguments.h \
    src/typer/infer/checker.h \
    src/typer/infer/classes.c src/typer/infer/classes.h \
    src/typer/infer/containment.c src/typer/infer/containment.h \
    src/typer/infer/infer.h \
    src/typer/infer/infer_call.c \
    src/typer/infer/infer_expr.c \
    src/typer/infer/infer_function.c \
    src/typer/infer/infer_group.c src/typer/infer/infer_group.h \
    src/typer/infer/infer_match.c \
    src/typer/infer/infer_member.c \
    src/typer/infer/infer_operator.c \
    src/typer/infer/infer_stmt.c \
    src/typer/infer/mismatch.c src/typer/infer/mismatch.h \
    src/typer/infer/needs.c src/typer/infer/needs.h \
    src/typer/infer/open_classes.c src/typer/infer/open_classes.h
libsplc_a_SOURCES += \
    src/typer/checks/coverage.c src/typer/checks/coverage.h \
    src/typer/checks/flow.c src/typer/checks/flow.h \
    src/typer/checks/global_order.c src/typer/checks/global_order.h \
    src/typer/checks/places.c src/typer/checks/places.h

if HAVE_CHECK
check_PROGRAMS += tests/unit/unify_test
TESTS += tests/unit/unify_test
tests_unit_unify_test_SOURCES = \
    tests/unit/unify_test.c tests/unit/fixture.h $(UNIT_MAIN)
tests_unit_unify_test_CPPFLAGS = $(AM_CPPFLAGS) $(CHECK_CFLAGS)
tests_unit_unify_test_LDADD = $(UNIT_LIBS)
check_PROGRAMS += tests/unit/typer_test
TESTS += tests/unit/typer_test
tests_unit_typer_test_SOURCES = \
    tests/unit/typer_test.c tests/unit/fixture.h tests/unit/analysed.h $(UNIT_MAIN)
tests_unit_typer_test_CPPFLAGS = $(AM_CPPFLAGS) $(CHECK_CFLAGS)
tests_unit_typer_test_LDADD = $(UNIT_LIBS)
endif
