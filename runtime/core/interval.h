/* The kernels behind certab/interval.h. */
#ifndef CT_CORE_INTERVAL_H
#define CT_CORE_INTERVAL_H

#include "runtime/core/fp.h"
#include "runtime/core/variant.h"

#include <certab/interval.h>

CT_INLINE ct_interval interval_empty(void)
{
    return (ct_interval){INFINITY, -INFINITY};
}

CT_INLINE ct_interval interval_entire(void)
{
    return (ct_interval){-INFINITY, INFINITY};
}

CT_INLINE ct_interval interval_point(double x)
{
    return (ct_interval){x, x};
}

/* Not empty, and with no NaN; it may be unbounded. */
CT_INLINE bool interval_is_proper(ct_interval x)
{
    return x.hi - x.lo >= 0;
}

CT_INLINE bool interval_is_bounded(ct_interval x)
{
    return -DBL_MAX <= x.lo && x.lo <= x.hi && x.hi <= DBL_MAX;
}

CT_INLINE bool interval_is_empty(ct_interval x)
{
    return !interval_is_proper(x) && !isnan(x.lo) && !isnan(x.hi);
}

/* What any function returns when x is not proper: the empty set, or after a NaN the whole line. */
CT_INLINE ct_interval interval_improper_result(ct_interval x)
{
    return interval_is_empty(x) ? interval_empty() : interval_entire();
}

static inline ct_interval interval_improper_result2(ct_interval a, ct_interval b)
{
    return interval_is_empty(a) || interval_is_empty(b) ? interval_empty() : interval_entire();
}

CT_INLINE ct_interval interval_neg(ct_interval x)
{
    return (ct_interval){-x.hi, -x.lo};
}

/* The hull, without the checks of ct_interval_hull. Neither may have a NaN, and an empty one must
 * be {+inf, -inf}. */
CT_INLINE ct_interval interval_join(ct_interval a, ct_interval b)
{
    return (ct_interval){ct_min(a.lo, b.lo), ct_max(a.hi, b.hi)};
}

/* The greatest and the least |x|, for proper x. */
CT_INLINE double interval_magnitude(ct_interval x)
{
    return ct_max(fabs(x.lo), fabs(x.hi));
}

CT_INLINE double interval_mignitude(ct_interval x)
{
    return ct_max(ct_max(x.lo, -x.hi), 0);
}

static inline void interval_fill_entire(ct_interval *result, size_t count)
{
    for (size_t i = 0; i < count; i++)
        result[i] = interval_entire();
}

ct_interval interval_add(ct_interval a, ct_interval b) CT_KERNEL(interval_add);
ct_interval interval_sub(ct_interval a, ct_interval b) CT_KERNEL(interval_sub);
ct_interval interval_mul(ct_interval a, ct_interval b) CT_KERNEL(interval_mul);
ct_interval interval_div(ct_interval a, ct_interval b) CT_KERNEL(interval_div);
ct_interval interval_sqr(ct_interval x) CT_KERNEL(interval_sqr);
ct_interval interval_sqrt(ct_interval x) CT_KERNEL(interval_sqrt);

/* x 2^n for n > INT64_MIN. The second form is quick among the normal doubles, where it is exact. */
ct_interval interval_ldexp_outwards(ct_interval x, int64_t n) CT_KERNEL(interval_ldexp_outwards);

CT_INLINE ct_interval interval_ldexp(ct_interval x, int64_t n)
{
    const ct_interval y = {ct_ldexp(x.lo, n), ct_ldexp(x.hi, n)};
    return CT_LIKELY(y.lo > DBL_MIN && y.hi <= DBL_MAX) ? y : interval_ldexp_outwards(x, n);
}

void interval_add_array(ct_interval *result, const ct_interval *a, const ct_interval *b,
                        size_t count) CT_KERNEL(interval_add_array);
void interval_sub_array(ct_interval *result, const ct_interval *a, const ct_interval *b,
                        size_t count) CT_KERNEL(interval_sub_array);
void interval_mul_array(ct_interval *result, const ct_interval *a, const ct_interval *b,
                        size_t count) CT_KERNEL(interval_mul_array);
void interval_div_array(ct_interval *result, const ct_interval *a, const ct_interval *b,
                        size_t count) CT_KERNEL(interval_div_array);

double interval_mid(ct_interval x) CT_KERNEL(interval_mid);
double interval_rad(ct_interval x) CT_KERNEL(interval_rad);
double interval_width(ct_interval x) CT_KERNEL(interval_width);

#endif
