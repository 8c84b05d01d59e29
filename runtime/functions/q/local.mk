pkginclude_HEADERS += runtime/include/certab/q.h

kernel_sources += \
	runtime/functions/q/bessel.c runtime/functions/q/bessel.h \
	runtime/functions/q/call.c runtime/functions/q/call.h \
	runtime/functions/q/call_cover.c \
	runtime/functions/q/call_interval.c \
	runtime/functions/q/parts.h \
	runtime/functions/q/product_loops.c \
	runtime/functions/q/product_methods.c \
	runtime/functions/q/product_near_one.c \
	runtime/functions/q/product_parts.h \
	runtime/functions/q/product_zeros.c \
	runtime/functions/q/products.c runtime/functions/q/products.h \
	runtime/functions/q/series.c runtime/functions/q/series.h \
	runtime/functions/q/series_steps.c \
	runtime/functions/q/series_sum.c \
	runtime/functions/q/series_terms.c runtime/functions/q/series_terms.h \
	runtime/functions/q/short_series.c runtime/functions/q/short_series.h \
	runtime/functions/q/solution.c runtime/functions/q/solution.h \
	runtime/functions/q/solution_far.c \
	runtime/functions/q/solution_series.c \
	runtime/functions/q/solution_steps.c

runtime_sources += runtime/functions/q/api.c
