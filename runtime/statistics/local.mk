pkginclude_HEADERS += \
	runtime/include/certab/sample.h \
	runtime/include/certab/series.h

kernel_sources += \
	runtime/statistics/cumulants/balls.c \
	runtime/statistics/cumulants/careful.c \
	runtime/statistics/cumulants/disc.c \
	runtime/statistics/cumulants/fast.c \
	runtime/statistics/cumulants/row.h \
	runtime/statistics/cumulants/series.h \
	runtime/statistics/cumulants/solve.c \
	runtime/statistics/cumulants/terms.c runtime/statistics/cumulants/terms.h \
	runtime/statistics/sample/kstatistics.c \
	runtime/statistics/sample/moments.c runtime/statistics/sample/moments.h \
	runtime/statistics/sample/sample.c runtime/statistics/sample/sample.h

runtime_sources += \
	runtime/statistics/cumulants/api.c \
	runtime/statistics/sample/api.c

certab_sources += runtime/statistics/cumulants/scaled.c
