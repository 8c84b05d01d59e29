pkginclude_HEADERS += runtime/include/certab/expr.h

kernel_sources += \
	runtime/formulas/evaluation/evaluate.c \
	runtime/formulas/evaluation/expr.h \
	runtime/formulas/evaluation/flag.c runtime/formulas/evaluation/flag.h \
	runtime/formulas/evaluation/fold.c \
	runtime/formulas/evaluation/functions.c runtime/formulas/evaluation/functions.h \
	runtime/formulas/evaluation/mean_value.c \
	runtime/formulas/evaluation/q.c runtime/formulas/evaluation/q.h \
	runtime/formulas/evaluation/step.c \
	runtime/formulas/evaluation/value.c runtime/formulas/evaluation/value.h

runtime_sources += runtime/formulas/evaluation/api.c

syntax_sources += \
	runtime/formulas/syntax/catalogue.c runtime/formulas/syntax/catalogue.h \
	runtime/formulas/syntax/error.c runtime/formulas/syntax/error.h \
	runtime/formulas/syntax/expression.c runtime/formulas/syntax/expression.h \
	runtime/formulas/syntax/nearest.c runtime/formulas/syntax/nearest.h \
	runtime/formulas/syntax/node.c \
	runtime/formulas/syntax/numeral.c runtime/formulas/syntax/numeral.h \
	runtime/formulas/syntax/program.c runtime/formulas/syntax/program.h \
	runtime/formulas/syntax/token.c runtime/formulas/syntax/token.h
