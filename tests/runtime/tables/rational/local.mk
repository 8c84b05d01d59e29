runtime_tests += tests/runtime/t-rational
tests_runtime_t_rational_SOURCES = tests/runtime/tables/rational/t-rational.c
tests_runtime_t_rational_CFLAGS = $(test_cflags)
tests_runtime_t_rational_LDADD = $(test_libs)

script_tests += tests/runtime/tables/rational/t-commands.sh
