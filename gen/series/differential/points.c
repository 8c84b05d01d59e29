/* doc/proofs/series-analysis.md describes the method. */
#include "gen/series/differential/points.h"

#include "gen/support/decimal.h"
#include "gen/support/doubles.h"

#include <flint/fmpz_poly_factor.h>
#include <math.h>

#include ARB_HEADER(arb_fmpz_poly.h)

enum { LEAST_DIGITS = 12, ROUGH_PREC = 64, LEAST_TERMS_FOR_DRIFT = 8 };
static const double NEAR_INTEGER = 0.02, NEAR_ROOT = 1e-3, DECAY = 0.25;
static const double LEVEL = 0.03, NEARBY = 0.1;

/* p(x) / (x q'(x)) */
static void over_slope(acb_t result, const fmpz_poly_t p, const fmpz_poly_t q, const acb_t x,
                       slong prec)
{
    fmpz_poly_t slope;
    acb_t divisor;
    fmpz_poly_init(slope);
    acb_init(divisor);
    fmpz_poly_derivative(slope, q);
    fmpz_poly_shift_left(slope, slope, 1);
    arb_fmpz_poly_evaluate_acb(divisor, slope, x, prec);
    arb_fmpz_poly_evaluate_acb(result, p, x, prec);
    acb_div(result, result, divisor, prec);
    fmpz_poly_clear(slope);
    acb_clear(divisor);
}

/* At a simple root of Q_K the indicial equation has the roots 0, ..., K - 2 and
 * K - 1 - Q_(K-1) / (x Q_K'). False if more precision is needed. */
static bool find_exponent(da_point *point, const da_equation *equation, slong digits, slong prec)
{
    const slong order = equation->shape.order;
    acb_struct *const exponent = point->exponent;
    if (order == 0) {
        acb_set_si(exponent, -point->multiplicity);
        return true;
    }
    if (point->multiplicity > 1) {
        acb_indeterminate(exponent);
        return true;
    }
    over_slope(exponent, equation->q[order - 1], equation->q[order], point->x, prec);
    acb_sub_ui(exponent, exponent, (ulong)(order - 1), prec);
    acb_neg(exponent, exponent);
    if (!acb_contains_zero(exponent))
        return decimal_has_digits(exponent, digits);
    return mag_cmp_2exp_si(arb_radref(acb_realref(exponent)), -7 * digits) < 0 &&
           mag_cmp_2exp_si(arb_radref(acb_imagref(exponent)), -7 * digits) < 0;
}

/* Whether Newton's step towards a root of p is a tiny part of x. */
static bool nearly_vanishes(const fmpz_poly_t p, const acb_t x, slong prec)
{
    acb_t step;
    mag_t size;
    acb_init(step);
    mag_init(size);
    over_slope(step, p, p, x, prec);
    acb_get_mag(size, step);
    const bool near = fmpz_poly_is_zero(p) || mag_get_d(size) < NEAR_ROOT;
    acb_clear(step);
    mag_clear(size);
    return near;
}

/* The logarithm of the largest |a_n x^n| n! / |Gamma(n - exponent)| for n in [3 end / 4, end). */
static double envelope(const fmpq_poly_t series, slong end, const da_point *point)
{
    const double log_x = log_modulus(point->x),
                 exponent = nearest_double(acb_realref(point->exponent));
    double most = -INFINITY;
    fmpz_t size;
    fmpz_init(size);
    for (slong i = 3 * end / 4; i < FLINT_MIN(end, series->length); i++) {
        const double n = (double)i;
        fmpz_abs(size, series->coeffs + i);
        if (!fmpz_is_zero(size))
            most = fmax(most, fmpz_dlog(size) + n * log_x + lgamma(n + 1) - lgamma(n - exponent));
    }
    fmpz_clear(size);
    return most;
}

/* How the terms grow, over their second half, beside those of (x_c - x)^exponent: about 0 for the
 * dominant singularity, and negative if the series converges beyond the point. NaN if unknown. */
static double drift(const da_point *point, const da_equation *equation, const da_problem *problem)
{
    if (!acb_is_finite(point->exponent) || equation->matched < LEAST_TERMS_FOR_DRIFT)
        return NAN;
    return envelope(problem->series, equation->matched, point) -
           envelope(problem->series, equation->matched / 2, point);
}

static bool is_defect(const da_point *point, const da_equation *equation, const da_problem *problem,
                      slong prec)
{
    const slong order = equation->shape.order;
    if (order == 0 || !acb_is_finite(point->exponent))
        return false;
    const double exponent = nearest_double(acb_realref(point->exponent)), whole = round(exponent);
    const bool regular =
        whole >= 0 &&
        hypot(exponent - whole, nearest_double(acb_imagref(point->exponent))) < NEAR_INTEGER;
    /* Here the exponent is that of every solution, and there are no logarithms. */
    if (order == 1 && equation->shape.p == DA_HOMOGENEOUS)
        return regular && (!equation->exact || acb_contains_int(point->exponent));
    bool cancels = regular && !equation->exact && whole == (double)(order - 1) &&
                   nearly_vanishes(equation->p, point->x, prec);
    for (slong k = 0; k < order && cancels; k++)
        cancels = nearly_vanishes(equation->q[k], point->x, prec);
    return cancels || drift(point, equation, problem) < log(DECAY);
}

/* The loop ends: each exponent is a quotient whose divisor is not zero. */
static void add_roots(da_points *points, const fmpz_poly_t factor, slong multiplicity,
                      const da_equation *equation, const da_problem *problem, slong digits)
{
    const slong degree = fmpz_poly_degree(factor);
    acb_struct *const roots = _acb_vec_init(degree);
    da_point *const added = points->items + points->count;
    points->count += degree;
    for (slong i = 0; i < degree; i++) {
        acb_init(added[i].x);
        acb_init(added[i].exponent);
        added[i].multiplicity = multiplicity;
    }
    bool done = false;
    for (slong prec = 4 * digits + 128; !done; prec *= 2) {
        arb_fmpz_poly_complex_roots(roots, factor, 0, prec);
        done = true;
        for (slong i = 0; i < degree && done; i++) {
            acb_swap(added[i].x, roots + i);
            done = find_exponent(added + i, equation, digits, prec);
            added[i].defect = done && is_defect(added + i, equation, problem, prec);
        }
    }
    _acb_vec_clear(roots, degree);
}

static int by_modulus(const void *left, const void *right)
{
    const acb_srcptr a = ((const da_point *)left)->x, b = ((const da_point *)right)->x;
    const double first = log_modulus(a), second = log_modulus(b);
    if (first != second)
        return first < second ? -1 : 1;
    return arf_cmp(arb_midref(acb_imagref(b)), arb_midref(acb_imagref(a)));
}

static bool may_be_physical(const da_point *point, const da_equation *equation,
                            const da_problem *problem)
{
    const arb_srcptr x = acb_realref(point->x);
    if (!acb_is_real(point->x))
        return false;
    if (problem->bias && !equation->exact) /* an exact equation has cancelled a false bias */
        return arb_contains_fmpq(x, problem->bias);
    return !point->defect && (problem->negative ? arb_is_negative(x) : arb_is_positive(x));
}

/* The nearest candidate, unless the terms follow one just beyond it and not that one. */
static void choose_physical(da_points *points, const da_equation *equation,
                            const da_problem *problem)
{
    da_point *nearest = NULL;
    for (da_point *point = points->items; point < points->items + points->count; point++) {
        if (!may_be_physical(point, equation, problem))
            continue;
        if (!nearest)
            points->physical = nearest = point;
        if (equation->exact || log_modulus(point->x) > log_modulus(nearest->x) + NEARBY)
            return;
        if (fabs(drift(point, equation, problem)) < LEVEL) {
            points->physical = point;
            for (da_point *passed = nearest; passed < point; passed++)
                passed->defect = passed->defect || may_be_physical(passed, equation, problem);
            return;
        }
    }
}

void da_points_init(da_points *points, const da_equation *equation, const da_problem *problem,
                    slong digits)
{
    fmpz_poly_t leading;
    fmpz_poly_factor_t factors;
    fmpz_poly_init(leading);
    fmpz_poly_factor_init(factors);
    fmpz_poly_set(leading, equation->q[equation->shape.order]);
    while (fmpz_is_zero(leading->coeffs))
        fmpz_poly_shift_right(leading, leading, 1);
    fmpz_poly_factor_squarefree(factors, leading);
    *points = (da_points){.items = flint_calloc((size_t)leading->length, sizeof(da_point))};
    for (slong i = 0; i < factors->num; i++)
        add_roots(points, factors->p + i, factors->exp[i], equation, problem,
                  FLINT_MAX(digits, LEAST_DIGITS));
    qsort(points->items, (size_t)points->count, sizeof(da_point), by_modulus);
    choose_physical(points, equation, problem);
    fmpz_poly_clear(leading);
    fmpz_poly_factor_clear(factors);
}

void da_points_clear(da_points *points)
{
    for (slong i = 0; i < points->count; i++) {
        acb_clear(points->items[i].x);
        acb_clear(points->items[i].exponent);
    }
    flint_free(points->items);
}
