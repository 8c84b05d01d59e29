/* The confluent functions on intervals: which points belong to the real domain. */
#include "runtime/functions/confluent/wide.h"

enum { MOST_INTEGERS = 32 };

/* Past 2^53 not every integer is a double, so callers round the two limits outwards. */
static ct_interval integers_in(ct_interval x, double least, double greatest)
{
    return (ct_interval){ct_max(ceil(x.lo), least), ct_min(floor(x.hi), greatest)};
}

/* The hull over the integers a among `values`. For a > 0, U is rational only if b > a is one too.
 */
static ct_interval over_integers(wide_kind kind, wide_box box, ct_interval values, budget *work)
{
    ct_interval range = interval_empty();
    if (!interval_is_proper(values))
        return range;
    const bool are_doubles = values.lo == values.hi || interval_magnitude(values) <= 0x1p53;
    if (!(values.hi - values.lo < MOST_INTEGERS && are_doubles))
        return interval_entire();
    for (int k = 0; k <= values.hi - values.lo; k++) {
        const double a = values.lo + k;
        const wide_box part = {interval_point(a),
                               a > 0 ? integers_in(box.b, ct_add_down(a, 1), INFINITY) : box.b,
                               box.x};
        if (interval_is_proper(part.b) && (a <= 0 || part.b.hi > a))
            range = ct_interval_hull(range, wide_cover(kind, part, work));
    }
    return range;
}

/* At a pole only the polynomials have values; from a wider b, those are limits of the others. */
static ct_interval kummer_range(wide_box box, budget *work)
{
    if (!wide_meets_pole(box))
        return wide_cover(WIDE_M, box, work);
    if (box.b.lo == box.b.hi)
        return over_integers(WIDE_M, box, integers_in(box.a, box.b.lo, 0), work);
    if (interval_magnitude(box.x) == 0)
        return interval_point(1);
    const wide_box inside = {box.a, {ct_next_up(box.b.lo), ct_next_down(box.b.hi)}, box.x};
    return wide_meets_pole(inside) ? interval_entire() : wide_cover(WIDE_M, box, work);
}

/* Left of 0 there are real values only where the expansion at infinity ends. */
static ct_interval tricomi_range(wide_kind kind, wide_box box, budget *work)
{
    const wide_box left = {box.a, box.b, {box.x.lo, ct_min(box.x.hi, 0)}};
    const wide_box right = {box.a, box.b, {ct_max(box.x.lo, 0), box.x.hi}};
    const ct_interval range = box.x.hi >= 0 ? wide_cover(kind, right, work) : interval_empty();
    if (box.x.lo > 0 || (box.x.lo == 0 && box.x.hi > 0))
        return range;
    const bool negative = box.x.lo < 0;
    if (kind == WIDE_U_SCALED && negative &&
        interval_is_proper(integers_in(interval_sub(box.a, box.b), -INFINITY, -1)))
        return ct_interval_hull(range, wide_cover(kind, left, work));
    const double greatest =
        kind == WIDE_U && negative ? ct_max(ct_add_up(floor(box.b.hi), -1), 0) : 0;
    return ct_interval_hull(
        range, over_integers(kind, left, integers_in(box.a, -INFINITY, greatest), work));
}

static ct_interval range_of(wide_kind kind, wide_box box)
{
    if (interval_is_empty(box.a) || interval_is_empty(box.b) || interval_is_empty(box.x))
        return interval_empty();
    if (!interval_is_proper(box.a) || !interval_is_proper(box.b) || !interval_is_proper(box.x))
        return interval_entire();
    budget *const work = NEW_BUDGET;
    if (is_tricomi(kind))
        return tricomi_range(kind, box, work);
    return kind == WIDE_M ? kummer_range(box, work) : wide_cover(kind, box, work);
}

CT_INLINE bool is_inner_point(wide_kind kind, ct_interval a, ct_interval b, ct_interval x)
{
    if (a.hi - a.lo != 0 || b.hi - b.lo != 0 || x.hi - x.lo != 0)
        return false;
    return is_tricomi(kind) ? x.lo > 0 : kind != WIDE_M || b.lo > 0 || b.lo != floor(b.lo);
}

#define FUNCTION(name, kind)                                                                       \
    ct_interval interval_##name(ct_interval a, ct_interval b, ct_interval x)                       \
    {                                                                                              \
        if (!is_inner_point(kind, a, b, x))                                                        \
            return range_of(kind, (wide_box){a, b, x});                                            \
        return scaled_to_interval(wide_point(kind, scaled_exact(a.lo), scaled_exact(b.lo),         \
                                             scaled_exact(x.lo), CT_QUICK, NEW_BUDGET));           \
    }

FUNCTION(hyp1f1, WIDE_M)
FUNCTION(hyp1f1_regularized, WIDE_M_REGULARIZED)
FUNCTION(hyperu, WIDE_U)
FUNCTION(hyperu_scaled, WIDE_U_SCALED)
