# The library and the run-time system, which are built into splc.

LIBRARY_FILES = \
	stdlib/builtins.spl \
	stdlib/primitives.spl \
	stdlib/runtime/buddies.spl \
	stdlib/runtime/collector.spl \
	stdlib/runtime/comparison.spl \
	stdlib/runtime/decimal.spl \
	stdlib/runtime/failure.spl \
	stdlib/runtime/input.spl \
	stdlib/runtime/layout.spl \
	stdlib/runtime/lists.spl \
	stdlib/runtime/machine.spl \
	stdlib/runtime/printing.spl \
	stdlib/std.spl \
	stdlib/stdbuddyallocator.spl \
	stdlib/stdlist.spl \
	stdlib/stdmath.spl \
	stdlib/stdoption.spl \
	stdlib/stdsmartpointers.spl \
	stdlib/stdstring.spl

nodist_libsplc_a_SOURCES += library_files.c
CLEANFILES += library_files.c
EXTRA_DIST += $(LIBRARY_FILES) scripts/embed-library scripts/library-reference tests/runtime.test
TESTS += tests/runtime.test

library_files.c: $(LIBRARY_FILES) scripts/embed-library stdlib/local.mk
	$(AM_V_GEN)$(SHELL) $(srcdir)/scripts/embed-library $(srcdir) $(LIBRARY_FILES) > $@.tmp
	$(AM_V_at)mv $@.tmp $@

.PHONY: library-reference
library-reference: splc$(EXEEXT)
	$(SHELL) $(srcdir)/scripts/library-reference ./splc$(EXEEXT) > library.md.tmp
	mv library.md.tmp $(srcdir)/docs/library.md
