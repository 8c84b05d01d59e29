pkginclude_HEADERS += runtime/include/certab/expr.h

kernel_sources += \
	runtime/expr/evaluate.c runtime/expr/expr.h \
	runtime/expr/fold.c \
	runtime/expr/functions.c runtime/expr/functions.h \
	runtime/expr/step.c \
	runtime/expr/value.c runtime/expr/value.h
kernel_sources += runtime/expr/mean_value.c

runtime_sources += runtime/expr/api.c
kernel_sources += runtime/expr/q.c runtime/expr/q.h
kernel_sources += runtime/expr/flag.c runtime/expr/flag.h
