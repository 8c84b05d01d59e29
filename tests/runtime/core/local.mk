runtime_tests += tests/runtime/t-core
tests_runtime_t_core_SOURCES = \
	tests/runtime/core/t-ball.c \
	tests/runtime/core/t-ball-lanes.c \
	tests/runtime/core/t-disc.c \
	tests/runtime/core/t-environment.c \
	tests/runtime/core/t-interval.c \
	tests/runtime/core/t-interval-sets.c \
	tests/runtime/core/t-range.c
tests_runtime_t_core_CFLAGS = $(test_cflags)
tests_runtime_t_core_LDADD = $(test_libs)

script_tests += tests/runtime/core/t-build-flags.sh
EXTRA_DIST += tests/runtime/core/fast-math-caller.c
