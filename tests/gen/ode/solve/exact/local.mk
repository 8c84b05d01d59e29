gen_tests += tests/gen/t-exact
tests_gen_t_exact_SOURCES = tests/gen/ode/solve/exact/t-exact.c
tests_gen_t_exact_CFLAGS = $(test_cflags)
tests_gen_t_exact_LDADD = $(test_libs)
