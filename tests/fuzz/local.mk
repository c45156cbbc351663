# The libFuzzer targets. They need clang and their own flags, so only tests/fuzz/run builds them.
EXTRA_PROGRAMS = tests/fuzz/compiler tests/fuzz/machine tests/fuzz/regex
CLEANFILES += $(EXTRA_PROGRAMS)
FUZZ_MAIN = tests/fuzz/target.c tests/fuzz/target.h
FUZZ_LINK_FLAGS = -fsanitize=fuzzer

tests_fuzz_compiler_SOURCES = tests/fuzz/compiler.c tests/generator/reformat.c $(FUZZ_MAIN)
tests_fuzz_compiler_LDFLAGS = $(FUZZ_LINK_FLAGS)
tests_fuzz_machine_SOURCES = tests/fuzz/machine.c $(FUZZ_MAIN)
tests_fuzz_machine_LDFLAGS = $(FUZZ_LINK_FLAGS)
tests_fuzz_regex_SOURCES = tests/fuzz/regex.c $(FUZZ_MAIN)
tests_fuzz_regex_LDFLAGS = $(FUZZ_LINK_FLAGS)

EXTRA_DIST += tests/fuzz/run tests/fuzz/compiler.dict tests/fuzz/machine.dict tests/fuzz/regex.dict
