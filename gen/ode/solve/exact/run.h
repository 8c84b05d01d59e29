/* The integer algorithm at one size. */
#ifndef GEN_ODE_SOLVE_EXACT_RUN_H
#define GEN_ODE_SOLVE_EXACT_RUN_H

#include "gen/ode/solve/exact/vectors.h"

typedef struct {
    const band_matrix *matrix; /* exact_can_recur holds */
    const exact_options *options;
    bool real; /* whether the equation is, and so the solutions should be */
} exact_problem;

/* The least size at which the cut keeps some coefficients and drops some. */
slong exact_least_size(const exact_problem *problem);

/* Initialises `solutions`, unless it fails. The size is at least exact_least_size. */
bool exact_run(exact_vectors *solutions, const exact_problem *problem, slong size, ct_error *error);

#endif
