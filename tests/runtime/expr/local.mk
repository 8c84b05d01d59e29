runtime_tests += tests/runtime/t-expr
tests_runtime_t_expr_SOURCES = tests/runtime/expr/t-language.c tests/runtime/expr/t-random.c \
	tests/runtime/expr/t-defined.c
tests_runtime_t_expr_CFLAGS = $(test_cflags)
tests_runtime_t_expr_LDADD = $(test_libs)

script_tests += tests/runtime/expr/t-eval.sh
