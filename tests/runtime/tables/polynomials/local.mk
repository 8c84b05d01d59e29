runtime_tests += tests/runtime/t-table
tests_runtime_t_table_SOURCES = tests/runtime/tables/polynomials/t-table.c
tests_runtime_t_table_CFLAGS = $(test_cflags)
tests_runtime_t_table_LDADD = $(test_libs)
