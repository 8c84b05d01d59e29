gen_tests += tests/gen/t-compile
tests_gen_t_compile_SOURCES = tests/gen/tables/piecewise/t-sweep.c tests/runtime/tables/piecewise/checks.c
tests_gen_t_compile_CFLAGS = $(test_cflags)
tests_gen_t_compile_LDADD = $(test_libs)

script_tests += tests/gen/tables/piecewise/t-command.sh
