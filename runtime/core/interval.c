/* Tightest interval arithmetic: interval_lanes.h where it applies, and otherwise end by end. */
#define CT_TWO_LANES
#include "runtime/core/interval.h"

#include "runtime/core/directed.h"
#include "runtime/core/interval_lanes.h"

static double greatest_product(ct_interval a, ct_interval b)
{
    return ct_max(ct_max(ct_mul_up(a.lo, b.lo), ct_mul_up(a.lo, b.hi)),
                  ct_max(ct_mul_up(a.hi, b.lo), ct_mul_up(a.hi, b.hi)));
}

static CT_COLD ct_interval general_mul(ct_interval a, ct_interval b)
{
    if (!interval_is_proper(a) || !interval_is_proper(b))
        return interval_improper_result2(a, b);
    return (ct_interval){0 - greatest_product(interval_neg(a), b), greatest_product(a, b)};
}

/* The least upper bound of top/y over the y > 0 in b, where b.lo >= 0 and b.hi > 0. */
static double greatest_quotient(double top, ct_interval b)
{
    return ct_div_up(top, top > 0 ? fabs(b.lo) : b.hi);
}

static CT_COLD ct_interval general_div(ct_interval a, ct_interval b)
{
    if (!interval_is_proper(a) || !interval_is_proper(b))
        return interval_improper_result2(a, b);
    if (b.lo == 0 && b.hi == 0)
        return interval_empty();
    if (b.lo < 0 && b.hi > 0)
        return a.lo == 0 && a.hi == 0 ? interval_point(0) : interval_entire();
    if (b.hi <= 0) {
        a = interval_neg(a);
        b = interval_neg(b);
    }
    return (ct_interval){0 - greatest_quotient(-a.lo, b), greatest_quotient(a.hi, b)};
}

CT_INLINE ct_interval apply(pairs_operation *quick,
                            ct_interval (*general)(ct_interval, ct_interval), ct_interval a,
                            ct_interval b)
{
    const ct_lanes x = lanes_pairs(a.lo, a.hi), y = lanes_pairs(b.lo, b.hi);
    ct_lanes result;
    if (CT_LIKELY(quick(&result, x, y)))
        return (ct_interval){result[0], result[1]};
    return general(a, b);
}

ct_interval interval_add(ct_interval a, ct_interval b)
{
    return apply(pairs_add, interval_improper_result2, a, b);
}

ct_interval interval_sub(ct_interval a, ct_interval b)
{
    return apply(pairs_sub, interval_improper_result2, a, b);
}

ct_interval interval_mul(ct_interval a, ct_interval b)
{
    return apply(pairs_mul, general_mul, a, b);
}

ct_interval interval_div(ct_interval a, ct_interval b)
{
    return apply(pairs_div, general_div, a, b);
}

ct_interval interval_sqr(ct_interval x)
{
    if (!interval_is_proper(x))
        return interval_improper_result(x);
    const ct_interval size = {interval_mignitude(x), interval_magnitude(x)};
    return interval_mul(size, size);
}

ct_interval interval_sqrt(ct_interval x)
{
    if (!interval_is_proper(x))
        return interval_improper_result(x);
    if (x.hi < 0)
        return interval_empty();
    return (ct_interval){ct_sqrt_down(ct_max(x.lo, 0)), ct_sqrt_up(x.hi)};
}

double interval_mid(ct_interval x)
{
    if (!interval_is_proper(x))
        return interval_is_empty(x) ? NAN : 0;
    if (!interval_is_bounded(x))
        return x.lo > -INFINITY ? DBL_MAX : x.hi < INFINITY ? -DBL_MAX : 0;
    const double sum = x.lo + x.hi;
    const double mid = ct_is_finite(sum) ? 0.5 * sum : 0.5 * x.lo + 0.5 * x.hi;
    return ct_min(ct_max(mid, x.lo), x.hi); /* a directed mode may hide an overflow */
}

double interval_rad(ct_interval x)
{
    if (!interval_is_bounded(x))
        return interval_is_empty(x) ? NAN : INFINITY;
    const double mid = interval_mid(x);
    return ct_max(ct_add_up(x.hi, -mid), ct_add_up(mid, -x.lo));
}

double interval_width(ct_interval x)
{
    if (!interval_is_proper(x))
        return interval_is_empty(x) ? NAN : INFINITY;
    return ct_add_up(x.hi, -x.lo);
}

ct_interval interval_ldexp_outwards(ct_interval x, int64_t n)
{
    return (ct_interval){ct_ldexp_down(x.lo, n), ct_ldexp_up(x.hi, n)};
}
