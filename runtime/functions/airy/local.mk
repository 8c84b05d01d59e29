pkginclude_HEADERS += runtime/include/certab/airy.h

kernel_sources += \
	runtime/functions/airy/airy.h \
	runtime/functions/airy/line.c runtime/functions/airy/line.h \
	runtime/functions/airy/line_far.c \
	runtime/functions/airy/line_scaled.c \
	runtime/functions/airy/pair.h \
	runtime/functions/airy/plane.c runtime/functions/airy/plane.h \
	runtime/functions/airy/plane_far.c \
	runtime/functions/airy/plane_near.c \
	runtime/functions/airy/plane_wide.c \
	runtime/functions/airy/scaled.c \
	runtime/functions/airy/series.h

runtime_sources += runtime/functions/airy/api.c
