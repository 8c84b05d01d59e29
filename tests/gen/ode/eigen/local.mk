gen_tests += tests/gen/t-eigen
tests_gen_t_eigen_SOURCES = tests/gen/ode/eigen/t-eigen.c
tests_gen_t_eigen_CFLAGS = $(test_cflags)
tests_gen_t_eigen_LDADD = $(test_libs)
script_tests += tests/gen/ode/eigen/t-command.sh
