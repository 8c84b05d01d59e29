runtime_tests += tests/runtime/t-holo
tests_runtime_t_holo_SOURCES = tests/runtime/proofs/holo/t-cover.c
tests_runtime_t_holo_CFLAGS = $(test_cflags)
tests_runtime_t_holo_LDADD = $(test_libs)

script_tests += tests/runtime/proofs/holo/t-holo.sh
