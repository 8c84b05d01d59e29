/* Real points: a Taylor series of 1/gamma near 1 and a rising product, or Stirling's series. */
#include "runtime/functions/gamma/point.h"

/* 22! is the last factorial that is a double. */
enum { LAST_EXACT_ARGUMENT = 23 };

/* The product is the quicker way up to 24, and the more accurate for as long as it is in range. */
static bool suits_product(ct_dd x, ct_precision precision)
{
    return fabs(x.hi) < (precision == CT_QUICK ? 24 : 128);
}

/* 1/gamma(1 + t) for |t| <= 1/2. A node is 0 or within a factor of 2 of t.hi, so h is exact. */
CT_INLINE ct_ball reciprocal_near_one(ct_dd t, ct_precision precision)
{
    const double node = rint(t.hi * CT_GAMMA_NODES_PER_UNIT);
    const ptrdiff_t index = (ptrdiff_t)node + CT_GAMMA_NODES_PER_UNIT / 2;
    const ct_gamma_term *const terms = ct_gamma_reciprocal + index * CT_GAMMA_NODE_ROWS;
    const ct_ball h = {ct_fast_two_sum(t.hi - node / CT_GAMMA_NODES_PER_UNIT, t.lo), 0};
    if (precision == CT_QUICK)
        return series_at_ball((gamma_series){terms, 2, 10}, h);
    return series_at_ball((gamma_series){terms, 9, CT_GAMMA_NODE_ROWS - 1}, h);
}

/* x (x + step) (x + 2 step) ..., with `count` factors that approach zero and so are exact.
 * After j steps without normalising, |lo| <= (2j + 1)u |hi|; the next rounds by (2j + 5)u^2 and
 * drops (2j + 1)u^2. For j from 0 to 3 that averages 12u^2 a factor. */
CT_INLINE ct_ball falling_product(ct_dd x, double step, int count)
{
    ct_dd product = {1, 0};
    for (int k = 0; k < count; k++) {
        const ct_dd factor = ct_fast_two_sum(x.hi + k * step, x.lo);
        const ct_dd high = ct_two_product(product.hi, factor.hi);
        product.lo = fma(product.lo, factor.hi, fma(product.hi, factor.lo, high.lo));
        product.hi = high.hi;
        if (k % 4 == 3)
            product = ct_fast_two_sum(product.hi, product.lo);
    }
    return (ct_ball){ct_fast_two_sum(product.hi, product.lo),
                     ct_up(12 * CT_U2 * count * fabs(product.hi))};
}

static ct_ball factorial(int n)
{
    double product = 1;
    for (int k = 2; k <= n; k++)
        product *= k;
    return ball_exact(product);
}

/* With x = n + t, gamma(x) is gamma(1 + t) times (x - 1) ... (t + 1), or over x (x + 1) ... t. */
CT_INLINE ct_ball by_product(bool reciprocal, ct_dd x, ct_precision precision)
{
    const ct_dd t = gamma_fraction(x);
    const int n = (int)rint(x.hi - t.hi);
    if (t.hi == 0 && n <= LAST_EXACT_ARGUMENT) {
        const ct_ball whole = factorial(n - 1);
        return !reciprocal ? whole : n <= 3 ? ball_exact(1 / whole.mid.hi) : ball_inv(whole);
    }
    const ct_ball series = reciprocal_near_one(t, precision);
    if (n <= 0) {
        const ct_ball value = ball_mul(series, falling_product(x, 1, 1 - n));
        return reciprocal ? value : ball_inv(value);
    }
    const ct_ball product = falling_product((ct_dd){x.hi - 1, x.lo}, -1, n - 1);
    return reciprocal ? ball_div(series, product) : ball_div(product, series);
}

/* (x - 1/2) log x - x + log sqrt(2 pi) + series/x, for x > 0. */
CT_INLINE ct_ball stirling(gamma_kind kind, ct_ball x, ct_precision precision)
{
    const ct_ball log = ball_log(x, gamma_log_precision(kind, x.mid.hi, precision));
    const ct_ball inverse = ball_inv(x);
    const ct_ball series =
        series_at_ball(gamma_stirling_plan(x.mid.hi, precision), ball_sqr(inverse));
    const ct_ball rest = ball_add(ball_sub(CT_GAMMA_LOG_SQRT_2PI, x), ball_mul(series, inverse));
    return ball_add(ball_mul(ball_add_double(x, -0.5), log), rest);
}

/* gamma(x) gamma(1 - x) = pi/sin(pi x). */
static ct_ball sine_over_pi(ct_dd x, ct_precision precision)
{
    ct_ball sine, cosine;
    ball_sin_cos_pi(&sine, &cosine, (ct_ball){x, 0}, precision);
    return ball_div(sine, ball_pi());
}

static ct_ball mirrored(ct_dd x)
{
    return ball_add_double((ct_ball){ct_dd_neg(x), 0}, 1);
}

static ct_ball by_stirling(gamma_kind kind, ct_dd x, int64_t *exponent, ct_precision precision)
{
    const bool left = x.hi < 0, reciprocal = kind == KIND_RGAMMA;
    const ct_ball log = stirling(kind, left ? mirrored(x) : (ct_ball){x, 0}, precision);
    const ct_ball power = ball_exp(left == reciprocal ? log : ball_neg(log), exponent, precision);
    if (!left)
        return power;
    const ct_ball sine = sine_over_pi(x, precision);
    return reciprocal ? ball_mul(power, sine) : ball_div(power, sine);
}

ct_ball gamma_real(gamma_kind kind, ct_dd x, int64_t *exponent, ct_precision precision)
{
    *exponent = 0;
    if (suits_product(x, precision))
        return by_product(kind == KIND_RGAMMA, x, precision);
    return by_stirling(kind, x, exponent, precision);
}

static ct_ball log_of_size(ct_ball x, ct_precision precision)
{
    return ball_log(x.mid.hi < 0 ? ball_neg(x) : x, precision);
}

ct_ball gamma_real_log(ct_dd x, ct_precision precision)
{
    const double zero = x.hi < 1.5 ? 1 : 2;
    if (fabs(x.hi - zero) <= GAMMA_NEAR_ZERO) {
        const ct_ball t = {ct_fast_two_sum(x.hi - zero, x.lo), 0};
        if (ball_is_zero(t))
            return t;
        return ball_mul(series_at_ball(gamma_near_zero_plan(zero, fabs(t.mid.hi), precision), t),
                        t);
    }
    int64_t exponent;
    if (suits_product(x, CT_QUICK))
        return log_of_size(gamma_real(KIND_GAMMA, x, &exponent, precision), precision);
    const ct_ball log = stirling(KIND_LGAMMA, x.hi < 0 ? mirrored(x) : (ct_ball){x, 0}, precision);
    if (x.hi > 0)
        return log;
    return ball_neg(ball_add(log, log_of_size(sine_over_pi(x, precision), precision)));
}
