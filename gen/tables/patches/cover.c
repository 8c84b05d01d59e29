/* The box is halved until a few terms suffice on each part. */
#include "gen/tables/patches/cover.h"

#include "gen/support/doubles.h"
#include "gen/tables/patches/box.h"
#include "gen/tables/patches/fit.h"

#include <math.h>

enum { FIRST_PRECISION = 192, LAST_PRECISION = 6144, MAX_DEPTH = 120 };
enum { FORECAST_PATCHES = 256, PROBE_BITS = 4, PROBES = 1 << PROBE_BITS };

#define LEAST_RADIUS 0x1p-400
/* Patches overlap by this factor, so that a narrow disc lies within one. It also far exceeds the
 * rounding of the distance to a corner. */
#define OVERLAP (1 + 0x1p-6)

typedef struct {
    patch_cover *cover;
    size_t max_bytes;
    ivp_solution entry; /* at the point of the box nearest to the start */
    double anchor[2];   /* the doubles nearest to a start in the box; otherwise NaN */
    patch_series series[2];
    bool needs_precision;
    /* A probe follows one branch, by the bits of `route`, and adds no patch. */
    bool probing;
    uint64_t route;
    int probe_depth;
    ct_error *error;
} builder;

/* Near the middle, with few bits, which keeps the exact recurrences small. */
static double middle(ct_interval side)
{
    if (side.lo == side.hi)
        return side.lo;
    const int unit = ilogb(side.hi - side.lo) - 6;
    return fmin(fmax(ldexp(round(ldexp((side.lo + side.hi) / 2, -unit)), unit), side.lo), side.hi);
}

static bool holds_anchor(const builder *b, const ct_interval sides[2])
{
    return sides[0].lo <= b->anchor[0] && b->anchor[0] <= sides[0].hi &&
           sides[1].lo <= b->anchor[1] && b->anchor[1] <= sides[1].hi;
}

static ct_patch patch_of_radius(double radius)
{
    int exponent;
    const double reach = frexp(fmax(radius, LEAST_RADIUS), &exponent);
    return (ct_patch){.scale = ldexp(1, -exponent), .reach = reach};
}

/* A patch about the start keeps its relative accuracy at an exact zero there. */
static ct_patch place_patch(const builder *b, const ct_interval sides[2])
{
    double centre[2], extent[2];
    for (int axis = 0; axis < 2; axis++) {
        centre[axis] = holds_anchor(b, sides) ? b->anchor[axis] : middle(sides[axis]);
        extent[axis] = fmax(centre[axis] - sides[axis].lo, sides[axis].hi - centre[axis]);
    }
    ct_patch patch = patch_of_radius(OVERLAP * sqrt(extent[0] * extent[0] + extent[1] * extent[1]));
    patch.re = centre[0];
    patch.im = centre[1];
    return patch;
}

/* No precision separates the derivative of a constant from zero. */
static bool check_precision(builder *b)
{
    bool vanishes = b->entry.prec >= LAST_PRECISION;
    for (slong k = 0; vanishes && k < PATCH_TERMS; k++)
        vanishes = acb_contains_zero(b->series[1].c + k);
    if (patch_is_precise(&b->series[0]) && (vanishes || patch_is_precise(&b->series[1])))
        return true;
    b->needs_precision = true;
    return ct_fail(b->error,
                   "%ld bits of working precision do not determine the solution on the box",
                   b->entry.prec);
}

static bool add_patch(int32_t *part, builder *b, ct_patch patch)
{
    patch_cover *const cover = b->cover;
    *part = -1 - (int32_t)(cover->patches[0].size / sizeof patch);
    for (int d = 0; d < 2; d++) {
        ct_patch_term terms[PATCH_TERMS + 1];
        if (!patch_fit(&patch, terms, &b->series[d]))
            return ct_fail(b->error, "the solution is too large or too small for a ct_disc");
        patch.first_term = (uint32_t)(cover->terms[d].size / sizeof *terms);
        buffer_add_bytes(&cover->patches[d], (const char *)&patch, sizeof patch);
        buffer_add_bytes(&cover->terms[d], (const char *)terms, patch.term_count * sizeof *terms);
    }
    return patch_cover_bytes(cover) <= b->max_bytes ||
           ct_fail(b->error, "the tables would pass the limit of %zu KiB; take a smaller box",
                   b->max_bytes >> 10);
}

static bool cover_part(int32_t *part, builder *b, const ivp_solution *near,
                       const ct_interval sides[2], int depth);

static bool fail_by_forecast(const builder *b)
{
    return ct_fail(b->error,
                   "the tables would be well past the limit of %zu KiB; take a smaller box",
                   b->max_bytes >> 10);
}

static bool converges_at_entry(builder *b, double radius)
{
    const ct_patch patch = patch_of_radius(radius);
    patch_expand(b->series, &b->entry, &b->entry.point, &patch);
    return patch_converges(&b->series[0]) && patch_converges(&b->series[1]);
}

/* In a vast box even a probe walks for long. So this asks whether patches like the one at the entry
 * would take 16 times the limit, at a KiB each, before any singular point could change their size.
 */
static bool check_entry(builder *b)
{
    mag_t usable;
    mag_init(usable);
    ivp_solution_radius(usable, &b->entry);
    const ct_interval *const sides = b->cover->sides;
    const double width = fmin(sides[0].hi - sides[0].lo, mag_get_d(usable) / 2);
    const double height = fmin(sides[1].hi - sides[1].lo, mag_get_d(usable) / 2);
    mag_clear(usable);
    const double count = 16 * (double)b->max_bytes / 1024;
    const double radius = fmax(sqrt(width * height / count), fmax(width, height) / count) / 2;
    return converges_at_entry(b, radius) || !converges_at_entry(b, 0) || fail_by_forecast(b);
}

/* A patch at depth d stands for 2^d (Knuth's estimate of a tree). No probe counts for more than
 * half the limit, so that a few crowded spots refuse nothing. */
// NOLINTNEXTLINE(misc-no-recursion): a probe starts no forecast
static bool check_forecast(builder *b)
{
    const double limit = (double)b->max_bytes;
    const double each = (double)patch_cover_bytes(b->cover) / FORECAST_PATCHES;
    double forecast = 0;
    bool ok = true;
    b->probing = true;
    for (uint64_t i = 0; ok && i < PROBES; i++) {
        int32_t unused;
        b->route = i | ((i + 1) * UINT64_C(0x9e3779b97f4a7c15)) >> 16 << PROBE_BITS;
        ok = cover_part(&unused, b, &b->entry, b->cover->sides, 0);
        forecast += fmin(ldexp(each, b->probe_depth) / PROBES, limit / 2);
        if (ok && forecast > 1.5 * limit)
            ok = fail_by_forecast(b);
    }
    b->probing = false;
    return ok;
}

// NOLINTNEXTLINE(misc-no-recursion): a probe starts no forecast
static bool take_patch(int32_t *part, builder *b, ct_patch patch, int depth)
{
    b->probe_depth = depth;
    if (b->probing)
        return true;
    return add_patch(part, b, patch) &&
           (b->cover->patches[0].size != FORECAST_PATCHES * sizeof patch || check_forecast(b));
}

// NOLINTNEXTLINE(misc-no-recursion): MAX_DEPTH bounds it
static bool cut_part(int32_t *part, builder *b, const ivp_solution *near,
                     const ct_interval sides[2], int depth)
{
    const int axis = sides[1].hi - sides[1].lo > sides[0].hi - sides[0].lo;
    ct_patch_cut cut = {.at = middle(sides[axis]), .axis = axis};
    if (depth >= MAX_DEPTH || cut.at == sides[axis].lo || cut.at == sides[axis].hi)
        return ct_fail(b->error, "the solution varies too fast for patches near %.10g%+.10gi",
                       sides[0].lo, sides[1].lo);
    ct_interval halves[2][2] = {{sides[0], sides[1]}, {sides[0], sides[1]}};
    halves[0][axis].hi = halves[1][axis].lo = cut.at;
    if (b->probing)
        return cover_part(part, b, near, halves[b->route >> depth % 48 & 1], depth + 1);
    for (int i = 0; i < 2; i++)
        if (!cover_part(&cut.parts[i], b, near, halves[i], depth + 1))
            return false;
    *part = (int32_t)(b->cover->cuts.size / sizeof cut);
    buffer_add_bytes(&b->cover->cuts, (const char *)&cut, sizeof cut);
    return true;
}

// NOLINTNEXTLINE(misc-no-recursion): MAX_DEPTH bounds it
static bool cover_part(int32_t *part, builder *b, const ivp_solution *near,
                       const ct_interval sides[2], int depth)
{
    const ct_patch patch = place_patch(b, sides);
    ivp_solution solution;
    ivp_solution_init_copy(&solution, holds_anchor(b, sides) ? &b->entry : near);
    gaussian_number centre;
    gaussian_init(&centre);
    rational_set_double(centre.re, patch.re);
    rational_set_double(centre.im, patch.im);
    bool ok = holds_anchor(b, sides) || ivp_solution_walk(&solution, &centre, b->error);
    if (ok) {
        patch_expand(b->series, &solution, &centre, &patch);
        if (!check_precision(b))
            ok = false;
        else if (patch_converges(&b->series[0]) && patch_converges(&b->series[1]))
            ok = take_patch(part, b, patch, depth);
        else
            ok = cut_part(part, b, &solution, sides, depth);
    }
    gaussian_clear(&centre);
    ivp_solution_clear(&solution);
    return ok;
}

static bool cover_box(builder *b, const ivp_problem *problem, slong prec)
{
    b->needs_precision = false;
    if (!ivp_solution_init(&b->entry, problem, prec, b->error))
        return false;
    gaussian_number nearest;
    gaussian_init(&nearest);
    box_enter(&nearest, b->anchor, &problem->start, b->cover->sides);
    const bool ok = ivp_solution_walk(&b->entry, &nearest, b->error) && check_entry(b) &&
                    cover_part(&b->cover->whole, b, &b->entry, b->cover->sides, 0);
    gaussian_clear(&nearest);
    ivp_solution_clear(&b->entry);
    return ok;
}

bool patch_cover_init(patch_cover *cover, const ivp_problem *problem, const ct_interval sides[2],
                      size_t max_bytes, ct_error *error)
{
    if (!box_check(problem, sides, error))
        return false;
    builder b = {.cover = cover, .max_bytes = max_bytes, .needs_precision = true, .error = error};
    for (int d = 0; d < 2; d++) {
        b.series[d].c = _acb_vec_init(PATCH_TERMS);
        mag_init(b.series[d].tail);
    }
    bool ok = false;
    for (slong prec = FIRST_PRECISION; b.needs_precision && prec <= LAST_PRECISION; prec *= 2) {
        *cover = (patch_cover){.sides = {sides[0], sides[1]}};
        ok = cover_box(&b, problem, prec);
        if (!ok)
            patch_cover_clear(cover);
    }
    for (int d = 0; d < 2; d++) {
        _acb_vec_clear(b.series[d].c, PATCH_TERMS);
        mag_clear(b.series[d].tail);
    }
    return ok;
}

void patch_cover_clear(patch_cover *cover)
{
    buffer_clear(&cover->cuts);
    for (int d = 0; d < 2; d++) {
        buffer_clear(&cover->patches[d]);
        buffer_clear(&cover->terms[d]);
    }
}

size_t patch_cover_bytes(const patch_cover *cover)
{
    return cover->cuts.size + 2 * cover->patches[0].size + cover->terms[0].size +
           cover->terms[1].size;
}

ct_patches patch_cover_table(const patch_cover *cover, int derivative)
{
    return (ct_patches){CT_PATCHES_FORMAT,
                        cover->whole,
                        cover->sides[0],
                        cover->sides[1],
                        (const void *)cover->cuts.bytes,
                        (const void *)cover->patches[derivative].bytes,
                        (const void *)cover->terms[derivative].bytes};
}
