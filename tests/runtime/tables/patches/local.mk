runtime_tests += tests/runtime/t-patches
tests_runtime_t_patches_SOURCES = tests/runtime/tables/patches/t-patches.c
tests_runtime_t_patches_CFLAGS = $(test_cflags)
tests_runtime_t_patches_LDADD = $(test_libs)

script_tests += tests/runtime/tables/patches/t-compile-box.sh

# For tests/bench/b-patches.c.
solved_airy_box = "f'' = x*f" --initial '1/(3^(2/3)*gamma(2/3)),-1/(3^(1/3)*gamma(1/3))' --box -3,1,-1,1
CLEANFILES += tests/solved_airy_box.c tests/solved_airy_box.h
