runtime_tests += tests/runtime/t-q
tests_runtime_t_q_CFLAGS = $(test_cflags)
tests_runtime_t_q_LDADD = $(test_libs)
$(tests_runtime_t_q_OBJECTS): | $(generated_headers)

tests_runtime_t_q_SOURCES = tests/support/harness.h
tests_runtime_t_q_SOURCES += tests/runtime/functions/q/series.c
tests_runtime_t_q_SOURCES += tests/runtime/functions/q/bessel.c
tests_runtime_t_q_SOURCES += tests/runtime/functions/q/identities.c
tests_runtime_t_q_SOURCES += tests/runtime/functions/q/public.c
tests_runtime_t_q_SOURCES += tests/runtime/functions/q/products.c
tests_runtime_t_q_SOURCES += tests/runtime/functions/q/budget.c
