runtime_tests += tests/runtime/t-expr
tests_runtime_t_expr_SOURCES = tests/runtime/formulas/evaluation/t-language.c tests/runtime/formulas/evaluation/t-random.c \
	tests/runtime/formulas/evaluation/t-defined.c \
	tests/runtime/formulas/evaluation/t-derivatives.c
tests_runtime_t_expr_CFLAGS = $(test_cflags)
tests_runtime_t_expr_LDADD = $(test_libs)

script_tests += tests/runtime/formulas/evaluation/t-eval.sh
