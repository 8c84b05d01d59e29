/* The discs of cball.h, one in each lane. `plane` is as in complex_lanes.h and speaks of the centre
 * alone: the radii use only the triangle inequality, so they hold for discs about real centres. */
#ifndef CT_CORE_BALL_LANES_H
#define CT_CORE_BALL_LANES_H

#include "runtime/core/complex_lanes.h"

/* `size` is at least |mid|. Carrying it along saves square roots. */
typedef struct {
    ct_centres mid;
    ct_lanes size, rad;
} ct_balls;

CT_INLINE ct_balls balls_of(ct_cball z, bool plane)
{
    const ct_centres mid = centres_of(z, plane);
    return (ct_balls){mid, centres_size(mid, plane), lanes_of(z.rad)};
}

/* For x >= 0. */
CT_INLINE ct_balls balls_exact(ct_lanes x)
{
    return (ct_balls){.mid.re.hi = x, .size = x};
}

CT_INLINE ct_cball balls_lane(const ct_balls *x, int lane)
{
    return centres_lane(&x->mid, lane, x->rad[lane]);
}

CT_INLINE ct_lanes_dd lanes_dd_select(ct_mask mask, ct_lanes_dd a, ct_lanes_dd b)
{
    return (ct_lanes_dd){lanes_select(mask, a.hi, b.hi), lanes_select(mask, a.lo, b.lo)};
}

/* x in the chosen lanes, and `other` >= 0 in the rest. */
CT_INLINE ct_balls balls_or(ct_mask chosen, ct_balls x, double other)
{
    const ct_balls y = balls_exact(lanes_of(other));
    return (ct_balls){
        {lanes_dd_select(chosen, x.mid.re, y.mid.re), lanes_dd_select(chosen, x.mid.im, y.mid.im)},
        lanes_select(chosen, x.size, y.size),
        lanes_select(chosen, x.rad, y.rad)};
}

/* Exchanges lanes that are `distance` apart, which is 1 or 2. */
CT_INLINE ct_lanes lanes_exchange(ct_lanes x, int distance)
{
#if CT_LANES == 4
    if (distance == 2)
        return _mm256_permute2f128_pd(x, x, 1);
#endif
    return distance == 1 ? lanes_swap_pairs(x) : x;
}

CT_INLINE ct_balls balls_exchange(ct_balls x, int distance)
{
    const ct_centres mid = {
        {lanes_exchange(x.mid.re.hi, distance), lanes_exchange(x.mid.re.lo, distance)},
        {lanes_exchange(x.mid.im.hi, distance), lanes_exchange(x.mid.im.lo, distance)}};
    return (ct_balls){mid, lanes_exchange(x.size, distance), lanes_exchange(x.rad, distance)};
}

CT_INLINE ct_balls balls_add(ct_balls a, ct_balls b, bool plane)
{
    const ct_lanes size = lanes_up(a.size + b.size);
    const ct_lanes rad = lanes_multiply_add(size, lanes_of(CENTRES_ADD_ERROR), a.rad + b.rad);
    return (ct_balls){centres_add(a.mid, b.mid, plane), size, lanes_up(rad)};
}

/* Only `low` rounds; see ball_add. */
CT_INLINE ct_balls balls_one_minus(ct_balls x, bool plane)
{
    const ct_lanes_dd high = lanes_two_sum(lanes_of(1), -x.mid.re.hi);
    const ct_lanes low = high.lo - x.mid.re.lo;
    const ct_centres mid = {lanes_fast_two_sum(high.hi, low),
                            plane ? lanes_dd_neg(x.mid.im) : x.mid.im};
    return (ct_balls){mid, centres_moderate_size(mid, plane),
                      lanes_up(lanes_multiply_add(lanes_abs(low), lanes_of(CT_U), x.rad))};
}

/* As ct_product_radius. */
CT_INLINE ct_balls balls_mul(ct_balls a, ct_balls b, bool a_plane, bool b_plane)
{
    const ct_lanes size = lanes_up(a.size * b.size);
    const ct_lanes own = lanes_multiply_add(a.size, b.rad, centres_mul_error(b_plane) * size);
    return (ct_balls){centres_mul(a.mid, b.mid, a_plane, b_plane), size,
                      lanes_up(lanes_multiply_add(b.size + b.rad, a.rad, own))};
}

/* At most |z| - rad, or 0, if the parts of z are x and y to within 3u. The root errs by 2u more.
 * Squares that underflow add less than 2^-500 to it, and one that overflows is cut off. */
CT_INLINE ct_lanes lanes_gap(ct_lanes x, ct_lanes y, ct_lanes rad, bool plane)
{
    const ct_lanes size =
        plane ? lanes_min(lanes_sqrt(x * x + y * y), lanes_of(0x1p511)) - 0x1p-500 : lanes_abs(x);
    const ct_lanes gap = lanes_fma(size, lanes_of(1 - 8 * CT_U), -rad);
    return lanes_max(gap * (1 - 0x1p-46) - CT_TINY, lanes_of(0));
}

/* As in ball_div, the radii move the quotient by at most (a.rad + |a/b| b.rad)/gap, and the inner
 * CT_TINY covers underflows. A complex b magnifies those by 1/|b| more, and must exceed `least`. */
CT_INLINE ct_balls balls_div(ct_balls a, ct_balls b, bool a_plane, bool b_plane)
{
    const double least = 0x1p-200;
    const ct_centres mid = centres_div(a.mid, b.mid, a_plane, b_plane);
    const ct_lanes size = centres_size(mid, a_plane || b_plane);
    const ct_lanes moved = lanes_multiply_add(size, b.rad, a.rad + CT_TINY / (b_plane ? least : 1));
    const ct_lanes gap =
        lanes_gap(b.mid.re.hi, b.mid.im.hi, b_plane ? lanes_up(b.rad + least) : b.rad, b_plane);
    return (ct_balls){mid, size, lanes_up(moved / gap + centres_div_error(b_plane) * size)};
}

/* x times powers of two. */
CT_INLINE ct_balls balls_scale(ct_balls x, ct_lanes scale, bool plane)
{
    x.mid.re = (ct_lanes_dd){x.mid.re.hi * scale, x.mid.re.lo * scale};
    if (plane)
        x.mid.im = (ct_lanes_dd){x.mid.im.hi * scale, x.mid.im.lo * scale};
    return (ct_balls){x.mid, lanes_up(x.size * scale), lanes_up(x.rad * scale)};
}

/* Brings each ball's size near 1, and adds the power of two taken out to *exponents. The fields of
 * 2^n and 2^-n add up to 2046. */
CT_INLINE ct_balls balls_normalise(ct_balls x, ct_lanes_bits *exponents, bool plane)
{
    const ct_lanes reach = lanes_min(x.size + x.rad + CT_TINY, lanes_of(0x1p1000));
    const ct_lanes_bits field = (ct_lanes_bits)reach >> 52;
    *exponents += field - 1023;
    return balls_scale(x, (ct_lanes)((2046 - field) << 52), plane);
}

/* x^j in lane j, and x^CT_LANES in every lane. */
typedef struct {
    ct_balls ramp, stride;
} ct_powers;

CT_INLINE ct_powers balls_powers(ct_balls x, bool plane)
{
    const ct_balls pair = balls_or(lanes_pairs(0, 1) > 0, x, 1);
    const ct_balls square = balls_mul(x, x, plane, plane);
    if (CT_LANES == 2)
        return (ct_powers){pair, square};
    return (ct_powers){balls_mul(pair, balls_or(lanes_index() > 1, square, 1), plane, plane),
                       balls_mul(square, square, plane, plane)};
}

#endif
