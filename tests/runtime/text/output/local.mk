runtime_tests += tests/runtime/t-json
tests_runtime_t_json_SOURCES = tests/runtime/text/output/t-json.c
tests_runtime_t_json_CFLAGS = $(test_cflags)
tests_runtime_t_json_LDADD = $(test_libs)
