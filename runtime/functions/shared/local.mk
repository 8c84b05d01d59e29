kernel_sources += \
	runtime/functions/shared/accuracy.h \
	runtime/functions/shared/geometric.h \
	runtime/functions/shared/interpolation.c runtime/functions/shared/interpolation.h \
	runtime/functions/shared/methods.h \
	runtime/functions/shared/pfq.c runtime/functions/shared/pfq.h \
	runtime/functions/shared/pfq_parts.h \
	runtime/functions/shared/pfq_run.c \
	runtime/functions/shared/pfq_tail.c
