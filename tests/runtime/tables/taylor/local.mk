runtime_tests += tests/runtime/t-stepping
tests_runtime_t_stepping_SOURCES = tests/runtime/tables/taylor/t-stepping.c
tests_runtime_t_stepping_CFLAGS = $(test_cflags)
tests_runtime_t_stepping_LDADD = $(test_libs)

script_tests += tests/runtime/tables/taylor/t-emit-taylor.sh
