gen_tests += tests/gen/t-band
tests_gen_t_band_SOURCES = tests/gen/ode/band/t-matrix.c
tests_gen_t_band_CFLAGS = $(test_cflags)
tests_gen_t_band_LDADD = $(test_libs)

script_tests += tests/gen/ode/band/t-commands.sh
