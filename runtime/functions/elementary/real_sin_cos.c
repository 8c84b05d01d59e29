/* After reduction the angle is j/128 + d, with |d| <= 2^-8, and the addition theorems apply. */
#define CT_TWO_LANES
#include "runtime/core/complex_lanes.h"
#include "runtime/functions/elementary/reduce.h"

CT_INLINE ct_ball unit_range(void)
{
    return (ct_ball){{0, 0}, 1};
}

/* A sine and a cosine side by side. */
typedef struct {
    ct_lanes_dd mid;
    ct_lanes rad;
} ball_pair;

CT_INLINE ct_lanes derivatives(ct_lanes sine_cosine)
{
    return lanes_swap_pairs(sine_cosine) * lanes_pairs(1, -1);
}

/* f cos d + f' sin d, for the table's f. Either f is 0 or |f| > 1.9 |f' d|, so both fast sums are
 * exact. Each product has the relative error of its estimate, u^2 from the table and 6u^2 of its
 * own; the two sums of low parts round 3u and 4u times the products. */
CT_INLINE ball_pair rotate(int row, ct_estimate cos_d, ct_estimate sin_d)
{
    const ct_lanes s = lanes_load(ct_elementary_sines[row]),
                   c = lanes_load(ct_elementary_cosines[row]);
    const ct_lanes_dd f = {lanes_firsts(s, c), lanes_seconds(s, c)};
    const ct_lanes_dd first = lanes_dd_product_parts(f, lanes_dd_of(cos_d.value));
    const ct_lanes_dd second = lanes_dd_product_parts(
        (ct_lanes_dd){derivatives(f.hi), derivatives(f.lo)}, lanes_dd_of(sin_d.value));
    const ct_lanes_dd high = lanes_fast_two_sum(first.hi, second.hi);
    return (ball_pair){lanes_fast_two_sum(high.hi, high.lo + (first.lo + second.lo)),
                       lanes_abs(first.hi) * (cos_d.error + 14 * CT_U2) +
                           lanes_abs(second.hi) * (sin_d.error + 14 * CT_U2)};
}

/* Moving the angle by h changes either function f by at most |f'| h + |f| h^2/2. */
CT_INLINE ball_pair with_spread(ball_pair y, double h)
{
    const ct_lanes size = lanes_abs(y.mid.hi) + y.rad;
    return (ball_pair){y.mid, y.rad + h * (lanes_swap_pairs(size) + 0.5 * h * size)};
}

/* The pair's radii still need their ct_up. */
CT_INLINE ct_ball member_of_pair(ball_pair y, int lane)
{
    const double radius = ct_up(y.rad[lane]);
    return CT_LIKELY(radius < 1) ? (ct_ball){{y.mid.hi[lane], y.mid.lo[lane]}, radius}
                                 : unit_range();
}

CT_INLINE void store(ct_ball *to, ct_ball x, bool negated)
{
    const double sign = ct_from_bits(ct_bits(1) | (uint64_t)negated << 63);
    to->mid.hi = sign * x.mid.hi;
    to->mid.lo = sign * x.mid.lo;
    to->rad = x.rad;
}

/* Of quadrant pi/2 + r, for a centre below 0.79. Subtracting j/128 from r.hi is exact, and leaves a
 * multiple of r.hi's last place. */
CT_INLINE void sin_cos_of_reduced(ct_ball *sine, ct_ball *cosine, int quadrant, ct_ball r,
                                  ct_precision precision)
{
    ct_ball s = ball_exact(0), c = ball_exact(1);
    if (CT_LIKELY(!ball_is_zero(r))) {
        const double j = nearest_integer(r.mid.hi, 128);
        const ct_dd d = ct_fast_two_sum(fma(j, -0x1p-7, r.mid.hi), r.mid.lo);
        const ct_dd square = ct_dd_product_parts(d, d);
        const ct_estimate cos_d = TAYLOR(cos, square, precision);
        const ct_estimate sin_d = estimate_times(TAYLOR(sin, square, precision), d);
        const ball_pair y = with_spread(rotate((int)j + 102, cos_d, sin_d), r.rad);
        s = member_of_pair(y, 0);
        c = member_of_pair(y, 1);
    }
    ct_ball *const targets[] = {sine, cosine};
    store(targets[quadrant & 1], s, ((quadrant + 1) & 2) != 0);
    store(targets[~quadrant & 1], c, (quadrant & 2) != 0);
}

CT_INLINE bool is_usable(ct_ball x)
{
    return ct_is_finite(x.mid.hi + x.mid.lo) && x.rad <= 2;
}

void ball_sin_cos(ct_ball *sine, ct_ball *cosine, ct_ball x, ct_precision precision)
{
    if (!is_usable(x)) {
        *sine = *cosine = unit_range();
        return;
    }
    int quadrant;
    const ct_ball r = reduce_by_quarter_turns(&quadrant, x, precision);
    sin_cos_of_reduced(sine, cosine, quadrant, r, precision);
}

/* fmod is exact, and so is taking off the nearest multiple of 1/2. */
void ball_sin_cos_pi(ct_ball *sine, ct_ball *cosine, ct_ball x, ct_precision precision)
{
    if (!is_usable(x)) {
        *sine = *cosine = unit_range();
        return;
    }
    if (fabs(x.mid.hi) > CT_MODERATE)
        x.mid = ct_two_sum(fmod(x.mid.hi, 2), fmod(x.mid.lo, 2));
    const double halves = nearest_integer(x.mid.hi, 2);
    const ct_ball turn = {ct_fast_two_sum(fma(halves, -0.5, x.mid.hi), x.mid.lo), x.rad};
    const ct_ball r = ball_is_zero(turn) ? turn : ball_mul(turn, ball_pi());
    sin_cos_of_reduced(sine, cosine, (int)((unsigned)(int)halves % 4), r, precision);
}
