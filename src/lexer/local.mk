libsplc_a_SOURCES += \
    src/lexer/lexer.c src/lexer/lexer.h \
    src/lexer/literal.c src/lexer/literal.h \
    src/lexer/mistake.c src/lexer/mistake.h \
    src/lexer/scan.h \
    src/lexer/token.c src/lexer/token.h

if HAVE_CHECK
check_PROGRAMS += tests/unit/lexer_test
TESTS += tests/unit/lexer_test
tests_unit_lexer_test_SOURCES = tests/unit/lexer_test.c tests/unit/fixture.h $(UNIT_MAIN)
tests_unit_lexer_test_CPPFLAGS = $(AM_CPPFLAGS) $(CHECK_CFLAGS)
tests_unit_lexer_test_LDADD = $(UNIT_LIBS)
endif
