/* Choosing the steps along a segment. */
#include "gen/ode/ivp/bound.h"
#include "gen/ode/ivp/step.h"
#include "runtime/formulas/syntax/error.h"

enum {
    COARSE_BITS = 5,    /* of a step that stays on the segment */
    FINE_BITS = 16,     /* of one that leaves it */
    BURST_PREC = 1000,  /* from here on, a long numeral is approached a few bits at a time */
    FORECAST_STEP = 16, /* when the work still to come is estimated */
    FORECAST_BITS = 48,
    AIM_WORK = 1000,
};

typedef struct {
    ivp_solution *solution;
    const gaussian_number *target;
    gaussian_number mark; /* on the segment, at or just beside the solution's point */
    gaussian_number next;
    mag_t radius, reach;
} walker;

static slong exponent(const mag_t x)
{
    return fmpz_get_si(MAG_EXPREF(x));
}

static void distance(mag_t result, const gaussian_number *a, const gaussian_number *b)
{
    gaussian_number gap;
    gaussian_init(&gap);
    gaussian_sub(&gap, a, b);
    gaussian_get_mag(result, &gap);
    gaussian_clear(&gap);
}

/* The radius that is free of singular points, and the length of a good step. */
static void measure(mag_t radius, mag_t reach, const ivp_recurrence *recurrence, slong prec)
{
    ivp_leading_radius(radius, recurrence);
    ivp_growth_radius(reach, recurrence, 4 + prec / 6);
    mag_mul_2exp_si(reach, reach, 1);
    mag_min(reach, reach, radius);
    mag_mul_2exp_si(reach, reach, -1);
}

double ivp_step_length(const ode_equation *equation, const gaussian_number *point)
{
    ivp_recurrence recurrence;
    ct_error unused;
    if (!ivp_recurrence_init(&recurrence, equation, point, &unused))
        return 0;
    mag_ptr v = _mag_vec_init(2), radius = v, reach = v + 1;
    measure(radius, reach, &recurrence, 0);
    const double length = mag_get_d(reach);
    _mag_vec_clear(v, 2);
    ivp_recurrence_clear(&recurrence);
    return length;
}

/* The target is in reach. If it has many digits, each step doubles the number that agree with it:
 * the shorter a step, the fewer terms carry its long numerals. */
static void aim_at_target(walker *w, const mag_t gap)
{
    if (w->solution->prec >= BURST_PREC) {
        slong agreed = mag_is_finite(w->reach) ? exponent(w->reach) - exponent(gap) : 0;
        gaussian_round(&w->next, w->target, exponent(gap) - FLINT_MAX(agreed, FINE_BITS));
        if (gaussian_bits(w->target) > 2 * gaussian_bits(&w->next) + FLINT_BITS &&
            agreed < w->solution->prec)
            return;
    }
    gaussian_set(&w->next, w->target);
}

/* Moves the mark on by at most the reach, and aims at a point with short numerals beside it. */
static void aim_along_segment(walker *w)
{
    mag_t part;
    fmpq_t fraction;
    mag_init(part);
    fmpq_init(fraction);
    distance(part, &w->mark, w->target);
    mag_div_lower(part, w->reach, part);
    mag_get_fmpq(fraction, part);
    gaussian_between(&w->mark, &w->mark, w->target, fraction);
    gaussian_round(&w->next, &w->mark, exponent(w->reach) - COARSE_BITS);
    if (gaussian_turn(&w->mark, &w->next, w->target) == 0)
        gaussian_set(&w->mark, &w->next);
    else
        gaussian_round(&w->next, &w->mark, exponent(w->reach) - FINE_BITS);
    mag_clear(part);
    fmpq_clear(fraction);
}

/* Returns whether the target is in reach. */
static bool aim(walker *w)
{
    mag_t gap, far;
    mag_init(gap);
    mag_init(far);
    measure(w->radius, w->reach, &w->solution->recurrence, w->solution->prec);
    distance(gap, &w->solution->point, w->target);
    mag_mul_ui(far, w->reach, 9);
    mag_mul_2exp_si(far, far, -3);
    bool near = mag_cmp(gap, far) <= 0;
    if (near) {
        aim_at_target(w, gap);
        gaussian_set(&w->mark, w->target);
    } else {
        aim_along_segment(w);
    }
    mag_clear(gap);
    mag_clear(far);
    return near;
}

static bool disc_holds(const walker *w, const gaussian_number *z, const mag_t slack)
{
    mag_t gap;
    mag_init(gap);
    distance(gap, &w->solution->point, z);
    mag_add(gap, gap, slack);
    bool holds = mag_cmp(gap, w->radius) < 0;
    mag_clear(gap);
    return holds;
}

/* The steps in the last 2^-halvings of the way. Errs low: half of that stretch, in the longest of
 * the steps at three points on it. */
static double steps_at_end(const walker *w, slong halvings)
{
    mag_ptr v = _mag_vec_init(3), radius = v, reach = v + 1, longest = v + 2;
    gaussian_number sample;
    fmpq_t fraction;
    gaussian_init(&sample);
    fmpq_init(fraction);
    for (slong i = 2; i < 7; i += 2) {
        ivp_recurrence recurrence;
        ct_error unused;
        fmpq_set_si(fraction, i, 7);
        fmpq_div_2exp(fraction, fraction, (ulong)halvings);
        gaussian_between(&sample, w->target, &w->mark, fraction);
        if (ivp_recurrence_init(&recurrence, w->solution->equation, &sample, &unused)) {
            measure(radius, reach, &recurrence, w->solution->prec);
            mag_max(longest, longest, reach);
            ivp_recurrence_clear(&recurrence);
        }
    }
    distance(reach, &w->mark, w->target);
    mag_div(reach, reach, longest);
    mag_mul_2exp_si(reach, reach, -1 - halvings);
    double steps = mag_get_d(reach);
    _mag_vec_clear(v, 3);
    gaussian_clear(&sample);
    fmpq_clear(fraction);
    return steps;
}

/* Steps may crowd at the end, as they do towards an irregular singular point. */
static bool needs_more_steps(const walker *w, double allowed)
{
    double steps = 1;
    for (slong halvings = 0; halvings < FORECAST_BITS && steps > 0.1; halvings += 4) {
        steps = steps_at_end(w, halvings);
        if (steps > allowed)
            return true;
    }
    return false;
}

static ivp_outcome follow(walker *w, const mag_t slack, double limit, ct_error *error)
{
    ivp_solution *solution = w->solution;
    for (slong steps = 0; !gaussian_equal(&solution->point, w->target); steps++) {
        gaussian_number old_mark;
        gaussian_init(&old_mark);
        gaussian_set(&old_mark, &w->mark);
        bool near = aim(w);
        bool clear = steps > 0 || near ||
                     (ivp_segment_is_clear(solution->equation, &old_mark, w->target, error) &&
                      ivp_segment_has_room(solution, w->target, slack, error));
        bool inside = disc_holds(w, &old_mark, slack) && disc_holds(w, &w->mark, slack) &&
                      disc_holds(w, &w->next, slack);
        gaussian_clear(&old_mark);
        if (!clear)
            return IVP_BLOCKED;
        if (!inside)
            return IVP_TOO_CLOSE;
        double before = solution->work;
        if (!gaussian_equal(&w->next, &solution->point) && !ivp_step(solution, &w->next, limit))
            return IVP_TOO_LONG;
        solution->work += AIM_WORK;
        if (solution->work > limit ||
            (steps == FORECAST_STEP &&
             needs_more_steps(w, (limit - solution->work) / (solution->work - before))))
            return IVP_TOO_LONG;
    }
    return IVP_ARRIVED;
}

ivp_outcome ivp_walk(ivp_solution *solution, const gaussian_number *target, const mag_t slack,
                     double limit, ct_error *error)
{
    walker w = {.solution = solution, .target = target};
    gaussian_init(&w.mark);
    gaussian_init(&w.next);
    mag_init(w.radius);
    mag_init(w.reach);
    gaussian_set(&w.mark, &solution->point);
    ivp_outcome outcome = follow(&w, slack, limit, error);
    if (outcome == IVP_TOO_LONG)
        ct_error_set(error, 0, 0, 0,
                     "past the work limit, at %ld bits of precision: the solutions grow, decay or "
                     "oscillate too much on the way; try a nearer point or fewer digits",
                     solution->prec);
    if (outcome == IVP_TOO_CLOSE)
        ct_error_set(error, 0, 0, 0, "the path cannot be told from one through a singular point");
    gaussian_clear(&w.mark);
    gaussian_clear(&w.next);
    mag_clear(w.radius);
    mag_clear(w.reach);
    return outcome;
}

bool ivp_solution_walk(ivp_solution *solution, const gaussian_number *target, ct_error *error)
{
    mag_t none;
    mag_init(none);
    ivp_outcome outcome = ivp_walk(solution, target, none, solution->work + IVP_MAX_WORK, error);
    mag_clear(none);
    return outcome == IVP_ARRIVED;
}
