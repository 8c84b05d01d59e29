pkginclude_HEADERS += \
	runtime/include/certab/disc.h \
	runtime/include/certab/interval.h \
	runtime/include/certab/text.h

kernel_sources += \
	runtime/core/ball.c runtime/core/ball.h \
	runtime/core/ball_lanes.h \
	runtime/core/cball.c runtime/core/cball.h \
	runtime/core/complex_lanes.h \
	runtime/core/disc.c runtime/core/disc.h \
	runtime/core/exact.c runtime/core/exact.h \
	runtime/core/interval.c runtime/core/interval.h \
	runtime/core/interval_array.c \
	runtime/core/interval_lanes.h \
	runtime/core/range.c runtime/core/range.h \
	runtime/core/rough.h \
	runtime/core/scaled.c runtime/core/scaled.h \
	runtime/core/scaled_parts.c runtime/core/scaled_parts.h \
	runtime/core/decimal/read.c runtime/core/decimal/read.h \
	runtime/core/decimal/read_interval.c \
	runtime/core/decimal/write.c runtime/core/decimal/write.h

runtime_sources += \
	runtime/core/api.c \
	runtime/core/budget.h \
	runtime/core/directed.h \
	runtime/core/entry.h \
	runtime/core/environment.c runtime/core/environment.h \
	runtime/core/fp.h \
	runtime/core/interval_sets.c \
	runtime/core/lanes.h \
	runtime/core/overlap.h \
	runtime/core/variant.h \
	runtime/core/decimal/api.c \
	runtime/core/decimal/digits.c runtime/core/decimal/digits.h
