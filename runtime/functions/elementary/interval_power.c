/* Real and integer powers of intervals. */
#include "runtime/functions/elementary/ends.h"
#include "runtime/functions/elementary/interval.h"

enum {
    MOST_BY_SQUARING = 64, /* past it the logarithm is quicker */
    OUT_OF_RANGE = 800     /* e^800 > DBL_MAX and e^-800 < DBL_TRUE_MIN */
};

static ct_interval beyond_the_doubles(bool huge)
{
    return huge ? (ct_interval){DBL_MAX, INFINITY} : (ct_interval){0, DBL_TRUE_MIN};
}

/* With x = m 2^e and 1 <= m < 2, the powers of m stay far inside the range of balls. */
static ct_interval power_by_squaring(double x, int n)
{
    const int e = ct_exponent(x);
    const unsigned count = (unsigned)(n < 0 ? -n : n);
    const double m = ct_ldexp(x, -e);
    ct_ball power = ball_exact(m);
    for (int bit = ct_exponent(count) - 1; bit >= 0; bit--) {
        power = ball_sqr(power);
        if (count >> bit & 1)
            power = ball_mul_double(power, m);
    }
    return ends_of_scaled_ball(n < 0 ? ball_inv(power) : power, (int64_t)e * n);
}

static ct_interval power_by_logarithm(double x, ct_dd y, ct_precision precision)
{
    const ct_ball logarithm = ball_log(ball_exact(x), precision);
    if (ball_abs_lower(logarithm) * fabs(y.hi) > OUT_OF_RANGE)
        return beyond_the_doubles((x > 1) == (y.hi > 0));
    int64_t exponent;
    const ct_ball m = ball_exp(ball_mul(logarithm, (ct_ball){y, 0}), &exponent, precision);
    return ends_of_scaled_ball(m, exponent);
}

/* Finds x^y if it is a binary fraction of at most 53 bits. For y = n/2^k in lowest terms that
 * needs x = r^(2^k), so k <= 10; and for r = odd 2^e, that odd is 1 or n is positive. */
static bool exact_power(ct_interval *result, double x, double y)
{
    if (fabs(y) > 2048 || y * 1024 != floor(y * 1024))
        return false;
    while (y != floor(y)) {
        double excess;
        x = ct_sqrt_nearest(x, &excess);
        if (excess != 0)
            return false;
        y *= 2;
    }
    const int last_place = ct_exponent(x) - 52;
    const uint64_t significand = (uint64_t)ct_ldexp(x, -last_place);
    const int zeros = __builtin_ctzll(significand);
    const double odd = (double)(significand >> zeros);
    const int64_t n = (int64_t)y;
    double power = 1;
    for (int64_t i = 0; odd > 1 && i < n && power < 0x1p53; i++)
        power *= odd;
    if (power >= 0x1p53 || (odd > 1 && n < 0))
        return false;
    const int64_t exponent = (last_place + zeros) * n;
    *result = interval_ldexp_outwards(interval_point(power), exponent);
    return true;
}

static ct_interval finite_power(double x, ct_dd y)
{
    if (fabs(y.hi) <= MOST_BY_SQUARING && y.hi == (int)y.hi)
        return power_by_squaring(x, (int)y.hi);
    const ct_interval quick = power_by_logarithm(x, y, CT_QUICK);
    return ends_are_close(quick) ? quick : power_by_logarithm(x, y, CT_FULL);
}

/* x^y for x >= 0, with its limits at 0 and the infinities; x^0 and 1^y are always 1. The low part
 * of y serves integers past 2^53. A power that is a double lies strictly inside its enclosure. */
static ct_interval power_at(double x, ct_dd y)
{
    if (x == 1 || y.hi == 0)
        return interval_point(1);
    const bool above_one = (x > 1) == (y.hi > 0);
    if (x == 0 || x == INFINITY || !ct_is_finite(y.hi))
        return above_one ? beyond_the_doubles(true) : interval_point(0);
    ct_interval power = finite_power(x, y);
    if (ct_bits(power.hi) - ct_bits(power.lo) > 1)
        exact_power(&power, x, y.hi);
    return above_one ? interval_clamp(power, 1, INFINITY) : interval_clamp(power, 0, 1);
}

static ct_interval corner(double x, double y)
{
    return power_at(x, (ct_dd){y, 0});
}

/* y log x is linear in each of y and log x, so its extremes are at corners, chosen by the signs. */
ct_interval interval_pow(ct_interval x, ct_interval y)
{
    if (!interval_is_proper(x) || !interval_is_proper(y))
        return interval_improper_result2(x, y);
    if (x.hi <= 0)
        return x.hi == 0 && y.hi > 0 ? interval_point(0) : interval_empty();
    x.lo = ct_max(x.lo, 0);
    if (x.lo == x.hi && y.lo == y.hi)
        return corner(x.lo, y.lo);
    if (x.lo >= 1)
        return (ct_interval){corner(y.lo > 0 ? x.lo : x.hi, y.lo).lo,
                             corner(y.hi > 0 ? x.hi : x.lo, y.hi).hi};
    if (x.hi <= 1)
        return (ct_interval){corner(y.hi > 0 ? x.lo : x.hi, y.hi).lo,
                             corner(y.lo > 0 ? x.hi : x.lo, y.lo).hi};
    return (ct_interval){ct_min(corner(x.lo, y.hi).lo, corner(x.hi, y.lo).lo),
                         ct_max(corner(x.lo, y.lo).hi, corner(x.hi, y.hi).hi)};
}

/* For x >= 0 and n other than 0. Both parts of n are doubles. */
static ct_interval power_of_sizes(ct_interval x, int64_t n)
{
    const int64_t low = n % 2048;
    const ct_dd y = ct_two_sum((double)(n - low), (double)low);
    const ct_interval first = power_at(x.lo, y);
    if (x.lo == x.hi)
        return first;
    const ct_interval last = power_at(x.hi, y);
    return n > 0 ? (ct_interval){first.lo, last.hi} : (ct_interval){last.lo, first.hi};
}

ct_interval interval_pow_integer(ct_interval x, int64_t n)
{
    if (!interval_is_proper(x))
        return interval_improper_result(x);
    if (n == 0 || n == 1)
        return n == 0 ? interval_point(1) : x;
    if (n == 2 || n == -1)
        return n == 2 ? interval_sqr(x) : interval_div(interval_point(1), x);
    if (n < 0 && x.lo == 0 && x.hi == 0)
        return interval_empty();
    if (n % 2 == 0 || x.lo >= 0)
        return power_of_sizes(interval_sizes(x), n);
    if (x.hi <= 0) {
        const ct_interval mirrored = power_of_sizes(interval_sizes(x), n);
        return (ct_interval){0 - mirrored.hi, 0 - mirrored.lo};
    }
    if (n < 0)
        return interval_entire();
    return (ct_interval){-power_of_sizes(interval_point(-x.lo), n).hi,
                         power_of_sizes(interval_point(x.hi), n).hi};
}
