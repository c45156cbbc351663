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
    src/base/source.c src/base/source.h \
    src/base/spelling.c src/base/spelling.h \
    src/base/unicode.c src/base/unicode.h src/base/unicode_tables.h \
    src/base/utf8.c src/base/utf8.h \
    src/base/vector.c src/base/vector.h
EXTRA_DIST += scripts/unicode-tables
