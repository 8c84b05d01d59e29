runtime_tests += tests/runtime/t-syntax
tests_runtime_t_syntax_SOURCES = \
	tests/runtime/formulas/syntax/t-expression.c \
	tests/runtime/formulas/syntax/t-nearest.c \
	tests/runtime/formulas/syntax/t-numeral.c
tests_runtime_t_syntax_CFLAGS = $(test_cflags) -pthread
tests_runtime_t_syntax_LDADD = $(test_libs)
