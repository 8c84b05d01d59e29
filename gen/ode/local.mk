gen_sources += \
	gen/ode/equation.c gen/ode/equation.h \
	gen/ode/fraction.c gen/ode/fraction.h \
	gen/ode/gaussian.c gen/ode/gaussian.h \
	gen/ode/leibniz.c gen/ode/leibniz.h \
	gen/ode/linear.c gen/ode/linear.h \
	gen/ode/names.c gen/ode/names.h
gen_sources += gen/ode/require.c gen/ode/require.h
