runtime_tests += tests/runtime/t-decimal
tests_runtime_t_decimal_SOURCES = \
	tests/runtime/core/decimal/t-read.c \
	tests/runtime/core/decimal/t-write.c
tests_runtime_t_decimal_CFLAGS = $(test_cflags)
tests_runtime_t_decimal_LDADD = $(test_libs)
