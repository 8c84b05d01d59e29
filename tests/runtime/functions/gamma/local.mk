runtime_tests += tests/runtime/t-gamma
tests_runtime_t_gamma_SOURCES = \
	tests/runtime/functions/gamma/functions.c tests/runtime/functions/gamma/functions.h \
	tests/runtime/functions/gamma/t-bounds.c \
	tests/runtime/functions/gamma/t-discs.c \
	tests/runtime/functions/gamma/t-environments.c \
	tests/runtime/functions/gamma/t-intervals.c \
	tests/runtime/functions/gamma/t-points.c
tests_runtime_t_gamma_CFLAGS = $(test_cflags)
tests_runtime_t_gamma_LDADD = $(test_libs)
$(tests_runtime_t_gamma_OBJECTS): | $(generated_headers)
