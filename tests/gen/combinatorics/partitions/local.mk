gen_tests += tests/gen/t-partitions
tests_gen_t_partitions_SOURCES = tests/gen/combinatorics/partitions/t-terms.c
tests_gen_t_partitions_CFLAGS = $(test_cflags)
tests_gen_t_partitions_LDADD = $(test_libs)
