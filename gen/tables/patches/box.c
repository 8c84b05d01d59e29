#include "gen/tables/patches/box.h"

#include "gen/ode/ivp/recurrence.h"
#include "gen/support/doubles.h"
#include "runtime/formulas/syntax/error.h"

#include <math.h>

enum { ROOT_PRECISION = 192 };

#define GREATEST_COORDINATE 1e100

/* Returns the double nearest to x if x is within the side, and otherwise NaN. */
static double clamp(fmpq_t result, const fmpq_t x, ct_interval side)
{
    rational_set_double(result, side.lo);
    if (fmpq_cmp(x, result) < 0)
        return NAN;
    rational_set_double(result, side.hi);
    if (fmpq_cmp(x, result) > 0)
        return NAN;
    fmpq_set(result, x);
    return rational_nearest_double(x);
}

static bool may_meet(const arb_t x, ct_interval side)
{
    arb_t end;
    arb_init(end);
    arb_set_d(end, side.lo);
    const bool below = arb_lt(x, end);
    arb_set_d(end, side.hi);
    const bool above = arb_gt(x, end);
    arb_clear(end);
    return !below && !above;
}

void box_enter(gaussian_number *nearest, double anchor[2], const gaussian_number *start,
               const ct_interval sides[2])
{
    anchor[0] = clamp(nearest->re, start->re, sides[0]);
    anchor[1] = clamp(nearest->im, start->im, sides[1]);
}

static bool start_is_regular_singular(const ivp_problem *problem)
{
    ivp_recurrence recurrence;
    ct_error unused;
    if (!ivp_recurrence_init(&recurrence, problem->equation, &problem->start, &unused))
        return false;
    const bool singular = recurrence.singular;
    ivp_recurrence_clear(&recurrence);
    return singular;
}

/* The balls of the singular points are disjoint, so the one that holds the start has no other. */
bool box_check(const ivp_problem *problem, const ct_interval sides[2], ct_error *error)
{
    for (int axis = 0; axis < 2; axis++)
        if (!(sides[axis].lo >= -GREATEST_COORDINATE && sides[axis].hi <= GREATEST_COORDINATE))
            return ct_fail(error, "the box must lie within %g of both axes", GREATEST_COORDINATE);
    const bool harmless = start_is_regular_singular(problem);
    slong count;
    acb_ptr points = ivp_singular_points(&count, problem->equation, ROOT_PRECISION);
    bool clear = true;
    for (slong i = 0; clear && i < count; i++) {
        const arb_struct *const re = acb_realref(points + i), *const im = acb_imagref(points + i);
        if (harmless && arb_contains_fmpq(re, problem->start.re) &&
            arb_contains_fmpq(im, problem->start.im))
            continue;
        if (may_meet(re, sides[0]) && may_meet(im, sides[1]))
            clear = ct_fail(error, "the box holds the singular point %.10g%+.10gi of the equation",
                            nearest_double(re), nearest_double(im));
    }
    if (count > 0)
        _acb_vec_clear(points, count);
    return clear;
}

enum { SAMPLES_ON_A_LINE = 16, SAMPLES_ON_A_SIDE = 4 };

/* At a zero any change is a leading one. So each sample has a neighbour, a little further inside,
 * that must change too. */
static void place_pair(ivp_target pair[2], const ode_equation *equation, const ct_interval sides[2],
                       const double fractions[2])
{
    double at[2];
    for (int i = 0; i < 2; i++) {
        const double length = i == 0 ? 0 : ivp_step_length(equation, &pair->exact);
        for (int axis = 0; axis < 2; axis++) {
            const ct_interval side = sides[axis];
            const double width = side.hi - side.lo;
            const double inwards = copysign(fmin(width / 16, length) / 3, 0.5 - fractions[axis]);
            at[axis] = fmin(fmax(side.lo + fractions[axis] * width + inwards, side.lo), side.hi);
        }
        gaussian_init(&pair[i].exact);
        rational_set_double(pair[i].exact.re, at[0]);
        rational_set_double(pair[i].exact.im, at[1]);
    }
}

ivp_rounding box_find_rounding(const ivp_problem *problem, const ivp_formulas *initial,
                               const ct_interval sides[2])
{
    const int rows = sides[1].lo < sides[1].hi ? SAMPLES_ON_A_SIDE : 1;
    const int columns = SAMPLES_ON_A_LINE / rows;
    ivp_target targets[2 * SAMPLES_ON_A_LINE] = {0};
    for (slong i = 0; i < SAMPLES_ON_A_LINE; i++) {
        const slong column = i % columns, row = i / columns;
        const double fractions[] = {(double)column / (columns - 1),
                                    (double)row / (SAMPLES_ON_A_SIDE - 1)};
        place_pair(targets + 2 * i, problem->equation, sides, fractions);
    }
    /* The branch is that of the tables. */
    gaussian_number entry;
    double unused[2];
    gaussian_init(&entry);
    box_enter(&entry, unused, &problem->start, sides);
    const ivp_path path = {problem, &entry, 1};
    const ivp_problem route =
        gaussian_equal(&entry, &problem->start) ? *problem : ivp_path_problem(&path);
    const slong count = sizeof targets / sizeof *targets;
    const ivp_rounding result = ivp_find_rounding(&route, initial, targets, count, 0, 2);
    gaussian_clear(&entry);
    for (slong i = 0; i < count; i++)
        gaussian_clear(&targets[i].exact);
    return result;
}
