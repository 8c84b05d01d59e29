gen_tests += tests/gen/t-ivp
tests_gen_t_ivp_SOURCES = tests/gen/ode/ivp/fixture.c tests/gen/ode/ivp/fixture.h
tests_gen_t_ivp_SOURCES += tests/gen/ode/ivp/t-expansion.c tests/gen/ode/ivp/t-values.c
tests_gen_t_ivp_CFLAGS = $(test_cflags)
tests_gen_t_ivp_LDADD = $(test_libs)
