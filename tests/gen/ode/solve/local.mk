gen_tests += tests/gen/t-solve
tests_gen_t_solve_SOURCES = tests/gen/ode/solve/t-solve.c tests/gen/ode/solve/t-ldl.c
tests_gen_t_solve_CFLAGS = $(test_cflags)
tests_gen_t_solve_LDADD = $(test_libs)
