/* The range of a function over an interval, from its values at the ends.
 * Neighbouring doubles differ by more than u |x|, or by just that below a power of two. */
#ifndef CT_FUNCTIONS_ELEMENTARY_ENDS_H
#define CT_FUNCTIONS_ELEMENTARY_ENDS_H

#include "runtime/functions/elementary/real.h"

/* Encloses f(x). At an infinite x or an open end of the domain, the end that is used bounds the
 * limit. */
typedef ct_interval point_function(double x, ct_precision precision);

/* Below this, an odd function x (1 + c x^2) with |c| <= 1 is within u |x| / 2 of x. */
#define CT_ODD_LINEAR 0x1p-27

/* A value known to lie between x and its neighbour. Adding zero keeps -0 out of results. */
CT_INLINE ct_interval just_above(double x)
{
    return (ct_interval){x, ct_next_up(x) + 0};
}

CT_INLINE ct_interval just_below(double x)
{
    return (ct_interval){ct_next_down(x) + 0, x};
}

/* A ball that reaches neither neighbour of its leading double needs only two comparisons. */
static inline ct_interval ends_of_ball(ct_ball y)
{
    const double lead = y.mid.hi, tail = y.mid.lo, size = fabs(lead);
    if (!CT_LIKELY(fabs(tail) + y.rad < CT_U * size && size >= CT_SAFE_PRODUCT && size <= DBL_MAX))
        return ball_to_interval(y);
    const uint64_t step = lead > 0 ? 1 : UINT64_MAX;
    return (ct_interval){ct_from_bits(ct_bits(lead) - step * (tail < y.rad)),
                         ct_from_bits(ct_bits(lead) + step * (tail > -y.rad))};
}

/* The ends of y 2^exponent. */
static inline ct_interval ends_of_scaled_ball(ct_ball y, int64_t exponent)
{
    return interval_ldexp(ends_of_ball(y), exponent);
}

/* At most two steps wide, so that each end is at most one step from the best. */
CT_INLINE bool ends_are_close(ct_interval y)
{
    return ct_bits(y.hi) - ct_bits(y.lo) + 2 <= 4;
}

CT_INLINE ct_interval value_at(point_function *f, double x)
{
    const ct_interval quick = f(x, CT_QUICK);
    return CT_LIKELY(ends_are_close(quick)) ? quick : f(x, CT_FULL);
}

/* For an odd function, given for x > 0. */
CT_INLINE ct_interval odd_value_at(point_function *f, double x)
{
    if (x == 0)
        return interval_point(0);
    const ct_interval y = value_at(f, fabs(x));
    return x > 0 ? y : (ct_interval){0 - y.hi, 0 - y.lo};
}

/* These take a proper x inside the domain. */
CT_INLINE ct_interval rising_range(point_function *f, ct_interval x)
{
    const ct_interval low = value_at(f, x.lo);
    return x.lo == x.hi ? low : (ct_interval){low.lo, value_at(f, x.hi).hi};
}

CT_INLINE ct_interval odd_rising_range(point_function *f, ct_interval x)
{
    const ct_interval low = odd_value_at(f, x.lo);
    return x.lo == x.hi ? low : (ct_interval){low.lo, odd_value_at(f, x.hi).hi};
}

CT_INLINE ct_interval interval_clamp(ct_interval x, double least, double greatest)
{
    return (ct_interval){ct_max(x.lo, least), ct_min(x.hi, greatest)};
}

/* The range of |x|, for proper x. */
CT_INLINE ct_interval interval_sizes(ct_interval x)
{
    return (ct_interval){interval_mignitude(x), interval_magnitude(x)};
}

#endif
