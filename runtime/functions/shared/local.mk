kernel_sources += \
	runtime/functions/shared/budget.h
