/* Heuristics only: no enclosure depends on this file. All tests are unchanged by scaling x or f. */
#include "gen/series/pade/poles.h"

#include "gen/support/doubles.h"

#include <math.h>

enum { ROUGH_BITS = 64, SPARE_DEGREES = 2 };

static const double DEFECT_GAP = 0.01;      /* a zero's distance over the next pole's */
static const double DEFECT_EXPONENT = 1e-3; /* a residue too small to be an exponent */
static const double SPLIT_WIDTH = 0.1;      /* poles this close may share one singularity */
static const double DEFECTIVE_RADIUS = 1.15;

/* |a - b| / |a| */
static double separation(const pade_pole *a, const pade_pole *b)
{
    acb_t ratio;
    acb_init(ratio);
    acb_sub(ratio, a->place, b->place, ROUGH_BITS);
    acb_div(ratio, ratio, a->place, ROUGH_BITS);
    const double result = modulus_bound(ratio);
    acb_clear(ratio);
    return result;
}

static double log_size(acb_srcptr z)
{
    const double size = log_modulus(z);
    return isnan(size) ? -HUGE_VAL : size;
}

/* A true pole may have a spurious pair beside it, so a near zero is not enough: it must be much
 * nearer than any other pole. */
static bool is_defect(const pade_poles *poles, const pade_pole *pole, bool dlog)
{
    if (pole->multiplicity > 1 || pole->zero_distance >= DEFECT_GAP)
        return false;
    if (dlog && modulus_bound(pole->residue) < DEFECT_EXPONENT)
        return true;
    for (const pade_pole *other = poles->at; other < poles->at + poles->count; other++)
        if (other != pole && pole->zero_distance >= DEFECT_GAP * separation(pole, other))
            return false;
    return true;
}

void pade_mark_defects(pade_poles *poles, bool dlog)
{
    for (slong i = 0; i < poles->count; i++)
        poles->at[i].defect = is_defect(poles, &poles->at[i], dlog);
}

static bool is_candidate(const pade_pole *pole, pade_region region)
{
    const int side = region == PADE_POSITIVE_AXIS ? 1 : -1;
    return !pole->defect &&
           (region == PADE_WHOLE_PLANE ||
            (acb_is_real(pole->place) && arf_sgn(arb_midref(acb_realref(pole->place))) == side));
}

/* Whether a adds more than b to the coefficient of x^(terms-1), which is residue/place^terms. */
static bool dominates(const pade_pole *a, const pade_pole *b, slong terms)
{
    return log_size(a->residue) - log_size(b->residue) >
           (double)terms * (log_size(a->place) - log_size(b->place));
}

/* Whether the singularity has become two poles just off the axis, so that `chosen` is another. */
static bool has_left_axis(const pade_poles *poles, const pade_pole *chosen, slong terms)
{
    acb_t direction;
    acb_init(direction);
    bool left = false;
    for (const pade_pole *pole = poles->at; pole < chosen && !left; pole++) {
        acb_div(direction, pole->place, chosen->place, ROUGH_BITS);
        const double along = nearest_double(acb_realref(direction));
        const double across = nearest_double(acb_imagref(direction));
        left = !pole->defect && fabs(across) < SPLIT_WIDTH * along && along < 1 - SPLIT_WIDTH &&
               dominates(pole, chosen, terms);
    }
    acb_clear(direction);
    return left;
}

/* Whether the fraction matches so many spare terms that it is taken to be the function. */
static bool is_confirmed(const pade_approximant *a)
{
    return gaussian_poly_degree(&a->numerator) + SPARE_DEGREES <= a->l &&
           gaussian_poly_degree(&a->denominator) + SPARE_DEGREES <= a->m;
}

slong pade_choose_pole(const pade_poles *poles, const pade_approximant *a, pade_region region,
                       bool dlog)
{
    slong chosen = 0;
    while (chosen < poles->count && !is_candidate(&poles->at[chosen], region))
        chosen++;
    if (chosen == poles->count)
        return -1;
    if (!dlog || is_confirmed(a) || poles->at[chosen].multiplicity > 1)
        return chosen;
    const slong terms = a->l + a->m + 1;
    for (slong i = chosen + 1; i < poles->count; i++)
        if (is_candidate(&poles->at[i], region) &&
            dominates(&poles->at[i], &poles->at[chosen], terms))
            chosen = i;
    return has_left_axis(poles, &poles->at[chosen], terms) ? -1 : chosen;
}

bool pade_is_defective(const pade_poles *poles, slong chosen)
{
    for (slong i = 0; chosen >= 0 && i < poles->count; i++)
        if (poles->at[i].defect && log_size(poles->at[i].place) <
                                       log_size(poles->at[chosen].place) + log(DEFECTIVE_RADIUS))
            return true;
    return false;
}
