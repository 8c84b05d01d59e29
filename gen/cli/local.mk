certab_gen_sources += \
	gen/cli/commands.h \
	gen/cli/eval.c \
	gen/cli/library.c \
	gen/cli/main.c \
	gen/cli/polynomials.c \
	gen/cli/common/constants.c gen/cli/common/constants.h \
	gen/cli/common/digits.h \
	gen/cli/common/emit.c gen/cli/common/emit.h \
	gen/cli/common/parameters.c gen/cli/common/parameters.h \
	gen/cli/common/print.c gen/cli/common/print.h \
	gen/cli/common/progress.c gen/cli/common/progress.h \
	gen/cli/ode/band.c \
	gen/cli/ode/band_print.c gen/cli/ode/band_print.h \
	gen/cli/ode/compile.c \
	gen/cli/ode/eigen.c \
	gen/cli/ode/equation.c gen/cli/ode/equation.h \
	gen/cli/ode/functions.c gen/cli/ode/functions.h \
	gen/cli/ode/functions_files.c \
	gen/cli/ode/problem.c gen/cli/ode/problem.h \
	gen/cli/ode/solve.c gen/cli/ode/solve.h \
	gen/cli/ode/solve_answer.c \
	gen/cli/ode/solve_request.c \
	gen/cli/ode/taylor.c \
	gen/cli/ode/value.c \
	gen/cli/series/coefficients.c \
	gen/cli/series/differential.c \
	gen/cli/series/differential_print.c gen/cli/series/differential_print.h \
	gen/cli/series/file.c gen/cli/series/file.h \
	gen/cli/series/pade.c \
	gen/cli/series/pade_emit.c \
	gen/cli/series/pade_print.c gen/cli/series/pade_print.h \
	gen/cli/series/pade_svg.c \
	gen/cli/series/pade_text.c
