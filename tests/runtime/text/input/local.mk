runtime_tests += tests/runtime/t-input
tests_runtime_t_input_SOURCES = tests/runtime/text/input/t-numbers.c
tests_runtime_t_input_CFLAGS = $(test_cflags)
tests_runtime_t_input_LDADD = $(test_libs)
