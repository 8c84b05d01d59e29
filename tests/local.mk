# One program for each folder. Runtime tests are listed apart, for `make check-runtime`.
runtime_tests =
gen_tests =
script_tests =

include tests/runtime/formulas/syntax/local.mk
include tests/runtime/text/command/local.mk
include tests/runtime/core/local.mk
include tests/runtime/core/decimal/local.mk
include tests/runtime/functions/elementary/local.mk
include tests/runtime/functions/gamma/local.mk
include tests/runtime/functions/airy/local.mk
include tests/runtime/functions/confluent/local.mk
include tests/runtime/functions/q/local.mk
include tests/runtime/functions/shared/local.mk
include tests/runtime/tables/piecewise/local.mk
include tests/runtime/statistics/cumulants/local.mk
include tests/runtime/formulas/evaluation/local.mk
include tests/runtime/text/input/local.mk
include tests/runtime/statistics/sample/local.mk
include tests/runtime/tables/polynomials/local.mk
include tests/runtime/tables/band/local.mk
include tests/runtime/tables/expansion/local.mk
include tests/runtime/tables/taylor/local.mk
include tests/runtime/tables/patches/local.mk
include tests/runtime/tables/rational/local.mk
include tests/runtime/proofs/holo/local.mk
include tests/runtime/text/output/local.mk
include tests/runtime/text/plot/local.mk
include tests/gen/support/local.mk
include tests/gen/combinatorics/partitions/local.mk
include tests/gen/combinatorics/listing/local.mk
include tests/gen/eval/local.mk
include tests/gen/ode/operator/local.mk
include tests/gen/ode/ivp/local.mk
include tests/gen/series/differential/local.mk
include tests/gen/ode/eigen/local.mk
include tests/gen/series/pade/local.mk
include tests/gen/ode/local/local.mk
include tests/gen/ode/band/local.mk
include tests/gen/ode/solve/local.mk
include tests/gen/ode/solve/exact/local.mk
include tests/gen/ode/spectral/local.mk
include tests/gen/tables/piecewise/local.mk
include tests/gen/emit/local.mk
include tests/compatibility/local.mk
include tests/doc/local.mk
include tests/limits/local.mk
include tests/fuzz/local.mk
include tests/bench/local.mk
include tests/campaign/local.mk
include tests/threads/local.mk
include tests/release/local.mk

test_cflags = -std=c11 -Wall -Wextra
runtime_under_test = runtime/libruntime.la
test_libs = tests/libsupport.a gen/libgen.a runtime/libcommand.a $(runtime_under_test) \
	$(FLINT_LIBS) -lcmocka

EXTRA_LIBRARIES = tests/libsupport.a
tests_libsupport_a_SOURCES = \
	tests/support/environment.c tests/support/environment.h \
	tests/support/harness.c tests/support/harness.h \
	tests/support/oracle.c tests/support/oracle.h \
	tests/support/random.c tests/support/random.h
tests_libsupport_a_CFLAGS = $(test_cflags)
CLEANFILES += $(EXTRA_LIBRARIES)

EXTRA_DIST += $(script_tests) tests/support/run-cmocka.sh tests/support/tap.sh

tap_driver = env AM_TAP_AWK='$(AWK)' $(SHELL) $(srcdir)/build-aux/tap-driver.sh
TEST_EXTENSIONS = .sh
LOG_DRIVER = $(tap_driver)
LOG_COMPILER = $(SHELL) $(srcdir)/tests/support/run-cmocka.sh $(EMULATOR)
SH_LOG_DRIVER = $(tap_driver)
SH_LOG_COMPILER = $(SHELL)

# What scripts and benchmarks see: the programs just built, and the peers that configure found.
test_environment = export \
	PATH='$(abs_builddir)/gen:$(abs_builddir)/runtime':"$$PATH" \
	CERTAB_TEMPLATES='$(abs_srcdir)/gen/templates' \
	source_root='$(abs_srcdir)' build_root='$(abs_builddir)' \
	CC='$(CC)' CFLAGS='$(CFLAGS)' MAKE='$(MAKE)' GP='$(GP)' PYTHON_SYMPY='$(PYTHON_SYMPY)' \
	PYTHON_MPMATH='$(PYTHON_MPMATH)';
AM_TESTS_ENVIRONMENT = $(test_environment)

if CMOCKA
check_PROGRAMS = $(runtime_tests) $(gen_tests)
TESTS = $(check_PROGRAMS) $(script_tests)
else
if GENERATOR
check-local:
	@echo 'The tests need cmocka (Debian: libcmocka-dev). Install it and run configure again.' >&2
	@exit 1
else
TESTS = $(release_tests)
endif
endif

# Linking anew each time lets tests/flag-matrix.sh swap in a library built with other flags.
check-runtime: $(BUILT_SOURCES)
	rm -f $(runtime_tests)
	$(MAKE) $(AM_MAKEFLAGS) check check_PROGRAMS='$(runtime_tests)' TESTS='$(runtime_tests)'; \
	    status=$$?; rm -f $(runtime_tests); exit $$status

EXTRA_DIST += tests/flag-matrix.sh
check-flags: all
	+@$(test_environment) $(SHELL) $(srcdir)/tests/flag-matrix.sh
clean-local:
	rm -rf flag-matrix fuzz other-builds
.PHONY: check-runtime check-flags
