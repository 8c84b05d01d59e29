runtime_tests += tests/runtime/t-series
tests_runtime_t_series_SOURCES = \
	tests/runtime/statistics/cumulants/exact.c tests/runtime/statistics/cumulants/exact.h \
	tests/runtime/statistics/cumulants/t-arrays.c \
	tests/runtime/statistics/cumulants/t-containment.c \
	tests/runtime/statistics/cumulants/t-disc.c \
	tests/runtime/statistics/cumulants/t-values.c
tests_runtime_t_series_CFLAGS = $(test_cflags)
tests_runtime_t_series_LDADD = $(test_libs)

script_tests += tests/runtime/statistics/cumulants/t-emit-recurrence.sh
