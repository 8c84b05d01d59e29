# Solutions compiled from their equations, for the tests and the benchmarks.
solved_airy = "f'' = x*f" --initial '1/(3^(2/3)*gamma(2/3)),-1/(3^(1/3)*gamma(1/3))' --domain -12,12
solved_bessel = "x*f'' + f' + x*f = 0" --initial 1 --domain 0,50
solved_dawson = "f' + 2*x*f = 1" --initial 0 --domain -10,10
solved_erf = "f'' + 2*x*f' = 0" --initial '0,2/sqrt(pi)' --domain -6,6

tests/solved_%.c tests/solved_%.h: $(table_prerequisites) tests/runtime/tables/piecewise/local.mk
	$(AM_V_GEN)$(run_generator) ode compile $(solved_$*) --name solved_$* --output tests

solved_sources = tests/solved_airy.c tests/solved_bessel.c tests/solved_dawson.c tests/solved_erf.c
CLEANFILES += $(solved_sources) $(solved_sources:.c=.h)

runtime_tests += tests/runtime/t-piecewise
tests_runtime_t_piecewise_SOURCES = \
	tests/runtime/tables/piecewise/checks.c tests/runtime/tables/piecewise/checks.h \
	tests/runtime/tables/piecewise/t-compiled.c
nodist_tests_runtime_t_piecewise_SOURCES = $(solved_sources)
tests_runtime_t_piecewise_CFLAGS = $(test_cflags)
tests_runtime_t_piecewise_LDADD = $(test_libs)
$(tests_runtime_t_piecewise_OBJECTS): | $(solved_sources)
