pkginclude_HEADERS += \
	runtime/include/certab/complex.h \
	runtime/include/certab/elementary.h

kernel_sources += \
	runtime/functions/elementary/complex.h \
	runtime/functions/elementary/complex_disc.c \
	runtime/functions/elementary/complex_exp.c \
	runtime/functions/elementary/complex_inverse.c \
	runtime/functions/elementary/complex_log.c \
	runtime/functions/elementary/complex_parts.c runtime/functions/elementary/complex_parts.h \
	runtime/functions/elementary/complex_pow.c \
	runtime/functions/elementary/complex_trig.c \
	runtime/functions/elementary/ends.h \
	runtime/functions/elementary/interval.h \
	runtime/functions/elementary/interval_circular.c \
	runtime/functions/elementary/interval_hyperbolic.c \
	runtime/functions/elementary/interval_power.c \
	runtime/functions/elementary/real.h \
	runtime/functions/elementary/real_atan.c \
	runtime/functions/elementary/real_exp.c \
	runtime/functions/elementary/real_log.c \
	runtime/functions/elementary/real_sin_cos.c \
	runtime/functions/elementary/reduce.c runtime/functions/elementary/reduce.h \
	runtime/functions/elementary/taylor.h \
	runtime/functions/elementary/tuned.c \
	runtime/functions/elementary/tuned_array.c \
	runtime/functions/elementary/tuned_lanes.h

runtime_sources += \
	runtime/functions/elementary/complex_api.c \
	runtime/functions/elementary/interval_api.c \
	runtime/functions/elementary/tuned_api.c
