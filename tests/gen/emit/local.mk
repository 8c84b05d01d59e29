gen_tests += tests/gen/t-emit
tests_gen_t_emit_SOURCES = tests/gen/emit/t-emitter.c tests/gen/emit/t-literal.c
tests_gen_t_emit_CFLAGS = $(test_cflags)
tests_gen_t_emit_LDADD = $(test_libs)

script_tests += \
	tests/gen/emit/t-example.sh \
	tests/gen/emit/t-failures.sh \
	tests/gen/emit/t-replace.sh \
	tests/gen/emit/t-tables.sh \
	tests/gen/emit/t-text.sh
EXTRA_DIST += tests/gen/emit/use-tables.c.in
