runtime_tests += tests/runtime/t-expansion
tests_runtime_t_expansion_SOURCES = tests/runtime/tables/expansion/t-expansion.c
tests_runtime_t_expansion_CFLAGS = $(test_cflags)
tests_runtime_t_expansion_LDADD = $(test_libs)
