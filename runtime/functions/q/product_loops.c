/* The two loops that most products spend their time in. Lane j takes every CT_LANES-th item. */
#include "runtime/core/ball_lanes.h"
#include "runtime/functions/q/product_parts.h"

CT_INLINE ct_cball multiply_factors(ct_cball *rest, int64_t *exponent, const ct_cball *z,
                                    const ct_cball *q, int count, int safe_steps, bool plane,
                                    bool q_plane)
{
    const ct_powers base = balls_powers(balls_of(*q, q_plane), q_plane);
    ct_balls w = balls_mul(balls_of(*z, plane), base.ramp, plane, q_plane);
    ct_balls product = balls_exact(lanes_of(1));
    ct_lanes_bits exponents = {0};
    for (int left = count / CT_LANES; left > 0; left -= safe_steps) {
        for (int step = left < safe_steps ? left : safe_steps; step > 0; step--) {
            product = balls_mul(product, balls_one_minus(w, plane), plane, plane);
            w = balls_mul(w, base.stride, plane, q_plane);
        }
        product = balls_normalise(product, &exponents, plane);
    }
    const int odd = count % CT_LANES;
    if (odd > 0) {
        const ct_balls last = balls_or(lanes_index() < (double)odd, balls_one_minus(w, plane), 1);
        product = balls_normalise(balls_mul(product, last, plane, plane), &exponents, plane);
    }
    *rest = balls_lane(&w, odd);
    for (int lane = 0; lane < CT_LANES; lane++)
        *exponent += (int64_t)exponents[lane];
    product = balls_mul(product, balls_exchange(product, 1), plane, plane);
    if (CT_LANES == 4)
        product = balls_mul(product, balls_exchange(product, 2), plane, plane);
    return balls_lane(&product, 0);
}

ct_scaled qpoch_factors(ct_cball *rest, const ct_scaled *z, const ct_q_base *base, int count,
                        double largest_log)
{
    const ct_cball w = scaled_to_cball(*z), *const q = &base->ball;
    const bool plane = q->im.hi != 0 || w.im.hi != 0;
    if (!spend(base->work, 1, q_price((int64_t)count * Q_LANE_FACTOR, plane))) {
        *rest = cball_unknown();
        return scaled_unknown(true);
    }
    /* So many factors multiply to less than e^480 < 2^700. An overflow would only give unknown. */
    const int safe_steps = largest_log < 60 ? 8 : largest_log < 240 ? 2 : 1;
    int64_t exponent = 0;
    ct_cball product =
        plane ? multiply_factors(rest, &exponent, &w, q, count, safe_steps, true, q->im.hi != 0)
              : multiply_factors(rest, &exponent, &w, q, count, safe_steps, false, false);
    if (exponent > -200 && exponent < 200) {
        const double scale = ct_power_of_two(exponent);
        product = (ct_cball){{product.re.hi * scale, product.re.lo * scale},
                             {product.im.hi * scale, product.im.lo * scale},
                             ct_up(product.rad * scale)};
        exponent = 0;
    }
    return value_of(product, exponent, scaled_is_real(*z) && scaled_is_real(base->q));
}

/* 1 - q^(j + 1) in lane j, as (1 - q)(1 + ... + q^j), which does not cancel next to q = 1. */
CT_INLINE ct_balls first_divisors(ct_cball q, ct_balls ramp, bool plane)
{
    const ct_balls before = balls_exchange(ramp, 1);
    ct_balls sums = balls_add(ramp, balls_or(lanes_pairs(0, 1) > 0, before, 0), plane);
    if (CT_LANES == 4) {
        const ct_balls pairs = balls_exchange(balls_add(ramp, before, plane), 2);
        sums = balls_add(sums, balls_or(lanes_index() > 1, pairs, 0), plane);
    }
    return balls_mul(sums, balls_of(cball_add_double(cball_neg(q), 1), plane), plane, plane);
}

/* The terms z^k/(k (1 - q^k)) from k on sum to at most |z|^k/(k (1 - |z|)(1 - |q|^k)), and
 * |q|^k <= (1 - gap)^k <= 1/(1 + k gap). */
CT_INLINE ct_cball sum_logarithm(const ct_cball *z, double z_gap, const ct_q_base *base, bool plane,
                                 bool q_plane)
{
    const ct_balls first = balls_of(*z, plane);
    const ct_powers of_z = balls_powers(first, plane);
    const ct_powers of_q = balls_powers(balls_of(base->ball, q_plane), q_plane);
    ct_balls power = balls_mul(of_z.ramp, first, plane, plane), sum = balls_exact(lanes_of(0));
    ct_balls divisor = first_divisors(base->ball, of_q.ramp, q_plane);
    const ct_balls advance = balls_of(balls_lane(&divisor, CT_LANES - 1), q_plane);
    const int64_t price = q_price(INT64_C(3) * CT_LANES * Q_LANE_FACTOR, plane);
    for (int k = 1;;) {
        const ct_balls whole =
            balls_mul(divisor, balls_exact(lanes_index() + (double)k), q_plane, false);
        const ct_balls term = balls_div(power, whole, plane, q_plane);
        sum = balls_add(sum, term, plane);
        power = balls_mul(power, of_z.stride, plane, plane);
        k += CT_LANES;
        const double above = (power.size[0] + power.rad[0]) * (1 + k * base->gap);
        const double below = k * z_gap * (k * base->gap);
        if (!(above > base->tolerance * below) || k > CT_Q_MOST_FACTORS / 4 ||
            !spend(base->work, 1, price)) {
            sum = balls_add(sum, balls_exchange(sum, 1), plane);
            if (CT_LANES == 4)
                sum = balls_add(sum, balls_exchange(sum, 2), plane);
            return cball_widen(cball_neg(balls_lane(&sum, 0)), ct_up(above / ct_down(below)));
        }
        divisor = balls_mul(divisor, of_q.stride, q_plane, q_plane);
        divisor = balls_add(divisor, advance, q_plane);
    }
}

ct_cball qpoch_log_series(const ct_cball *z, const ct_q_base *base)
{
    const double z_gap = gap_to_circle(*z);
    if (z_gap == 0 || base->gap == 0)
        return cball_unknown();
    const bool q_plane = base->ball.im.hi != 0;
    return q_plane || z->im.hi != 0 ? sum_logarithm(z, z_gap, base, true, q_plane)
                                    : sum_logarithm(z, z_gap, base, false, false);
}
