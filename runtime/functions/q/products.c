/* The products' flags, zeros and poles, and what is left to say of very wide arguments. */
#include "runtime/functions/q/product_parts.h"
#include "runtime/functions/q/short_series.h"

/* Near q = 1, q-gamma moves Re z this far before it applies Euler-Maclaurin. */
#define GAMMA_SHIFT 40

/* A real value is no further from the centre's real part than from the centre. */
static ct_scaled finished(ct_scaled value, bool real, bool holomorphic)
{
    if (real && scaled_is_known(value)) {
        value.ball.im = (ct_dd){0, 0};
        value.axis = CT_REAL_AXIS;
    }
    value.holomorphic = holomorphic;
    return value;
}

static bool is_accurate(const ct_scaled *value, ct_precision precision)
{
    return is_within(*value, precision == CT_FULL ? 0x1p-84 : 0x1p-56);
}

/* The narrower of `value` and the disc about 0 that holds `bound`. */
static ct_scaled capped(ct_scaled value, ct_scaled bound)
{
    if (!scaled_is_known(bound) ||
        (scaled_is_known(value) && rough_log_size(value) < rough_log_size(bound) + 0.5))
        return value;
    bound = scaled_abs_upper(bound);
    return value_of((ct_cball){{0, 0}, {0, 0}, bound.ball.re.hi}, bound.exponent, false);
}

/* Factor by factor, |(z; q)| <= (-|z|; |q|). */
static ct_scaled infinite_bound(ct_scaled z, const ct_q_base *base)
{
    const ct_scaled size = scaled_neg(scaled_abs_upper(z));
    const ct_q_base largest = q_base(one_minus(scaled_exact(base->gap)), CT_QUICK, base->work);
    return qpoch_infinite(&size, &largest);
}

static ct_scaled finite_bound(ct_scaled z, const ct_q_base *base, uint64_t count)
{
    const ct_q_base largest = q_base(scaled_abs_upper(base->q), CT_QUICK, base->work);
    return qpoch_finite(scaled_neg(scaled_abs_upper(z)), &largest, count);
}

/* z q^(k + 1), from the factor 1 - z q^k. */
static ct_scaled after(ct_scaled factor, const ct_q_base *base)
{
    return scaled_mul(one_minus(factor), base->q);
}

static CT_COLD ct_scaled improved_infinite(ct_scaled value, ct_scaled z, const ct_q_base *base)
{
    int64_t k;
    charge(base->work, Q_SETUP);
    if (qpoch_find_zero(&k, z, base->q) && k >= 0) {
        const ct_scaled factor = qpoch_small_factor(z, base->q, k), next = after(factor, base);
        if (scaled_is_zero(factor))
            return factor;
        const ct_scaled others =
            scaled_mul(qpoch_finite(z, base, (uint64_t)k), qpoch_infinite(&next, base));
        if (scaled_is_known(others) && rough_log_size(factor) < -8)
            return scaled_mul(factor, others);
    }
    return is_within(value, 0.5) ? value : capped(value, infinite_bound(z, base));
}

/* (q; q)_inf, or unknown if the closed form does not apply. */
static ct_scaled euler_near_one(const ct_q_base *base)
{
    return base->decay < 0.49 && is_positive_base(base) ? qpoch_eta(base) : scaled_unknown(true);
}

static ct_scaled infinite_product(const ct_scaled *z, const ct_q_base *base)
{
    if (scaled_is_zero(*z) || scaled_is_zero(base->q))
        return one_minus(*z);
    const ct_scaled value = qpoch_infinite(z, base);
    if (is_accurate(&value, base->precision) || !scaled_is_known(*z))
        return value;
    return improved_infinite(value, *z, base);
}

/* Euler's pentagonal series, 1 plus the sum of (-1)^k q^(k (3k - 1)/2) (1 + q^k), for a short base.
 * What is left out are distinct powers of q from `term` on, so at most |term|/(1 - q), and a short
 * base is below 5/6. */
static ct_ball pentagonal_sum(ct_ball q)
{
    const ct_ball cube = ball_mul(ball_sqr(q), q);
    ct_ball sum = ball_exact(1), term = ball_neg(q), power = q, ratio = term;
    for (int k = 1; k < 16 && fabs(term.mid.hi) > 0x1p-72; k++) {
        sum = ball_add(sum, ball_add(term, ball_mul(term, power)));
        power = ball_mul(power, q);
        ratio = ball_mul(ratio, cube);
        term = ball_mul(term, ratio);
    }
    return ball_widen(sum, ct_up(6 * ball_abs_upper(term)));
}

static ct_scaled euler(const ct_q_base *base)
{
    if (is_short_base(&base->q, base->precision))
        return value_of(cball_from_ball(pentagonal_sum(cball_real(base->ball))), 0, true);
    const ct_scaled value = euler_near_one(base);
    return scaled_is_known(value) ? value : infinite_product(&base->q, base);
}

/* Equal balls with a radius may stand for different numbers. */
static bool is_same_point(const ct_scaled *a, const ct_scaled *b)
{
    return a->ball.re.hi == b->ball.re.hi && a->ball.re.lo == b->ball.re.lo &&
           a->exponent == b->exponent && a->ball.rad == 0 && b->ball.rad == 0 &&
           a->ball.im.hi == 0 && b->ball.im.hi == 0;
}

ct_scaled scaled_qpoch(ct_scaled z, ct_scaled q, ct_precision precision, budget *work)
{
    const ct_q_base base = q_base(q, precision, work);
    if (base.gap == 0)
        return scaled_unknown(false);
    return finished(is_same_point(&z, &q) ? euler(&base) : infinite_product(&z, &base),
                    scaled_is_real(z) && scaled_is_real(q), z.holomorphic && q.holomorphic);
}

ct_scaled scaled_qpoch_euler(ct_scaled q, ct_precision precision, budget *work)
{
    const ct_q_base base = q_base(q, precision, work);
    return base.gap == 0 ? scaled_unknown(false)
                         : finished(euler(&base), scaled_is_real(q), q.holomorphic);
}

/* The product of 1 - z q^k for first <= k < end. Where end <= 0 it starts from k = end - 1, unless
 * q is so near 1 that rounding 1/q would show. */
static ct_scaled over_range(ct_scaled z, const ct_q_base *base, int64_t first, int64_t end)
{
    const uint64_t count = (uint64_t)end - (uint64_t)first;
    if (first == 0 || count == 0)
        return qpoch_finite(z, base, count);
    if (end > 0 || (base->gap > 0 && base->gap < 0x1p-10))
        return qpoch_finite(qpoch_shift(z, base, first), base, count);
    const ct_scaled inverse = scaled_inv(base->q);
    if (!scaled_is_known(inverse))
        return inverse;
    const ct_q_base backwards = q_base(inverse, base->precision, base->work);
    return qpoch_finite(qpoch_shift(z, base, end - 1), &backwards, count);
}

static ct_scaled finite_product(ct_scaled z, const ct_q_base *base, int64_t first, int64_t end)
{
    const ct_scaled value = over_range(z, base, first, end);
    int64_t k;
    if (value.ball.rad == 0 || is_accurate(&value, base->precision))
        return value;
    if (qpoch_find_zero(&k, z, base->q) && k >= first && k < end) {
        const ct_scaled factor = qpoch_small_factor(z, base->q, k);
        if (scaled_is_zero(factor))
            return factor;
        const ct_scaled others =
            scaled_mul(over_range(z, base, first, k), over_range(z, base, k + 1, end));
        if (scaled_is_known(others) && rough_log_size(factor) < -8)
            return scaled_mul(factor, others);
    }
    if (first < 0 || is_within(value, 0.5))
        return value;
    return capped(value, finite_bound(z, base, (uint64_t)end));
}

ct_scaled scaled_qpoch_finite(ct_scaled z, ct_scaled q, int64_t n, ct_precision precision,
                              budget *work)
{
    const bool holomorphic = z.holomorphic && q.holomorphic;
    const bool real = scaled_is_real(z) && scaled_is_real(q);
    if (!scaled_is_known(z) || !scaled_is_known(q))
        return scaled_unknown(holomorphic && n >= 0);
    if (n < 0 && !scaled_is_known(scaled_inv(q)))
        return scaled_unknown(false);
    if (scaled_is_zero(z))
        return finished(scaled_exact(1), true, holomorphic);
    const ct_q_base base = q_base(q, precision, work);
    if (n >= 0)
        return finished(finite_product(z, &base, 0, n), real, holomorphic);
    return scaled_inv(finished(finite_product(z, &base, n, 0), real, holomorphic));
}

/* (x; q)_count, where a negative count stands for infinity. */
static ct_scaled up_to(ct_scaled x, const ct_q_base *base, double count)
{
    return count < 0 ? infinite_product(&x, base) : qpoch_finite(x, base, (uint64_t)count);
}

/* The same for x = q^z. Next to the pole z = -n, factor n is -expm1((z + n) log q).
 * A finite count must exceed n. */
static ct_scaled gamma_divisor(ct_scaled z, ct_scaled x, ct_scaled log_q, const ct_q_base *base,
                               double count)
{
    const ct_cball plain = scaled_to_cball(z);
    const double n = floor(0.5 - plain.re.hi);
    if (!(n >= 0 && n < 0x1p53 && fabs(plain.re.hi + n) + fabs(plain.im.hi) < 0x1p-10) ||
        !scaled_is_known(log_q))
        return up_to(x, base, count);
    const ct_scaled offset = scaled_mul(scaled_add(z, scaled_exact(n)), log_q);
    const ct_scaled factor = scaled_neg(scaled_expm1(offset, CT_FULL));
    return scaled_mul(scaled_mul(up_to(x, base, n), factor),
                      up_to(after(factor, base), base, count - n - 1));
}

/* (z; q)_inf by Euler's series, if that serves. */
static bool short_product(ct_ball *value, ct_ball z, ct_ball q)
{
    const short_series series = short_product_series(z, q);
    return short_series_sum(value, &series, 1, &q);
}

/* The common case without scaled arithmetic: z is real and positive, and so is the base. Unknown
 * where that is out of range. The divisor may be negligible: it lies between 1 - e and 1 for
 * e = q^z/gap, so its inverse is within 2e of 1. */
static ct_scaled real_gamma(ct_ball z, const ct_q_base *base)
{
    const bool mild = base->gap > 0.0625 && z.mid.hi > 0.125 && z.mid.hi < 128 * base->gap + 40;
    const ct_precision inner = mild ? base->precision : CT_FULL;
    const ct_ball q = cball_real(base->ball);
    const ct_ball log_rest = ball_log1p(ball_neg(q), inner);
    const ct_cball log_factor =
        cball_from_ball(ball_mul(ball_add_double(ball_neg(z), 1), log_rest));
    const ct_scaled constant = euler(base);
    const ct_scaled above = times_exp(&constant, log_factor, true, base->precision);
    const double halvings = ct_min(CT_Q_LOG2_E * ball_abs_lower(z) * base->gap, 200);
    const double e = ct_power_of_two(-(int64_t)halvings) / base->gap;
    if (e < base->tolerance)
        return value_of(cball_widen(above.ball, ct_up(2 * e * cball_abs_upper(above.ball))),
                        above.exponent, true);
    int64_t exponent = 0;
    const ct_ball power = ball_exp(ball_mul(z, ball_log(q, inner)), &exponent, inner);
    ct_ball few_terms;
    if (!mild && base->precision == CT_QUICK && exponent < -10 && exponent > -200 &&
        short_product(&few_terms, ball_mul_double(power, ct_power_of_two(exponent)), q))
        return value_of(cball_from_ball(ball_div(cball_real(above.ball), few_terms)),
                        above.exponent, true);
    const ct_scaled x = value_of(cball_from_ball(power), exponent, true);
    const ct_scaled below = qpoch_infinite(&x, base);
    return value_of(cball_from_ball(ball_div(cball_real(above.ball), cball_real(below.ball))),
                    above.exponent - below.exponent, true);
}

/* real_gamma with both products from short series, if they serve. */
static bool short_gamma(ct_scaled *value, ct_ball z, ct_ball q)
{
    int64_t exponent = 0;
    const ct_ball mantissa = ball_exp(ball_mul(z, ball_log(q, CT_FULL)), &exponent, CT_FULL);
    if (exponent < -400 || exponent > 1)
        return false;
    const ct_ball x = ball_mul_double(mantissa, ct_power_of_two(exponent));
    const short_series series[] = {short_product_series(q, q), short_product_series(x, q)};
    const ct_ball log_factor =
        ball_mul(ball_add_double(ball_neg(z), 1), ball_log1p(ball_neg(q), CT_QUICK));
    ct_ball sums[2];
    if (!short_series_sum(sums, series, 2, &q))
        return false;
    const ct_scaled quotient = value_of(cball_from_ball(ball_div(sums[0], sums[1])), 0, true);
    *value = times_exp(&quotient, cball_from_ball(log_factor), true, CT_QUICK);
    return true;
}

/* (1 - q)^(1 - z) above/(q^z; q)_count. */
static ct_scaled gamma_quotient(ct_scaled z, ct_scaled above, const ct_q_base *base, double count)
{
    const ct_scaled q = base->q, log_q = scaled_log(q, CT_FULL);
    const ct_scaled x = is_positive_base(base) ? scaled_exp(scaled_mul(z, log_q), CT_FULL)
                                               : scaled_pow(q, z, CT_FULL);
    const ct_scaled log_factor = scaled_mul(one_minus(z), scaled_log1p(scaled_neg(q), CT_FULL));
    above = finished(scaled_mul(scaled_exp(log_factor, base->precision), above), false, true);
    const ct_scaled value =
        scaled_div(above, finished(gamma_divisor(z, x, log_q, base, count), false, true));
    return finished(value, scaled_is_real(x) && scaled_is_real(z) && scaled_is_real(q),
                    value.holomorphic && x.holomorphic && z.holomorphic && q.holomorphic);
}

static ct_scaled gamma_inside_circle(ct_scaled z, ct_scaled q, ct_precision precision, budget *work)
{
    ct_scaled brief;
    if (is_short_base(&q, precision) && is_short_operand(&z) && z.ball.re.hi > 0.125 &&
        z.ball.re.hi < 40 && short_gamma(&brief, cball_real(z.ball), cball_real(q.ball)))
        return finished(brief, true, z.holomorphic && q.holomorphic);
    const ct_q_base base = q_base(q, precision, work);
    if (base.gap == 0 || !scaled_is_known(z))
        return scaled_unknown(false);
    const ct_cball plain = scaled_to_cball(z);
    const double size = cball_abs_upper(plain);
    if (is_positive_base(&base) && base.decay < 0x1p-9 && size * base.decay < 1 && size < 0x1p50) {
        const double count = ct_max(floor(GAMMA_SHIFT - plain.re.hi), 0);
        const ct_scaled ratio = qpoch_eta_ratio(scaled_add(z, scaled_exact(count)), &base);
        if (is_within(ratio, 0.25))
            return gamma_quotient(z, ratio, &base, count);
    }
    if (scaled_is_real(z) && plain.re.hi > 0x1p-10 && is_positive_base(&base)) {
        const ct_scaled value = real_gamma(cball_real(plain), &base);
        if (is_within(value, 0x1p-20))
            return finished(value, true, z.holomorphic && q.holomorphic);
    }
    return gamma_quotient(z, euler(&base), &base, -1);
}

/* Moak's q-gamma for |q| > 1 has (q^-z; 1/q)_inf in it. On the negative axis q^-z is not (1/q)^z
 * but the limit from below, which the conjugates give; elsewhere they change nothing. */
ct_scaled scaled_qgamma(ct_scaled z, ct_scaled q, ct_precision precision, budget *work)
{
    if (inside_unit_circle(&q))
        return gamma_inside_circle(z, q, precision, work);
    const ct_scaled mirrored =
        gamma_inside_circle(scaled_conj(z), scaled_conj(scaled_inv(q)), precision, work);
    if (!scaled_is_known(mirrored))
        return scaled_unknown(false);
    const ct_scaled twice = scaled_mul(one_minus(z), scaled_sub(scaled_exact(2), z));
    return scaled_mul(scaled_conj(mirrored), scaled_pow(q, scaled_ldexp(twice, -1), CT_FULL));
}
