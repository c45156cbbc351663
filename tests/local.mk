# The tests of the two programs as a whole. Each NAME.test is a shell script that prints TAP, so
# that every case in it is counted; harness.sh has what they share.
TEST_EXTENSIONS = .test
TEST_LOG_DRIVER = env AM_TAP_AWK='$(AWK)' $(SHELL) $(top_srcdir)/build-aux/tap-driver.sh
# A script's status only repeats its results, and one that dies early lacks its plan.
AM_TEST_LOG_DRIVER_FLAGS = --comments --ignore-exit
AM_TESTS_ENVIRONMENT = SPL_BIN='$(abs_builddir)'; export SPL_BIN;

SCRIPT_TESTS = \
    tests/programs.test \
    tests/messages.test \
    tests/manual.test \
    tests/compatibility.test \
    tests/cli/code.test \
    tests/cli/compile.test \
    tests/cli/completion.test \
    tests/cli/format.test \
    tests/cli/includes.test \
    tests/cli/input.test \
    tests/cli/limits.test \
    tests/cli/stages.test \
    tests/cli/usage.test

# `make check SLOW_TESTS=` leaves these out.
SLOW_TESTS = tests/round_trip.test

TESTS += $(SLOW_TESTS) $(SCRIPT_TESTS)
if !HAVE_CHECK
TESTS += tests/unit/skipped.test
endif

# Whole folders, so that a new case needs no entry here.
EXTRA_DIST += \
    $(SCRIPT_TESTS) tests/round_trip.test tests/unit/skipped.test \
    tests/harness.sh tests/expectations.sh \
    tests/compatibility tests/messages tests/programs
