/* For 0 <= y <= x, atan(y/x) = atan c + atan((y - cx)/(x + cy)), with c = j/128 nearest to y/x. */
#include "runtime/functions/elementary/taylor.h"

/* (y - cx)/(x + cy). The numerator's high part is exact. For c > 0 it is at most 2^-8 x, or barely
 * more; and it is a multiple of 2^-7 times x's last place, or else c = 2^-7, it is below 2^-8 x,
 * and a multiple of half as much. The denominator has an error of 5u^2 and a low part of 2u,
 * relatively. With L = |top_low|/bottom, the correction is at most 3u |q| + L. Rounding top_low and
 * two sums, dividing by the high part alone, and rounding that, give 18u^2 |q| + 6u L in all. */
CT_INLINE ct_ball rotated_ratio(ct_dd y, ct_dd x, double c)
{
    const double top = fma(-c, x.hi, y.hi), top_low = fma(-c, x.lo, y.lo);
    const double bottom = fma(c, y.hi, x.hi);
    const double bottom_low = fma(c, y.lo, fma(c, y.hi, x.hi - bottom) + x.lo);
    const double q = top / bottom;
    const double remainder = fma(-q, bottom_low, fma(-q, bottom, top) + top_low);
    return (ct_ball){ct_two_sum(q, remainder / bottom),
                     18 * CT_U2 * fabs(q) + 6 * CT_U * (fabs(top_low) / bottom)};
}

/* Needs y.hi <= x.hi and an ordinary x. The centre of z is below 1.0001 2^-8, and the slope of
 * atan is at most 1. The ct_up in estimate_ball completes z's radius. */
CT_INLINE ct_ball first_octant(ct_dd y, ct_dd x, ct_precision precision)
{
    const double j = nearest_integer(y.hi / x.hi, 128);
    const ct_ball z = rotated_ratio(y, x, j / 128);
    const ct_dd square = ct_dd_product_parts(z.mid, z.mid);
    const ct_ball rest =
        estimate_ball(estimate_times(TAYLOR(atan, square, precision), z.mid), z.rad);
    return ball_add(table_ball(ct_elementary_arctangents[(int)j]), rest);
}

CT_INLINE ct_dd absolute(ct_dd x)
{
    return (ct_dd){fabs(x.hi), copysign(1, x.hi) * x.lo};
}

CT_INLINE bool is_ordinary(double size)
{
    return size >= 0x1p-30 && size <= 0x1p500;
}

/* The argument of x + i|y|, where the larger of the two is ordinary. */
CT_INLINE ct_ball upper_angle(ct_dd y, ct_dd x, ct_precision precision)
{
    const bool steep = fabs(y.hi) > fabs(x.hi), left = x.hi < 0;
    const ct_ball angle = first_octant(absolute(steep ? x : y), absolute(steep ? y : x), precision);
    if (steep)
        return ball_add(ball_half_pi(), left ? angle : ball_neg(angle));
    return left ? ball_sub(ball_pi(), angle) : angle;
}

CT_INLINE bool excludes_zero(ct_ball x)
{
    return ball_is_known(x) && fma(fabs(x.mid.hi), 1 - CT_U, -x.rad) > 0;
}

CT_INLINE ct_ball around_zero(ct_ball bound)
{
    return (ct_ball){{0, 0}, ball_abs_upper(bound)};
}

/* All that the signs tell. */
static CT_COLD ct_ball angle_by_signs(ct_ball y, ct_ball x)
{
    if (excludes_zero(x) && x.mid.hi > 0)
        return around_zero(ball_half_pi());
    if (!excludes_zero(y))
        return around_zero(ball_pi());
    const ct_ball upper = ball_widen(ball_half_pi(), ball_abs_upper(ball_half_pi()));
    return y.mid.hi < 0 ? ball_neg(upper) : upper;
}

/* The angle between (x, y) and (x + dx, y + dy) is at most its tangent,
 *     |x dy - y dx| / (x^2 + y^2 + x dx + y dy),
 * if that denominator is positive. Otherwise the result is infinite or NaN. */
CT_INLINE double turning(ct_ball y, ct_ball x)
{
    const double a = fabs(x.mid.hi), b = fabs(y.mid.hi);
    const double along = ct_down(ct_down(a * a + b * b) - ct_up(a * x.rad + b * y.rad));
    return ct_up(ct_up(a * y.rad + b * x.rad) / along);
}

/* Past the first tests the box avoids the cut, so the argument is continuous on it. Scaling may
 * flush the centre of y to zero, but widens it to match, and its sign is taken beforehand. */
ct_ball ball_atan2(ct_ball y, ct_ball x, ct_precision precision)
{
    const bool x_has_sign = excludes_zero(x), right = x_has_sign && x.mid.hi > 0;
    if (ball_is_zero(y) && x_has_sign)
        return right ? ball_exact(0) : ball_pi();
    if (!(right || excludes_zero(y)) || !ball_is_known(x) || !ball_is_known(y))
        return angle_by_signs(y, x);
    ct_ball top = y, bottom = x;
    const double size = ct_max(fabs(x.mid.hi), fabs(y.mid.hi));
    if (!CT_LIKELY(is_ordinary(size))) {
        top = ball_ldexp(y, -ct_exponent(size));
        bottom = ball_ldexp(x, -ct_exponent(size));
    }
    const double spread = top.rad + bottom.rad == 0 ? 0 : turning(top, bottom);
    if (!(spread < 1.5))
        return angle_by_signs(y, x);
    const ct_ball angle = ball_widen(upper_angle(top.mid, bottom.mid, precision), spread);
    return y.mid.hi < 0 ? ball_neg(angle) : angle;
}

ct_ball ball_atan(ct_ball x, ct_precision precision)
{
    return ball_atan2(x, ball_exact(1), precision);
}
