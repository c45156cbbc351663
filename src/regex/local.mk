libsplc_a_SOURCES += \
    src/regex/character_set.c src/regex/character_set.h \
    src/regex/dfa.c src/regex/dfa.h \
    src/regex/nfa.c src/regex/nfa.h \
    src/regex/pattern.c src/regex/pattern.h \
    src/regex/regex.c src/regex/regex.h \
    src/regex/simulation.c src/regex/simulation.h
