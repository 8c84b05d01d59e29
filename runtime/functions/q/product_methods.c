/* Chooses among the methods for a product. Estimates decide only which one runs, and how far. */
#include "runtime/functions/q/product_parts.h"

enum {
    FEW_FACTORS = 140,   /* cost no more than the logarithmic series and its exponential */
    LARGE_FACTORS = 192, /* above 1 in size; more of them are worth a transformation */
    SHORT_PRODUCT = 320,
    NEAR_ONE_MARGIN = 64, /* Euler-Maclaurin starts at |z| <= q^64 */
    NEAR_ONE_TERMS = 64,  /* of the logarithmic series cost as much as Euler-Maclaurin */
    CIRCLE_TERMS = 1 << 14,
    OMITTED_BITS = 110
};

#define NEAR_ONE 0x1p-8

ct_q_base q_base(ct_scaled q, ct_precision precision, budget *work)
{
    const ct_cball ball = scaled_to_cball(q);
    const double gap = gap_to_circle(ball);
    const double decay = gap > 0 && gap < 0x1p-16 ? gap : -rough_log_size(q);
    return (ct_q_base){q,   ball, gap, decay, precision, precision == CT_FULL ? 0x1p-102 : 0x1p-60,
                       work};
}

ct_cball times_off_axis(ct_cball a, ct_cball b)
{
    return cball_mul(a, b);
}

ct_scaled times_exp(const ct_scaled *factor, ct_cball x, bool real, ct_precision precision)
{
    int64_t exponent = 0;
    const ct_cball power = real ? cball_from_ball(ball_exp(cball_real(x), &exponent, precision))
                                : cball_exp(x, &exponent, precision);
    return value_of(times(factor->ball, power), factor->exponent + exponent, real);
}

static ct_ball ball_of_count(uint64_t n)
{
    return (ct_ball){ct_two_sum((double)(n >> 32) * 0x1p32, (double)(n & UINT32_MAX)), 0};
}

/* The logarithm of whichever of z and -z is further from the cut. */
static ct_scaled log_up_to_sign(bool *negated, ct_scaled z)
{
    *negated = z.ball.re.hi < 0;
    return scaled_log(*negated ? scaled_neg(z) : z, CT_FULL);
}

/* Unlike squaring, the logarithm does not multiply the rounding errors by n when q is near 1. */
ct_scaled qpoch_shift(ct_scaled z, const ct_q_base *base, int64_t n)
{
    const uint64_t size = n < 0 ? -(uint64_t)n : (uint64_t)n;
    if (size < 16 || !(cball_abs_lower(base->q.ball) > 8 * base->q.ball.rad))
        return scaled_mul(z, scaled_pow_integer(base->q, n));
    bool negated;
    const ct_scaled x =
        scaled_mul(log_up_to_sign(&negated, base->q), scaled_from_ball(ball_of_count(size)));
    return scaled_mul(negated && size % 2 ? scaled_neg(z) : z,
                      scaled_exp(n < 0 ? scaled_neg(x) : x, CT_FULL));
}

/* Multiplied out, (z; q)_inf is 1 - z/(1 - q) and then terms below e^n/n!, for e = |z|/(1 - |q|).
 * If e <= 1, those add up to less than (1/2 + e/4) e^2, as 1/3! + 1/4! + ... < 1/4. */
static ct_scaled times_last_factors(const ct_scaled *product, ct_cball z, const ct_q_base *base,
                                    bool real)
{
    const double e = ct_up(cball_abs_upper(z) / base->gap);
    if (!(e <= 1))
        return scaled_unknown(true);
    const ct_cball divisor = cball_add_double(base->ball, -1);
    const ct_cball inverse =
        divisor.im.hi == 0 ? cball_from_ball(ball_inv(cball_real(divisor))) : cball_inv(divisor);
    const ct_cball last =
        cball_widen(cball_add_double(times(z, inverse), 1), ct_up((0.5 + 0.25 * e) * e * e));
    return value_of(times(product->ball, last), product->exponent, real);
}

/* (z; q)_inf from its first factors and the logarithm of the rest. Reaching |z q^n| = exp(-depth)
 * takes about depth/decay factors and leaves wanted/depth terms, each dearer than a factor. */
static ct_scaled from_first_factors(const ct_scaled *z, double log_z, const ct_q_base *base)
{
    const bool real = scaled_is_real(*z) && scaled_is_real(base->q);
    const double wanted = -rough_log(base->tolerance * base->gap + CT_TINY), decay = base->decay;
    const double enough = 0.5 * (wanted - rough_log(base->gap + CT_TINY));
    const bool only_factors = ct_min(log_z, 0) + enough < FEW_FACTORS * decay;
    double depth = only_factors ? enough : sqrt(2.5 * wanted * decay);
    const bool near_one = decay < NEAR_ONE && is_positive_base(base) &&
                          wanted > NEAR_ONE_TERMS * ct_max(depth, -log_z);
    depth = near_one ? NEAR_ONE_MARGIN * decay : depth;
    const double count = (log_z + depth) / decay;
    if (!(count < CT_Q_MOST_FACTORS && log_z < CT_Q_LARGEST_LOG) || !spend(base->work, 1, Q_SETUP))
        return scaled_unknown(true);
    ct_cball rest = scaled_to_cball(*z);
    const ct_scaled first =
        count > 0 ? qpoch_factors(&rest, z, base, ((int)count + 4) & ~3, log_z) : scaled_exact(1);
    if (only_factors)
        return times_last_factors(&first, rest, base, real);
    const ct_cball logarithm =
        near_one ? qpoch_log_near_one(&rest, real, base) : qpoch_log_series(&rest, base);
    return times_exp(&first, logarithm, real, base->precision);
}

/* For z not much above 1 in size. (z; q) = (z; q^2)(z q; q^2) makes a negative base positive. */
static ct_scaled small_infinite(ct_scaled z, const ct_q_base *base)
{
    if (!scaled_is_known(z))
        return z;
    if (!scaled_is_real(base->q) || base->ball.re.hi > 0 || base->decay >= NEAR_ONE / 4)
        return from_first_factors(&z, rough_log_size(z), base);
    const ct_q_base square = q_base(scaled_mul(base->q, base->q), base->precision, base->work);
    const ct_scaled odd = scaled_mul(z, base->q);
    return scaled_mul(from_first_factors(&z, rough_log_size(z), &square),
                      from_first_factors(&odd, rough_log_size(odd), &square));
}

/* For |q| so near 1 that the infinite products fail: log (z; q)_n is minus the sum of
 * z^k (1 - q^(kn))/(k (1 - q^k)). If r bounds every |z q^j|, term k is at most n r^k/k. */
static CT_COLD ct_scaled on_circle(ct_scaled z, ct_scaled end, const ct_q_base *base,
                                   uint64_t count)
{
    const ct_cball first = scaled_to_cball(z), last = scaled_to_cball(end);
    const double r = ct_max(cball_abs_upper(first), cball_abs_upper(last));
    if (!(r < 1))
        return scaled_unknown(true);
    ct_cball sum = cball_exact(0, 0), of_first = first, of_last = last, of_q = base->ball;
    double tail = ct_up((double)count * r / (1 - r));
    for (int k = 1; k <= CIRCLE_TERMS && tail > base->tolerance; k++) {
        if (!spend(base->work, 10, q_price(Q_BALL_OPERATION, true)))
            break;
        const ct_cball divisor = cball_mul_double(cball_add_double(of_q, -1), k);
        sum = cball_add(sum, cball_div(cball_sub(of_first, of_last), divisor));
        of_first = cball_mul(of_first, first);
        of_last = cball_mul(of_last, last);
        of_q = cball_mul(of_q, base->ball);
        tail = ct_up(tail * r);
    }
    const ct_scaled logarithm = value_of(cball_widen(sum, tail), 0, false);
    return scaled_exp(logarithm, base->precision);
}

/* Factor by factor if that is cheap and in range; otherwise unknown. */
static ct_scaled short_product(ct_scaled z, const ct_q_base *base, uint64_t count)
{
    const double n = (double)count, log_z = rough_log_size(z), decay = base->decay;
    const double largest_log = log_z + (n + 4) * ct_max(-decay, 0);
    const bool cheap =
        count <= SHORT_PRODUCT || (count <= CT_Q_MOST_FACTORS &&
                                   n * n * fabs(decay) <= (scaled_is_real(base->q) ? 0.25 : 2048));
    ct_cball rest;
    if (!cheap || largest_log > CT_Q_LARGEST_LOG || decay < -40)
        return scaled_unknown(true);
    return qpoch_factors(&rest, &z, base, (int)count, largest_log);
}

static ct_scaled advanced(ct_scaled z, const ct_q_base *base, uint64_t count)
{
    const ct_scaled most = qpoch_shift(z, base, (int64_t)(count & INT64_MAX));
    return count > INT64_MAX ? qpoch_shift(scaled_mul(most, base->q), base, INT64_MAX) : most;
}

/* Whether the factors from `count` on change a product by less than 2^-OMITTED_BITS of itself. With
 * e = |z| |q|^count/gap their product is within 2e of 1, and one more bit covers dividing by it. */
static bool is_as_good_as_infinite(ct_scaled z, const ct_q_base *base, uint64_t count)
{
    const double halvings = ct_min(CT_Q_LOG2_E * (double)count * base->gap, 900);
    return ct_up(cball_abs_upper(scaled_to_cball(z))) <
           ct_ldexp(base->gap, (int64_t)halvings - OMITTED_BITS - 2);
}

/* For z not much above 1 in size, and |q| not much above 1. */
static ct_scaled small_finite(ct_scaled z, const ct_q_base *base, uint64_t count)
{
    if (count == 0 || !scaled_is_known(z))
        return count == 0 ? scaled_exact(1) : z;
    ct_scaled product = scaled_unknown(true);
    if ((double)count * base->decay < 120)
        product = short_product(z, base, count);
    if (scaled_is_known(product))
        return product;
    if (is_as_good_as_infinite(z, base, count)) {
        product = small_infinite(z, base);
        const double error = ct_up(ct_power_of_two(-OMITTED_BITS) * cball_abs_upper(product.ball));
        return value_of(cball_widen(product.ball, error), product.exponent,
                        scaled_is_real(product));
    }
    const ct_scaled end = advanced(z, base, count);
    if (base->gap > 0)
        product = scaled_div(small_infinite(z, base), small_infinite(end, base));
    return scaled_is_known(product) ? product : on_circle(z, end, base, count);
}

/* Takes the m <= *count factors with |z q^k| > 1 out of a product, and moves z and *count past
 * them. They make (-z)^m q^(m (m - 1)/2) (q^(1 - m)/z; q)_m. */
static ct_scaled take_large_factors(ct_scaled *z, uint64_t *count, const ct_q_base *base)
{
    bool z_negated, q_negated;
    const ct_scaled log_z = log_up_to_sign(&z_negated, *z);
    const ct_scaled log_q = log_up_to_sign(&q_negated, base->q);
    if (!scaled_is_known(log_z) || !scaled_is_known(log_q))
        return scaled_unknown(true);
    const double large = log_z.ball.re.hi / ct_max(-scaled_to_cball(log_q).re.hi, 0x1p-200) + 1;
    const uint64_t m = large >= (double)*count ? *count : large > 1 ? (uint64_t)large : 1;
    const ct_scaled span = scaled_mul(log_q, scaled_from_ball(ball_of_count(m - 1)));
    const ct_scaled mean = scaled_add(log_z, scaled_ldexp(span, -1));
    const ct_scaled power =
        scaled_exp(scaled_mul(mean, scaled_from_ball(ball_of_count(m))), base->precision);
    const bool negative = (!z_negated && m % 2 == 1) != (q_negated && m % 4 >= 2);
    const ct_scaled last =
        scaled_mul(q_negated && m % 2 == 0 ? scaled_neg(*z) : *z, scaled_exp(span, CT_FULL));
    *z = scaled_mul(last, base->q);
    *count -= m;
    return scaled_mul(negative ? scaled_neg(power) : power,
                      small_finite(scaled_inv(last), base, m));
}

static bool has_many_large_factors(double log_z, const ct_q_base *base)
{
    return log_z >= CT_Q_LARGEST_LOG || log_z > LARGE_FACTORS * ct_max(base->decay, 0);
}

ct_scaled qpoch_infinite(const ct_scaled *z, const ct_q_base *base)
{
    if (!scaled_is_known(*z))
        return *z;
    const double log_z = rough_log_size(*z);
    if (!has_many_large_factors(log_z, base))
        return base->ball.re.hi > 0 ? from_first_factors(z, log_z, base) : small_infinite(*z, base);
    ct_scaled product = scaled_unknown(true), rest = *z;
    if (base->decay < 0.249 && is_positive_base(base))
        product = scaled_div(qpoch_theta(*z, base), small_infinite(scaled_div(base->q, *z), base));
    if (scaled_is_known(product))
        return product;
    uint64_t count = INT64_MAX;
    product = take_large_factors(&rest, &count, base);
    if (scaled_is_known(product))
        return scaled_mul(product, small_infinite(rest, base));
    return from_first_factors(z, log_z, base);
}

/* For |q| not much above 1. */
static ct_scaled falling_product(ct_scaled z, const ct_q_base *base, uint64_t count)
{
    if (!scaled_is_known(z) || !has_many_large_factors(rough_log_size(z), base))
        return small_finite(z, base, count);
    const ct_scaled large = take_large_factors(&z, &count, base);
    return scaled_is_known(large) ? scaled_mul(large, small_finite(z, base, count)) : large;
}

/* Exact where the factors are, and for any exponents. */
static CT_COLD ct_scaled plain_product(ct_scaled z, ct_scaled q, uint64_t count)
{
    ct_scaled product = scaled_exact(1);
    for (uint64_t k = 0; k < count; k++, z = scaled_mul(z, q))
        product = scaled_mul(product, one_minus(z));
    return product;
}

static bool is_fourth_root_of_one(ct_cball q)
{
    return cball_is_double(q) && (q.re.hi == 0 || q.im.hi == 0) && fabs(q.re.hi + q.im.hi) == 1;
}

ct_scaled qpoch_finite(ct_scaled z, const ct_q_base *base, uint64_t count)
{
    charge(base->work, Q_SETUP);
    if (count <= 3 || scaled_is_zero(base->q))
        return plain_product(z, base->q, count <= 3 ? count : 1);
    if (is_fourth_root_of_one(base->ball))
        return scaled_mul(scaled_pow_integer(plain_product(z, base->q, 4), (int64_t)(count / 4)),
                          plain_product(z, base->q, count % 4));
    ct_scaled product = scaled_unknown(true);
    if (scaled_is_known(z) && (double)count * base->decay < 120 + ct_max(rough_log_size(z), 0))
        product = short_product(z, base, count);
    if (scaled_is_known(product))
        return product;
    if (base->gap == 0 && gap_to_circle(scaled_to_cball(scaled_inv(base->q))) > 0) {
        const ct_q_base inverse = q_base(scaled_inv(base->q), base->precision, base->work);
        product = falling_product(advanced(z, base, count - 1), &inverse, count);
    } else {
        product = falling_product(z, base, count);
    }
    const bool give_up = scaled_is_known(product) || count > SHORT_PRODUCT ||
                         !spend(base->work, (int64_t)count, Q_SCALED_FACTOR);
    return give_up ? product : plain_product(z, base->q, count);
}
