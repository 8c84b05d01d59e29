#include "gen/ode/solve/refine.h"

#include "gen/ode/solve/section.h"
#include "runtime/formulas/syntax/error.h"

#include <math.h>

/* Limits on the work of one run. Slow convergence repays little, and gets little. */
#define FAST_LIMIT 2e11
#define SLOW_LIMIT 2e8
#define PROBE_LIMIT 1e7
#define PROBE_SHARE 0.02 /* of the last run's expected work */
#define FAST_POWER 0.35  /* convergence is fast if the depth grows like this power of the size */

enum {
    FIRST_SIZE = 24,
    MAX_MOVES = 12,
    MAX_STAGES = 64,
    SPARE_BITS = 20,
    DEEP = 100,
    REMOTE_BITS = 12,
    POINT_BITS = 8192, /* the most that is added for values that stay lost in the error */
};

typedef struct {
    double size, depth, log_scale;
} milestone;

typedef struct {
    const solve_problem *problem;
    const survey_part *part;
    spectral_basis basis;
    double log_scale, log_gap;
    double aim;          /* the depth wanted */
    double power, drift; /* the depth and the best scale grow like these powers of the size */
    milestone last, tuned[3];
    slong tunings, flat_stages;
    bool lagging; /* the last run gained far less than expected, so small steps will not do */
    trial best, previous;
} climb;

static double expected_depth(const climb *c, double size)
{
    return c->last.size > 0 ? c->last.depth * pow(size / c->last.size, c->power) : DEEP / 2.0;
}

static double working_bits(const climb *c, double size)
{
    const double seen = c->best.count > 0 ? c->best.depth : 0;
    return fmin(1.05 * c->aim, 1.3 * fmax(expected_depth(c, size), seen) + 32) + SPARE_BITS;
}

static double work_at(const climb *c, double size)
{
    const slong fixed = c->problem->options->precision;
    return section_work(size, c->part->width, c->part->count,
                        fixed ? (double)fixed : working_bits(c, size) + 128);
}

static double size_for_aim(const climb *c)
{
    return c->last.size * pow(1.04 * c->aim / c->last.depth, 1 / c->power) + 2;
}

static bool run(trial *t, climb *c, slong size, bool keep_gap)
{
    if (c->problem->options->scale)
        fmpq_set(c->basis.scale, c->problem->options->scale);
    else
        solve_short_power(c->basis.scale, c->log_scale);
    const trial_plan plan = {&c->basis,  size,    c->part->count, working_bits(c, (double)size),
                             c->log_gap, keep_gap};
    return trial_run(t, c->problem, plan);
}

/* Multiplies the scale by 2^step, or moves the shift by about step/4 scales. */
static void move(climb *c, bool shift, double step)
{
    if (!shift) {
        c->log_scale += step;
        return;
    }
    fmpq_t distance;
    fmpq_init(distance);
    solve_short_power(distance, floor(c->log_scale + log2(fabs(step))) - 2);
    (step < 0 ? fmpq_sub : fmpq_add)(c->basis.shift, c->basis.shift, distance);
    fmpq_clear(distance);
}

/* Walks in one direction, or else in the other, while the depth grows. */
static bool walk(climb *c, bool shift, double step)
{
    for (int moves = 0; moves < MAX_MOVES && c->best.depth < c->aim; moves++) {
        trial probe;
        move(c, shift, step);
        if (!run(&probe, c, c->best.size, c->best.depth > DEEP))
            return false;
        if (probe.depth > c->best.depth + 0.3) {
            trial_clear(&c->best, c->problem);
            c->best = probe;
            c->log_gap = probe.log_gap;
            continue;
        }
        trial_clear(&probe, c->problem);
        step = -step;
        move(c, shift, step);
        if (moves > 0)
            break;
    }
    return true;
}

static bool tune(climb *c)
{
    const solve_options *options = c->problem->options;
    const double step = c->tunings < 2 || c->best.depth < DEEP / 2.0 ? 0.5 : 0.2;
    if (!options->scale && !walk(c, false, step))
        return false;
    if (!options->shift && c->basis.parity == SPECTRAL_BOTH && !walk(c, true, step))
        return false;
    c->tuned[2] = c->tuned[1];
    c->tuned[1] = c->tuned[0];
    c->tuned[0] = (milestone){(double)c->best.size, c->best.depth, c->log_scale};
    if (++c->tunings >= 3)
        c->drift = fmin(
            fmax((c->log_scale - c->tuned[2].log_scale) / log2(c->tuned[0].size / c->tuned[2].size),
                 0),
            0.5);
    return true;
}

static bool worth_tuning(const climb *c, double size)
{
    if (c->last.size == 0)
        return true;
    const double final_work = fmin(work_at(c, size_for_aim(c)), FAST_LIMIT);
    const double limit = c->power > FAST_POWER ? 30 * PROBE_LIMIT : PROBE_LIMIT;
    return c->last.depth < c->aim && size >= 1.5 * c->last.size &&
           work_at(c, size) < fmin(limit, (c->tunings < 3 ? 8 : 1) * PROBE_SHARE * final_work);
}

static bool advance(climb *c, slong size)
{
    const bool tuning = worth_tuning(c, (double)size);
    const bool near = (double)size < 1.5 * c->last.size;
    if (c->last.size > 0) /* the nudge keeps any two runs' scales apart */
        c->log_scale += c->drift * log2((double)size / c->last.size) - 0.03;
    trial_clear(&c->previous, c->problem);
    c->previous = c->best;
    c->best = (trial){0};
    if (!run(&c->best, c, size, near && c->last.depth > DEEP))
        return false;
    c->log_gap = c->best.log_gap;
    if (tuning && !tune(c))
        return false;
    const double depth = fmax(c->best.depth, 1);
    if (c->last.size > 0 && !near && depth < c->aim) {
        c->power = log(depth / c->last.depth) / log((double)size / c->last.size);
        c->power = fmin(fmax(c->power, 0.05), 1);
        c->flat_stages =
            depth > DEEP / 5.0 && depth < c->last.depth + (depth > DEEP / 2.0 ? 1 : 0.1)
                ? c->flat_stages + 1
                : 0;
    }
    const double promised = fmin(expected_depth(c, (double)size), c->aim) - c->last.depth;
    c->lagging = c->last.size > 0 && depth < c->aim && depth - c->last.depth < promised / 2;
    c->last = (milestone){(double)size, depth, c->log_scale};
    solve_report(c->problem, size, c->best.precision, depth);
    return true;
}

/* 0 once a limit is met. */
static slong next_size(const climb *c)
{
    const slong fixed = c->problem->options->size;
    const double last = c->last.size, least = c->lagging ? 2 * last : 1.04 * last + 4;
    const bool fast = c->power > FAST_POWER && c->last.depth > DEEP / 2.0;
    double size = fmax(size_for_aim(c), least);
    if (size > 3 * last)
        size = worth_tuning(c, 2 * last) || !fast ? 2 * last : size > 12 * last ? 4 * last : size;
    if (fixed)
        return last >= (double)fixed                                ? 0
               : size < (double)fixed / 2 && c->last.depth < c->aim ? (slong)size
                                                                    : fixed;
    const bool in_reach = work_at(c, size_for_aim(c)) < 15 * SLOW_LIMIT;
    const double limit = solve_limit(c->problem, fast || in_reach ? FAST_LIMIT : SLOW_LIMIT);
    const double worthwhile = fmin(size, 1.5 * last);
    while (size >= worthwhile && work_at(c, size) > limit)
        size *= 0.9;
    return size < worthwhile || c->flat_stages >= 2 ? 0 : (slong)size;
}

/* Short of the aim, the digits come from a somewhat smaller run. Where convergence is slow, much
 * of the error is common to both, hence the doubt. */
static bool settle(climb *c)
{
    const bool deep = c->best.depth > DEEP;
    const slong size = FLINT_MAX(c->best.size * (deep ? 7 : 5) / 8, c->part->count + 1);
    c->log_scale -= 0.1;
    trial_clear(&c->previous, c->problem);
    if (!run(&c->previous, c, size, true))
        return false;
    trial_compare(&c->best, &c->previous, c->problem, deep ? 1 : 2, true);
    return true;
}

/* The work that one run may spend on a value still lost in the error. There is little hope for a
 * point thousands of times farther out than the equation's features. */
static double search_limit(const solve_problem *problem)
{
    const double centre = fmpq_get_d(problem->basis.shift);
    const double reach = exp2(problem->terrain.log_far + REMOTE_BITS);
    bool remote = false;
    for (slong j = 0; j < problem->options->point_count; j++)
        remote |= fabs(fmpq_get_d(problem->options->points + j) - centre) > reach;
    return solve_limit(problem, (remote ? 2 : 15) * SLOW_LIMIT);
}

/* Whether the last two runs agree; if they should and do not, the aim rises. */
static bool arrived(climb *c, double wanted, double first_aim)
{
    if (c->previous.count == 0 ||
        fmin(c->previous.depth, c->best.depth) < c->aim - SPARE_BITS / 2.0)
        return false;
    /* A piece that looks blank may hold a tail, which is sought for as long as that is cheap. */
    const bool costly = work_at(c, c->last.size * pow(2, 1 / c->power)) > SLOW_LIMIT;
    const double bits = trial_compare(&c->best, &c->previous, c->problem, 1, costly);
    if (bits >= wanted || (c->aim > 2 * first_aim + POINT_BITS && bits <= 0))
        return true;
    const bool searched = bits <= 0 && c->aim > 2 * first_aim;
    c->aim += bits > 0 ? wanted - bits + SPARE_BITS : c->aim;
    return searched && work_at(c, size_for_aim(c)) > search_limit(c->problem);
}

static bool ascend(climb *c, slong size, double wanted)
{
    const solve_options *options = c->problem->options;
    const double first_aim = c->aim;
    for (int stage = 0; stage < MAX_STAGES && size > 0; stage++) {
        if (!advance(c, size))
            return false;
        if ((!options->size || size == options->size) && arrived(c, wanted, first_aim))
            return true;
        size = next_size(c);
    }
    return settle(c);
}

bool refine_part(trial *best, bool *stalled, const solve_problem *problem, const survey_part *part,
                 double evidence)
{
    const solve_options *options = problem->options;
    const double wanted = (double)options->digits * log2(10) + 0.01;
    climb c = {.problem = problem,
               .part = part,
               .log_scale = problem->terrain.log_scale,
               .log_gap = part->log_gap,
               .aim = fmax(wanted + SPARE_BITS, evidence),
               .power = 1};
    if (options->size && options->size < 2 * part->count + 2)
        return ct_fail(problem->error, "the size is too small for so many solutions");
    if (options->size && isinf(section_work((double)options->size, part->width, part->count,
                                            fmax(c.aim, (double)options->precision))))
        return ct_fail(problem->error, "this size and precision would take over 2 GiB");
    spectral_basis_init_copy(&c.basis, &problem->basis);
    c.basis.parity = part->parity;
    slong size = FLINT_MAX(FIRST_SIZE + 4 * part->count, part->size / 8);
    size = options->size ? FLINT_MIN(size, options->size) : size;
    const bool done = ascend(&c, size, wanted);
    *stalled = c.flat_stages >= 2;
    *best = c.best;
    if (!done)
        trial_clear(best, problem);
    trial_clear(&c.previous, problem);
    spectral_basis_clear(&c.basis);
    return done;
}
