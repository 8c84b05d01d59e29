gen_sources += \
	gen/ode/band/matrix.c gen/ode/band/matrix.h \
	gen/ode/eigen/count.c gen/ode/eigen/count.h \
	gen/ode/eigen/eigen.c gen/ode/eigen/eigen.h \
	gen/ode/eigen/enclose.c \
	gen/ode/eigen/frame.c \
	gen/ode/eigen/isolate.c gen/ode/eigen/isolate.h \
	gen/ode/eigen/march.c gen/ode/eigen/march.h \
	gen/ode/eigen/potential.c gen/ode/eigen/potential.h \
	gen/ode/eigen/refine.c gen/ode/eigen/refine.h \
	gen/ode/eigen/trial.c gen/ode/eigen/trial.h \
	gen/ode/eigen/work.h \
	gen/ode/ivp/bound.c gen/ode/ivp/bound.h \
	gen/ode/ivp/frame.c \
	gen/ode/ivp/ivp.h \
	gen/ode/ivp/path.c \
	gen/ode/ivp/recurrence.c gen/ode/ivp/recurrence.h \
	gen/ode/ivp/rounded.c gen/ode/ivp/rounded.h \
	gen/ode/ivp/series.c gen/ode/ivp/series.h \
	gen/ode/ivp/singular.c \
	gen/ode/ivp/solution.c \
	gen/ode/ivp/split.c \
	gen/ode/ivp/step.c gen/ode/ivp/step.h \
	gen/ode/ivp/values.c \
	gen/ode/ivp/walk.c \
	gen/ode/local/dimension.c gen/ode/local/dimension.h \
	gen/ode/local/end.c gen/ode/local/end.h \
	gen/ode/local/operator.c gen/ode/local/operator.h \
	gen/ode/local/roots.c gen/ode/local/roots.h \
	gen/ode/operator/equation.c gen/ode/operator/equation.h \
	gen/ode/operator/fraction.c gen/ode/operator/fraction.h \
	gen/ode/operator/leibniz.c \
	gen/ode/operator/linear.c gen/ode/operator/linear.h \
	gen/ode/operator/names.c gen/ode/operator/names.h \
	gen/ode/solve/compare.c \
	gen/ode/solve/problem.c gen/ode/solve/problem.h \
	gen/ode/solve/refine.c gen/ode/solve/refine.h \
	gen/ode/solve/section.c gen/ode/solve/section.h \
	gen/ode/solve/solve.c gen/ode/solve/solve.h \
	gen/ode/solve/survey.c gen/ode/solve/survey.h \
	gen/ode/solve/terrain.c gen/ode/solve/terrain.h \
	gen/ode/solve/trial.c gen/ode/solve/trial.h \
	gen/ode/solve/vectors.c gen/ode/solve/vectors.h \
	gen/ode/solve/exact/exact.c gen/ode/solve/exact/exact.h \
	gen/ode/solve/exact/lll.c \
	gen/ode/solve/exact/output.c \
	gen/ode/solve/exact/phases.c \
	gen/ode/solve/exact/recurrence.c gen/ode/solve/exact/recurrence.h \
	gen/ode/solve/exact/reduce.h \
	gen/ode/solve/exact/run.c gen/ode/solve/exact/run.h \
	gen/ode/solve/exact/select.c gen/ode/solve/exact/select.h \
	gen/ode/solve/exact/vectors.c gen/ode/solve/exact/vectors.h \
	gen/ode/spectral/accuracy.c gen/ode/spectral/accuracy.h \
	gen/ode/spectral/basis.c gen/ode/spectral/basis.h \
	gen/ode/spectral/expansion.c gen/ode/spectral/expansion.h \
	gen/ode/spectral/ldl.c gen/ode/spectral/ldl.h \
	gen/ode/spectral/matrix.c \
	gen/ode/spectral/survey.c gen/ode/spectral/survey.h \
	gen/support/gaussian.c gen/support/gaussian.h \
	gen/support/gaussian_poly.c gen/support/gaussian_poly.h
