/* The real form of Sakaguchi and Hayashi's basis. With x = shift + scale u and u = tan(a), the
 * functions of level k are
 *
 *     cos(a)^(k+1) cos(m a)  (even in u)   and   cos(a)^(k+1) sin(m a)  (odd in u),
 *
 * for m >= 0 of the parity of k + 1, by rising m and without sin(0). A basis of both parities
 * alternates between them, starting with a cosine. They are orthogonal under the integral of
 * f g (1+u^2)^k du, in which function i has the squared norm spectral_weight(i) pi/2. */
#ifndef GEN_ODE_SPECTRAL_BASIS_H
#define GEN_ODE_SPECTRAL_BASIS_H

#include "gen/support/gaussian_poly.h"

#include <certab/base.h>

typedef enum { SPECTRAL_BOTH, SPECTRAL_EVEN, SPECTRAL_ODD } spectral_parity;

typedef struct {
    slong level; /* k, of either sign */
    spectral_parity parity;
    fmpq_t scale, shift; /* the scale is positive */
} spectral_basis;

/* Scale 1, shift 0. */
void spectral_basis_init(spectral_basis *basis, slong level, spectral_parity parity);
void spectral_basis_init_copy(spectral_basis *result, const spectral_basis *basis);
void spectral_basis_clear(spectral_basis *basis);

bool spectral_is_sine(const spectral_basis *basis, slong index);
/* m. */
slong spectral_frequency(const spectral_basis *basis, slong index);
/* The index of a function; -1 for sin(0) and for the parity that the basis lacks. */
slong spectral_index(const spectral_basis *basis, slong frequency, bool sine);
/* 2 if m = 0, which only index 0 can have; otherwise 1. */
slong spectral_weight(const spectral_basis *basis, slong index);
/* The sum of weight(i) a[i] b[i]. */
void spectral_dot(fmpz_t result, const fmpz *a, const fmpz *b, slong length,
                  const spectral_basis *basis);

/* The sum of coefficients[m](x) D^m for m = 0 .. order, with D = d/dx. */
typedef struct {
    const gaussian_poly *coefficients;
    slong order;
} spectral_operator;

/* The largest of deg coefficients[m] - m. Level k goes to level k - excess, or any below. */
slong spectral_excess(spectral_operator op);
/* Whether it takes even and odd functions of x - shift each to functions of one parity. */
bool spectral_splits(spectral_operator op, const fmpq_t shift);

/* Column j holds `denominator` times the image of function j, and is zero outside the rows
 * j - above .. j + below. */
typedef struct {
    slong rows, columns; /* rows = columns + below: all that the columns reach */
    slong above, below;
    fmpz *entries; /* column after column, above + below + 1 each */
    fmpz_t denominator;
    spectral_basis row_basis; /* an odd operator swaps the parities */
} spectral_matrix;

/* The first `columns` >= 1 columns, from `basis` to `row_level` <= level - excess. Refuses complex
 * coefficients, numbers that are too long, and one parity of an operator that does not split.
 * After a failure there is nothing to clear. */
bool spectral_matrix_init(spectral_matrix *matrix, spectral_operator op,
                          const spectral_basis *basis, slong row_level, slong columns,
                          ct_error *error);
void spectral_matrix_clear(spectral_matrix *matrix);

/* For column - above <= row <= column + below. Entries of negative rows are zero. */
static inline fmpz *spectral_entry(const spectral_matrix *matrix, slong row, slong column)
{
    return matrix->entries + column * (matrix->above + matrix->below) + matrix->above + row;
}

/* These three work on the integer entries and ignore the denominators. */

/* `rows` results from `columns` numbers. */
void spectral_matrix_apply(fmpz *result, const spectral_matrix *matrix, const fmpz *vector);
/* `columns` results: the transpose, times the row weights, times `length` numbers and then zeros.
 */
void spectral_matrix_apply_adjoint(fmpz *result, const spectral_matrix *matrix, const fmpz *vector,
                                   slong length);
/* Entry (i, j) of a^T W b, with W the row weights. Both have the same row basis. It is zero unless
 * -(a.below + b.above) <= i - j <= a.above + b.below. */
void spectral_matrix_gram(fmpz_t result, const spectral_matrix *a, slong i,
                          const spectral_matrix *b, slong j);

#endif
