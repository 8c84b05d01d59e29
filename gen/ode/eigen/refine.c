#include "gen/ode/eigen/refine.h"

enum { MOST_CLIMB = 16, BLIND_CLIMB = 3, FIRST_BITS = 64 };

typedef struct {
    eigen_state *state;
    const eigen_sector *sector;
    const eigen_window *window;
    const eigen_goal *goal;
    arf_t estimate, middle;
    arf_t edge; /* the eigenfunction has no zero from here on */
    /* To base 2: half the length where W < lambda; lambda - floor; the window's hi - lo. */
    double log_reach, log_height, log_width;
    double first_scale;
    eigen_plan plan;
    eigen_trial best; /* at this size, from `plan` */
    double missing;   /* bits by which its residual is too large; infinite if that is unknown */
    slong extra_bits;
    bool tuned; /* the scale has been tuned for this state */
} search;

static double log_difference(const arf_t a, const arf_t b)
{
    arf_t t;
    arf_init(t);
    arf_sub(t, a, b, 30, ARF_RND_UP);
    const double result = eigen_log2(t);
    arf_clear(t);
    return result;
}

static double log_bound(const mag_t x)
{
    arf_t t;
    arf_init(t);
    arf_set_mag(t, x);
    const double result = eigen_log2(t);
    arf_clear(t);
    return result;
}

/* A level safely above the eigenvalue, which may itself be just above hi. */
static void get_ceiling(arf_t level, const eigen_window *window)
{
    arf_mul_2exp_si(level, window->hi, 1);
    arf_sub(level, level, window->lo, ARF_PREC_EXACT, ARF_RND_DOWN);
}

static bool locate(search *s)
{
    get_ceiling(s->estimate, s->window);
    if (!eigen_turning_point(s->edge, s->sector, s->estimate, 1) ||
        !eigen_turning_point(s->middle, s->sector, s->estimate, -1))
        return false;
    s->log_reach = log_difference(s->edge, s->middle) - 1;
    s->log_height = log_difference(s->window->hi, s->sector->potential->floor);
    s->log_width = log_difference(s->window->hi, s->window->lo);
    arf_add(s->middle, s->middle, s->edge, ARF_PREC_EXACT, ARF_RND_DOWN);
    arf_mul_2exp_si(s->middle, s->middle, -1);
    if (s->sector->potential->even)
        arf_zero(s->middle);
    s->first_scale = eigen_choose_frame(s->middle, s->log_reach, s->sector, s->window->hi);
    arf_add(s->estimate, s->window->lo, s->window->hi, ARF_PREC_EXACT, ARF_RND_DOWN);
    arf_mul_2exp_si(s->estimate, s->estimate, -1);
    return true;
}

static double bits_reached(const search *s)
{
    return fmax(0, s->log_height - s->best.log_error);
}

static double bits_wanted(const search *s)
{
    return (double)s->goal->digits * log2(10) + 8;
}

/* The enclosure's width goes as the square of the residual. */
static double missing_in_value(const search *s)
{
    const arb_struct *const energy = s->state->energy;
    const double log_radius = log_bound(arb_radref(energy));
    if (!arb_contains_zero(energy))
        return (log_radius - eigen_log2(arb_midref(energy)) + bits_wanted(s)) / 2;
    const fmpq *const c = s->sector->potential->c;
    const double log_c = (fmpz_dlog(fmpq_numref(c)) - fmpz_dlog(fmpq_denref(c))) / log(2);
    return (log_radius - fmin(0, log_c + s->log_width) + 2 * bits_wanted(s)) / 2;
}

static double missing_in_function(search *s, const arb_t lambda)
{
    arb_t ceiling;
    arb_init(ceiling);
    get_ceiling(arb_midref(ceiling), s->window);
    const bool has_sign =
        eigen_enclose_function(&s->best, s->window, lambda, s->sector->potential->floor, s->edge) &&
        arb_le(lambda, ceiling);
    arb_clear(ceiling);
    const double missing = log_bound(s->best.f.distance) + s->log_reach / 2 + bits_wanted(s);
    return has_sign ? missing : fmax(missing, bits_reached(s) / 2 + 1);
}

static void assess(search *s)
{
    arb_t lambda, energy;
    arb_init(lambda);
    arb_init(energy);
    s->missing = INFINITY;
    if (eigen_enclose_value(lambda, &s->best, s->window)) {
        eigen_energy(energy, s->sector->potential, lambda, 2 * s->plan.precision + 64);
        if (mag_cmp(arb_radref(energy), arb_radref(s->state->energy)) < 0)
            arb_swap(s->state->energy, energy);
        s->missing = missing_in_value(s);
        if (s->goal->functions)
            s->missing = fmax(s->missing, missing_in_function(s, lambda));
    }
    arb_clear(lambda);
    arb_clear(energy);
}

/* Keeps the trial function of that scale if it is the best so far. */
static bool try_scale(search *s, double log_scale)
{
    eigen_plan plan = s->plan;
    plan.log_scale = log_scale;
    eigen_trial trial;
    eigen_trial_init(&trial);
    arf_t estimate;
    arf_init(estimate);
    arf_set(estimate, s->estimate);
    const bool found = eigen_trial_find(&trial, estimate, s->sector, s->window, s->middle, plan);
    if (found && trial.log_error < s->best.log_error) {
        const eigen_trial worse = s->best;
        s->best = trial;
        trial = worse;
        s->plan = plan;
        arf_swap(s->estimate, estimate);
        assess(s);
    }
    arf_clear(estimate);
    eigen_trial_clear(&trial);
    return found;
}

/* Whether the residual is well below the distance to other states. */
static bool is_resolved(const search *s)
{
    return s->best.log_error < s->log_width - 3;
}

/* Near the goal, a slightly larger size is cheaper than a better scale. */
static bool is_close(const search *s)
{
    return s->missing <= (s->tuned ? bits_reached(s) / 8 : 0);
}

static bool climb(search *s)
{
    const double start = s->plan.log_scale;
    double step = bits_reached(s) < 40 ? 0.6 : 0.25;
    for (int k = 0; k < (is_resolved(s) ? MOST_CLIMB : BLIND_CLIMB) && !is_close(s); k++) {
        const double from = s->plan.log_scale;
        if (!try_scale(s, from + step))
            return false;
        if (s->plan.log_scale != from)
            continue;
        if (from != start || step < 0)
            break;
        step = -step;
    }
    s->tuned = true;
    return true;
}

/* Far out the basis is nearly dependent, and a q of wide range makes that worse. */
static slong precision_for(const search *s, double bits)
{
    const eigen_potential *const w = s->sector->potential;
    const double poles = (double)fmpz_poly_degree(w->q);
    const double level = fmax((double)fmpz_poly_degree(w->p), poles);
    const double range = poles * fabs(s->plan.log_scale) + (double)labs(fmpz_poly_max_bits(w->q));
    const double offset = fmax(0, eigen_log2(s->window->hi) - s->log_height);
    return (slong)(bits + (2 * level + 4) * log2((double)s->plan.size) + 2 * offset +
                   (poles > 0 ? 2 * range : 0) + 2 * (s->log_height - s->log_width)) +
           32 + s->extra_bits;
}

/* For a decay like exp(-|x|^d), the best scale grows as size^(1/d); poles hold it back. */
static double scale_exponent(const eigen_potential *w)
{
    const slong poles = fmpz_poly_degree(w->q);
    const double decay = w->confining ? (double)(fmpz_poly_degree(w->p) - poles) / 2 + 1 : 1;
    return 1 / (poles > 0 ? 2 * decay + 1 : decay);
}

/* `rate` is the bits lately gained for each basis function. The last size is reached in one long
 * stride, since the scale is tuned at all the others. */
static void grow(search *s, double rate)
{
    const double size = (double)s->plan.size, bits = bits_reached(s);
    double factor = 2;
    if (is_resolved(s) && isfinite(s->missing) && rate > 0) {
        factor = fmax(1.1, 1 + 1.1 * (s->missing + 4) / (rate * size));
        factor = factor <= 4 && factor * size < 1e9 ? factor : fmin(3, fmax(1.5, factor / 3.5));
    }
    s->plan.size = (slong)(factor * size);
    if (is_resolved(s))
        s->plan.log_scale += scale_exponent(s->sector->potential) * log2(factor);
    s->plan.precision = precision_for(s, fmin(1.3 * factor * bits, bits + s->missing) + FIRST_BITS);
}

static bool converge(search *s)
{
    double last_bits = 0, last_size = 0;
    for (;;) {
        s->best.log_error = s->missing = INFINITY;
        if (!try_scale(s, s->plan.log_scale))
            return false;
        /* Until the state is resolved, the residual may have led the scale astray. */
        if (s->missing > 0 && !is_resolved(s) && s->plan.log_scale != s->first_scale &&
            !try_scale(s, s->first_scale))
            return false;
        if (!climb(s))
            return false;
        if (s->missing <= 0)
            return true;
        const double bits = bits_reached(s), size = (double)s->plan.size;
        if (bits < last_bits + 1)
            s->extra_bits += FIRST_BITS;
        grow(s, (bits - last_bits) / (size - last_size));
        last_bits = bits;
        last_size = size;
    }
}

/* The plan that is kept between indices has its scale relative to the first scale. */
static void start(search *s, const eigen_plan *previous)
{
    s->plan = *previous;
    s->plan.log_scale += s->first_scale;
    if (previous->size > 0) {
        s->plan.size += 4;
        return;
    }
    s->plan.size = (3 * s->state->index + 48) >> s->sector->potential->even;
    s->plan.precision = precision_for(s, FIRST_BITS);
}

/* Gives back some of the size that was to spare. */
static void hand_on(eigen_plan *plan, const search *s)
{
    const double spare = fmin(0.25, fmax(0, -s->missing - 8) / (4 * bits_reached(s) + 1));
    *plan = s->plan;
    plan->log_scale -= s->first_scale;
    plan->size -= (slong)(spare * (double)plan->size);
}

bool eigen_refine(eigen_state *state, eigen_plan *plan, const eigen_sector *sector,
                  const eigen_window *window, const eigen_goal *goal)
{
    search s = {.state = state, .sector = sector, .window = window, .goal = goal};
    arf_init(s.estimate);
    arf_init(s.middle);
    arf_init(s.edge);
    eigen_trial_init(&s.best);
    bool done = locate(&s);
    if (done) {
        start(&s, plan);
        done = converge(&s);
    }
    if (done)
        hand_on(plan, &s);
    if (done && goal->functions) {
        const spectral_expansion unused = state->function;
        state->function = s.best.f;
        s.best.f = unused;
        fmpq *const shift = state->function.basis.shift;
        fmpq_add(shift, shift, sector->potential->centre);
    }
    arf_clear(s.estimate);
    arf_clear(s.middle);
    arf_clear(s.edge);
    eigen_trial_clear(&s.best);
    return done;
}
