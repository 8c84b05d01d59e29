/* The walk from the initial point to the target, and across it. */
#include "runtime/tables/taylor/advance.h"

#include "runtime/tables/taylor/flow.h"

/* Across the target, steps are shorter by 2^SWEEP_SHIFT, so that ranges are close. */
enum { SWEEP_SHIFT = 5, GREATEST_SCALE = 1000 };

typedef struct {
    const ct_ode *ode;
    const ct_interval *initial;
    uint64_t effort;
    ode_local local;
    ode_flow flow; /* from f, f', ... at the start to the state at x, in units of 2^scale */
    double x;
    int scale, ceiling, next_ceiling;
    ct_interval range[CT_ODE_MAX_ORDER];
} walk;

/* The image of a box under the map. Balls keep what cancels; intervals take the rest, and keep the
 * sign of a wide value. */
static void apply(ct_interval *result, const ode_map *map, const ct_interval *box, int order)
{
    for (int i = 0; i < order; i++) {
        ct_ball narrow = map->at[i][order];
        ct_interval wide = interval_point(0);
        for (int k = 0; k < order; k++) {
            const ct_ball value = ball_from_interval(box[k]);
            const ct_ball term = ball_mul(map->at[i][k], value);
            if (ball_is_zero(value) || ball_is_zero(map->at[i][k]))
                continue;
            if (ball_is_known(term) && value.rad <= 0x1p-20 * fabs(value.mid.hi))
                narrow = ball_add(narrow, term);
            else
                wide = interval_add(wide, interval_mul(ball_to_interval(map->at[i][k]), box[k]));
        }
        result[i] = interval_add(ball_to_interval(narrow), wide);
    }
}

/* Multiplies entry (i, j) by 2^(i row_shift + j column_shift); the last column counts as j = 0. */
static void rescale(ode_map *map, int order, int64_t row_shift, int64_t column_shift)
{
    for (int i = 0; i < order; i++)
        for (int j = 0; j <= order; j++)
            map->at[i][j] = ball_ldexp(map->at[i][j], i * row_shift + j % order * column_shift);
}

static void current_values(ct_interval *values, const walk *w)
{
    ode_map map;
    ode_flow_enclose(&map, &w->flow);
    rescale(&map, w->ode->order, -w->scale, 0);
    apply(values, &map, w->initial, w->ode->order);
}

static void include_values(walk *w, const ct_interval *values)
{
    for (int i = 0; i < w->ode->order; i++)
        w->range[i] = interval_join(w->range[i], values[i]);
}

/* Adds the values along a step that starts at x. */
static void include_step(walk *w, ode_map *along)
{
    ct_interval start[CT_ODE_MAX_ORDER], values[CT_ODE_MAX_ORDER];
    current_values(start, w);
    rescale(along, w->ode->order, -w->local.scale, w->local.scale);
    apply(values, along, start, w->ode->order);
    include_values(w, values);
}

static ct_ode_status prepare_step(walk *w, ct_ball centre, int shortening)
{
    if (w->local.work >= w->effort)
        return CT_ODE_WORK_LIMIT;
    ode_localise(&w->local, w->ode, centre);
    int scale;
    if (!ode_choose_scale(&scale, &w->local, w->next_ceiling))
        return CT_ODE_OUT_OF_RANGE;
    w->next_ceiling = scale < w->ceiling ? scale + 1 : w->ceiling;
    const int finest = centre.mid.hi == 0 ? -1074 : ct_exponent(centre.mid.hi) - 50;
    ode_set_scale(&w->local, scale - shortening < finest ? scale : scale - shortening);
    return CT_ODE_OK;
}

static ct_ode_status finish_step(walk *w, ode_map *step, double end)
{
    const int order = w->ode->order;
    rescale(step, order, 0, w->local.scale - w->scale);
    w->scale = w->local.scale;
    w->x = end;
    w->local.work += (uint64_t)(8 * order * order * (order + 1) + 64);
    return ode_flow_extend(&w->flow, step) ? CT_ODE_OK : CT_ODE_OUT_OF_RANGE;
}

/* The step's end is rounded towards its start, so |t| <= 1. */
static ct_ode_status step_towards(walk *w, double target, bool sweeping)
{
    const ct_ode_status status = prepare_step(w, ball_exact(w->x), sweeping ? SWEEP_SHIFT : 0);
    if (status != CT_ODE_OK)
        return status;
    const double reach = ct_ldexp(1, w->local.scale);
    const double end = target > w->x ? ct_min(ct_add_down(w->x, reach), target)
                                     : ct_max(ct_add_up(w->x, -reach), target);
    if (end == w->x)
        return CT_ODE_OUT_OF_RANGE;
    const ct_ball t = ball_ldexp((ct_ball){ct_two_sum(end, -w->x), 0}, -w->local.scale);
    const ct_ball places[2] = {
        t, ball_from_interval(interval_join(ball_to_interval(t), interval_point(0)))};
    ode_map maps[2];
    ode_transitions(maps, &w->local, places, sweeping ? 2 : 1);
    if (sweeping)
        include_step(w, &maps[1]);
    return finish_step(w, &maps[0], end);
}

/* Each step does work, so the effort ends the loop. */
static ct_ode_status walk_to(walk *w, double target, bool sweeping)
{
    ct_ode_status status = CT_ODE_OK;
    while (status == CT_ODE_OK && w->x != target)
        status = step_towards(w, target, sweeping);
    return status;
}

/* A first step leads from whichever point of `from` is meant to its lower end. */
static ct_ode_status start_walk(walk *w, ct_interval from)
{
    ode_flow_start(&w->flow, w->ode->order);
    w->x = from.lo;
    w->scale = 0;
    w->next_ceiling = w->ceiling;
    if (from.lo == from.hi)
        return CT_ODE_OK;
    const ct_ode_status status = prepare_step(w, ball_from_interval(from), 0);
    if (status != CT_ODE_OK)
        return status;
    const double back = ct_ldexp_up(interval_width(from), -w->local.scale);
    if (!(back <= 1))
        return CT_ODE_OUT_OF_RANGE;
    const ct_ball t = ball_from_interval((ct_interval){-back, 0});
    ode_map step;
    ode_transitions(&step, &w->local, &t, 1);
    return finish_step(w, &step, from.lo);
}

static ct_ode_status cover(walk *w, ct_interval from, double near, double far)
{
    ct_ode_status status = start_walk(w, from);
    if (status == CT_ODE_OK)
        status = walk_to(w, near, false);
    if (status != CT_ODE_OK)
        return status;
    ct_interval values[CT_ODE_MAX_ORDER];
    current_values(values, w);
    include_values(w, values);
    return walk_to(w, far, true);
}

static ct_ode_status cover_target(walk *w, ct_interval from, ct_interval to)
{
    if (from.lo <= to.lo)
        return cover(w, from, to.lo, to.hi);
    if (from.lo >= to.hi)
        return cover(w, from, to.hi, to.lo);
    const ct_ode_status status = cover(w, from, from.lo, to.lo);
    return status == CT_ODE_OK ? cover(w, from, from.lo, to.hi) : status;
}

static bool has_empty_input(int order, ct_interval from, const ct_interval *initial, ct_interval to)
{
    for (int i = 0; i < order; i++)
        if (interval_is_empty(initial[i]))
            return true;
    return interval_is_empty(from) || interval_is_empty(to);
}

/* The singular points only make the answer quick and clear: no step can pass one. */
static ct_ode_status check_inputs(const ct_ode *ode, ct_interval from, const ct_interval *initial,
                                  ct_interval to)
{
    for (int i = 0; i < ode->order; i++)
        if (!interval_is_proper(initial[i]))
            return CT_ODE_INVALID;
    if (!interval_is_bounded(from) || !interval_is_bounded(to))
        return CT_ODE_INVALID;
    const ct_interval way = interval_join(from, to);
    for (int i = 0; i < ode->singular_count; i++)
        if (ode->singular_points[i].lo <= way.hi && way.lo <= ode->singular_points[i].hi)
            return CT_ODE_SINGULAR;
    return CT_ODE_OK;
}

/* No step need be longer than the way, and none is forced below 1. */
static int scale_ceiling(ct_interval way)
{
    const double length = ct_min(way.hi - way.lo, ct_power_of_two(GREATEST_SCALE - 1));
    return length < 1 ? 0 : ct_exponent(length) + 1;
}

ct_ode_status ode_advance(ct_interval *result, const ct_ode *ode, ct_interval from,
                          const ct_interval *initial, ct_interval to, uint64_t effort)
{
    if (!ode_is_valid(ode))
        return CT_ODE_INVALID;
    walk w;
    for (int i = 0; i < ode->order; i++)
        w.range[i] = interval_empty();
    if (!has_empty_input(ode->order, from, initial, to)) {
        ct_ode_status status = check_inputs(ode, from, initial, to);
        if (status != CT_ODE_OK)
            return ode_give_up(result, ode, status);
        w.ode = ode;
        w.initial = initial;
        w.effort = effort;
        w.local.work = 0;
        w.ceiling = scale_ceiling(interval_join(from, to));
        status = cover_target(&w, from, to);
        if (status != CT_ODE_OK)
            return ode_give_up(result, ode, status);
    }
    memcpy(result, w.range, (size_t)ode->order * sizeof *result);
    return CT_ODE_OK;
}
