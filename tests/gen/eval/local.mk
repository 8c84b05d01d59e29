gen_tests += tests/gen/t-eval
tests_gen_t_eval_SOURCES = tests/gen/eval/t-decimal.c tests/gen/eval/t-evaluate.c
tests_gen_t_eval_SOURCES += tests/gen/eval/t-q-methods.c
tests_gen_t_eval_SOURCES += tests/gen/eval/t-sets.c
tests_gen_t_eval_CFLAGS = $(test_cflags)
tests_gen_t_eval_LDADD = $(test_libs)

script_tests += tests/gen/eval/t-eval.sh
script_tests += tests/gen/eval/t-q.sh
script_tests += tests/gen/eval/t-flag.sh
