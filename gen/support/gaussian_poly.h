/* Polynomials over the Gaussian rationals Q(i). A result may alias an operand. */
#ifndef GEN_SUPPORT_GAUSSIAN_POLY_H
#define GEN_SUPPORT_GAUSSIAN_POLY_H

#include "gen/support/gaussian.h"

#include <flint/fmpq_poly.h>

typedef struct {
    fmpq_poly_t re, im;
} gaussian_poly;

void gaussian_poly_init(gaussian_poly *p);
void gaussian_poly_clear(gaussian_poly *p);
gaussian_poly *gaussian_poly_vec_init(slong count);
void gaussian_poly_vec_clear(gaussian_poly *vector, slong count);

/* -1 for zero. */
slong gaussian_poly_degree(const gaussian_poly *p);
/* The least power that occurs; WORD_MAX for zero. */
slong gaussian_poly_valuation(const gaussian_poly *p);
bool gaussian_poly_is_zero(const gaussian_poly *p);
bool gaussian_poly_is_real(const gaussian_poly *p);
/* The bits of the largest integer stored. */
slong gaussian_poly_bits(const gaussian_poly *p);

void gaussian_poly_set(gaussian_poly *result, const gaussian_poly *p);
void gaussian_poly_get_coefficient(gaussian_number *result, const gaussian_poly *p, slong power);
void gaussian_poly_get_acb(acb_t result, const gaussian_poly *p, slong power, slong precision);
/* The coefficient of x^power, as a constant polynomial. */
void gaussian_poly_coefficient(gaussian_poly *result, const gaussian_poly *p, slong power);
void gaussian_poly_add(gaussian_poly *result, const gaussian_poly *a, const gaussian_poly *b);
void gaussian_poly_mul(gaussian_poly *result, const gaussian_poly *a, const gaussian_poly *b);
/* a b mod x^length */
void gaussian_poly_mullow(gaussian_poly *result, const gaussian_poly *a, const gaussian_poly *b,
                          slong length);
void gaussian_poly_mul_real(gaussian_poly *result, const gaussian_poly *a, const fmpq_poly_t b);
void gaussian_poly_compose(gaussian_poly *result, const gaussian_poly *a, const fmpq_poly_t inner);
/* p(centre + step t), or p(centre + t) if step is null. The result must not be p. */
void gaussian_poly_shift(gaussian_poly *result, const gaussian_poly *p,
                         const gaussian_number *centre, const gaussian_number *step);
/* The quotient without its remainder; b is not zero. */
void gaussian_poly_div(gaussian_poly *result, const gaussian_poly *a, const gaussian_poly *b);

/* Replaces the monic `divisor` by its monic common divisor with p. Gives up, returning false, once
 * the remainders have more than max_bits in all. */
bool gaussian_poly_gcd(gaussian_poly *divisor, const gaussian_poly *p, slong max_bits);

/* The first `count` Taylor coefficients of p at z. */
void gaussian_poly_expand(acb_ptr result, slong count, const gaussian_poly *p, const acb_t z,
                          slong precision);

#endif
