kernel_sources += \
	runtime/functions/shared/accuracy.h \
	runtime/functions/shared/budget.h \
	runtime/functions/shared/interpolation.c runtime/functions/shared/interpolation.h \
	runtime/functions/shared/methods.h \
	runtime/functions/shared/range.c runtime/functions/shared/range.h
