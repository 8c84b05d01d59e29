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

include runtime/cli/local.mk
include runtime/core/local.mk
include runtime/formulas/local.mk
include runtime/functions/local.mk
include runtime/functions/airy/local.mk
include runtime/functions/confluent/local.mk
include runtime/functions/elementary/local.mk
include runtime/functions/gamma/local.mk
include runtime/functions/q/local.mk
include runtime/functions/shared/local.mk
include runtime/proofs/local.mk
include runtime/statistics/local.mk
include runtime/tables/local.mk
include runtime/text/local.mk

# With its SLP vectoriser, GCC passes pairs of doubles through memory, which halves the speed of
# interval arithmetic. A section for each function lets a static link drop those it does not call.
runtime_cflags = $(AM_CFLAGS) -fvisibility=hidden -fno-tree-slp-vectorize \
	-ffunction-sections -fdata-sections

# Position-independent objects serve both kinds of library, so each file is compiled only once.
compile_once = --tag=disable-static

noinst_LTLIBRARIES += runtime/libsyntax.la
runtime_libsyntax_la_SOURCES = $(syntax_sources)
runtime_libsyntax_la_CFLAGS = $(runtime_cflags)
runtime_libsyntax_la_LIBTOOLFLAGS = $(compile_once)

noinst_LIBRARIES += runtime/libcommand.a
runtime_libcommand_a_SOURCES = $(command_sources)

# The builds of the kernels. Only their objects are used: libtool is slow to merge archives.
EXTRA_LTLIBRARIES += runtime/libportable.la runtime/libavx2.la
runtime_libportable_la_SOURCES = $(kernel_sources)
runtime_libportable_la_CFLAGS = $(runtime_cflags)
runtime_libportable_la_LIBTOOLFLAGS = $(compile_once)
runtime_libavx2_la_SOURCES = $(kernel_sources)
runtime_libavx2_la_CFLAGS = $(runtime_cflags) -DCT_BUILD_AVX2 -mavx2 -mfma
runtime_libavx2_la_LIBTOOLFLAGS = $(compile_once)
kernel_objects = $(runtime_libportable_la_OBJECTS)
if AVX2
kernel_objects += $(runtime_libavx2_la_OBJECTS)
# The portable kernels now serve only processors without AVX2, where each fma is a call of libm.
# So they are built for size. No exception can pass through them, and -g still describes their frames.
runtime_libportable_la_CFLAGS += -DCT_BUILD_SMALL -fno-inline-functions \
	-fno-asynchronous-unwind-tables
endif

# The whole runtime with its internal symbols, for the program and the tests.
noinst_LTLIBRARIES += runtime/libruntime.la
runtime_libruntime_la_SOURCES = runtime/version.c $(runtime_sources)
nodist_runtime_libruntime_la_SOURCES = $(runtime_generated)
runtime_libruntime_la_CFLAGS = $(runtime_cflags)
runtime_libruntime_la_LIBTOOLFLAGS = $(compile_once)
runtime_libruntime_la_DEPENDENCIES = $(kernel_objects) $(runtime_libsyntax_la_OBJECTS)
runtime_libruntime_la_LIBADD = $(runtime_libruntime_la_DEPENDENCIES) -lm

lib_LTLIBRARIES = runtime/libcertab.la
runtime_libcertab_la_SOURCES =
runtime_libcertab_la_DEPENDENCIES = $(runtime_libruntime_la_OBJECTS) \
	$(runtime_libruntime_la_DEPENDENCIES)
runtime_libcertab_la_LIBADD = $(runtime_libcertab_la_DEPENDENCIES) -lm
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
runtime_certab_LDADD = runtime/libcommand.a runtime/libruntime.la
