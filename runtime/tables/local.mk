pkginclude_HEADERS += \
	runtime/include/certab/band.h \
	runtime/include/certab/expansion.h \
	runtime/include/certab/ode.h \
	runtime/include/certab/patches.h \
	runtime/include/certab/piecewise.h \
	runtime/include/certab/rational.h \
	runtime/include/certab/table.h

kernel_sources += \
	runtime/tables/band/apply.c \
	runtime/tables/band/band.h \
	runtime/tables/band/rows.c \
	runtime/tables/expansion/evaluate.c \
	runtime/tables/kernels.h \
	runtime/tables/patches/patches.c \
	runtime/tables/piecewise/array.c \
	runtime/tables/piecewise/interval.c \
	runtime/tables/piecewise/piecewise.h \
	runtime/tables/piecewise/precise.c \
	runtime/tables/piecewise/quick.h \
	runtime/tables/polynomials/polynomials.c \
	runtime/tables/rational/line.c \
	runtime/tables/rational/plane.c \
	runtime/tables/rational/quotient.c \
	runtime/tables/rational/rational.h \
	runtime/tables/taylor/advance.c runtime/tables/taylor/advance.h \
	runtime/tables/taylor/flow.c runtime/tables/taylor/flow.h \
	runtime/tables/taylor/transition.c runtime/tables/taylor/transition.h

runtime_sources += \
	runtime/tables/band/api.c \
	runtime/tables/expansion/api.c \
	runtime/tables/patches/api.c \
	runtime/tables/piecewise/api.c \
	runtime/tables/polynomials/api.c \
	runtime/tables/rational/api.c \
	runtime/tables/taylor/api.c
