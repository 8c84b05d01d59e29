gen_tests += tests/gen/t-support
tests_gen_t_support_SOURCES = tests/gen/support/t-rational.c tests/gen/support/t-quotient.c
tests_gen_t_support_CFLAGS = $(test_cflags)
tests_gen_t_support_LDADD = $(test_libs)
