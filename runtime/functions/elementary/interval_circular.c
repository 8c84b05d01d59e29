/* pi, tan, and the inverse circular functions, on intervals. */
#include "runtime/functions/elementary/ends.h"
#include "runtime/functions/elementary/interval.h"

ct_interval interval_pi(void)
{
    return ends_of_ball(ball_pi());
}

/* A cosine of uncertain sign makes the quotient unknown, so the sign counts only if the result
 * is bounded. */
static ct_interval tan_with_sign(bool *cosine_is_positive, double x, ct_precision precision)
{
    *cosine_is_positive = true;
    if (fabs(x) < CT_ODD_LINEAR)
        return x == 0 ? interval_point(0) : x > 0 ? just_above(x) : just_below(x);
    ct_ball sine, cosine;
    ball_sin_cos(&sine, &cosine, ball_exact(x), precision);
    *cosine_is_positive = cosine.mid.hi > 0;
    return ends_of_ball(ball_div(sine, cosine));
}

static ct_interval tan_at(bool *cosine_is_positive, double x)
{
    const ct_interval quick = tan_with_sign(cosine_is_positive, x, CT_QUICK);
    return ends_are_close(quick) ? quick : tan_with_sign(cosine_is_positive, x, CT_FULL);
}

static bool is_shorter_than_pi(ct_interval x)
{
    if (x.hi - x.lo < 3)
        return true;
    const ct_ball width = ball_add_double(ball_exact(x.hi), -x.lo);
    return ball_to_interval(ball_sub(width, ball_pi())).hi < 0;
}

/* An interval shorter than pi holds at most one pole, and then the cosine changes sign. */
ct_interval interval_tan(ct_interval x)
{
    if (!interval_is_proper(x))
        return interval_improper_result(x);
    if (!is_shorter_than_pi(x))
        return interval_entire();
    bool low_side, high_side;
    const ct_interval low = tan_at(&low_side, x.lo);
    if (x.lo == x.hi)
        return low;
    const ct_interval high = tan_at(&high_side, x.hi);
    if (low_side != high_side || !interval_is_bounded(low) || !interval_is_bounded(high))
        return interval_entire();
    return (ct_interval){low.lo, high.hi};
}

/* sqrt(1 - x^2) for 2^-80 <= |x| < 1. The square is exact, so nothing is lost near 1. */
static ct_ball other_leg(double x)
{
    const ct_dd square = ct_two_product(x, x);
    const ct_ball rest = ball_add_double(ball_add_double(ball_exact(1), -square.hi), -square.lo);
    return ball_sqrt(rest);
}

static ct_interval asin_at(double x, ct_precision precision)
{
    if (x < CT_ODD_LINEAR)
        return just_above(x);
    if (x == 1)
        return ends_of_ball(ball_half_pi());
    return ends_of_ball(ball_atan2(ball_exact(x), other_leg(x), precision));
}

/* acos(-x), which rises. It is pi/2 + asin x, and |asin x| <= 2 |x|. */
static ct_interval reflected_acos_at(double x, ct_precision precision)
{
    if (fabs(x) == 1)
        return x < 0 ? interval_point(0) : interval_pi();
    if (fabs(x) < 0x1p-80)
        return ends_of_ball(ball_widen(ball_half_pi(), 0x1p-79));
    return ends_of_ball(ball_atan2(other_leg(x), ball_exact(-x), precision));
}

/* 0 < pi/2 - atan x < 1/x. */
static ct_interval atan_at(double x, ct_precision precision)
{
    if (x < CT_ODD_LINEAR)
        return just_below(x);
    if (x > 0x1p80)
        return ends_of_ball(ball_widen(ball_half_pi(), 0x1p-80));
    return ends_of_ball(ball_atan(ball_exact(x), precision));
}

ct_interval interval_asin(ct_interval x)
{
    if (!interval_is_proper(x))
        return interval_improper_result(x);
    if (x.hi < -1 || x.lo > 1)
        return interval_empty();
    return odd_rising_range(asin_at, interval_clamp(x, -1, 1));
}

ct_interval interval_acos(ct_interval x)
{
    if (!interval_is_proper(x))
        return interval_improper_result(x);
    if (x.hi < -1 || x.lo > 1)
        return interval_empty();
    return rising_range(reflected_acos_at, interval_clamp(interval_neg(x), -1, 1));
}

ct_interval interval_atan(ct_interval x)
{
    return interval_is_proper(x) ? odd_rising_range(atan_at, x) : interval_improper_result(x);
}
