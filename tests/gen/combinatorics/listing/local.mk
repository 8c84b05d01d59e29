gen_tests += tests/gen/t-listing
tests_gen_t_listing_SOURCES = tests/gen/combinatorics/listing/t-append.c
tests_gen_t_listing_CFLAGS = $(test_cflags)
tests_gen_t_listing_LDADD = $(test_libs)

script_tests += tests/gen/combinatorics/listing/t-list.sh tests/gen/combinatorics/listing/t-readers.sh
