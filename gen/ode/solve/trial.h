/* One run of inverse iteration, and what two runs say of each other. */
#ifndef GEN_ODE_SOLVE_TRIAL_H
#define GEN_ODE_SOLVE_TRIAL_H

#include "gen/ode/solve/problem.h"

typedef struct {
    const spectral_basis *basis;
    slong size, count;
    double bits;    /* to work to */
    double log_gap; /* a guess */
    bool keep_gap;  /* take the guess for the gap, which saves some factorisations */
} trial_plan;

typedef struct {
    slong count, size, precision;
    solve_solution *solutions; /* with a forcing term, the last is the particular one */
    double log_gap;
    double depth; /* by how many bits the largest residual lies below the gap */
} trial;

/* After a failure there is nothing to clear. A zeroed trial may be cleared. */
bool trial_run(trial *t, const solve_problem *problem, trial_plan plan);
void trial_clear(trial *t, const solve_problem *problem);
void solve_solution_clear(solve_solution *solution, slong point_count);

/* Sets the digits and errors of `t` from how far its solutions are from combinations of the
 * other's, less `doubt` bits. Returns the least number of bits that stand behind `digits`. With
 * `seek_blanks`, a point has the peak's digits if nothing shows between its singular points. */
double trial_compare(trial *t, const trial *other, const solve_problem *problem, double doubt,
                     bool seek_blanks);
/* To how many bits the solutions of `t` are combinations of the other's. It changes neither. */
double trial_misfit_bits(const trial *t, const trial *other, const solve_problem *problem);

#endif
