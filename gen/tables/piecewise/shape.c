#include "gen/tables/piecewise/shape.h"

#include <float.h>
#include <math.h>

/* Values below 2^NEGLIGIBLE are between 0 and the least double. */
enum { NEGLIGIBLE = -1090 };

/* Sums of terms at the reach, each in units of the leading term. */
typedef struct {
    double lower, higher, past_quick, noise;
    bool lower_may_vanish;
} term_sums;

static double term_size(const arb_poly_t poly, slong index, double reach)
{
    if (index >= poly->length)
        return -INFINITY;
    mag_t size;
    mag_init(size);
    arb_get_mag(size, poly->coeffs + index);
    const double result = bound_log2(size) + (double)index * log2(reach);
    mag_clear(size);
    return result;
}

double shape_term_size(const taylor_model *model, slong index)
{
    return term_size(model->poly, index, model->reach);
}

/* log2 of the tail's largest term, its spill included. */
static double tail_size(const taylor_model *model)
{
    double size = shape_term_size(model, model->tail_index);
    for (slong k = 0; k < model->spill->length; k++)
        size = fmax(size, term_size(model->spill, k, model->reach));
    return size;
}

slong shape_leading_term(const taylor_model *model)
{
    slong leader = 0;
    double largest = -INFINITY;
    for (slong k = 0; k < model->tail_index; k++) {
        const double size = shape_term_size(model, k);
        if (size > largest) {
            largest = size;
            leader = k;
        }
    }
    return leader;
}

static term_sums sum_terms(const taylor_model *model, slong leader, double unit)
{
    term_sums sums = {.lower_may_vanish = true};
    const slong last_quick = QUICK_DEGREE + (leader > 1 ? leader : 0);
    for (slong k = 0; k < FLINT_MIN(model->tail_index, model->poly->length); k++) {
        arb_srcptr coefficient = model->poly->coeffs + k;
        const double size = exp2(shape_term_size(model, k) - unit);
        sums.lower += k < leader ? size : 0;
        sums.higher += k > leader ? size : 0;
        sums.past_quick += k > last_quick ? size : 0;
        sums.noise +=
            exp2(bound_log2(arb_radref(coefficient)) + (double)k * log2(model->reach) - unit);
        if (k < leader && !arb_contains_zero(coefficient))
            sums.lower_may_vanish = false;
    }
    return sums;
}

/* The terms before the leading one cancel it somewhere. That is harmless if it happens very near
 * the centre, where all terms are small; but doubles crowd about 0, so nothing is near enough. */
static bool cancels(const taylor_model *model, const term_sums *sums, slong leader, bool at_zero)
{
    if (sums->lower_may_vanish || (at_zero && leader == 1))
        return false;
    return model->centre == 0 || sums->lower > 0x1p-30;
}

piece_shape shape_of(const taylor_model *model, bool at_zero)
{
    const slong leader = shape_leading_term(model);
    const double unit = shape_term_size(model, leader);
    const double tail = tail_size(model);
    if (unit < NEGLIGIBLE)
        return tail < NEGLIGIBLE ? SHAPE_ROOMY : SHAPE_NEEDS_TERMS;
    if (!isfinite(unit))
        return SHAPE_NEEDS_PRECISION;
    const term_sums sums = sum_terms(model, leader, unit);
    if (sums.noise > 0x1p-170)
        return SHAPE_NEEDS_PRECISION;
    /* A span of two doubles cannot be narrowed, and may leave all to the double-double path. Nor
     * can one of subnormal width, whose reach shrinks no further. */
    const bool subnormal = model->span.hi - model->span.lo <= DBL_MIN;
    const bool can_narrow = !subnormal && nextafter(model->span.lo, INFINITY) < model->span.hi;
    if (can_narrow && sums.past_quick > 0x1p-55)
        return SHAPE_TOO_WIDE;
    if (tail > unit - 108)
        return SHAPE_NEEDS_TERMS;
    if (can_narrow && (sums.higher > 0.6 || cancels(model, &sums, leader, at_zero)))
        return SHAPE_NEAR_ZERO;
    return subnormal || (sums.past_quick < 0x1p-66 && sums.higher < 0.35) ? SHAPE_ROOMY
                                                                          : SHAPE_GOOD;
}
