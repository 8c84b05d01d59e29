/* What the stages of the solver share. */
#ifndef GEN_ODE_SOLVE_PROBLEM_H
#define GEN_ODE_SOLVE_PROBLEM_H

#include "gen/ode/local/dimension.h"
#include "gen/ode/solve/solve.h"
#include "gen/ode/solve/terrain.h"

typedef struct {
    ode_equation equation; /* after the substitution, without common factors */
    const solve_options *options;
    ct_error *error;
    bool forced;
    fmpq_t square;        /* c^2, or zero */
    spectral_basis basis; /* the first guess, of both parities */
    terrain terrain;
    local_dimension local;
    double height; /* bits of the longest number, once the equation is made integral */
} solve_problem;

/* Leaves the forcing term out unless `forced`. */
void solve_problem_init(solve_problem *problem, const ode_equation *equation, bool forced,
                        const solve_options *options, ct_error *error);
void solve_problem_clear(solve_problem *problem);

static inline spectral_operator solve_operator(const solve_problem *problem)
{
    return (spectral_operator){problem->equation.coefficients, problem->equation.order};
}

/* A limit of work, in the units of section_work, as the caller's effort scales it. */
double solve_limit(const solve_problem *problem, double work);
void solve_report(const solve_problem *problem, slong size, slong precision, double bits);
/* A short binary fraction within 1% of 2^exponent. */
void solve_short_power(fmpq_t result, double exponent);

#endif
