/* A first scale and shift for the basis, from the local wavelength. Nothing here is proved. */
#include "gen/ode/eigen/refine.h"

enum { SEARCH_STEPS = 24, SMALLEST_SCALE = -40 };

/* Lengths are in units of 2^unit, from the middle. A Taylor step is about half a wavelength, or a
 * fraction of the distance to a pole, so it tells how much detail there is. */
typedef struct {
    double x, step;
} detail;

typedef struct {
    detail *items;
    size_t count;
    slong unit;
    const arf_struct *middle;
} detail_list;

static void record(detail_list *list, const eigen_march *m)
{
    if (list->count % 256 == 0)
        list->items = flint_realloc(list->items, (list->count + 256) * sizeof *list->items);
    detail *const item = &list->items[list->count++];
    arf_t t;
    arf_init(t);
    arf_sub(t, m->x, list->middle, 53, ARF_RND_NEAR);
    arf_mul_2exp_si(t, t, -list->unit);
    item->x = arf_get_d(t, ARF_RND_NEAR);
    arf_mul_2exp_si(t, m->step, -list->unit);
    item->step = arf_get_d(t, ARF_RND_NEAR);
    arf_clear(t);
}

static void walk_wells(detail_list *list, const eigen_sector *sector, const arf_t lambda)
{
    const eigen_potential *const w = sector->potential;
    eigen_march m;
    eigen_march_init(&m, w, lambda, EIGEN_AT_MOST, 0, sector->work);
    for (slong i = 0; i < w->critical_count; i++) {
        const arf_struct *const point = arb_midref(w->critical_points + i);
        if (arf_cmp(arb_midref(w->critical_values + i), lambda) >= 0 ||
            (list->count > 0 && arf_cmp(point, m.x) < 0))
            continue;
        for (int direction = -1; direction <= 1; direction += 2) {
            arf_set_round(m.x, point, 64, ARF_RND_NEAR);
            while (!eigen_march_is_forbidden(&m) && eigen_march_walk(&m, direction))
                record(list, &m);
        }
    }
    eigen_march_clear(&m);
}

/* Frequency m has the wave number m / (L + (x - shift)^2 / L) at x. So this is proportional to the
 * size that resolves every detail. It is convex in the scale L and the shift together. */
static double size_needed(const detail_list *list, double log_scale, double shift)
{
    const double scale = exp2(log_scale);
    double most = 0;
    for (size_t i = 0; i < list->count; i++) {
        const double x = list->items[i].x - shift;
        const double size = (scale + x * x / scale) / list->items[i].step;
        most = size > most ? size : most;
    }
    return most;
}

static double best_scale(const detail_list *list, double shift)
{
    double lo = SMALLEST_SCALE, hi = 2;
    while (hi - lo > 0.01) {
        const double half = (lo + hi) / 2;
        if (size_needed(list, half, shift) < size_needed(list, half + 0.001, shift))
            hi = half;
        else
            lo = half;
    }
    return lo;
}

static double best_shift(const detail_list *list)
{
    double lo = -2, hi = 2;
    for (int k = 0; k < SEARCH_STEPS; k++) {
        const double a = 0.55 * lo + 0.45 * hi, b = 0.45 * lo + 0.55 * hi;
        if (size_needed(list, best_scale(list, a), a) < size_needed(list, best_scale(list, b), b))
            hi = b;
        else
            lo = a;
    }
    return (lo + hi) / 2;
}

double eigen_choose_frame(arf_t middle, double log_reach, const eigen_sector *sector,
                          const arf_t lambda)
{
    detail_list list = {.unit = (slong)floor(log_reach), .middle = middle};
    walk_wells(&list, sector, lambda);
    if (list.count == 0)
        return log_reach;
    const double shift = sector->potential->even ? 0 : best_shift(&list);
    /* The tails, which were not walked, want a little more. */
    const double log_scale = best_scale(&list, shift) + (double)list.unit + 0.5;
    arf_t t;
    arf_init(t);
    arf_set_d(t, shift);
    arf_mul_2exp_si(t, t, list.unit);
    arf_add(middle, middle, t, ARF_PREC_EXACT, ARF_RND_DOWN);
    arf_clear(t);
    flint_free(list.items);
    return log_scale;
}
