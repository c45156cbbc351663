# One non-recursive build. Each folder lists its own files in its local.mk.

AM_CPPFLAGS = -I$(srcdir)/src -I$(srcdir) -D_XOPEN_SOURCE=700 -D_DEFAULT_SOURCE
AM_CFLAGS = -std=c11 -Wall -Wextra -Wpedantic -Wshadow -Wstrict-prototypes -Wmissing-prototypes
ARFLAGS = cr

bin_PROGRAMS =
check_PROGRAMS =
TESTS =
BUILT_SOURCES =
CLEANFILES =
EXTRA_DIST = \
    .clang-format .clang-tidy .shellcheckrc \
    scripts/build scripts/lint scripts/need scripts/quickstart scripts/test
dist_man_MANS =

# In link order: each library uses only those after it.
noinst_LIBRARIES = libsplc.a libssm.a libbase.a
libsplc_a_SOURCES =
nodist_libsplc_a_SOURCES =
libssm_a_SOURCES =
libbase_a_SOURCES =
LDADD = $(noinst_LIBRARIES)

# A unit test is tests/unit/NAME_test.c, which defines test_suite(), linked with these.
UNIT_MAIN = tests/unit/main.c tests/unit/suite.h
UNIT_LIBS = $(noinst_LIBRARIES) $(CHECK_LIBS)

include src/base/local.mk
include src/regex/local.mk
include src/lexer/local.mk
include src/parser/local.mk
include src/typer/local.mk
include src/codegen/local.mk
include src/pretty/local.mk
include src/lsp/local.mk
include src/driver/local.mk
include stdlib/local.mk
include ssm/local.mk
include bench/local.mk
include docs/local.mk
include tests/local.mk
include tests/generator/local.mk
include tests/fuzz/local.mk
