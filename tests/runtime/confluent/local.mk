runtime_tests += tests/runtime/t-confluent
tests_runtime_t_confluent_CFLAGS = $(test_cflags)
tests_runtime_t_confluent_LDADD = $(test_libs)
$(tests_runtime_t_confluent_OBJECTS): | $(generated_headers)

tests_runtime_t_confluent_SOURCES = tests/runtime/confluent/t-oracle.c
tests_runtime_t_confluent_SOURCES += tests/runtime/confluent/t-edges.c
tests_runtime_t_confluent_SOURCES += tests/runtime/confluent/t-tricomi.c
tests_runtime_t_confluent_SOURCES += tests/runtime/confluent/t-wide.c
tests_runtime_t_confluent_SOURCES += tests/runtime/confluent/t-large.c
tests_runtime_t_confluent_SOURCES += tests/runtime/confluent/t-budget.c
