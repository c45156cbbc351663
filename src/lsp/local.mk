libsplc_a_SOURCES += \
    src/lsp/analysis.c src/lsp/analysis.h \
    src/lsp/completion.c \
    src/lsp/description.c src/lsp/description.h \
    src/lsp/formatting.c \
    src/lsp/handshake.c src/lsp/handshake.h \
    src/lsp/hover.c \
    src/lsp/inlay_hint.c \
    src/lsp/json.h \
    src/lsp/json_read.c \
    src/lsp/json_write.c \
    src/lsp/library_copy.c src/lsp/library_copy.h \
    src/lsp/lsp.h \
    src/lsp/mention.c src/lsp/mention.h \
    src/lsp/navigation.c \
    src/lsp/outline.c \
    src/lsp/position.c src/lsp/position.h \
    src/lsp/problems.c src/lsp/problems.h \
    src/lsp/rename.c \
    src/lsp/request.c src/lsp/request.h \
    src/lsp/search.c src/lsp/search.h \
    src/lsp/server.c \
    src/lsp/signature_help.c \
    src/lsp/transport.c src/lsp/transport.h \
    src/lsp/unfinished.c src/lsp/unfinished.h \
    src/lsp/uri.c src/lsp/uri.h \
    src/lsp/visible.c src/lsp/visible.h \
    src/lsp/workspace.c src/lsp/workspace.h

LSP_TESTS = tests/lsp/protocol.test tests/lsp/features.test tests/lsp/neovim.test
TESTS += $(LSP_TESTS)
EXTRA_DIST += $(LSP_TESTS) tests/lsp/client.sh tests/lsp/neovim.lua editors

if HAVE_CHECK
check_PROGRAMS += tests/unit/lsp_test
TESTS += tests/unit/lsp_test
tests_unit_lsp_test_SOURCES = tests/unit/lsp_test.c tests/unit/fixture.h $(UNIT_MAIN)
tests_unit_lsp_test_CPPFLAGS = $(AM_CPPFLAGS) $(CHECK_CFLAGS)
tests_unit_lsp_test_LDADD = $(UNIT_LIBS)
endif
