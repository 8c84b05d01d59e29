#include "gen/tables/piecewise/sweep.h"

#include "gen/support/doubles.h"
#include "gen/tables/piecewise/piece.h"
#include "gen/tables/piecewise/shape.h"

#include <math.h>

enum { MAX_TERMS = 256, FORECAST_PIECES = 256, FORECAST_SAMPLES = 16 };

typedef struct {
    const ivp_problem *problem;
    ct_interval domain;
    size_t max_bytes;
    piecewise_table *tables;
    ct_error *error;
    int derivative;
    double anchor;        /* where both walks begin: the domain's double nearest to the start */
    bool anchor_is_start; /* as nearly as a double can be */
    slong precision;
    ivp_solution solution; /* in or at the latest piece */
    taylor_model model;
} sweep;

static const char *variable_name(const sweep *s)
{
    return s->problem->equation->names.variable;
}

static bool walk_to(ivp_solution *solution, double x, ct_error *error)
{
    gaussian_number target;
    gaussian_init(&target);
    gaussian_set_double(&target, x);
    const bool arrived = ivp_solution_walk(solution, &target, error);
    gaussian_clear(&target);
    return arrived;
}

static void replace_solution(sweep *s, ivp_solution *fresh)
{
    ivp_solution_clear(&s->solution);
    s->solution = *fresh;
}

/* A solution stays at the start for as long as it can, since its exact zeros are known there. */
static bool restart_at(sweep *s, double x)
{
    ivp_solution fresh;
    if (!ivp_solution_init(&fresh, s->problem, s->precision, s->error))
        return false;
    replace_solution(s, &fresh);
    return (s->anchor_is_start && x == s->anchor) || walk_to(&s->solution, x, s->error);
}

static bool raise_precision(sweep *s, double x)
{
    s->precision *= 2;
    if (s->precision > SWEEP_MAX_PRECISION)
        return ct_fail(s->error, "near %s = %.6g the solution needs more than %d bits of precision",
                       variable_name(s), x, SWEEP_MAX_PRECISION);
    return restart_at(s, x);
}

static piece_shape expand(sweep *s, const ivp_solution *solution, ct_interval span, double centre,
                          bool at_zero)
{
    for (slong count = MODEL_MIN_TERMS; count <= MAX_TERMS; count *= 2) {
        model_expand(&s->model, solution, span, centre, s->derivative, count);
        const piece_shape shape = shape_of(&s->model, at_zero);
        if (shape != SHAPE_NEEDS_TERMS)
            return shape;
    }
    return SHAPE_TOO_WIDE;
}

static bool is_good(piece_shape shape)
{
    return shape == SHAPE_GOOD || shape == SHAPE_ROOMY;
}

/* Moves the solution to the centre if the piece is good. */
static bool try_centre(piece_shape *shape, sweep *s, ct_interval span, double centre, bool at_zero)
{
    ivp_solution moved;
    ivp_solution_init_copy(&moved, &s->solution);
    const bool arrived = walk_to(&moved, centre, s->error);
    if (arrived)
        *shape = expand(s, &moved, span, centre, at_zero);
    if (arrived && is_good(*shape))
        replace_solution(s, &moved);
    else
        ivp_solution_clear(&moved);
    return arrived;
}

/* x - centre must be exact: either the centre is 0, or the ends are within a factor of 2
 * (Sterbenz). A first piece is expanded where the solution stands, so that a width that is far too
 * large costs no walk. */
static bool try_span(piece_shape *shape, sweep *s, double from, double to)
{
    const ct_interval span = {fmin(from, to), fmax(from, to)};
    const bool at_origin = from == 0 || to == 0;
    *shape = SHAPE_TOO_WIDE;
    if (!at_origin && (fabs(from) > 2 * fabs(to) || fabs(to) > 2 * fabs(from)))
        return true;
    if (from == s->anchor && to != 0) {
        *shape = expand(s, &s->solution, span, from, false);
        return true;
    }
    if (at_origin)
        return try_centre(shape, s, span, 0, false);
    double centre = span.lo + (span.hi - span.lo) / 2;
    if (!try_centre(shape, s, span, centre, false))
        return false;
    if (*shape == SHAPE_NEAR_ZERO && model_find_zero(&centre, &s->model))
        return try_centre(shape, s, span, centre, true);
    return true;
}

/* The next multiple of `width` from `from` towards `end`, but at least the next double. */
static double next_boundary(double from, double end, double width)
{
    const double sign = end > from ? 1 : -1, x = sign * from, rest = fmod(x, width);
    const double next = fmax(x - rest + (rest < 0 ? 0 : width), nextafter(x, INFINITY));
    return sign * fmin(next, sign * end) + 0.0;
}

/* The piece at a singular start is never a sliver, since the next could be no wider. */
static double piece_end(const sweep *s, double from, double end, double width)
{
    const double to = next_boundary(from, end, width);
    const bool at_singular_start = from == s->anchor && s->solution.recurrence.singular;
    if (at_singular_start && to != 0 && to != end && fabs(to - from) < width / 4)
        return next_boundary(to, end, width);
    return to;
}

/* Adds the piece that begins at *from, moves that on, and leaves the width to try next. */
static bool add_piece(sweep *s, double *from, double end, double *width)
{
    for (;;) {
        const double to = piece_end(s, *from, end, *width);
        piece_shape shape;
        if (!try_span(&shape, s, *from, to))
            return false;
        if (is_good(shape)) {
            model_absorb_spill(&s->model);
            if (!piece_add(s->tables + s->derivative, &s->model))
                return ct_fail(s->error, "near %s = %.6g the solution exceeds 2^(2^30)",
                               variable_name(s), *from);
            turns_add(s->tables + s->derivative, &s->model);
            if (shape == SHAPE_ROOMY && fabs(to - *from) >= *width)
                *width *= 2;
            *from = to;
            return true;
        }
        if (shape == SHAPE_NEEDS_PRECISION) {
            if (!raise_precision(s, *from))
                return false;
        } else if (to == nextafter(*from, end)) {
            return ct_fail(s->error,
                           "near %s = %.17g the solution is too steep, or a singular point too "
                           "near, for pieces that end at doubles",
                           variable_name(s), *from);
        } else {
            while (piece_end(s, *from, end, *width) == to)
                *width /= 2;
        }
    }
}

static size_t bytes_so_far(const sweep *s)
{
    return table_bytes(s->tables) + table_bytes(s->tables + 1);
}

static bool fail_for_size(const sweep *s, const char *verb, double bytes)
{
    return ct_fail(s->error,
                   "the tables %s %.3g KiB, past the limit of %zu KiB: narrow the domain or raise "
                   "--max-size",
                   verb, bytes / 1024, s->max_bytes / 1024);
}

/* The state of a walk every FORECAST_PIECES pieces. */
typedef struct {
    double x, stride, log2_value;
    size_t bytes;
    bool steady; /* the stride is about as long as the one before */
} milestone;

static double step_length(const sweep *s, double x)
{
    gaussian_number point;
    gaussian_init(&point);
    gaussian_set_double(&point, x);
    const double length = ivp_step_length(s->problem->equation, &point);
    gaussian_clear(&point);
    return length;
}

/* The rest of the way, where each stretch counts for less if the equation is calmer than at x. */
static double weighted_distance(const sweep *s, double x, double end)
{
    const double here = step_length(s, x), stretch = (end - x) / FORECAST_SAMPLES;
    double sum = 0;
    for (int i = 0; i < FORECAST_SAMPLES; i++)
        sum += fmin(1, here / step_length(s, x + (i + 0.5) * stretch));
    return sum * fabs(stretch);
}

/* Gives up once strides have twice kept their length, and the rest of the way would take many times
 * the limit. Strides that shrink fast say nothing of the rest: they close in on a multiple zero,
 * and grow again beyond it. A decaying solution is spared, since its pieces grow once it
 * underflows. */
static bool check_forecast(const sweep *s, milestone *last, double x, double end)
{
    const milestone before = *last;
    *last = (milestone){.x = x,
                        .stride = fabs(x - before.x),
                        .log2_value = shape_term_size(&s->model, shape_leading_term(&s->model)),
                        .bytes = bytes_so_far(s)};
    const bool decays = last->log2_value < before.log2_value - 32 && before.log2_value > -1500;
    last->steady = last->stride > 0.8 * before.stride && last->stride < 1.05 * before.stride;
    if (decays || !last->steady || !before.steady)
        return true;
    const double strides = weighted_distance(s, x, end) / last->stride;
    const double forecast = 2 * (double)(last->bytes - before.bytes) * strides;
    return forecast <= 16 * (double)s->max_bytes || fail_for_size(s, "would need about", forecast);
}

static bool sweep_to(sweep *s, double end)
{
    double from = s->anchor, width = ldexp(1, ilogb(s->domain.hi - s->domain.lo));
    milestone last = {.x = from, .bytes = bytes_so_far(s)};
    if (from != end && !restart_at(s, from))
        return false;
    for (long count = 1; from != end; count++) {
        if (!add_piece(s, &from, end, &width))
            return false;
        if (bytes_so_far(s) > s->max_bytes)
            return fail_for_size(s, "need at least", (double)bytes_so_far(s));
        if (count % FORECAST_PIECES == 0 && !check_forecast(s, &last, from, end))
            return false;
    }
    return true;
}

static bool check_real(const sweep *s)
{
    const ode_equation *const equation = s->problem->equation;
    bool real = gaussian_poly_is_real(&equation->forcing);
    for (slong m = 0; m <= equation->order; m++)
        real = real && gaussian_poly_is_real(equation->coefficients + m);
    const char *fault = real ? NULL : "the equation";
    if (!_acb_vec_is_real(s->solution.seeds, s->solution.seed_count))
        fault = fault ? fault : "an initial value";
    if (!fmpq_is_zero(s->problem->start.im))
        fault = "the start";
    return fault == NULL ||
           ct_fail(s->error, "a real domain needs a real solution, but %s is not real", fault);
}

bool sweep_compile(piecewise_table tables[2], const ivp_problem *problem, ct_interval domain,
                   size_t max_bytes, ct_error *error)
{
    const double start = rational_nearest_double(problem->start.re);
    sweep s = {.problem = problem,
               .domain = domain,
               .max_bytes = max_bytes,
               .tables = tables,
               .error = error,
               .anchor = fmin(fmax(start, domain.lo), domain.hi),
               .precision = MODEL_PRECISION};
    s.anchor_is_start = s.anchor == start;
    if (!ivp_solution_init(&s.solution, problem, s.precision, error))
        return false;
    model_init(&s.model);
    bool done = check_real(&s);
    for (; done && s.derivative < 2; s.derivative++) {
        s.precision = MODEL_PRECISION;
        done = sweep_to(&s, domain.hi) && sweep_to(&s, domain.lo);
        if (done)
            table_finish(tables + s.derivative);
    }
    if (done && bytes_so_far(&s) > max_bytes)
        done = fail_for_size(&s, "need", (double)bytes_so_far(&s));
    model_clear(&s.model);
    ivp_solution_clear(&s.solution);
    return done;
}

bool domain_round_end(double *result, const ivp_problem *problem, const arb_t end, bool upper,
                      ct_error *error)
{
    const ct_interval around = doubles_around(end);
    *result = upper ? around.hi : around.lo;
    gaussian_number target;
    gaussian_init(&target);
    gaussian_set_double(&target, *result);
    const bool clear = gaussian_equal(&target, &problem->start) ||
                       ivp_segment_is_clear(problem->equation, &problem->start, &target, error);
    gaussian_clear(&target);
    return clear;
}
