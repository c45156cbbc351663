libsplc_a_SOURCES += src/pretty/pretty.h
