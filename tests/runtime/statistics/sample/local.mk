runtime_tests += tests/runtime/t-sample
tests_runtime_t_sample_SOURCES = tests/runtime/statistics/sample/t-sample.c
tests_runtime_t_sample_CFLAGS = $(test_cflags)
tests_runtime_t_sample_LDADD = $(test_libs)

script_tests += tests/runtime/statistics/sample/t-cumulants.sh
