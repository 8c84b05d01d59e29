include_HEADERS = runtime/include/certab.h
pkginclude_HEADERS = runtime/include/certab/base.h

# Shared with certab-gen, so free of generated tables.
syntax_sources =
command_sources =
# Built once.
runtime_sources =
runtime_generated =
# Built twice: portable, and for AVX2+FMA.
kernel_sources =
# The certab program.
certab_sources =

include runtime/syntax/local.mk
include runtime/band/local.mk
include runtime/expansion/local.mk
include runtime/ode/local.mk
include runtime/patches/local.mk
include runtime/rational/local.mk
include runtime/holo/local.mk
include runtime/plot/local.mk
include runtime/command/local.mk
include runtime/core/local.mk
include runtime/decimal/local.mk
include runtime/elementary/local.mk
include runtime/series/local.mk
include runtime/sample/local.mk
include runtime/expr/local.mk
include runtime/input/local.mk
include runtime/table/local.mk
include runtime/airy/local.mk
include runtime/gamma/local.mk
include runtime/confluent/local.mk
include runtime/q/local.mk
include runtime/piecewise/local.mk
include runtime/cli/local.mk

# With its SLP vectoriser, GCC passes pairs of doubles through memory, which halves the speed of
# interval arithmetic.
runtime_cflags = $(AM_CFLAGS) -fvisibility=hidden -fno-tree-slp-vectorize

# Position-independent objects serve both kinds of library, so each file is compiled only once.
compile_once = --tag=disable-static

noinst_LTLIBRARIES += runtime/libsyntax.la runtime/libcommand.la runtime/libruntime.la
runtime_libsyntax_la_SOURCES = $(syntax_sources)
runtime_libsyntax_la_CFLAGS = $(runtime_cflags)
runtime_libsyntax_la_LIBTOOLFLAGS = $(compile_once)
runtime_libcommand_la_SOURCES = $(command_sources)
runtime_libcommand_la_LIBTOOLFLAGS = --tag=disable-shared

# The whole runtime with its internal symbols, for the program and the tests.
runtime_libruntime_la_SOURCES = runtime/version.c $(runtime_sources) $(kernel_sources)
nodist_runtime_libruntime_la_SOURCES = $(runtime_generated)
runtime_libruntime_la_CFLAGS = $(runtime_cflags)
runtime_libruntime_la_LIBTOOLFLAGS = $(compile_once)
runtime_libruntime_la_LIBADD = runtime/libsyntax.la -lm

if AVX2
noinst_LTLIBRARIES += runtime/libavx2.la
runtime_libavx2_la_SOURCES = $(kernel_sources)
runtime_libavx2_la_CFLAGS = $(runtime_cflags) -DCT_BUILD_AVX2 -mavx2 -mfma
runtime_libavx2_la_LIBTOOLFLAGS = $(compile_once)
runtime_libruntime_la_LIBADD += runtime/libavx2.la
endif

lib_LTLIBRARIES = runtime/libcertab.la
runtime_libcertab_la_SOURCES =
runtime_libcertab_la_LIBADD = runtime/libruntime.la
runtime_libcertab_la_LDFLAGS = -version-info 0:0:0 -no-undefined

# No library is linked until its arithmetic has passed the self-test. A cross build cannot run it.
EXTRA_PROGRAMS += runtime/self-test
runtime_self_test_SOURCES = runtime/self_test.c
runtime_self_test_LDADD = runtime/libruntime.la
runtime/self-test.passed: runtime/self-test$(EXEEXT)
	$(AM_V_GEN)runtime/self-test$(EXEEXT) && touch $@
CLEANFILES += runtime/self-test.passed
if NATIVE
EXTRA_runtime_libcertab_la_DEPENDENCIES = runtime/self-test.passed
EXTRA_runtime_certab_DEPENDENCIES = runtime/self-test.passed
endif

bin_PROGRAMS += runtime/certab
runtime_certab_SOURCES = $(certab_sources)
runtime_certab_LDADD = runtime/libcommand.la runtime/libruntime.la
