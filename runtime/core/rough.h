/* Discs with a centre of plain doubles, for bounds and for terms that need few bits. The range and
 * the meaning of a field that is not finite are those of ball.h. */
#ifndef CT_CORE_ROUGH_H
#define CT_CORE_ROUGH_H

#include "runtime/core/cball.h"

typedef struct {
    double re, im, rad;
} rough;

CT_INLINE rough rough_of(ct_cball z)
{
    return (rough){z.re.hi, z.im.hi, ct_up_relative(z.rad + fabs(z.re.lo) + fabs(z.im.lo))};
}

CT_INLINE ct_cball rough_to_cball(rough z)
{
    return (ct_cball){{z.re, 0}, {z.im, 0}, z.rad};
}

/* Of the centre: the square of the modulus, and the sum of the parts' sizes. */
CT_INLINE double rough_norm(rough z)
{
    return z.re * z.re + z.im * z.im;
}

CT_INLINE double rough_size(rough z)
{
    return fabs(z.re) + fabs(z.im);
}

CT_INLINE double rough_upper(rough z)
{
    return cball_abs_upper(rough_to_cball(z));
}

CT_INLINE double rough_lower(rough z)
{
    return cball_abs_lower(rough_to_cball(z));
}

/* A lower bound of the real part if that is positive, and otherwise 0. */
CT_INLINE double rough_real_lower(rough z)
{
    return ct_down(z.re - z.rad);
}

CT_INLINE rough rough_conj(rough z)
{
    return (rough){z.re, -z.im, z.rad};
}

CT_INLINE rough rough_add(rough a, rough b)
{
    const rough sum = {a.re + b.re, a.im + b.im, 0};
    return (rough){sum.re, sum.im, ct_up(a.rad + b.rad + CT_U * rough_size(sum))};
}

CT_INLINE rough rough_sub(rough a, rough b)
{
    return rough_add(a, (rough){-b.re, -b.im, b.rad});
}

CT_INLINE rough rough_shift(rough a, double x)
{
    return rough_add(a, (rough){x, 0, 0});
}

/* Each of the four real products passes through two roundings. */
CT_INLINE rough rough_mul(rough a, rough b)
{
    return (rough){a.re * b.re - a.im * b.im, a.re * b.im + a.im * b.re,
                   ct_product_radius(rough_size(a), a.rad, rough_size(b), b.rad, 2 * CT_U)};
}

CT_INLINE rough rough_scale(rough a, double x)
{
    return (rough){a.re * x, a.im * x, ct_up(fabs(x) * (a.rad + CT_U * rough_size(a)))};
}

/* Each part passes through three roundings. Unknown unless 2^-200 < |z| < 2^200. */
CT_INLINE rough rough_inv(rough z)
{
    const double norm = rough_norm(z), lower = rough_lower(z);
    const double rad = ct_up((z.rad / lower + 3 * CT_U) / lower);
    return (rough){z.re / norm, -z.im / norm, lower > 0x1p-200 && norm < 0x1p400 ? rad : INFINITY};
}

/* A principal root s has Re s >= 0, so |s - y| = |z - y^2|/|s + y| <= |z - y^2|/Re y. */
CT_INLINE rough rough_sqrt(rough z)
{
    const double larger = sqrt(0.5 * (sqrt(rough_norm(z)) + fabs(z.re)));
    const double smaller = 0.5 * fabs(z.im) / larger;
    const rough y = {z.re < 0 ? smaller : larger, copysign(z.re < 0 ? larger : smaller, z.im), 0};
    const rough residual = rough_sub(z, rough_mul(y, y));
    return (rough){y.re, y.im, ct_up((rough_size(residual) + residual.rad) / y.re)};
}

/* log2 x to within 0.01, for normal x > 0. It only guides choices. */
CT_INLINE double guess_log2(double x)
{
    const uint64_t bits = ct_bits(x);
    const double fraction = ct_from_bits((bits << 12 >> 12) | ct_bits(1)) - 1;
    return (int)(bits >> 52 & 0x7FF) - 1023 + fraction * (1.346 - 0.346 * fraction);
}

/* 2^x to within a factor 2, kept far inside the range. */
CT_INLINE double guess_exp2(double x)
{
    return ct_power_of_two((int64_t)ct_min(ct_max(x, -900), 900));
}

#endif
