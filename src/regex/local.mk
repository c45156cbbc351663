libsplc_a_SOURCES += \
    src/regex/character_set.c src/regex/character_set.h \
    src/regex/dfa.c src/regex/dfa.h \
    src/regex/nfa.c src/regex/nfa.h \
    src/regex/pattern.c src/regex/pattern.h \
    src/regex/regex.c src/regex/regex.h \
    src/regex/simulation.c src/regex/simulation.h

if HAVE_CHECK
check_PROGRAMS += tests/unit/regex_test
TESTS += tests/unit/regex_test
tests_unit_regex_test_SOURCES = tests/unit/regex_test.c tests/unit/fixture.h $(UNIT_MAIN)
tests_unit_regex_test_CPPFLAGS = $(AM_CPPFLAGS) $(CHECK_CFLAGS)
tests_unit_regex_test_LDADD = $(UNIT_LIBS)
endif
