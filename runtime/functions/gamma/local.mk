pkginclude_HEADERS += runtime/include/certab/gamma.h

kernel_sources += \
	runtime/functions/gamma/cells.c \
	runtime/functions/gamma/complex.c \
	runtime/functions/gamma/growth.c runtime/functions/gamma/growth.h \
	runtime/functions/gamma/interval.c \
	runtime/functions/gamma/point.h \
	runtime/functions/gamma/real.c \
	runtime/functions/gamma/scaled.c \
	runtime/functions/gamma/series.h

runtime_sources += runtime/functions/gamma/api.c
