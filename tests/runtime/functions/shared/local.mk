runtime_tests += tests/runtime/t-shared
tests_runtime_t_shared_CFLAGS = $(test_cflags)
tests_runtime_t_shared_LDADD = $(test_libs)
$(tests_runtime_t_shared_OBJECTS): | $(generated_headers)

tests_runtime_t_shared_SOURCES = tests/support/harness.h
tests_runtime_t_shared_SOURCES += tests/runtime/functions/shared/t-interpolation.c
tests_runtime_t_shared_SOURCES += tests/runtime/functions/shared/t-methods.c
tests_runtime_t_shared_SOURCES += tests/runtime/functions/shared/t-pfq.c
