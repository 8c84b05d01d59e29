gen_sources += \
	gen/tables/numbers.c gen/tables/numbers.h \
	gen/tables/band/band.c gen/tables/band/band.h \
	gen/tables/expansion/emit.c \
	gen/tables/expansion/expansion.c gen/tables/expansion/expansion.h \
	gen/tables/library/airy.c \
	gen/tables/library/airy_grid.c \
	gen/tables/library/elementary.c \
	gen/tables/library/gamma.c gen/tables/library/library.h \
	gen/tables/library/q.c \
	gen/tables/library/recurrence.c gen/tables/library/recurrence.h \
	gen/tables/library/series.c gen/tables/library/series.h \
	gen/tables/patches/box.c gen/tables/patches/box.h \
	gen/tables/patches/cover.c gen/tables/patches/cover.h \
	gen/tables/patches/emit.c \
	gen/tables/patches/expand.c \
	gen/tables/patches/fit.c gen/tables/patches/fit.h \
	gen/tables/piecewise/emit.c \
	gen/tables/piecewise/model.c gen/tables/piecewise/model.h \
	gen/tables/piecewise/piece.c gen/tables/piecewise/piece.h \
	gen/tables/piecewise/piecewise.c gen/tables/piecewise/piecewise.h \
	gen/tables/piecewise/shape.c gen/tables/piecewise/shape.h \
	gen/tables/piecewise/sweep.c gen/tables/piecewise/sweep.h \
	gen/tables/piecewise/turns.c \
	gen/tables/polynomials/polynomials.c gen/tables/polynomials/polynomials.h \
	gen/tables/rational/rational.c gen/tables/rational/rational.h \
	gen/tables/taylor/taylor.c gen/tables/taylor/taylor.h
