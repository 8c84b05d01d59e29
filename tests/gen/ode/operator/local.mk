gen_tests += tests/gen/t-ode
tests_gen_t_ode_SOURCES = tests/gen/ode/operator/t-equation.c
tests_gen_t_ode_CFLAGS = $(test_cflags)
tests_gen_t_ode_LDADD = $(test_libs)
script_tests += tests/gen/ode/operator/t-value.sh tests/gen/ode/operator/t-names.sh
