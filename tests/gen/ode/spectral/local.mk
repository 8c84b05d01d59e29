gen_tests += tests/gen/t-basis
tests_gen_t_basis_SOURCES = tests/gen/ode/spectral/t-basis.c
tests_gen_t_basis_CFLAGS = $(test_cflags)
tests_gen_t_basis_LDADD = $(test_libs)
script_tests += tests/gen/ode/spectral/t-output.sh
