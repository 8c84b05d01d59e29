/* Complex numbers without radii, as two lanes, for loops whose rounding is bounded in advance.
 * Errors are moduli, and leave out underflows. */
#ifndef CT_FUNCTIONS_AIRY_PAIR_H
#define CT_FUNCTIONS_AIRY_PAIR_H

#define CT_TWO_LANES
#include "runtime/core/complex_lanes.h"

CT_INLINE ct_lanes pair_times_i(ct_lanes z)
{
    return lanes_swap_pairs(z) * lanes_pairs(-1, 1);
}

CT_INLINE double pair_modulus(ct_lanes z)
{
    return ct_modulus(z[0], z[1]);
}

/* a b + c. Two roundings in each lane give 2u (sqrt(2) |a b| + |c|) < 3u (|a b| + |c|). */
CT_INLINE ct_lanes pair_mul_add(ct_lanes a, ct_lanes b, ct_lanes c)
{
    return lanes_fma(lanes_seconds(b, b), pair_times_i(a), lanes_fma(lanes_firsts(b, b), a, c));
}

CT_INLINE ct_lanes pair_mul(ct_lanes a, ct_lanes b)
{
    return lanes_fma(lanes_seconds(b, b), pair_times_i(a), lanes_firsts(b, b) * a);
}

CT_INLINE ct_lanes_dd long_pair(ct_lanes z)
{
    return (ct_lanes_dd){z, lanes_of(0)};
}

CT_INLINE ct_lanes_dd long_pair_of_centre(ct_cball z)
{
    return (ct_lanes_dd){lanes_pairs(z.re.hi, z.im.hi), lanes_pairs(z.re.lo, z.im.lo)};
}

CT_INLINE ct_cball long_pair_to_cball(ct_lanes_dd z, double rad)
{
    return (ct_cball){{z.hi[0], z.lo[0]}, {z.hi[1], z.lo[1]}, rad};
}

/* z a/b to within 7u^2: the remainder of a division is exact. */
CT_INLINE ct_lanes_dd long_pair_mul_ratio(ct_lanes_dd z, double a, double b)
{
    const double ratio = a / b;
    return lanes_dd_mul(z, lanes_dd_of((ct_dd){ratio, fma(-ratio, b, a) / b}));
}

/* ct_dd_dot before its last step: each lane errs by 13u^2 M, and its low part is below 4u M. */
CT_INLINE ct_lanes_dd long_pair_product_parts(ct_lanes_dd a, ct_lanes_dd b)
{
    const ct_lanes_dd re = {lanes_firsts(b.hi, b.hi), lanes_firsts(b.lo, b.lo)};
    const ct_lanes_dd im = {lanes_seconds(b.hi, b.hi), lanes_seconds(b.lo, b.lo)};
    const ct_lanes_dd first = lanes_dd_product_parts(a, re);
    const ct_lanes_dd second =
        lanes_dd_product_parts((ct_lanes_dd){pair_times_i(a.hi), pair_times_i(a.lo)}, im);
    const ct_lanes_dd high = lanes_two_sum(first.hi, second.hi);
    return (ct_lanes_dd){high.hi, (first.lo + second.lo) + high.lo};
}

/* To within 18.4u^2, as cball_mul. */
CT_INLINE ct_lanes_dd long_pair_mul(ct_lanes_dd a, ct_lanes_dd b)
{
    const ct_lanes_dd parts = long_pair_product_parts(a, b);
    return lanes_fast_two_sum(parts.hi, parts.lo);
}

/* a b + c. The two further sums round u (M + 2|c|) and u (5M + 2|c|) in each lane, and
 * 19 sqrt(2) < 27, so the error is below u^2 (27 |a b| + 4 |c|). */
CT_INLINE ct_lanes_dd long_pair_mul_add(ct_lanes_dd a, ct_lanes_dd b, ct_lanes_dd c)
{
    const ct_lanes_dd parts = long_pair_product_parts(a, b), high = lanes_two_sum(parts.hi, c.hi);
    return lanes_two_sum(high.hi, parts.lo + (high.lo + c.lo));
}

#endif
