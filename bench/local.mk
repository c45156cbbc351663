# `make bench` measures everything; `make bench BENCH='run --program=calls'` a part.

EXTRA_DIST += bench/generated.py bench/measure.c bench/programs bench/run

.PHONY: bench
bench: $(bin_PROGRAMS)
	$(srcdir)/bench/run --bin=. $(BENCH)
