/* The band matrix of a differential operator P, after Sakaguchi and Hayashi. With
 * x = shift + scale u and psi(k,t) = (u-i)^t / (u+i)^(t+k+1),
 *
 *     P psi(k,t) = sum of c_j(t) psi(k - excess, t + j),   j = -order .. order + excess. */
#ifndef GEN_ODE_BAND_MATRIX_H
#define GEN_ODE_BAND_MATRIX_H

#include "gen/ode/operator/equation.h"

enum { BAND_MAX_WEIGHT = 1000000 };

typedef struct {
    slong weight; /* k */
    fmpq_t scale, shift;
} band_basis;

typedef struct {
    slong weight, order;
    slong excess;             /* the largest of deg p_m - m */
    slong count;              /* of diagonals: 2 order + excess + 1 */
    gaussian_poly *diagonals; /* c_j is diagonals[j + order] */
} band_matrix;

/* Weight 0, scale 1, shift 0. */
void band_basis_init(band_basis *basis);
void band_basis_clear(band_basis *basis);
/* x as a polynomial in u. */
void band_basis_substitution(fmpq_poly_t x, const band_basis *basis);

/* Refuses a forcing term, E, and a scale or shift that is too large. The scale is not zero.
 * After a failure there is nothing to clear. */
bool band_matrix_init(band_matrix *matrix, const ode_equation *equation, const band_basis *basis,
                      ct_error *error);
void band_matrix_clear(band_matrix *matrix);

#endif
