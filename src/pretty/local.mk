libsplc_a_SOURCES += \
    src/pretty/annotate.c \
    src/pretty/document.c \
    src/pretty/format.c \
    src/pretty/naming.c src/pretty/naming.h \
    src/pretty/pretty.h \
    src/pretty/printer.c src/pretty/printer.h \
    src/pretty/reader.c src/pretty/reader.h \
    src/pretty/style.h src/pretty/style_expression.c src/pretty/style_shapes.c \
    src/pretty/writer.c src/pretty/writer.h
