runtime_tests += tests/runtime/t-band
tests_runtime_t_band_SOURCES = tests/runtime/tables/band/t-band.c
tests_runtime_t_band_CFLAGS = $(test_cflags)
tests_runtime_t_band_LDADD = $(test_libs)
