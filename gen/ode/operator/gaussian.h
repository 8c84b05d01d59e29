/* Polynomials over the Gaussian rationals Q(i). A result may alias an operand. */
#ifndef GEN_ODE_OPERATOR_GAUSSIAN_H
#define GEN_ODE_OPERATOR_GAUSSIAN_H

#include "gen/support/flint.h"

#include <flint/fmpq_poly.h>
#include <stdbool.h>

typedef struct {
    fmpq_poly_t re, im;
} gaussian_poly;

void gaussian_poly_init(gaussian_poly *p);
void gaussian_poly_clear(gaussian_poly *p);
gaussian_poly *gaussian_poly_vec_init(slong count);
void gaussian_poly_vec_clear(gaussian_poly *vector, slong count);

/* -1 for zero. */
slong gaussian_poly_degree(const gaussian_poly *p);
bool gaussian_poly_is_zero(const gaussian_poly *p);
bool gaussian_poly_is_real(const gaussian_poly *p);
/* The bits of the largest integer stored. */
slong gaussian_poly_bits(const gaussian_poly *p);

void gaussian_poly_set(gaussian_poly *result, const gaussian_poly *p);
/* The coefficient of x^power, as a constant polynomial. */
void gaussian_poly_coefficient(gaussian_poly *result, const gaussian_poly *p, slong power);
void gaussian_poly_add(gaussian_poly *result, const gaussian_poly *a, const gaussian_poly *b);
void gaussian_poly_mul(gaussian_poly *result, const gaussian_poly *a, const gaussian_poly *b);
void gaussian_poly_mul_real(gaussian_poly *result, const gaussian_poly *a, const fmpq_poly_t b);
void gaussian_poly_compose(gaussian_poly *result, const gaussian_poly *a, const fmpq_poly_t inner);
/* The quotient without its remainder; b is not zero. */
void gaussian_poly_div(gaussian_poly *result, const gaussian_poly *a, const gaussian_poly *b);

/* Replaces the monic `divisor` by its monic common divisor with p. Gives up, returning false, once
 * the remainders have more than max_bits in all. */
bool gaussian_poly_gcd(gaussian_poly *divisor, const gaussian_poly *p, slong max_bits);

#endif
