gen_tests += tests/gen/t-pade
tests_gen_t_pade_SOURCES = tests/gen/series/pade/t-pade.c
tests_gen_t_pade_CFLAGS = $(test_cflags)
tests_gen_t_pade_LDADD = $(test_libs)
script_tests += tests/gen/series/pade/t-command.sh
