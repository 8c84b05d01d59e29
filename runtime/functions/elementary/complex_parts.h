/* What the complex elementary functions share. */
#ifndef CT_FUNCTIONS_ELEMENTARY_COMPLEX_PARTS_H
#define CT_FUNCTIONS_ELEMENTARY_COMPLEX_PARTS_H

#include "runtime/core/scaled_parts.h"
#include "runtime/functions/elementary/complex.h"

typedef ct_scaled scaled_function(ct_scaled z, ct_precision precision);

/* x, with its centre written by one wide store. Compilers copy an argument with wide loads, and
 * those stall on two narrow stores. */
CT_INLINE ct_ball as_argument(ct_ball x)
{
    typedef double pair __attribute__((vector_size(16)));
    const pair centre = {x.mid.hi, x.mid.lo};
    memcpy(&x.mid, &centre, sizeof centre);
    return x;
}

CT_INLINE ct_ball centre_real(ct_cball z)
{
    return (ct_ball){z.re, 0};
}

CT_INLINE ct_ball centre_imag(ct_cball z)
{
    return (ct_ball){z.im, 0};
}

static inline ct_scaled over_i(ct_scaled z)
{
    return scaled_neg(scaled_mul_i(z));
}

/* Whether the whole disc is below 2^-198 in size. */
static inline bool is_tiny(ct_scaled z)
{
    return scaled_is_known(z) && scaled_size_exponent(z) < -200;
}

/* From this radius on, a disc about zero is as good as the Taylor bound, and cannot overflow. */
#define CT_WIDE_RADIUS 3.0

/* e^r - 1 <= r + r^2 for r <= 1. */
CT_INLINE double expm1_upper(double r)
{
    return r < 0x1p-8 ? ct_up(r + r * r) : ball_abs_upper(ball_expm1(ball_exact(r), CT_QUICK));
}

CT_INLINE ct_cball about_zero(ct_ball size)
{
    return (ct_cball){{0, 0}, {0, 0}, ball_abs_upper(size)};
}

/* Here exp, log, sqrt, sin and cos are between 2^-850 and 2^730 in size. */
CT_INLINE bool is_ordinary_disc(ct_disc z)
{
    return z.exponent == 0 && fabs(z.re) < 500 && fabs(z.im) < 500 && fabs(z.im) > 0x1p-100 &&
           z.rad >= 0 && z.rad < 1;
}

/* value 2^exponent; ct_up covers the fields that underflow. */
CT_INLINE ct_disc plain_disc(ct_cball value, int64_t exponent, bool holomorphic)
{
    const double scale = ct_power_of_two(exponent);
    const double rad = value.rad + fabs(value.re.lo) + fabs(value.im.lo);
    return (ct_disc){value.re.hi * scale + 0, value.im.hi * scale + 0, ct_up(rad * scale), 0,
                     holomorphic};
}

CT_INLINE ct_cball cball_of_plain(ct_disc z)
{
    return (ct_cball){{z.re, 0}, {z.im, 0}, z.rad};
}

/* f(z) at CT_QUICK, and again at CT_FULL if that is wide for a narrow input. */
ct_disc disc_evaluate(scaled_function *f, ct_disc disc) CT_KERNEL(disc_evaluate);

/* f(z) for a tiny z, where |f(z) - z| <= |z|^2 and f keeps `axis`. */
ct_scaled scaled_near_identity(ct_scaled z, ct_axis axis) CT_KERNEL(scaled_near_identity);

/* f(z), from the two ends if z is a wide segment of an axis and f takes both to one axis. Then f
 * must be monotone between them, and holomorphic if it is at both. */
ct_scaled scaled_by_ends(scaled_function *f, ct_scaled z, ct_precision precision)
    CT_KERNEL(scaled_by_ends);

#endif
