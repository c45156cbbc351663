libsplc_a_SOURCES += \
    src/driver/action.c src/driver/action.h \
    src/driver/command.c src/driver/command.h \
    src/driver/compile.c src/driver/compile.h \
    src/driver/console.c src/driver/console.h \
    src/driver/library.c src/driver/library.h \
    src/driver/loader.c src/driver/loader.h \
    src/driver/rewrite.c src/driver/rewrite.h

bin_PROGRAMS += splc
splc_SOURCES = src/driver/main.c
