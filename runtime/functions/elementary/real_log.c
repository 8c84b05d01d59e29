/* log x = n log 2 - log c + log(1 + z), where x = 2^n m, c is near 1/m, and z = mc - 1. */
#include "runtime/functions/elementary/taylor.h"

/* For a z of at most 1.001 2^-8, radius included, where the slope is below 1.004. */
CT_INLINE ct_ball log1p_of_small(ct_ball z, ct_precision precision)
{
    return estimate_ball(estimate_times(TAYLOR(log1p, z.mid, precision), z.mid), 1.004 * z.rad);
}

CT_INLINE bool is_ordinary(double x)
{
    return x >= 0x1p-900 && x <= 0x1p1000;
}

/* z = (m + m_low) c - 1. The table's cells make the fma exact, and a multiple of 2^-61, so both
 * fast sums are exact. If c is 1 the product has no low part, and z is exact. Underflows are left
 * to the ct_up in log1p_of_small. */
CT_INLINE ct_ball offset_in_cell(double m, double m_low, double c, ct_precision precision)
{
    const ct_dd product = ct_two_product(m_low, c);
    const ct_dd z = ct_fast_two_sum(fma(m, c, -1), product.hi);
    if (precision == CT_QUICK)
        return (ct_ball){z, fabs(product.lo)};
    const double low = z.lo + product.lo;
    return (ct_ball){ct_fast_two_sum(z.hi, low), ct_min(fabs(product.lo), CT_U * fabs(low))};
}

/* log(x 2^shift), for an ordinary x. The quick sum is that of estimate_log, where 2^-84 |whole| is
 * shown to cover the tails. */
CT_INLINE ct_ball log_of_centre(ct_dd x, int shift, ct_precision precision)
{
    const uint64_t position = ct_bits(x.hi) + (ct_bits(1) - CT_ELEMENTARY_LOG_START);
    const int exponent = (int)(position >> 52) - 1023;
    const ct_elementary_log_cell *const cell = &ct_elementary_logarithms[position >> 44 & 255];
    const double scale = ct_power_of_two(-exponent), n = exponent + shift;
    const ct_ball z = offset_in_cell(x.hi * scale, x.lo * scale, cell->inverse, precision);
    const ct_ball rest = log1p_of_small(z, precision);
    if (precision == CT_FULL)
        return ball_add(ball_add(ball_mul_double(ball_log_2(), n), table_ball(cell->value)), rest);
    const double whole = fma(n, CT_ELEMENTARY_LOG_2_HIGH, cell->high);
    const double tails = fma(n, CT_ELEMENTARY_LOG_2_LOW, cell->low);
    const ct_dd sum = ct_fast_two_sum(whole, rest.mid.hi);
    return (ct_ball){ct_fast_two_sum(sum.hi, sum.lo + (tails + rest.mid.lo)),
                     ct_up_relative(rest.rad + 0x1p-84 * fabs(whole))};
}

/* -log(lower/x), for 0 < lower <= x. */
static CT_COLD double wide_spread(double x, double lower)
{
    const double ratio = ct_up(x / lower);
    if (!is_ordinary(ratio))
        return INFINITY;
    return ball_abs_upper(log_of_centre((ct_dd){ratio, 0}, 0, CT_QUICK));
}

/* Adds the effect of x's radius to the logarithm of its positive centre. With q = rad/x <= 1/8,
 * that is at most -log(1 - q) <= q + q^2/(2(1 - q)) <= q + 0.6 q^2. */
CT_INLINE ct_ball with_spread(ct_ball y, ct_ball x)
{
    if (x.rad == 0)
        return y;
    const double q = x.rad / x.mid.hi;
    if (CT_LIKELY(q <= 0.125))
        return (ct_ball){y.mid, ct_up(y.rad + q + 0.6 * q * q)};
    const double lower = ball_abs_lower(x);
    return lower > 0 ? ball_widen(y, wide_spread(x.mid.hi, lower)) : ball_unknown();
}

static CT_COLD ct_ball log_of_extreme(ct_ball x, ct_precision precision)
{
    if (!ball_is_known(x) || x.mid.hi <= 0)
        return ball_unknown();
    const int shift = ct_exponent(x.mid.hi);
    const ct_ball scaled = ball_ldexp(x, -shift);
    return with_spread(log_of_centre(scaled.mid, shift, precision), scaled);
}

CT_INLINE ct_ball logarithm(ct_ball x, ct_precision precision)
{
    if (!CT_LIKELY(is_ordinary(x.mid.hi)))
        return log_of_extreme(x, precision);
    if (x.mid.hi == 1 && ball_is_double(x))
        return ball_exact(0);
    return with_spread(log_of_centre(x.mid, 0, precision), x);
}

ct_ball ball_log(ct_ball x, ct_precision precision)
{
    return precision == CT_QUICK ? logarithm(x, CT_QUICK) : logarithm(x, CT_FULL);
}

/* 1 + x = sum + low.lo exactly. The last is 0 unless 1 + x.hi rounded, and then the sum is at least
 * 0.49 and |low.lo| <= 4u^2 sum. So it adds low.lo/sum.hi to the logarithm, with a relative error
 * below 3u. To bound the radius's effect, it counts as part of the radius. */
ct_ball ball_log1p(ct_ball x, ct_precision precision)
{
    if (fabs(x.mid.hi) + x.rad <= 0x1p-8)
        return ball_is_zero(x) ? x : log1p_of_small(x, precision);
    const ct_dd high = ct_two_sum(1, x.mid.hi), low = ct_two_sum(high.lo, x.mid.lo);
    const ct_dd sum = ct_two_sum(high.hi, low.hi);
    const double enlarged = ct_up_relative(x.rad + fabs(low.lo));
    if (precision == CT_QUICK)
        return logarithm((ct_ball){sum, enlarged}, CT_QUICK);
    const double correction = low.lo == 0 ? 0 : low.lo / sum.hi;
    return ball_add(logarithm((ct_ball){sum, x.rad == 0 ? 0 : enlarged}, CT_FULL),
                    (ct_ball){{correction, 0}, ct_up(3 * CT_U * fabs(correction))});
}
