/* What the products, the series and the q-Bessel functions all use. */
#ifndef CT_FUNCTIONS_Q_PARTS_H
#define CT_FUNCTIONS_Q_PARTS_H

#include "runtime/core/budget.h"
#include "runtime/core/scaled_parts.h"
#include "runtime/functions/elementary/complex.h"
#include "runtime/functions/shared/accuracy.h"

/* Prices. Arithmetic off the real axis costs Q_PLANE times as much. */
enum {
    Q_PLANE = 3,
    Q_LANE_FACTOR = 3,     /* one factor 1 - x q^n, among others in lanes */
    Q_BALL_OPERATION = 8,  /* one sum or product of balls */
    Q_SCALED_FACTOR = 150, /* one such factor in scaled arithmetic, on or off the axis */
    Q_SETUP = 1500,        /* a few logarithms and exponentials */
};

static inline int64_t q_price(int64_t on_axis, bool plane)
{
    return plane ? Q_PLANE * on_axis : on_axis;
}

/* Only for choosing methods: log x to about five digits, for finite x > 0. */
CT_INLINE double rough_log(double x)
{
    const int exponent = ct_exponent(x * 0.75) + 1;
    const double mantissa = ct_ldexp(x, -exponent), s = (mantissa - 1) / (mantissa + 1);
    return exponent * ball_log_2().mid.hi + s * (2 + s * s * (2.0 / 3 + 0.4 * s * s));
}

/* The same for the largest modulus in a known value. */
CT_INLINE double rough_log_size(ct_scaled z)
{
    const double size = ct_min(cball_abs_upper(z.ball) + DBL_TRUE_MIN, 0x1p1023);
    return rough_log(size) + (double)z.exponent * ball_log_2().mid.hi;
}

/* At most 1 - |z|, or 0, and sharp even next to the unit circle. */
CT_INLINE double gap_to_circle(ct_cball z)
{
    const double gap = ct_down(1 - cball_abs_upper(z));
    if (CT_LIKELY(gap > 0x1p-30))
        return gap;
    const ct_ball rest = ball_add_double(ball_neg(cball_abs(z)), 1);
    return rest.mid.hi > 0 ? ball_abs_lower(rest) : 0;
}

CT_INLINE bool inside_unit_circle(const ct_scaled *z)
{
    return gap_to_circle(scaled_to_cball(*z)) > 0;
}

/* ball 2^exponent, with the flag set. */
CT_INLINE ct_scaled value_of(ct_cball z, int64_t exponent, bool real)
{
    const bool ordinary = z.rad > 0 && cball_is_known(z) && exponent >= -CT_MAX_EXPONENT &&
                          exponent <= CT_MAX_EXPONENT;
    if (CT_LIKELY(ordinary))
        return (ct_scaled){z, exponent, real ? CT_REAL_AXIS : CT_OFF_AXIS, true};
    return scaled_make(z, exponent, real ? CT_REAL_AXIS : CT_OFF_AXIS, true);
}

CT_INLINE ct_scaled one_minus(ct_scaled z)
{
    return scaled_sub(scaled_exact(1), z);
}

/* Operations on one disc. `plane` may be false if the centres are real: the radii of ball.h hold
 * for discs about real centres too, since they use only the triangle inequality. */
CT_INLINE ct_cball single_mul(ct_cball a, ct_cball b, bool plane)
{
    return plane ? cball_mul(a, b) : cball_from_ball(ball_mul(cball_real(a), cball_real(b)));
}

CT_INLINE ct_cball single_add(ct_cball a, ct_cball b, bool plane)
{
    return plane ? cball_add(a, b) : cball_from_ball(ball_add(cball_real(a), cball_real(b)));
}

/* Within a factor 2 of the largest modulus, and above it but for three roundings. */
CT_INLINE double single_size(ct_cball z, bool plane)
{
    return (plane ? fabs(z.re.hi) + fabs(z.im.hi) : fabs(z.re.hi)) + z.rad;
}

CT_INLINE ct_cball single_scale(ct_cball a, ct_ball b, bool plane)
{
    return plane ? cball_mul_ball(a, b) : cball_from_ball(ball_mul(cball_real(a), b));
}

CT_INLINE ct_cball single_div(ct_cball a, ct_cball b, bool plane)
{
    return plane ? cball_div(a, b) : cball_from_ball(ball_div(cball_real(a), cball_real(b)));
}

CT_INLINE double single_upper(ct_cball z, bool plane)
{
    return plane ? cball_abs_upper(z) : ball_abs_upper(cball_real(z));
}

#endif
