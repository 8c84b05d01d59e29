/* The dimension, from the least singular values as the sections double. */
#ifndef GEN_ODE_SOLVE_SURVEY_H
#define GEN_ODE_SOLVE_SURVEY_H

#include "gen/ode/solve/problem.h"

/* The solutions of one parity, or all of them if the equation does not split. */
typedef struct {
    spectral_parity parity;
    slong count;
    slong size, width; /* of the last section looked at, and of its Gram matrix */
    double log_gap;
} survey_part;

typedef struct {
    slong dimension; /* or SOLVE_UNDECIDED */
    slong part_count;
    survey_part parts[2];
} survey;

/* The caller sets the parts' parities. The dimension lies within the problem's local bounds, and a
 * value counts as zero once it is `evidence` bits below its neighbours. */
bool survey_run(survey *found, const solve_problem *problem, double evidence);

#endif
