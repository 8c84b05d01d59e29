# One program for each group of functions.

runtime_tests += tests/runtime/t-kernels
tests_runtime_t_kernels_SOURCES = tests/runtime/functions/elementary/t-balls.c tests/runtime/functions/elementary/t-tuned.c
tests_runtime_t_kernels_SOURCES += tests/runtime/functions/elementary/t-lanes.c
tests_runtime_t_kernels_CFLAGS = $(test_cflags)
tests_runtime_t_kernels_LDADD = $(test_libs)
$(tests_runtime_t_kernels_OBJECTS): | $(generated_headers)
runtime_tests += tests/runtime/t-interval-functions
tests_runtime_t_interval_functions_SOURCES = tests/runtime/functions/elementary/t-intervals.c
tests_runtime_t_interval_functions_CFLAGS = $(test_cflags)
tests_runtime_t_interval_functions_LDADD = $(test_libs)
runtime_tests += tests/runtime/t-complex
tests_runtime_t_complex_SOURCES = tests/runtime/functions/elementary/t-complex.c
tests_runtime_t_complex_CFLAGS = $(test_cflags)
tests_runtime_t_complex_LDADD = $(test_libs)
