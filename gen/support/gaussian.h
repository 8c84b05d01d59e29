/* Exact complex numbers, or points of the plane: Gaussian rationals. A result may alias an operand.
 */
#ifndef GEN_SUPPORT_GAUSSIAN_H
#define GEN_SUPPORT_GAUSSIAN_H

#include "gen/support/flint.h"

#include <stdbool.h>

typedef struct {
    fmpq_t re, im;
} gaussian_number;

void gaussian_init(gaussian_number *z);
void gaussian_clear(gaussian_number *z);
gaussian_number *gaussian_vec_init(slong count);
void gaussian_vec_clear(gaussian_number *vector, slong count);
void gaussian_set(gaussian_number *result, const gaussian_number *z);
void gaussian_set_midpoint(gaussian_number *result, const acb_t ball);
void gaussian_get_acb(acb_t result, const gaussian_number *z, slong prec);
/* An upper bound of the modulus. */
void gaussian_get_mag(mag_t result, const gaussian_number *z);
bool gaussian_equal(const gaussian_number *a, const gaussian_number *b);
/* The bits of the largest integer stored. */
slong gaussian_bits(const gaussian_number *z);

void gaussian_sub(gaussian_number *result, const gaussian_number *a, const gaussian_number *b);
void gaussian_mul(gaussian_number *result, const gaussian_number *a, const gaussian_number *b);
/* The squared modulus. The result must not be a part of x. */
void gaussian_norm(fmpq_t result, const gaussian_number *x);
/* False for zero. */
bool gaussian_invert(gaussian_number *result, const gaussian_number *x);
/* from + fraction (to - from) */
void gaussian_between(gaussian_number *result, const gaussian_number *from,
                      const gaussian_number *to, const fmpq_t fraction);
/* Each part to the nearest multiple of 2^exponent. */
void gaussian_round(gaussian_number *result, const gaussian_number *z, slong exponent);
/* Positive if b is to the left of a as seen from the origin, and zero if the three are in line. */
int gaussian_turn(const gaussian_number *origin, const gaussian_number *a,
                  const gaussian_number *b);

#endif
