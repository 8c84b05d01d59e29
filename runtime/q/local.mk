kernel_sources += runtime/q/budget.h runtime/q/parts.h
kernel_sources += runtime/q/short_series.c runtime/q/short_series.h

# Products and q-gamma.
kernel_sources += runtime/q/products.c runtime/q/products.h
kernel_sources += runtime/q/product_parts.h runtime/q/product_methods.c
kernel_sources += runtime/q/product_loops.c runtime/q/ball_lanes.h
kernel_sources += runtime/q/product_near_one.c runtime/q/product_zeros.c

# Basic hypergeometric series.
kernel_sources += runtime/q/series.c runtime/q/series.h runtime/q/series_lanes.h
kernel_sources += runtime/q/series_steps.c runtime/q/series_sum.c
kernel_sources += runtime/q/series_terms.c runtime/q/series_terms.h

# q-Bessel and q-Airy functions.
kernel_sources += runtime/q/bessel.c runtime/q/bessel.h
kernel_sources += runtime/q/solution.c runtime/q/solution.h
kernel_sources += runtime/q/solution_far.c
kernel_sources += runtime/q/solution_series.c
kernel_sources += runtime/q/solution_steps.c
kernel_sources += runtime/q/solution_wide.c

# The public functions.
kernel_sources += runtime/q/call.c runtime/q/call.h
kernel_sources += runtime/q/call_cover.c runtime/q/call_interval.c
runtime_sources += runtime/q/api.c
pkginclude_HEADERS += runtime/include/certab/q.h

