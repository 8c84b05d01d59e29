/* Sakaguchi and Hayashi's integer algorithm for the solutions of finite weighted norm. The
 * coefficients are exact and satisfy the first rows of the band matrix exactly. How near they are
 * to a true solution is only estimated. */
#ifndef GEN_ODE_SOLVE_EXACT_EXACT_H
#define GEN_ODE_SOLVE_EXACT_EXACT_H

#include "gen/ode/band/matrix.h"
#include "gen/ode/spectral/expansion.h"
#include "runtime/formulas/syntax/error.h"

#include <flint/fmpz_mat.h>

enum { EXACT_MAX_SIZE = 16384, EXACT_MAX_BANDWIDTH = 64 };

/* The share of the coefficients that is kept: about 7/8 by cut B, and 3/4 by cut A. */
typedef enum { EXACT_CUT_B, EXACT_CUT_A } exact_cut;
typedef enum { EXACT_LLL, EXACT_TWO_PHASES } exact_reduction;

typedef struct {
    slong dimension; /* how many solutions to find, at least 1; the method does not decide it */
    slong size;      /* N + 1; or 0, to double it until two runs agree or the work limit is met */
    slong digits;    /* the agreement to aim at, at least 1 */
    exact_cut cut;
    exact_reduction reduction;
} exact_options;

/* Gaussian-integer vectors, one a row. Column n belongs to psi(k, t(k,n)). */
typedef struct {
    fmpz_mat_t re, im;
} exact_vectors;

typedef struct {
    band_basis basis;      /* as asked, unless the leading coefficient made another scale needed */
    exact_vectors vectors; /* nearly orthogonal; real functions if the equation is real */
    slong dimension, length; /* the rows and columns of `vectors` */
    slong size;              /* N + 1 */
    /* To how many digits, relative to the norm, a smaller run agrees; at most the digits
     * asked for, and fewer if the work limit or a given size stopped it. */
    slong digits;
} exact_solutions;

/* Refuses what band_matrix_init does. After a failure there is nothing to clear. */
bool exact_solve(exact_solutions *solutions, const ode_equation *equation, const band_basis *basis,
                 const exact_options *options, ct_error *error);
void exact_solutions_clear(exact_solutions *solutions);

/* Coefficient n of a solution, scaled so that the largest real or imaginary part of all is 1. */
void exact_coefficient(fmpq_t re, fmpq_t im, const exact_solutions *solutions, slong which,
                       slong n);
/* Initialises f to the real part of a solution, scaled as by exact_coefficient. That is the whole
 * solution if the equation is real. */
void exact_expansion_init(spectral_expansion *f, const exact_solutions *solutions, slong which);

#endif
