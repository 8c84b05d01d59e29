bench_sources = tests/bench/bench.c tests/bench/bench.h
bench_sources += tests/bench/b-expr.c
bench_sources += tests/bench/b-band.c
bench_sources += tests/bench/b-airy-line.c
bench_sources += tests/bench/b-airy-plane.c
bench_sources += tests/bench/b-compiled.c
bench_sources += tests/bench/b-complex.c
bench_sources += tests/bench/b-gamma.c
bench_sources += tests/bench/b-confluent.c
bench_sources += tests/bench/b-intervals.c
bench_sources += tests/bench/b-interval-functions.c
bench_sources += tests/bench/b-listing.c
bench_sources += tests/bench/b-ode-eigen.c
bench_sources += tests/bench/b-ode-value.c
bench_sources += tests/bench/b-ode-solve.c
bench_sources += tests/bench/b-patches.c
bench_sources += tests/bench/b-pade.c
bench_sources += tests/bench/b-q.c
bench_sources += tests/bench/b-sample.c
bench_sources += tests/bench/b-tuned.c
bench_sources += tests/bench/b-series.c

EXTRA_PROGRAMS += tests/bench/bench
tests_bench_bench_SOURCES = $(bench_sources) tests/support/random.c
nodist_tests_bench_bench_SOURCES = $(solved_sources) tests/solved_airy_box.c
$(tests_bench_bench_OBJECTS): | $(solved_sources) tests/solved_airy_box.c
tests_bench_bench_CFLAGS = $(test_cflags)
# The library as users link it.
tests_bench_bench_LDADD = runtime/libcertab.la gen/libgen.a runtime/libsyntax.la $(PEER_LIBS) $(FLINT_LIBS)
tests_bench_bench_LDFLAGS = -no-install

# `make bench ONLY=interval` runs the benchmarks whose names contain that word.
bench: all
	@$(MAKE) $(AM_MAKEFLAGS) --no-print-directory tests/bench/bench$(EXEEXT)
	@$(test_environment) tests/bench/bench$(EXEEXT) $(ONLY)
.PHONY: bench
