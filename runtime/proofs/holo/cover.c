/* The search of certab/holo.h. A box is cut at a double that both halves keep, and a half is
 * dropped only if it misses the region, so the boxes cover the region at every moment.
 * See doc/proofs/holomorphy.md. */
#include "runtime/core/fp.h"
#include "runtime/proofs/holo/region.h"

enum {
    CALLS_PER_CELL = 10,
    DEEPEST_PIECE = 10 /* halvings; the piece's radius is then about 1/22 of the disc's */
};

typedef struct {
    ct_holo_cell *cells;
    size_t count, capacity, splits, calls;
    ct_disc_function *function;
    void *context;
    const ct_region *region;
    double rmin;
} search;

/* Twice as much as the disc's boundary moves when its three numbers move by a relative 2^-51. The
 * other half pays for the rounding when it is added to the radius. */
static double slack(double re, double im, double rad)
{
    return 0x1p-50 * (fabs(re) + fabs(im) + rad) + CT_TINY;
}

static double with_slack(double re, double im, double rad)
{
    return ct_up(rad + slack(re, im, rad));
}

/* The disc reported is larger by the slack than the one to be covered, and that tested larger
 * again. */
static ct_holo_cell examine(search *s, ct_box box, ct_disc around)
{
    const double re = around.re, im = around.im;
    const double reported = with_slack(re, im, around.rad);
    const double tested = with_slack(re, im, reported);
    s->calls++;
    const bool proved = s->function(ct_disc_make(re, im, tested), s->context).holomorphic;
    return (ct_holo_cell){re, im, reported, proved, box.x, box.y};
}

static bool is_open(const search *s, const ct_holo_cell *cell)
{
    return !cell->proved && cell->rad > s->rmin;
}

/* Then the longer side spans several doubles, and halving it makes progress. */
static bool can_shrink(const ct_holo_cell *cell)
{
    return ct_max(cell->x.hi - cell->x.lo, cell->y.hi - cell->y.lo) >
           2 * slack(cell->re, cell->im, cell->rad);
}

static void halve(ct_box halves[2], const ct_holo_cell *cell)
{
    halves[0] = halves[1] = (ct_box){cell->x, cell->y};
    if (cell->x.hi - cell->x.lo >= cell->y.hi - cell->y.lo)
        halves[0].x.hi = halves[1].x.lo = (cell->x.lo + cell->x.hi) / 2;
    else
        halves[0].y.hi = halves[1].y.lo = (cell->y.lo + cell->y.hi) / 2;
}

/* The first half to be kept takes the cell's place, and the other goes last. One is always kept. */
static void split(search *s, size_t index)
{
    ct_box halves[2];
    halve(halves, &s->cells[index]);
    const bool keep_first = !ct_region_misses(s->region, halves[0]);
    const ct_box kept = halves[keep_first ? 0 : 1];
    s->cells[index] = examine(s, kept, ct_box_circumscribe(kept));
    if (keep_first && !ct_region_misses(s->region, halves[1]))
        s->cells[s->count++] = examine(s, halves[1], ct_box_circumscribe(halves[1]));
    s->splits++;
}

/* Each split adds at most one cell and two calls. Each round halves every open cell, and a box of
 * doubles can be halved only some 4000 times. */
static ct_holo_status refine(search *s)
{
    for (;;) {
        const size_t count = s->count, splits = s->splits;
        bool stuck = false;
        for (size_t i = 0; i < count; i++) {
            if (!is_open(s, &s->cells[i]))
                continue;
            if (!can_shrink(&s->cells[i]))
                stuck = true;
            else if (s->splits + 1 < s->capacity)
                split(s, i);
            else
                return CT_HOLO_WORK_LIMIT;
        }
        if (s->splits == splits)
            return stuck ? CT_HOLO_PRECISION_LIMIT : CT_HOLO_OK;
    }
}

/* Holomorphy is local, so it holds on a disc that lies in the interiors of proved ones. */
static bool holds_in_pieces(search *s, const ct_region *disc, ct_box box, int depth)
{
    if (ct_region_misses(disc, box))
        return true;
    if (s->calls / CALLS_PER_CELL >= s->capacity)
        return false;
    const ct_holo_cell piece = examine(s, box, ct_box_circumscribe(box));
    if (piece.proved || depth == 0)
        return piece.proved;
    ct_box halves[2];
    halve(halves, &piece);
    return holds_in_pieces(s, disc, halves[0], depth - 1) &&
           holds_in_pieces(s, disc, halves[1], depth - 1);
}

/* Near a multiple zero of a divisor, overestimates leave a patch far wider than rmin. Finer pieces
 * shrink it, while at a true singularity they fail after a few calls. */
static void retry_in_pieces(search *s, int depth)
{
    for (ct_holo_cell *cell = s->cells; cell < s->cells + s->count; cell++) {
        if (cell->proved)
            continue;
        const ct_region disc = {CT_REGION_DISC,
                                {cell->re, cell->re},
                                {cell->im, cell->im},
                                with_slack(cell->re, cell->im, cell->rad)};
        cell->proved = holds_in_pieces(s, &disc, ct_region_bounds(&disc), depth);
    }
}

ct_holo_status ct_holo_cover(ct_holo_cell *cells, size_t *count, size_t capacity,
                             ct_disc_function *function, void *context, ct_region region,
                             double rmin)
{
    *count = 0;
    if (capacity == 0 || !(rmin > 0) || !ct_region_is_valid(&region))
        return CT_HOLO_INVALID;
    const ct_box bounds = ct_region_bounds(&region);
    if (!ct_interval_is_bounded(bounds.x) || !ct_interval_is_bounded(bounds.y))
        return CT_HOLO_INVALID;
    search s = {cells, 1, capacity, 0, 0, function, context, &region, rmin};
    cells[0] = examine(&s, bounds, ct_region_circumscribe(&region));
    const ct_holo_status status = refine(&s);
    if (status == CT_HOLO_OK) {
        /* The cheaper try comes first, in case the calls run out. */
        retry_in_pieces(&s, DEEPEST_PIECE / 2);
        retry_in_pieces(&s, DEEPEST_PIECE);
    }
    *count = s.count;
    return status;
}
