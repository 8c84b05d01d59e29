runtime_tests += tests/runtime/t-airy-line
tests_runtime_t_airy_line_SOURCES = tests/runtime/functions/airy/t-line.c
tests_runtime_t_airy_line_CFLAGS = $(test_cflags)
tests_runtime_t_airy_line_LDADD = $(test_libs)
$(tests_runtime_t_airy_line_OBJECTS): | $(generated_headers)

runtime_tests += tests/runtime/t-airy-plane
tests_runtime_t_airy_plane_SOURCES = tests/runtime/functions/airy/t-plane.c
tests_runtime_t_airy_plane_CFLAGS = $(test_cflags)
tests_runtime_t_airy_plane_LDADD = $(test_libs)
$(tests_runtime_t_airy_plane_OBJECTS): | $(generated_headers)
