/* Horner's rule for the generated series. Late terms are summed in doubles, and the bound of the
 * rounding errors is built up beside the sum: an error made at term k counts |t|^k times. */
#ifndef CT_FUNCTIONS_GAMMA_SERIES_H
#define CT_FUNCTIONS_GAMMA_SERIES_H

#include "generated/ct_gamma.h"
#include "runtime/core/cball.h"

/* `count` terms are summed, the first `careful` of them in double-double. Row `count` must exist.
 */
typedef struct {
    const ct_gamma_term *terms;
    int careful, count;
} gamma_series;

/* Any plan is sound; this one aims at the tolerance for |t| <= size. */
CT_INLINE gamma_series series_plan(const ct_gamma_term *terms, int rows, double size,
                                   double tolerance)
{
    gamma_series plan = {terms, 0, 0};
    for (double power = 1; plan.count < rows - 1; power *= size) { // NOLINT(cert-flp30-c)
        const double rest = terms[plan.count].tail * power;
        if (rest <= tolerance)
            break;
        plan.count++;
        if (4 * CT_U * rest > tolerance)
            plan.careful = plan.count;
    }
    return plan;
}

/* A step takes s to s' = s t + c, so |c| <= |s'| + |s t|. In doubles it errs by u (|s'| + |s t| +
 * |c|) <= 2u (|s'| + |s t|), and charging |s t| to the step before makes that 4u |s'|.
 * A careful step carries a correction e. Its roundings and the coefficient's cost
 * u^2 (8 |s t| + 6 |s'|) + u (|e t| + |e'|), which is charged as 14u^2 |s'| + 2u |e'|; the fifth u
 * of a plain step pays for the careful one after it. The radius of t acts on |s| + |e|.
 * No term passes through more than 100 roundings for the radii: at most two in each of 36 steps. */
CT_INLINE ct_ball series_at_ball(gamma_series series, ct_ball t)
{
    const double size = ball_abs_upper(t);
    double sum = 0, correction = 0, error = series.terms[series.count].tail, slope = 0;
    for (int k = series.count - 1; k >= series.careful; k--) {
        slope = fma(slope, size, fabs(sum));
        sum = fma(sum, t.mid.hi, series.terms[k].coefficient.hi);
        error = fma(error, size, 5 * CT_U * fabs(sum));
    }
    for (int k = series.careful - 1; k >= 0; k--) {
        const ct_dd c = series.terms[k].coefficient, product = ct_two_product(sum, t.mid.hi);
        const ct_dd next = ct_two_sum(c.hi, product.hi);
        slope = fma(slope, size, fabs(sum) + fabs(correction));
        correction = fma(correction, t.mid.hi, (product.lo + next.lo) + fma(sum, t.mid.lo, c.lo));
        sum = next.hi;
        error = fma(error, size, 14 * CT_U2 * fabs(sum) + 2 * CT_U * fabs(correction));
    }
    return (ct_ball){ct_two_sum(sum, correction), ct_up(t.rad > 0 ? error + slope * t.rad : error)};
}

/* A step in doubles rounds by u (|s'| + |s t| + |c|) and drops u (|s t| + |c|) with the low parts:
 * u (3 |s'| + 4 |s t|) in all, charged as 7u |s'|. The careful steps are ball operations; the
 * coefficient's own error is added as a radius. `imaginary` is null for real coefficients. */
CT_INLINE ct_cball series_at_cball(gamma_series series, const ct_dd *imaginary, ct_cball t)
{
    const double size = cball_abs_upper(t);
    double re = 0, im = 0, error = series.terms[series.count].tail;
    for (int k = series.count - 1; k >= series.careful; k--) {
        const double spread = t.rad * (fabs(re) + fabs(im));
        const double next = fma(re, t.re.hi, fma(-im, t.im.hi, series.terms[k].coefficient.hi));
        im = fma(re, t.im.hi, fma(im, t.re.hi, imaginary ? imaginary[k].hi : 0));
        re = next;
        error = fma(error, size, spread + 7 * CT_U * (fabs(re) + fabs(im)));
    }
    ct_cball sum = {{re, 0}, {im, 0}, ct_up(error)};
    for (int k = series.careful - 1; k >= 0; k--) {
        const ct_dd a = series.terms[k].coefficient, b = imaginary ? imaginary[k] : (ct_dd){0, 0};
        sum = cball_add(cball_mul(sum, t), (ct_cball){a, b, 2 * CT_U2 * (fabs(a.hi) + fabs(b.hi))});
    }
    return sum;
}

#endif
