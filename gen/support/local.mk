gen_sources += \
	gen/support/buffer.c gen/support/buffer.h \
	gen/support/decimal.c gen/support/decimal.h \
	gen/support/doubles.c gen/support/doubles.h \
	gen/support/flint.h \
	gen/support/gaussian.c gen/support/gaussian.h \
	gen/support/gaussian_poly.c gen/support/gaussian_poly.h \
	gen/support/memory.c gen/support/memory.h \
	gen/support/quotient.c gen/support/quotient.h \
	gen/support/rational.c gen/support/rational.h \
	gen/support/roots.c gen/support/roots.h
