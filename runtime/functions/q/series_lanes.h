/* The discs of cball.h, CT_LANES at a time, with the formulas and the proofs of ball.h and cball.h.
 * `plane` may be false if all centres are real. The radii of ball.h hold for discs about
 * real centres too, since they use only the triangle inequality. */
#ifndef CT_FUNCTIONS_Q_SERIES_LANES_H
#define CT_FUNCTIONS_Q_SERIES_LANES_H

#include "runtime/core/cball.h"
#include "runtime/core/lanes.h"

typedef struct {
    ct_lanes_dd re, im;
    ct_lanes rad;
} discs;

CT_INLINE discs discs_of(ct_cball z)
{
    return (discs){{lanes_of(z.re.hi), lanes_of(z.re.lo)},
                   {lanes_of(z.im.hi), lanes_of(z.im.lo)},
                   lanes_of(z.rad)};
}

CT_INLINE ct_cball discs_at(const discs *z, int k)
{
    return (ct_cball){{z->re.hi[k], z->re.lo[k]}, {z->im.hi[k], z->im.lo[k]}, z->rad[k]};
}

/* z in the lanes whose index has the given bit, and 1 in the others. */
CT_INLINE discs discs_or_one(discs z, int bit)
{
    const ct_lanes zero = lanes_of(0);
    ct_lanes_bits ones = {0}; /* not from a comparison, on which GCC 12 crashes at -O1 */
    for (int k = 0; k < CT_LANES; k++)
        ones[k] = k & bit ? UINT64_MAX : 0;
    const ct_mask chosen = (ct_mask)ones;
    return (discs){
        {lanes_select(chosen, z.re.hi, lanes_of(1)), lanes_select(chosen, z.re.lo, zero)},
        {lanes_select(chosen, z.im.hi, zero), lanes_select(chosen, z.im.lo, zero)},
        lanes_select(chosen, z.rad, zero)};
}

/* As ct_up. */
CT_INLINE ct_lanes discs_bound(ct_lanes x)
{
    return x * (1 + 0x1p-46) + CT_TINY;
}

/* As cball_abs_lower, from a size within 4u of the centre's modulus. */
CT_INLINE ct_lanes discs_gap(ct_lanes size, ct_lanes rad)
{
    const ct_lanes gap = lanes_fma(size, lanes_of(1 - 4 * CT_U), -rad);
    return lanes_max(gap * (1 - 0x1p-46) - CT_TINY, lanes_of(0));
}

/* As ct_modulus. */
CT_INLINE ct_lanes discs_size(discs z, bool plane)
{
    const ct_lanes x = lanes_abs(z.re.hi), y = lanes_abs(z.im.hi);
    return plane ? lanes_min(lanes_sqrt(x * x + y * y + DBL_MIN), x + y) : x;
}

CT_INLINE discs discs_mul(discs a, discs b, bool plane)
{
    const ct_lanes a_size = discs_size(a, plane), b_size = discs_size(b, plane);
    const ct_lanes rounding = (plane ? 18.4 : 6) * CT_U2 * (a_size * b_size);
    const ct_lanes rad = discs_bound(a_size * b.rad + rounding + (b_size + b.rad) * a.rad);
    if (plane)
        return (discs){lanes_dd_dot(a.re, b.re, lanes_dd_neg(a.im), b.im),
                       lanes_dd_dot(a.re, b.im, a.im, b.re), rad};
    const ct_lanes_dd parts = lanes_dd_product_parts(a.re, b.re);
    return (discs){.re = lanes_fast_two_sum(parts.hi, parts.lo), .rad = rad};
}

/* For centres of b that may be real while those of a are not; see cball_mul_ball. */
CT_INLINE discs discs_mul_mixed(discs a, discs b, bool a_plane, bool b_plane)
{
    if (b_plane || !a_plane)
        return discs_mul(a, b, b_plane);
    const ct_lanes a_size = discs_size(a, true), b_size = discs_size(b, false);
    const ct_lanes_dd re = lanes_dd_product_parts(a.re, b.re),
                      im = lanes_dd_product_parts(a.im, b.re);
    return (discs){
        lanes_fast_two_sum(re.hi, re.lo), lanes_fast_two_sum(im.hi, im.lo),
        discs_bound(a_size * b.rad + 6 * CT_U2 * (a_size * b_size) + (b_size + b.rad) * a.rad)};
}

/* 1, x, x^2, ... across the lanes; the stride is the next power. */
CT_INLINE discs discs_powers(discs x, discs *stride, bool plane)
{
    discs powers = discs_or_one(x, 1);
    *stride = discs_mul(x, x, plane);
    if (CT_LANES == 4) {
        powers = discs_mul(powers, discs_or_one(*stride, 2), plane);
        *stride = discs_mul(*stride, *stride, plane);
    }
    return powers;
}

/* 1 - z. Only `low` rounds; see ball_add. */
CT_INLINE discs discs_from_one(discs z)
{
    const ct_lanes_dd high = lanes_two_sum(lanes_of(1), -z.re.hi);
    const ct_lanes low = high.lo - z.re.lo;
    return (discs){lanes_fast_two_sum(high.hi, low), lanes_dd_neg(z.im),
                   discs_bound(z.rad + CT_U * lanes_abs(low))};
}

/* As ball_div. An infinite divisor makes the remainder NaN. */
CT_INLINE discs discs_div_real(ct_lanes_dd a, ct_lanes a_rad, ct_lanes_dd b, ct_lanes b_rad)
{
    const ct_lanes q = a.hi / b.hi, size = lanes_abs(q);
    const ct_lanes remainder = lanes_fma(-q, b.lo, lanes_fma(-q, b.hi, a.hi) + a.lo);
    const ct_lanes spread =
        discs_bound(a_rad + (size + CT_TINY) * b_rad) / discs_gap(lanes_abs(b.hi), b_rad);
    return (discs){.re = lanes_fast_two_sum(q, remainder / b.hi),
                   .rad = discs_bound(spread + 11 * CT_U2 * size)};
}

/* With c the centre of b, a/c = a conj(c)/|c|^2, and a/b is within |a/c| b.rad/(|c| - b.rad) of it.
 * A norm below CT_TINY gives an infinite radius, so the root of any other is within 2u of |c|. */
CT_INLINE discs discs_div(discs a, discs b, bool plane)
{
    if (!plane)
        return discs_div_real(a.re, a.rad, b.re, b.rad);
    const discs top = discs_mul(a, (discs){b.re, lanes_dd_neg(b.im), lanes_of(0)}, true);
    const ct_lanes_dd norm = lanes_dd_dot(b.re, b.re, b.im, b.im);
    const ct_lanes norm_rad = discs_bound(13 * CT_U2 * norm.hi);
    const discs re = discs_div_real(top.re, top.rad, norm, norm_rad);
    const discs im = discs_div_real(top.im, lanes_of(0), norm, norm_rad);
    discs quotient = {re.re, im.re, re.rad + im.rad};
    const ct_lanes moved = discs_bound((discs_size(quotient, true) + quotient.rad) * b.rad);
    quotient.rad = discs_bound(quotient.rad + moved / discs_gap(lanes_sqrt(norm.hi), b.rad));
    return quotient;
}

/* z times a power of two that is at least 1. */
CT_INLINE discs discs_magnify(discs z, double factor)
{
    return (discs){
        {z.re.hi * factor, z.re.lo * factor}, {z.im.hi * factor, z.im.lo * factor}, z.rad * factor};
}

#endif
