/* Complex balls side by side, with the centres and error bounds of ball.h and cball.h.
 * `re_only` says that an operand's centre is real; it is a constant, so the compiler drops the
 * imaginary parts. Radii are those of discs in either case. */
#ifndef CT_FUNCTIONS_Q_BALL_LANES_H
#define CT_FUNCTIONS_Q_BALL_LANES_H

#include "runtime/core/cball.h"
#include "runtime/core/lanes.h"

/* `size` is at least the modulus of the centre. */
typedef struct {
    ct_lanes_dd re, im;
    ct_lanes size, rad;
} ct_balls;

CT_INLINE ct_lanes lanes_up(ct_lanes x)
{
    return lanes_fma(x, lanes_of(1 + 0x1p-46), lanes_of(CT_TINY));
}

CT_INLINE ct_lanes lanes_index(void)
{
    static const double index[] = {0, 1, 2, 3};
    return lanes_load(index);
}

CT_INLINE ct_lanes_dd pairs_mul(ct_lanes_dd a, ct_lanes_dd b)
{
    const ct_lanes_dd parts = lanes_dd_product_parts(a, b);
    return lanes_fast_two_sum(parts.hi, parts.lo);
}

/* Sets `size` from the centre. */
CT_INLINE ct_balls balls_measured(ct_balls x, bool re_only)
{
    x.size = lanes_up(re_only ? lanes_abs(x.re.hi)
                              : lanes_sqrt(x.re.hi * x.re.hi + x.im.hi * x.im.hi + DBL_MIN));
    return x;
}

CT_INLINE ct_balls balls_of(ct_cball z, bool re_only)
{
    const ct_balls x = {.re = {lanes_of(z.re.hi), lanes_of(z.re.lo)},
                        .im = {lanes_of(re_only ? 0 : z.im.hi), lanes_of(re_only ? 0 : z.im.lo)},
                        .rad = lanes_of(z.rad)};
    return balls_measured(x, re_only);
}

/* For x >= 0. */
CT_INLINE ct_balls balls_exact(ct_lanes x)
{
    return (ct_balls){.re.hi = x, .size = x};
}

CT_INLINE ct_cball balls_lane(ct_balls x, int lane)
{
    return (ct_cball){{x.re.hi[lane], x.re.lo[lane]}, {x.im.hi[lane], x.im.lo[lane]}, x.rad[lane]};
}

CT_INLINE ct_balls balls_select(ct_mask mask, ct_balls a, ct_balls b)
{
    return (ct_balls){{lanes_select(mask, a.re.hi, b.re.hi), lanes_select(mask, a.re.lo, b.re.lo)},
                      {lanes_select(mask, a.im.hi, b.im.hi), lanes_select(mask, a.im.lo, b.im.lo)},
                      lanes_select(mask, a.size, b.size),
                      lanes_select(mask, a.rad, b.rad)};
}

/* Exchanges lanes that are `distance` apart, which is 1 or 2. */
CT_INLINE ct_lanes lanes_exchange(ct_lanes x, int distance)
{
#if CT_LANES == 4
    if (distance == 2)
        return (ct_lanes){x[2], x[3], x[0], x[1]};
#endif
    (void)distance;
    return lanes_swap_pairs(x);
}

CT_INLINE ct_balls balls_exchange(ct_balls x, int distance)
{
    return (ct_balls){{lanes_exchange(x.re.hi, distance), lanes_exchange(x.re.lo, distance)},
                      {lanes_exchange(x.im.hi, distance), lanes_exchange(x.im.lo, distance)},
                      lanes_exchange(x.size, distance),
                      lanes_exchange(x.rad, distance)};
}

/* b may be complex only if a is. */
CT_INLINE ct_balls balls_mul(ct_balls a, ct_balls b, bool a_re_only, bool b_re_only)
{
    ct_balls product = {.size = lanes_up(a.size * b.size)};
    product.re =
        b_re_only ? pairs_mul(a.re, b.re) : lanes_dd_dot(a.re, b.re, lanes_dd_neg(a.im), b.im);
    if (!a_re_only)
        product.im = b_re_only ? pairs_mul(a.im, b.re) : lanes_dd_dot(a.re, b.im, a.im, b.re);
    const ct_lanes own = lanes_fma(b.size, lanes_of((b_re_only ? 6 : 18.4) * CT_U2), b.rad);
    product.rad = lanes_up(lanes_fma(b.size + b.rad, a.rad, a.size * own));
    return product;
}

/* With S = |a| + |b|, the two sums that round are at most u S and 2u S. */
CT_INLINE ct_balls balls_add(ct_balls a, ct_balls b, bool re_only)
{
    ct_balls sum = {.re = lanes_dd_add(a.re, b.re), .size = lanes_up(a.size + b.size)};
    if (!re_only)
        sum.im = lanes_dd_add(a.im, b.im);
    sum.rad = lanes_up(lanes_fma(sum.size, lanes_of(3 * CT_U2), a.rad + b.rad));
    return sum;
}

/* One sum rounds, and it is at most u |1 - x| + u |x|. */
CT_INLINE ct_balls balls_one_minus(ct_balls x, bool re_only)
{
    const ct_lanes_dd high = lanes_two_sum(lanes_of(1), -x.re.hi);
    ct_balls rest = {.re = lanes_fast_two_sum(high.hi, high.lo - x.re.lo)};
    if (!re_only)
        rest.im = lanes_dd_neg(x.im);
    rest = balls_measured(rest, re_only);
    rest.rad = lanes_up(lanes_fma(rest.size + x.size, lanes_of(CT_U2), x.rad));
    return rest;
}

/* With r = 1/x.hi rounded, e = 1 - r x is at most 2u and is found to within 2u^2. Then
 * 1/x = r (1 + e + e^2 + ...), and rounding r e costs 2u^2: 8u^2 |r| in all. */
CT_INLINE ct_lanes_dd pairs_inv(ct_lanes_dd x)
{
    const ct_lanes r = lanes_rounded(1 / x.hi);
    const ct_lanes e = lanes_fma(-r, x.lo, lanes_fma(-r, x.hi, lanes_of(1)));
    return lanes_fast_two_sum(r, r * e);
}

/* For centres c from 2^-200 to 2^200; smaller ones get an infinite radius. conj(c)/|c|^2 errs by
 * (13 + 8 + 6)u^2. The radius r moves 1/c by at most e/(1 - e) of itself, for e = r/|c|. */
CT_INLINE ct_balls balls_inv(ct_balls x, bool re_only)
{
    ct_balls inverse = {.re = pairs_inv(re_only ? x.re : lanes_dd_dot(x.re, x.re, x.im, x.im))};
    if (!re_only) {
        inverse.im = pairs_mul(lanes_dd_neg(x.im), inverse.re);
        inverse.re = pairs_mul(x.re, inverse.re);
    }
    inverse = balls_measured(inverse, re_only);
    const ct_lanes e = lanes_up(x.rad * inverse.size);
    const ct_lanes rad = lanes_up(inverse.size * (e / (1 - e) + (re_only ? 8 : 27) * CT_U2));
    inverse.rad = lanes_select((e < 1) & (inverse.size < 0x1p200), rad, lanes_of(INFINITY));
    return inverse;
}

/* Brings each ball's size near 1, and adds the power of two taken out to *exponents. */
CT_INLINE ct_balls balls_rescale(ct_balls x, ct_lanes_bits *exponents, bool re_only)
{
    const ct_lanes reach = lanes_min(x.size + x.rad + CT_TINY, lanes_of(0x1p1000));
    const ct_lanes_bits field = (ct_lanes_bits)reach >> 52;
    const ct_lanes scale = (ct_lanes)((2046 - field) << 52);
    *exponents += field - 1023;
    x.re = (ct_lanes_dd){x.re.hi * scale, x.re.lo * scale};
    if (!re_only)
        x.im = (ct_lanes_dd){x.im.hi * scale, x.im.lo * scale};
    x.size = lanes_up(x.size * scale);
    x.rad = lanes_up(x.rad * scale);
    return x;
}

#endif
