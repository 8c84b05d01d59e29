#include "gen/series/differential/family.h"

enum { LENGTHS = 4, MOST_P = 10, TERMS_FOR_EACH_P = 5, SHORT_SERIES = 30 };
/* In median deviations: about three standard deviations of a normal sample. */
enum { OUTLIER_HALVES = 9 };

/* Degrees of at least 1 that differ by at most 1, the higher Q taking the higher. */
static void add_members(da_family *family, const da_problem *problem, slong terms, slong order,
                        slong p)
{
    for (slong used = terms; used > terms - LENGTHS && 5 * used >= 4 * terms; used--) {
        const slong unknowns = used - p + (problem->bias != NULL);
        if (unknowns < 2 * (order + 1))
            return;
        da_shape *const shape = &family->members[family->count++].shape;
        *shape = (da_shape){.order = order, .p = p};
        for (slong k = 0; k <= order; k++)
            shape->q[k] = (unknowns + k) / (order + 1) - 1;
    }
}

slong da_family_init(da_family *family, const da_problem *problem, slong terms, slong order,
                     slong p)
{
    *family = (da_family){0};
    arb_init(family->x.mean);
    arb_init(family->x.scatter);
    arb_init(family->exponent.mean);
    arb_init(family->exponent.scatter);
    da_equation_init(&family->last);
    const slong lowest = order != DA_ANY ? order : terms < SHORT_SERIES ? 1 : 2;
    for (slong k = lowest; k <= lowest + (order == DA_ANY); k++) {
        add_members(family, problem, terms, k, p == DA_ANY ? DA_HOMOGENEOUS : p);
        for (slong j = 0; p == DA_ANY && j <= FLINT_MIN(MOST_P, terms / TERMS_FOR_EACH_P); j += 2)
            add_members(family, problem, terms, k, j);
    }
    return family->count;
}

void da_family_clear(da_family *family)
{
    for (slong i = 0; i < family->count; i++)
        da_points_clear(&family->members[i].points);
    arb_clear(family->x.mean);
    arb_clear(family->x.scatter);
    arb_clear(family->exponent.mean);
    arb_clear(family->exponent.scatter);
    da_equation_clear(&family->last);
}

static arb_srcptr value_of(const da_member *member, bool exponent)
{
    return acb_realref(exponent ? member->points.physical->exponent : member->points.physical->x);
}

static int by_midpoint(const void *a, const void *b)
{
    return arf_cmp(arb_midref((arb_srcptr)a), arb_midref((arb_srcptr)b));
}

/* The median of |value - centre| over the members in use. */
static void median_distance(arb_t median, const da_family *family, bool exponent,
                            const arb_t centre, slong prec)
{
    arb_struct *const distances = _arb_vec_init(family->used);
    for (slong i = 0, n = 0; i < family->count; i++)
        if (family->members[i].status == DA_USED) {
            arb_sub(distances + n, value_of(family->members + i, exponent), centre, prec);
            arb_abs(distances + n, distances + n);
            n++;
        }
    qsort(distances, (size_t)family->used, sizeof *distances, by_midpoint);
    arb_set(median, distances + family->used / 2);
    _arb_vec_clear(distances, family->used);
}

static void drop_outliers(da_family *family, bool exponent, slong prec)
{
    arb_t centre, limit, distance;
    arb_init(centre);
    arb_init(limit);
    arb_init(distance);
    for (slong i = 0; i < family->count; i++)
        if (family->members[i].status == DA_USED)
            arb_min(distance, distance, value_of(family->members + i, exponent), prec);
    /* Distances from below every value are in the order of the values. */
    median_distance(centre, family, exponent, distance, prec);
    arb_add(centre, centre, distance, prec);
    median_distance(limit, family, exponent, centre, prec);
    arb_mul_ui(limit, limit, OUTLIER_HALVES, prec);
    arb_mul_2exp_si(limit, limit, -1);
    for (da_member *member = family->members; member < family->members + family->count; member++) {
        if (member->status != DA_USED)
            continue;
        arb_sub(distance, value_of(member, exponent), centre, prec);
        arb_abs(distance, distance);
        if (arb_gt(distance, limit)) {
            member->status = DA_OUTLIER;
            family->used--;
        }
    }
    arb_clear(centre);
    arb_clear(limit);
    arb_clear(distance);
}

static void average(da_estimate *estimate, const da_family *family, bool exponent, slong prec)
{
    arb_t deviation;
    arb_init(deviation);
    for (slong i = 0; i < family->count; i++)
        if (family->members[i].status == DA_USED)
            arb_add(estimate->mean, estimate->mean, value_of(family->members + i, exponent), prec);
    arb_div_si(estimate->mean, estimate->mean, family->used, prec);
    for (slong i = 0; i < family->count; i++)
        if (family->members[i].status == DA_USED) {
            arb_sub(deviation, value_of(family->members + i, exponent), estimate->mean, prec);
            arb_addmul(estimate->scatter, deviation, deviation, prec);
        }
    arb_div_si(estimate->scatter, estimate->scatter, family->used - 1, prec);
    if (family->used > 1)
        arb_sqrtpos(estimate->scatter, estimate->scatter, prec);
    arb_clear(deviation);
}

void da_family_run(da_family *family, const da_problem *problem, slong digits)
{
    for (da_member *member = family->members; member < family->members + family->count; member++) {
        member->status = DA_NO_FIT;
        if (!da_fit(&family->last, &member->shape, problem))
            continue;
        if (family->last.exact) {
            family->count = member - family->members + 1;
            return;
        }
        da_points_init(&member->points, &family->last, problem, digits);
        const da_point *const point = member->points.physical;
        member->status = !point                           ? DA_NO_POINT
                         : acb_is_finite(point->exponent) ? DA_USED
                                                          : DA_REPEATED;
        family->used += member->status == DA_USED;
    }
    if (family->used == 0)
        return;
    const slong prec = 4 * digits + 128;
    if (!problem->bias)
        drop_outliers(family, false, prec);
    drop_outliers(family, true, prec);
    average(&family->x, family, false, prec);
    average(&family->exponent, family, true, prec);
}

slong da_estimate_digits(const da_estimate *estimate, slong most)
{
    arb_t spread;
    arb_init(spread);
    arb_set(spread, estimate->mean);
    arb_add_error(spread, estimate->scatter);
    const slong bits = FLINT_MAX(FLINT_MIN(arb_rel_accuracy_bits(spread), 4 * most), 0);
    arb_clear(spread);
    return 3 * bits / 10;
}

double da_family_work(const da_family *family, const da_problem *problem)
{
    double work = 0;
    for (slong i = 0; i < family->count; i++)
        work += da_work(&family->members[i].shape, problem);
    return work;
}

slong da_family_affordable_terms(const da_problem *problem, slong terms, slong order, slong p)
{
    enum { FEWEST_TERMS = 20 };
    static const double USUAL_WORK = 2e9;
    for (; terms > FEWEST_TERMS; terms -= terms / 10) {
        da_family family;
        da_family_init(&family, problem, terms, order, p);
        const double work = da_family_work(&family, problem);
        da_family_clear(&family);
        if (work <= USUAL_WORK)
            break;
    }
    return terms;
}
