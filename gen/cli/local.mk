certab_gen_sources += \
	gen/cli/band.c gen/cli/band.h \
	gen/cli/band_print.c gen/cli/band_print.h \
	gen/cli/coefficients.c gen/cli/coefficients.h \
	gen/cli/compile.c gen/cli/compile.h \
	gen/cli/compile_box.c gen/cli/compile_box.h \
	gen/cli/constants.c gen/cli/constants.h \
	gen/cli/differential.c gen/cli/differential.h \
	gen/cli/differential_print.c gen/cli/differential_print.h \
	gen/cli/digits.h \
	gen/cli/emit.c gen/cli/emit.h \
	gen/cli/emit_airy.c gen/cli/emit_airy.h \
	gen/cli/emit_elementary.c gen/cli/emit_elementary.h \
	gen/cli/emit_gamma.c gen/cli/emit_gamma.h \
	gen/cli/emit_pade.c gen/cli/emit_pade.h \
	gen/cli/emit_polynomials.c gen/cli/emit_polynomials.h \
	gen/cli/emit_q.c gen/cli/emit_q.h \
	gen/cli/emit_recurrence.c gen/cli/emit_recurrence.h \
	gen/cli/emit_taylor.c gen/cli/emit_taylor.h \
	gen/cli/equation.c gen/cli/equation.h \
	gen/cli/eval.c gen/cli/eval.h \
	gen/cli/functions.c gen/cli/functions.h \
	gen/cli/functions_files.c \
	gen/cli/list.c gen/cli/list.h \
	gen/cli/list_terms.c \
	gen/cli/main.c \
	gen/cli/ode.c gen/cli/ode.h \
	gen/cli/ode_eigen.c gen/cli/ode_eigen.h \
	gen/cli/ode_print.c gen/cli/ode_print.h \
	gen/cli/ode_solve.c gen/cli/ode_solve.h \
	gen/cli/ode_value.c gen/cli/ode_value.h \
	gen/cli/pade.c gen/cli/pade.h \
	gen/cli/pade_print.c gen/cli/pade_print.h \
	gen/cli/pade_svg.c gen/cli/pade_svg.h \
	gen/cli/pade_text.c \
	gen/cli/parameters.c gen/cli/parameters.h \
	gen/cli/polynomials.c gen/cli/polynomials.h \
	gen/cli/print.c gen/cli/print.h \
	gen/cli/problem.c gen/cli/problem.h \
	gen/cli/progress.c gen/cli/progress.h \
	gen/cli/series_file.c gen/cli/series_file.h \
	gen/cli/solve_answer.c gen/cli/solve_answer.h \
	gen/cli/solve_request.c gen/cli/solve_request.h
