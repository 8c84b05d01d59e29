gen_tests += tests/gen/t-local
tests_gen_t_local_SOURCES = tests/gen/ode/local/t-dimension.c
tests_gen_t_local_CFLAGS = $(test_cflags)
tests_gen_t_local_LDADD = $(test_libs)
script_tests += tests/gen/ode/local/t-solve.sh
