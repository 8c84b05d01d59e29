/* Complex double-doubles without radii, one in each lane, for loops whose rounding is bounded in
 * advance. ball_lanes.h adds radii. Errors are moduli, and leave out underflows.
 *
 * An operand's `plane` may be false if its imaginary part is 0. Where that is a constant, the
 * compiler drops the part. */
#ifndef CT_CORE_COMPLEX_LANES_H
#define CT_CORE_COMPLEX_LANES_H

#include "runtime/core/cball.h"
#include "runtime/core/lanes.h"

typedef struct {
    ct_lanes_dd re, im;
} ct_centres;

/* 0, 1, ... */
CT_INLINE ct_lanes lanes_index(void)
{
    static const double index[] = {0, 1, 2, 3};
    return lanes_load(index);
}

/* As ct_up. */
CT_INLINE ct_lanes lanes_up(ct_lanes x)
{
    return lanes_multiply_add(x, lanes_of(1 + 0x1p-46), lanes_of(CT_TINY));
}

/* As ct_modulus, but never below 2^-511, and infinite from 2^512 on. */
CT_INLINE ct_lanes lanes_moderate_modulus(ct_lanes x, ct_lanes y)
{
    return lanes_sqrt(lanes_multiply_add(x, x, lanes_multiply_add(y, y, lanes_of(DBL_MIN))));
}

/* As ct_modulus. */
CT_INLINE ct_lanes lanes_modulus(ct_lanes x, ct_lanes y)
{
    return lanes_min(lanes_moderate_modulus(x, y), lanes_abs(x) + lanes_abs(y));
}

CT_INLINE ct_lanes_dd lanes_dd_of(ct_dd x)
{
    return (ct_lanes_dd){lanes_of(x.hi), lanes_of(x.lo)};
}

/* x + y to within 3u^2 of itself. If x.hi + y is exact, so is the result. If not, then
 * |x.hi| <= 2 |x.hi + y| (Sterbenz), and the one rounding acts on at most 3u |x + y|. */
CT_INLINE ct_lanes_dd lanes_dd_add_double(ct_lanes_dd x, ct_lanes y)
{
    const ct_lanes_dd high = lanes_two_sum(x.hi, y);
    return lanes_fast_two_sum(high.hi, high.lo + x.lo);
}

/* As ball_mul: to within 6u^2. */
CT_INLINE ct_lanes_dd lanes_dd_mul(ct_lanes_dd x, ct_lanes_dd y)
{
    const ct_lanes_dd parts = lanes_dd_product_parts(x, y);
    return lanes_fast_two_sum(parts.hi, parts.lo);
}

/* As ball_mul_double: to within 2u^2. */
CT_INLINE ct_lanes_dd lanes_dd_mul_double(ct_lanes_dd x, ct_lanes y)
{
    const ct_lanes_dd high = lanes_two_product(x.hi, y);
    return lanes_fast_two_sum(high.hi, lanes_fma(x.lo, y, high.lo));
}

/* As ball_div: to within 11u^2. An infinite divisor gives NaN. */
CT_INLINE ct_lanes_dd lanes_dd_div(ct_lanes_dd x, ct_lanes_dd y)
{
    const ct_lanes q = x.hi / y.hi;
    const ct_lanes remainder = lanes_fma(-q, y.lo, lanes_fma(-q, y.hi, x.hi) + x.lo);
    return lanes_fast_two_sum(q, remainder / y.hi);
}

CT_INLINE ct_centres centres_of(ct_cball z, bool plane)
{
    return (ct_centres){lanes_dd_of(z.re), lanes_dd_of(plane ? z.im : (ct_dd){0, 0})};
}

CT_INLINE ct_cball centres_lane(const ct_centres *z, int lane, double rad)
{
    return (ct_cball){{z->re.hi[lane], z->re.lo[lane]}, {z->im.hi[lane], z->im.lo[lane]}, rad};
}

/* At least |z|, with room for the few roundings of a bound that is made from it. */
CT_INLINE ct_lanes centres_size(ct_centres z, bool plane)
{
    return lanes_up(plane ? lanes_modulus(z.re.hi, z.im.hi) : lanes_abs(z.re.hi));
}

/* The same, quicker, and as sharp within the range of lanes_moderate_modulus. */
CT_INLINE ct_lanes centres_moderate_size(ct_centres z, bool plane)
{
    return lanes_up(plane ? lanes_moderate_modulus(z.re.hi, z.im.hi) : lanes_abs(z.re.hi));
}

/* Relative to |a| + |b|: the bounds of the two parts combine by Minkowski's inequality. */
#define CENTRES_ADD_ERROR (3 * CT_U2)

CT_INLINE ct_centres centres_add(ct_centres a, ct_centres b, bool plane)
{
    return (ct_centres){lanes_dd_add(a.re, b.re), plane ? lanes_dd_add(a.im, b.im) : a.im};
}

/* Relative to |a b|, from cball_mul and cball_mul_ball. */
CT_INLINE double centres_mul_error(bool b_plane)
{
    return (b_plane ? 18.4 : 6) * CT_U2;
}

CT_INLINE ct_centres centres_mul(ct_centres a, ct_centres b, bool a_plane, bool b_plane)
{
    if (b_plane)
        return (ct_centres){lanes_dd_dot(a.re, b.re, lanes_dd_neg(a.im), b.im),
                            lanes_dd_dot(a.re, b.im, a.im, b.re)};
    return (ct_centres){lanes_dd_mul(a.re, b.re), a_plane ? lanes_dd_mul(a.im, b.re) : a.im};
}

/* Relative to |a/b|. A complex b adds a product with its conjugate, and 13u^2 for its norm. */
CT_INLINE double centres_div_error(bool b_plane)
{
    return 11 * CT_U2 + (b_plane ? centres_mul_error(true) + 13 * CT_U2 : 0);
}

/* An underflow is magnified by at most 1/|b|, or by 1/|b|^2 if b is complex. */
CT_INLINE ct_centres centres_div(ct_centres a, ct_centres b, bool a_plane, bool b_plane)
{
    if (b_plane) {
        a = centres_mul(a, (ct_centres){b.re, lanes_dd_neg(b.im)}, true, true);
        b.re = lanes_dd_dot(b.re, b.re, b.im, b.im);
    }
    return (ct_centres){lanes_dd_div(a.re, b.re),
                        a_plane || b_plane ? lanes_dd_div(a.im, b.re) : a.im};
}

#endif
