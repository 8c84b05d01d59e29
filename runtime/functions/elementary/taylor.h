/* What the functions of real.h share: reduction by a step, and the polynomials that follow it.
 * Each function is evaluated at the ball's centre, and the radius is accounted for afterwards. */
#ifndef CT_FUNCTIONS_ELEMENTARY_TAYLOR_H
#define CT_FUNCTIONS_ELEMENTARY_TAYLOR_H

#include "runtime/functions/elementary/real.h"

/* Adding this to a number below 2^51 rounds it to an integer, which the low bits then hold. */
#define CT_ROUNDER 0x1.8p52

/* The largest argument that three parts of a step reduce. */
#define CT_MODERATE 0x1p20

/* The integer nearest to a b, for |a b| < 2^51. */
CT_INLINE double nearest_integer(double a, double b)
{
    return fma(a, b, CT_ROUNDER) - CT_ROUNDER;
}

CT_INLINE ct_dd table_entry(const double pair[2])
{
    return (ct_dd){pair[0], pair[1]};
}

/* x - count step, where |x| <= CT_MODERATE and count = nearest_integer(x.hi, step->inverse). The
 * result is within 2^-30 of half a step or less. The first fma is exact: unless count is 0, x.hi
 * is at least in the binade of half a step, and the difference at most in that binade. The radius
 * is u times each rounded result, and the parts of the step left out. Underflows are far below the
 * last of these; with a zero count nothing rounds. */
CT_INLINE ct_ball subtract_steps(ct_dd x, double count, const ct_elementary_step *step,
                                 ct_precision precision)
{
    const double high = fma(-count, step->parts[0], x.hi);
    if (precision == CT_QUICK) {
        const double low = fma(-count, step->parts[1], x.lo);
        const double omitted = fabs(count) * (fabs(step->parts[2]) + step->rest);
        return (ct_ball){ct_two_sum(high, low), ct_up_relative(CT_U * fabs(low) + omitted)};
    }
    const ct_dd product = ct_two_product(-count, step->parts[1]);
    const ct_dd middle = ct_two_sum(x.lo, product.hi), sum = ct_two_sum(high, middle.hi);
    const double least = fma(-count, step->parts[2], product.lo);
    const double lower = middle.lo + least, low = sum.lo + lower;
    const double rounding = CT_U * (fabs(least) + fabs(lower) + fabs(low));
    return (ct_ball){ct_two_sum(sum.hi, low), ct_up_relative(rounding + fabs(count) * step->rest)};
}

/* A value with a bound of its relative error. Products of such errors are below u times their
 * sum, which ct_up covers. */
typedef struct {
    ct_dd value;
    double error;
} ct_estimate;

/* Horner's rule. gen/tables/library/series.c proves the error of exactly these operations, for a t
 * within the series' reach that is normalised or comes from ct_dd_product_parts. */
CT_INLINE ct_estimate taylor_sum(const ct_elementary_series *series, ct_dd t)
{
    double high = series->coefficients[series->terms - 1][0], low = 0;
#pragma GCC unroll 16
    for (int k = series->terms - 2; k >= 0; k--) {
        const ct_dd c = table_entry(series->coefficients[k]);
        const double next = fma(high, t.hi, c.hi);
        if (k < series->head) {
            const double lost = fma(high, t.hi, c.hi - next);
            const double added = fma(high, t.lo, c.lo == 0 ? lost : lost + c.lo);
            low = k == series->head - 1 ? added : fma(low, t.hi, added);
        }
        high = next;
    }
    return (ct_estimate){ct_fast_two_sum(high, low), series->error};
}

#define TAYLOR(name, t, precision)                                                                 \
    ((precision) == CT_QUICK ? taylor_sum(&ct_elementary_##name##_quick, t)                        \
                             : taylor_sum(&ct_elementary_##name##_full, t))

/* The product with an exact factor. */
CT_INLINE ct_estimate estimate_times(ct_estimate x, ct_dd factor)
{
    const ct_dd parts = ct_dd_product_parts(x.value, factor);
    return (ct_estimate){ct_fast_two_sum(parts.hi, parts.lo), x.error + 6 * CT_U2};
}

/* With a further absolute error. */
CT_INLINE ct_ball estimate_ball(ct_estimate x, double error)
{
    return (ct_ball){x.value, ct_up(fabs(x.value.hi) * x.error + error)};
}

CT_INLINE ct_ball table_ball(const double pair[2])
{
    return (ct_ball){table_entry(pair), CT_U2 * fabs(pair[0])};
}

#endif
