/* The working form of a ct_disc: a complex ball with a 64-bit exponent and the flag. Unlike bare
 * balls, these never overflow short of the exponent's limit, and keep exact results exact. */
#ifndef CT_CORE_SCALED_H
#define CT_CORE_SCALED_H

#include "runtime/core/cball.h"

#include <certab/disc.h>

#define CT_MAX_EXPONENT (INT64_C(1) << 60)

/* Where in its disc a value is known to lie. Cuts run along the axes, so this is what keeps
 * sqrt(-0.1) narrow although one tenth is no double. The centre lies on the axis too. */
typedef enum { CT_OFF_AXIS, CT_REAL_AXIS, CT_IMAGINARY_AXIS } ct_axis;

/* ball 2^exponent, with |exponent| <= CT_MAX_EXPONENT. The ball may have any size; an unknown one
 * is exactly cball_unknown(). An unknown value may be holomorphic: overflow is no singularity. */
typedef struct {
    ct_cball ball;
    int64_t exponent;
    ct_axis axis;
    bool holomorphic;
} ct_scaled;

CT_INLINE ct_scaled scaled_unknown(bool holomorphic)
{
    return (ct_scaled){cball_unknown(), 0, CT_OFF_AXIS, holomorphic};
}

CT_INLINE bool scaled_is_known(ct_scaled z)
{
    return z.ball.rad <= DBL_MAX;
}

CT_INLINE bool scaled_is_zero(ct_scaled z)
{
    return cball_is_zero(z.ball);
}

CT_INLINE bool scaled_is_real(ct_scaled z)
{
    return z.axis == CT_REAL_AXIS;
}

/* Builds a value from any ball and any exponent. A point on an axis is marked so in any case. */
ct_scaled scaled_make(ct_cball ball, int64_t exponent, ct_axis axis, bool holomorphic)
    CT_KERNEL(scaled_make);

static inline ct_scaled scaled_from_cball(ct_cball z)
{
    return scaled_make(z, 0, CT_OFF_AXIS, true);
}

static inline ct_scaled scaled_from_ball(ct_ball x)
{
    return scaled_make(cball_from_ball(x), 0, CT_REAL_AXIS, true);
}

/* For finite x. */
CT_INLINE ct_scaled scaled_exact(double x)
{
    return (ct_scaled){cball_exact(x, 0), 0, CT_REAL_AXIS, true};
}

/* The same value with its ball's largest field from 2^-300 to 2^300, and exponent 0 if it can be,
 * so that products of two or three balls are in range. Only where the exponent stops at
 * +-CT_MAX_EXPONENT can the ball keep any other size. */
ct_scaled scaled_normalise(ct_scaled z) CT_KERNEL(scaled_normalise);

/* floor(log2) of the largest field of a known value; below -CT_MAX_EXPONENT for zero. */
int64_t scaled_size_exponent(ct_scaled z) CT_KERNEL(scaled_size_exponent);

CT_INLINE ct_scaled scaled_neg(ct_scaled z)
{
    z.ball = cball_neg(z.ball);
    return z;
}

/* This leaves the flag alone, as reflection formulas need: conj f(conj z) is holomorphic. */
CT_INLINE ct_scaled scaled_conj(ct_scaled z)
{
    z.ball = cball_conj(z.ball);
    return z;
}

ct_scaled scaled_mul_i(ct_scaled z) CT_KERNEL(scaled_mul_i);
ct_scaled scaled_ldexp(ct_scaled z, int64_t n) CT_KERNEL(scaled_ldexp);
ct_scaled scaled_add(ct_scaled a, ct_scaled b) CT_KERNEL(scaled_add);
ct_scaled scaled_sub(ct_scaled a, ct_scaled b) CT_KERNEL(scaled_sub);
ct_scaled scaled_mul(ct_scaled a, ct_scaled b) CT_KERNEL(scaled_mul);
ct_scaled scaled_div(ct_scaled a, ct_scaled b) CT_KERNEL(scaled_div);
ct_scaled scaled_inv(ct_scaled z) CT_KERNEL(scaled_inv);

/* z^n by squaring; z^0 is 1. */
ct_scaled scaled_pow_integer(ct_scaled z, int64_t n) CT_KERNEL(scaled_pow_integer);

/* Without the exponent: unknown on overflow. */
static inline ct_cball scaled_to_cball(ct_scaled z)
{
    return z.exponent == 0 ? z.ball : cball_ldexp(z.ball, z.exponent);
}

/* The range of the real part. Past the doubles it is [DBL_MAX, inf] or the like. */
ct_interval scaled_to_interval(ct_scaled z) CT_KERNEL(scaled_to_interval);

#endif
