/* The gamma function, its reciprocal and its logarithm at single points below 2^301 in size, other
 * than poles. At a point of moderate size CT_QUICK gives about 56 bits and CT_FULL about 95. */
#ifndef CT_FUNCTIONS_GAMMA_POINT_H
#define CT_FUNCTIONS_GAMMA_POINT_H

#include "runtime/functions/gamma/series.h"
#include "runtime/functions/kernels.h"

typedef enum { KIND_GAMMA, KIND_RGAMMA, KIND_LGAMMA } gamma_kind;

/* Sizes from 2^-GAMMA_RANGE to 2^GAMMA_RANGE can be squared and inverted as bare balls. */
enum { GAMMA_RANGE = 300 };

/* x minus an integer nearest to it, exactly. */
CT_INLINE ct_dd gamma_fraction(ct_dd x)
{
    if (x.lo == 0)
        return (ct_dd){x.hi - rint(x.hi), 0};
    const ct_dd rest = ct_two_sum(x.hi - rint(x.hi), x.lo - rint(x.lo));
    const bool too_far = fabs(rest.hi) > 0.5 || (fabs(rest.hi) == 0.5 && rest.hi * rest.lo > 0);
    return too_far ? ct_two_sum(rest.hi - copysign(1, rest.hi), rest.lo) : rest;
}

/* Where the reflection formula is used. */
CT_INLINE bool gamma_is_left(ct_cball z)
{
    return z.re.hi < 0.5;
}

/* The centre of z minus the nearest pole, exactly. */
CT_INLINE ct_cball gamma_pole_offset(ct_cball z)
{
    return (ct_cball){gamma_is_left(z) ? gamma_fraction(z.re) : z.re, z.im, 0};
}

/* Stirling's series is divided by z, so the tolerance grows with |z|. */
CT_INLINE gamma_series gamma_stirling_plan(double modulus, ct_precision precision)
{
    return series_plan(ct_gamma_stirling, CT_GAMMA_STIRLING_ROWS, 1 / (modulus * modulus),
                       modulus * (precision == CT_QUICK ? 0x1p-59 : 0x1p-100));
}

/* exp makes the absolute error of z log z a relative one, so large z need more of the log. */
CT_INLINE ct_precision gamma_log_precision(gamma_kind kind, double modulus, ct_precision precision)
{
    return kind != KIND_LGAMMA && modulus > 200 ? CT_FULL : precision;
}

/* lgamma(zero + t) is t times a series, within this distance of the zeros 1 and 2. */
#define GAMMA_NEAR_ZERO 0.125

CT_INLINE gamma_series gamma_near_zero_plan(double zero, double size, ct_precision precision)
{
    return series_plan(ct_gamma_near_zero + (zero == 1 ? 0 : CT_GAMMA_ZERO_ROWS),
                       CT_GAMMA_ZERO_ROWS, size, precision == CT_QUICK ? 0x1p-60 : 0x1p-103);
}

/* Gamma or its reciprocal, as the result times 2^*exponent, and log |gamma|. A fraction of x below
 * 2^-GAMMA_RANGE, other than 0, loses bits; gamma_real is unknown past the range of exponents. */
ct_ball gamma_real(gamma_kind kind, ct_dd x, int64_t *exponent, ct_precision precision)
    CT_KERNEL(gamma_real);
ct_ball gamma_real_log(ct_dd x, ct_precision precision) CT_KERNEL(gamma_real_log);

/* Gamma or its reciprocal near the origin, for Im z >= 0 and an offset from gamma_pole_offset. */
CT_INLINE bool gamma_suits_cells(ct_cball z, ct_cball offset)
{
    return z.im.hi < CT_GAMMA_CELLS_HEIGHT && fabs(z.re.hi) < 16 &&
           fabs(offset.re.hi) + offset.im.hi > ct_power_of_two(-GAMMA_RANGE);
}

ct_cball gamma_by_cells(gamma_kind kind, ct_cball z, ct_precision precision)
    CT_KERNEL(gamma_by_cells);

/* For Im z >= 0, with `offset` from gamma_pole_offset. The flag is left to the caller. */
ct_scaled gamma_complex(gamma_kind kind, ct_cball z, ct_cball offset, ct_precision precision)
    CT_KERNEL(gamma_complex);

/* 1 - exp(2 pi i t), for a point with Im t >= 0. */
ct_scaled gamma_reflection_factor(ct_cball t, ct_precision precision)
    CT_KERNEL(gamma_reflection_factor);

#endif
