libsplc_a_SOURCES += src/lsp/lsp.h
