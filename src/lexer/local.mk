libsplc_a_SOURCES += \
    src/lexer/lexer.c src/lexer/lexer.h \
    src/lexer/literal.c src/lexer/literal.h \
    src/lexer/mistake.c src/lexer/mistake.h \
    src/lexer/scan.h \
    src/lexer/token.c src/lexer/token.h
