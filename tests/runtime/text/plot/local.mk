runtime_tests += tests/runtime/t-plot
tests_runtime_t_plot_SOURCES = tests/runtime/text/plot/t-plot.c
tests_runtime_t_plot_CFLAGS = $(test_cflags)
tests_runtime_t_plot_LDADD = $(test_libs)
