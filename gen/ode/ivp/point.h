/* Exact points of the plane: Gaussian rationals. A result may alias an operand. */
#ifndef GEN_ODE_IVP_POINT_H
#define GEN_ODE_IVP_POINT_H

#include "gen/ode/operator/gaussian.h"

typedef struct {
    fmpq_t re, im;
} ivp_point;

void ivp_point_init(ivp_point *z);
void ivp_point_clear(ivp_point *z);
void ivp_point_set(ivp_point *result, const ivp_point *z);
void ivp_point_set_midpoint(ivp_point *result, const acb_t ball);
void ivp_point_get_acb(acb_t result, const ivp_point *z, slong prec);
/* An upper bound of the modulus. */
void ivp_point_get_mag(mag_t result, const ivp_point *z);
bool ivp_point_equal(const ivp_point *a, const ivp_point *b);
/* The bits of the largest integer stored. */
slong ivp_point_bits(const ivp_point *z);

void ivp_point_sub(ivp_point *result, const ivp_point *a, const ivp_point *b);
/* from + fraction (to - from) */
void ivp_point_between(ivp_point *result, const ivp_point *from, const ivp_point *to,
                       const fmpq_t fraction);
/* Each part to the nearest multiple of 2^exponent. */
void ivp_point_round(ivp_point *result, const ivp_point *z, slong exponent);
/* Positive if b is to the left of a as seen from the origin, and zero if the three are in line. */
int ivp_point_turn(const ivp_point *origin, const ivp_point *a, const ivp_point *b);

/* p(centre + step t), or p(centre + t) if step is null. The result must not be p. */
void ivp_shift(gaussian_poly *result, const gaussian_poly *p, const ivp_point *centre,
               const ivp_point *step);

#endif
