libsplc_a_SOURCES += \
    src/typer/annotation.c src/typer/annotation.h \
    src/typer/arguments.c src/typer/arguments.h \
    src/typer/capture.c src/typer/capture.h \
    src/typer/checker.h \
    src/typer/classes.c src/typer/classes.h \
    src/typer/containment.c src/typer/containment.h \
    src/typer/coverage.c src/typer/coverage.h \
    src/typer/declare.c src/typer/declare.h \
    src/typer/definition.h \
    src/typer/flow.c src/typer/flow.h \
    src/typer/global_order.c src/typer/global_order.h \
    src/typer/groups.c src/typer/groups.h \
    src/typer/infer.h \
    src/typer/infer_call.c \
    src/typer/infer_expr.c \
    src/typer/infer_function.c \
    src/typer/infer_group.c src/typer/infer_group.h \
    src/typer/infer_match.c \
    src/typer/infer_member.c \
    src/typer/infer_operator.c \
    src/typer/infer_stmt.c \
    src/typer/mismatch.c src/typer/mismatch.h \
    src/typer/namespace.c src/typer/namespace.h \
    src/typer/needs.c src/typer/needs.h \
    src/typer/open_classes.c src/typer/open_classes.h \
    src/typer/places.c src/typer/places.h \
    src/typer/primitive.h \
    src/typer/program.h \
    src/typer/resolve.c src/typer/resolve.h \
    src/typer/scheme.c src/typer/scheme.h \
    src/typer/scope.c src/typer/scope.h \
    src/typer/shape.c src/typer/shape.h \
    src/typer/symbol.c src/typer/symbol.h \
    src/typer/type.c src/typer/type.h \
    src/typer/type_store.c src/typer/type_store.h \
    src/typer/type_text.c src/typer/type_text.h \
    src/typer/typer.c src/typer/typer.h \
    src/typer/unify.c src/typer/unify.h \
    src/typer/unknown_name.c src/typer/unknown_name.h
