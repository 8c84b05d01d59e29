runtime_tests += tests/runtime/t-confluent
tests_runtime_t_confluent_CFLAGS = $(test_cflags)
tests_runtime_t_confluent_LDADD = $(test_libs)
$(tests_runtime_t_confluent_OBJECTS): | $(generated_headers)

tests_runtime_t_confluent_SOURCES = tests/runtime/functions/confluent/t-oracle.c
tests_runtime_t_confluent_SOURCES += tests/runtime/functions/confluent/t-edges.c
tests_runtime_t_confluent_SOURCES += tests/runtime/functions/confluent/t-tricomi.c
tests_runtime_t_confluent_SOURCES += tests/runtime/functions/confluent/t-wide.c
tests_runtime_t_confluent_SOURCES += tests/runtime/functions/confluent/t-large.c
tests_runtime_t_confluent_SOURCES += tests/runtime/functions/confluent/t-budget.c

runtime_tests += tests/runtime/t-kummer
tests_runtime_t_kummer_SOURCES = \
	tests/runtime/functions/confluent/cases.c tests/runtime/functions/confluent/cases.h \
	tests/runtime/functions/confluent/t-kummer-methods.c \
	tests/runtime/functions/confluent/t-kummer-special.c
tests_runtime_t_kummer_CFLAGS = $(test_cflags)
tests_runtime_t_kummer_LDADD = $(test_libs)
$(tests_runtime_t_kummer_OBJECTS): | $(generated_headers)
