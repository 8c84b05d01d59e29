/* expm1, log1p, and the hyperbolic functions and their inverses, on intervals. Each formula is
 * free of harmful cancellation, and ball arithmetic bounds its errors. */
#include "runtime/functions/elementary/ends.h"
#include "runtime/functions/elementary/interval.h"

#define NEARLY_LINEAR 0x1p-54 /* below it expm1 and log1p are within x^2 < u |x| of x */
#define NEGLIGIBLE_DECAY 40   /* 2 e^-40 < u */
#define SURE_OVERFLOW 711     /* e^711 / 2 > DBL_MAX */
#define FAR 0x1p64

static const ct_interval past_the_doubles = {DBL_MAX, INFINITY};

/* (e^x + sign e^-x) / 2 for x >= 1. With e^x = m 2^k it is (m + sign 2^-2k / m) 2^(k-1). */
static ct_interval half_sum_of_exponentials(double x, double sign, ct_precision precision)
{
    if (x >= SURE_OVERFLOW)
        return past_the_doubles;
    int64_t k;
    const ct_ball m = ball_exp(ball_exact(x), &k, precision);
    const ct_ball scale =
        k <= 200 ? ball_exact(sign * ct_power_of_two(-2 * k)) : (ct_ball){{0, 0}, 0x1p-400};
    return ends_of_scaled_ball(ball_add(m, ball_div(scale, m)), k - 1);
}

static ct_interval expm1_at(double x, ct_precision precision)
{
    if (fabs(x) < NEARLY_LINEAR)
        return x == 0 ? interval_point(0) : just_above(x);
    if (x < -NEGLIGIBLE_DECAY)
        return just_above(-1);
    if (x < 200)
        return ends_of_ball(ball_expm1(ball_exact(x), precision));
    if (x >= SURE_OVERFLOW)
        return past_the_doubles;
    int64_t k; /* above 280, so 1 is less than 2^-200 2^k */
    const ct_ball m = ball_exp(ball_exact(x), &k, precision);
    return ends_of_scaled_ball(ball_widen(m, 0x1p-200), k);
}

/* For x >= FAR, log(1 + x) is within 1/x of log x. */
static ct_interval log1p_at(double x, ct_precision precision)
{
    if (fabs(x) < NEARLY_LINEAR)
        return x == 0 ? interval_point(0) : just_below(x);
    if (x == -1)
        return interval_neg(past_the_doubles);
    if (x < FAR)
        return ends_of_ball(ball_log1p(ball_exact(x), precision));
    if (x == INFINITY)
        return past_the_doubles;
    return ends_of_ball(ball_widen(ball_log(ball_exact(x), precision), 1 / FAR));
}

/* With E = e^x - 1, 2 sinh x = E + E/(E + 1). */
static ct_interval sinh_at(double x, ct_precision precision)
{
    if (x < CT_ODD_LINEAR)
        return just_above(x);
    if (x >= 1)
        return half_sum_of_exponentials(x, -1, precision);
    const ct_ball e = ball_expm1(ball_exact(x), precision);
    return ends_of_scaled_ball(ball_add(e, ball_div(e, ball_add_double(e, 1))), -1);
}

/* 2 cosh x = 2 + E^2/(E + 1), and cosh x - 1 < x^2 for x < 1. */
static ct_interval cosh_at(double x, ct_precision precision)
{
    if (x < CT_ODD_LINEAR)
        return x == 0 ? interval_point(1) : just_above(1);
    if (x >= 1)
        return half_sum_of_exponentials(x, 1, precision);
    const ct_ball e = ball_expm1(ball_exact(x), precision);
    const ct_ball excess = ball_div(ball_sqr(e), ball_add_double(e, 1));
    return ends_of_scaled_ball(ball_add_double(excess, 2), -1);
}

/* With E = e^2x - 1, tanh x = E/(E + 2); and 1 - tanh x < 2 e^-2x. */
static ct_interval tanh_at(double x, ct_precision precision)
{
    if (x < CT_ODD_LINEAR)
        return just_below(x);
    if (2 * x > NEGLIGIBLE_DECAY)
        return just_below(1);
    const ct_ball e = ball_expm1(ball_exact(2 * x), precision);
    return ends_of_ball(ball_div(e, ball_add_double(e, 2)));
}

/* For x >= FAR, asinh x and acosh x are within 1/x^2 of log 2x. */
static ct_interval far_inverse(double x, ct_precision precision)
{
    if (x == INFINITY)
        return past_the_doubles;
    const ct_ball log_2x = ball_add(ball_log(ball_exact(x), precision), ball_log_2());
    return ends_of_ball(ball_widen(log_2x, 1 / (FAR * FAR)));
}

/* log(x + sqrt(x^2 + 1)). Forming the argument less 1 loses at most 27 of its 103 bits. */
static ct_interval asinh_at(double x, ct_precision precision)
{
    if (x < CT_ODD_LINEAR)
        return just_below(x);
    if (x >= FAR)
        return far_inverse(x, precision);
    const ct_ball root = ball_sqrt(ball_add_double(ball_product(x, x), 1));
    return ends_of_ball(ball_log1p(ball_add_double(ball_add_double(root, -1), x), precision));
}

/* log(1 + t + sqrt(t (x + 1))), with t = x - 1. */
static ct_interval acosh_at(double x, ct_precision precision)
{
    if (x == 1)
        return interval_point(0);
    if (x >= FAR)
        return far_inverse(x, precision);
    const ct_ball t = ball_add_double(ball_exact(x), -1);
    const ct_ball root = ball_sqrt(ball_mul(t, ball_add_double(ball_exact(x), 1)));
    return ends_of_ball(ball_log1p(ball_add(t, root), precision));
}

/* log(1 + 2x/(1 - x)) / 2. */
static ct_interval atanh_at(double x, ct_precision precision)
{
    if (x < CT_ODD_LINEAR)
        return just_above(x);
    if (x == 1)
        return past_the_doubles;
    const ct_ball ratio = ball_div(ball_exact(2 * x), ball_add_double(ball_exact(-x), 1));
    return ends_of_scaled_ball(ball_log1p(ratio, precision), -1);
}

ct_interval interval_expm1(ct_interval x)
{
    if (!interval_is_proper(x))
        return interval_improper_result(x);
    return interval_clamp(rising_range(expm1_at, x), -1, INFINITY);
}

ct_interval interval_log1p(ct_interval x)
{
    if (!interval_is_proper(x))
        return interval_improper_result(x);
    return x.hi <= -1 ? interval_empty() : rising_range(log1p_at, interval_clamp(x, -1, INFINITY));
}

ct_interval interval_sinh(ct_interval x)
{
    return interval_is_proper(x) ? odd_rising_range(sinh_at, x) : interval_improper_result(x);
}

ct_interval interval_cosh(ct_interval x)
{
    if (!interval_is_proper(x))
        return interval_improper_result(x);
    return interval_clamp(rising_range(cosh_at, interval_sizes(x)), 1, INFINITY);
}

ct_interval interval_tanh(ct_interval x)
{
    if (!interval_is_proper(x))
        return interval_improper_result(x);
    return interval_clamp(odd_rising_range(tanh_at, x), -1, 1);
}

ct_interval interval_asinh(ct_interval x)
{
    return interval_is_proper(x) ? odd_rising_range(asinh_at, x) : interval_improper_result(x);
}

ct_interval interval_acosh(ct_interval x)
{
    if (!interval_is_proper(x))
        return interval_improper_result(x);
    return x.hi < 1 ? interval_empty() : rising_range(acosh_at, interval_clamp(x, 1, INFINITY));
}

ct_interval interval_atanh(ct_interval x)
{
    if (!interval_is_proper(x))
        return interval_improper_result(x);
    if (x.hi <= -1 || x.lo >= 1)
        return interval_empty();
    return odd_rising_range(atanh_at, interval_clamp(x, -1, 1));
}
