/* The solutions of finite weighted norm, as the least singular vectors of sections of the band
 * matrix. The residuals are proved; the digits and the dimension are estimates. */
#ifndef GEN_ODE_SOLVE_SOLVE_H
#define GEN_ODE_SOLVE_SOLVE_H

#include "gen/ode/operator/equation.h"
#include "gen/ode/spectral/expansion.h"

enum {
    SOLVE_UNDECIDED = -1,
    SOLVE_MAX_DIGITS = 100000,
    SOLVE_MAX_WEIGHT = 1000,
    SOLVE_MIN_SIZE = 8,
    SOLVE_MAX_SIZE = 1000000,
    SOLVE_MIN_PRECISION = 64,
    SOLVE_MAX_PRECISION = 1000000,
};

typedef struct {
    slong size, precision;
    slong digits; /* that the residual suggests so far; 0 while the dimension is sought */
} solve_progress;

/* Zero or null leaves a choice to the solver. */
typedef struct {
    slong digits;       /* at least 1 */
    slong weight;       /* k */
    const fmpq *points; /* where the digits must hold relative to the value itself */
    slong point_count;
    const fmpq *scale, *shift;
    slong size, precision; /* terms of each expansion; bits */
    /* c of x = c^2 v^2. The problem is then that on x > 0, and norms are taken in v. */
    const fmpq *substitution;
    double effort; /* multiplies the work limits */
    void (*report)(void *context, const solve_progress *progress);
    void *context;
} solve_options;

typedef struct {
    spectral_expansion expansion;
    /* Proved: at least ||P f - forcing|| / ||f||, for the equation without common factors, with f
     * in the norm of its basis and the numerator in that of the level k - excess. */
    mag_t residual;
    mag_t gap; /* about the least singular value, of this parity, that belongs to no solution */
    slong precision;
    /* Estimated from two runs, and at most the digits asked for. `peak_digits` are relative to the
     * function's largest values. `digits` hold too at each point asked for: relative to the value,
     * at a zero to the values nearby, and to the peak where the function is extended by zero. Fewer
     * than asked for mean that a limit was met. */
    slong digits, peak_digits;
    mag_ptr errors; /* the estimated absolute error at each point */
} solve_solution;

typedef enum {
    SOLVE_HOMOGENEOUS,
    SOLVE_PARTICULAR_FOUND,
    SOLVE_PARTICULAR_NONE,
    SOLVE_PARTICULAR_UNDECIDED,
} solve_forcing;

typedef struct {
    slong dimension;    /* of the homogeneous equation, or SOLVE_UNDECIDED */
    slong lower, upper; /* what local exponents say of it */
    mag_t gap;          /* about the least singular value past the dimension; 0 if undecided */
    /* `dimension` of them, nearly orthonormal under (1+u^2)^k dx with u = (x - shift) / scale. */
    solve_solution *solutions;
    solve_forcing forcing;
    solve_solution particular; /* if found: nearly orthogonal to the others */
    slong point_count;
} solve_result;

/* Refuses E, complex coefficients, order 0 and options out of range. After a failure there is
 * nothing to clear. */
bool solve_equation(solve_result *result, const ode_equation *equation,
                    const solve_options *options, ct_error *error);
void solve_result_clear(solve_result *result);

#endif
