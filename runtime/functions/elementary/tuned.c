/* What the lanes decline is done one end at a time, with balls. */
#define CT_TWO_LANES
#include "runtime/functions/kernels.h"

#include "runtime/functions/elementary/ends.h"
#include "runtime/functions/elementary/reduce.h"
#include "runtime/functions/elementary/tuned_lanes.h"

CT_INLINE bool by_lanes(ct_interval *result, pairs_function *quick, ct_interval x)
{
    ct_lanes pair;
    if (!CT_LIKELY(quick(&pair, lanes_pairs(x.lo, x.hi))))
        return false;
    *result = (ct_interval){pair[0], pair[1]};
    return true;
}

/* e^710 > 2^1024, and e^-746 < 2^-1076. */
static ct_interval exp_at(double x)
{
    ct_interval y;
    if (by_lanes(&y, pairs_exp, interval_point(x)))
        return y;
    if (x > 710)
        return (ct_interval){DBL_MAX, INFINITY};
    if (x < -746)
        return (ct_interval){0, DBL_TRUE_MIN};
    int64_t exponent;
    const ct_ball significand = ball_exp(ball_exact(x), &exponent, CT_QUICK);
    return ends_of_scaled_ball(significand, exponent);
}

static CT_COLD ct_interval exp_by_ends(ct_interval x)
{
    if (!interval_is_proper(x))
        return interval_improper_result(x);
    return (ct_interval){exp_at(x.lo).lo, exp_at(x.hi).hi};
}

ct_interval interval_exp(ct_interval x)
{
    ct_interval y;
    return by_lanes(&y, pairs_exp, x) ? y : exp_by_ends(x);
}

/* The whole line at and beyond the ends of the domain. */
static ct_interval log_at(double x)
{
    ct_interval y;
    if (by_lanes(&y, pairs_log, interval_point(x)))
        return y;
    return ends_of_ball(ball_log(ball_exact(x), CT_QUICK));
}

static CT_COLD ct_interval log_by_ends(ct_interval x)
{
    if (!interval_is_proper(x))
        return interval_improper_result(x);
    return x.hi <= 0 ? interval_empty() : (ct_interval){log_at(x.lo).lo, log_at(x.hi).hi};
}

ct_interval interval_log(ct_interval x)
{
    ct_interval y;
    return by_lanes(&y, pairs_log, x) ? y : log_by_ends(x);
}

/* Below CT_ODD_LINEAR, sin x and cos x lie between x or 1 and the next double towards zero. */
static ct_interval wave_at(double x, bool is_cosine)
{
    if (x == 0)
        return interval_point(is_cosine ? 1 : 0);
    if (fabs(x) < CT_ODD_LINEAR) {
        const double y = is_cosine ? 1 : x;
        return y > 0 ? just_below(y) : just_above(y);
    }
    ct_ball sine, cosine;
    ball_sin_cos(&sine, &cosine, ball_exact(x), CT_QUICK);
    return ends_of_ball(is_cosine ? cosine : sine);
}

static CT_COLD ct_interval wave_by_ends(ct_interval x, bool is_cosine)
{
    if (!interval_is_proper(x))
        return interval_improper_result(x);
    const unsigned held = x.lo == x.hi ? 0 : interval_quarter_turns(x) >> (is_cosine ? 0 : 1);
    const bool has_maximum = (held & 1) != 0, has_minimum = (held & 4) != 0;
    if (has_maximum && has_minimum)
        return (ct_interval){-1, 1};
    const ct_interval a = wave_at(x.lo, is_cosine), b = x.lo == x.hi ? a : wave_at(x.hi, is_cosine);
    return (ct_interval){has_minimum ? -1 : ct_max(ct_min(a.lo, b.lo), -1),
                         has_maximum ? 1 : ct_min(ct_max(a.hi, b.hi), 1)};
}

ct_interval interval_sin(ct_interval x)
{
    ct_interval y;
    return by_lanes(&y, pairs_sin, x) ? y : wave_by_ends(x, false);
}

ct_interval interval_cos(ct_interval x)
{
    ct_interval y;
    return by_lanes(&y, pairs_cos, x) ? y : wave_by_ends(x, true);
}
