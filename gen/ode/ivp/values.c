/* Raising the precision until each value has its digits. */
#include "gen/ode/ivp/step.h"
#include "runtime/formulas/syntax/error.h"

#include ARB_HEADER(acb_poly.h)

enum {
    GUARD_BITS = 32,
    ZERO_BITS = 3400,  /* a thousand digits more, before a value may pass for zero */
    PLACE_BITS = 1000, /* and before a ball that is a target may pass for singular */
    SHORT_BITS = 1000, /* a centre with longer numerals is slow to step on from */
    MAX_PREC = 1 << 24,
    MAX_LOCAL_TERMS = 1 << 14,
};

typedef struct {
    const gaussian_number *start;
    acb_ptr values;
    gaussian_number point; /* the target, or the midpoint of its ball */
    acb_t offset;          /* the target minus the point */
    slong index;
} stop;

typedef struct {
    const ivp_problem *problem;
    const ivp_target *targets;
    slong derivatives, bits;
    slong prec, next_prec;
    double work;
    ct_error *error;
} driver;

static int side(const gaussian_number *z, const gaussian_number *origin)
{
    int sign = fmpq_cmp(z->im, origin->im);
    sign = sign ? sign : fmpq_cmp(z->re, origin->re);
    return (sign > 0) - (sign < 0);
}

/* By direction from the start, then outwards. */
static int compare_stops(const void *first, const void *second)
{
    const stop *a = first, *b = second;
    int half = side(&a->point, a->start), other = side(&b->point, a->start);
    if (half != other)
        return half - other;
    int turn = gaussian_turn(a->start, &a->point, &b->point);
    return turn ? -turn : half * side(&a->point, &b->point);
}

static bool locate(stop *s, const driver *d)
{
    const ivp_target *target = d->targets + s->index;
    if (!target->ball) {
        gaussian_set(&s->point, &target->exact);
        return true;
    }
    if (!target->ball(s->offset, d->prec, target->context, d->error))
        return false;
    acb_t centre;
    acb_init(centre);
    bool ok = acb_is_finite(s->offset);
    for (int i = 0; ok && i < 2; i++) {
        arf_srcptr part = arb_midref(i ? acb_imagref(s->offset) : acb_realref(s->offset));
        ok = arf_is_zero(part) ||
             (arf_cmpabs_2exp_si(part, MAX_PREC) < 0 && arf_cmpabs_2exp_si(part, -MAX_PREC) > 0);
    }
    if (ok) {
        gaussian_get_acb(centre, s->start, d->prec);
        if (acb_overlaps(centre, s->offset)) {
            gaussian_set(&s->point, s->start);
        } else {
            gaussian_set_midpoint(&s->point, s->offset);
            acb_get_mid(centre, s->offset);
        }
        acb_sub(s->offset, s->offset, centre, d->prec);
    }
    acb_clear(centre);
    return ok || ct_fail(d->error, "point %ld is too large or too small", s->index + 1);
}

/* The derivatives at the solution's point plus the offset; false if no tail could be bounded. */
static bool evaluate_with(stop *s, const ivp_solution *solution, slong derivatives, slong count)
{
    acb_ptr series = _acb_vec_init(count);
    mag_ptr tails = _mag_vec_init(derivatives + 2), radius = tails + derivatives + 1;
    acb_get_mag(radius, s->offset);
    ivp_solution_expand(series, NULL, NULL, solution, count, radius);
    bool real = solution->recurrence.real && acb_is_real(s->offset) &&
                _acb_vec_is_real(solution->seeds, solution->seed_count);
    bool bounded = true;
    for (slong k = 0; k <= derivatives; k++) {
        ivp_solution_tail(tails + k, solution, series, count, radius, k);
        bounded = bounded && mag_is_finite(tails + k);
    }
    for (slong k = 0; k <= derivatives; k++) {
        _acb_poly_evaluate(s->values + k, series, count - k, s->offset, solution->prec);
        arb_add_error_mag(acb_realref(s->values + k), tails + k);
        if (!real)
            arb_add_error_mag(acb_imagref(s->values + k), tails + k);
        _acb_poly_derivative(series, series, count - k, solution->prec);
    }
    _acb_vec_clear(series, count);
    _mag_vec_clear(tails, derivatives + 2);
    return bounded;
}

static bool evaluate(stop *s, const ivp_solution *solution, slong derivatives)
{
    slong count = derivatives + 2 + (acb_is_zero(s->offset) ? 0 : solution->equation->order);
    while (!evaluate_with(s, solution, derivatives, count)) {
        count *= 2;
        if (count > MAX_LOCAL_TERMS || !solution->recurrence.singular)
            return false;
    }
    return true;
}

/* The precision to try next for this value, or 0 if it is good. Solutions can differ in size by
 * `spread` bits, so a value that far below the others is no surprise, and not yet a zero. */
static slong wanted_prec(const driver *d, const acb_t value, slong spread)
{
    slong accuracy = acb_rel_accuracy_bits(value);
    if (accuracy >= d->bits)
        return 0;
    if (!acb_contains_zero(value))
        return d->prec + d->bits - FLINT_MAX(accuracy, 0) + GUARD_BITS + d->prec / 16;
    mag_t size;
    mag_init(size);
    acb_get_mag(size, value);
    bool tiny = mag_cmp_2exp_si(size, -2 * d->bits) < 0;
    mag_clear(size);
    slong enough = 2 * d->bits + 2 * spread + ZERO_BITS;
    if (tiny && d->prec >= enough)
        return 0;
    return tiny ? FLINT_MIN(3 * d->prec, enough + d->prec / 8) : 2 * d->prec;
}

static bool is_on_real_line(const stop *s)
{
    return fmpq_is_zero(s->start->im) && fmpq_is_zero(s->point.im) && acb_is_real(s->offset);
}

/* Whether the way to this stop leads through the solution's point, which sorts before it. */
static bool continues(const stop *s, const ivp_solution *solution)
{
    const gaussian_number *here = &solution->point;
    return (acb_is_zero(s->offset) || is_on_real_line(s)) && gaussian_bits(here) <= SHORT_BITS &&
           side(here, s->start) == side(&s->point, s->start) &&
           gaussian_turn(s->start, here, &s->point) == 0;
}

static ivp_outcome reach(stop *s, ivp_solution *solution, const driver *d)
{
    mag_t slack;
    acb_t ball;
    mag_init(slack);
    acb_init(ball);
    if (!is_on_real_line(s))
        acb_get_mag(slack, s->offset);
    gaussian_get_acb(ball, &s->point, d->prec);
    acb_add(ball, ball, s->offset, d->prec);
    ivp_outcome outcome = IVP_TOO_CLOSE;
    if (!acb_is_zero(s->offset) && !gaussian_equal(&s->point, s->start) &&
        ivp_may_be_singular(solution->equation, ball, d->prec))
        ivp_fail_at_singular_point(solution->equation, &s->point, false, d->error);
    else
        outcome = ivp_walk(solution, &s->point, slack, IVP_MAX_WORK, d->error);
    mag_clear(slack);
    acb_clear(ball);
    return outcome;
}

/* Sets *prec as wanted_prec does, for all the values of a stop. */
static bool visit(slong *prec, stop *s, ivp_solution *solution, const driver *d)
{
    ivp_outcome outcome = reach(s, solution, d);
    *prec = 2 * d->prec;
    if (outcome != IVP_ARRIVED)
        return outcome != IVP_TOO_LONG && !acb_is_zero(s->offset) && d->prec < PLACE_BITS;
    if (!evaluate(s, solution, d->derivatives))
        return true;
    *prec = 0;
    for (slong k = 0; k <= d->derivatives; k++) {
        slong wanted = wanted_prec(d, s->values + k, solution->spread);
        *prec = FLINT_MAX(*prec, wanted);
    }
    return true;
}

/* One pass at one precision. It leaves the unfinished stops first, and their number in *count. */
static bool sweep(driver *d, stop *stops, slong *count)
{
    for (slong i = 0; i < *count; i++)
        if (!locate(stops + i, d))
            return false;
    qsort(stops, (size_t)*count, sizeof *stops, compare_stops);
    ivp_solution origin, solution;
    if (!ivp_solution_init(&origin, d->problem, d->prec, d->error))
        return false;
    ivp_solution_init_copy(&solution, &origin);
    bool ok = true, on_course = true;
    slong unfinished = 0;
    for (slong i = 0; ok && i < *count; i++) {
        if (!on_course || !continues(stops + i, &solution)) {
            ivp_solution_clear(&solution);
            ivp_solution_init_copy(&solution, &origin);
        }
        slong prec;
        solution.work = d->work;
        ok = visit(&prec, stops + i, &solution, d);
        on_course = gaussian_equal(&solution.point, &stops[i].point);
        d->work = solution.work;
        d->next_prec = FLINT_MAX(d->next_prec, prec);
        if (prec > 0) {
            stop later = stops[i];
            stops[i] = stops[unfinished];
            stops[unfinished++] = later;
        }
    }
    *count = unfinished;
    ivp_solution_clear(&origin);
    ivp_solution_clear(&solution);
    return ok;
}

bool ivp_values(acb_ptr values, const ivp_problem *problem, const ivp_target *targets, slong count,
                slong derivatives, slong digits, ct_error *error)
{
    if (digits < 1 || digits > IVP_MAX_DIGITS)
        return ct_fail(error, "the number of digits must be from 1 to %d", IVP_MAX_DIGITS);
    driver d = {.problem = problem, .targets = targets, .derivatives = derivatives, .error = error};
    d.bits = (slong)((double)digits * 3.3219281) + 8;
    d.next_prec = d.bits + GUARD_BITS;
    stop *stops = flint_malloc((size_t)(count + 1) * sizeof *stops);
    for (slong i = 0; i < count; i++) {
        stops[i] = (stop){.start = &problem->start, .index = i};
        stops[i].values = values + i * (derivatives + 1);
        gaussian_init(&stops[i].point);
        acb_init(stops[i].offset);
    }
    bool ok = true;
    for (slong unfinished = count; ok && unfinished > 0;) {
        d.prec = d.next_prec;
        ok = d.prec <= MAX_PREC
                 ? sweep(&d, stops, &unfinished)
                 : ct_fail(error, "past the work limit: %d bits are not enough", MAX_PREC);
    }
    for (slong i = 0; i < count; i++) {
        gaussian_clear(&stops[i].point);
        acb_clear(stops[i].offset);
    }
    flint_free(stops);
    return ok;
}
