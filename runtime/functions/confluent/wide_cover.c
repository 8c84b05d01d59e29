/* The range on a real box, whose sides are a, b and x. */
#include "runtime/functions/confluent/wide.h"

enum { SIDE_A, SIDE_B, SIDE_X, SIDES };
enum { MOST_DEPTH_AT_SINGULARITY = 12 };

static wide_box box_of(const ct_interval sides[])
{
    return (wide_box){sides[SIDE_A], sides[SIDE_B], sides[SIDE_X]};
}

static bool is_singular(wide_kind kind, wide_box box)
{
    return (is_tricomi(kind) && interval_mignitude(box.x) == 0) ||
           interval_magnitude(box.x) >= DBL_MAX || (kind == WIDE_M && wide_meets_pole(box));
}

static piece_range enclose(void *context, const ct_interval sides[], int depth, budget *work)
{
    const wide_kind kind = *(const wide_kind *)context;
    piece_range piece = wide_piece(kind, box_of(sides), work);
    piece.final |= depth >= MOST_DEPTH_AT_SINGULARITY && is_singular(kind, box_of(sides));
    return piece;
}

/* Of the singular points, only U at 0 may have a value. */
static ct_interval sample(void *context, const ct_interval point[], budget *work)
{
    const wide_kind kind = *(const wide_kind *)context;
    if (is_singular(kind, box_of(point)) && (kind != WIDE_U || point[SIDE_X].lo != 0))
        return interval_empty();
    return wide_piece(kind, box_of(point), work).range;
}

/* M changes faster among its poles, and U towards x = 0. */
static double scale(void *context, const ct_interval sides[], size_t side)
{
    const wide_kind kind = *(const wide_kind *)context;
    if (side == SIDE_B && kind == WIDE_M && sides[side].lo < 1)
        return 0.25;
    return side == SIDE_X && is_tricomi(kind) ? ct_min(interval_mignitude(sides[side]) / 4, 2) : 1;
}

ct_interval wide_cover(wide_kind kind, wide_box box, budget *work)
{
    if (!interval_is_bounded(box.a) || !interval_is_bounded(box.b))
        return wide_piece(kind, box, work).range;
    const real_function f = {.context = &kind,
                             .sides = SIDES,
                             .enclose = enclose,
                             .sample = sample,
                             .scale = scale,
                             .tolerance = 1.0 / 8,
                             .most_pieces = 96,
                             .singular_at_zero = is_tricomi(kind) ? 1 << SIDE_X : 0};
    return range_by_bisection(&f, (const ct_interval[]){box.a, box.b, box.x}, work);
}
