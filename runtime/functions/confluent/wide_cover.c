/* Divides a real box until the pieces' ranges stick out little beyond the values seen at points.
 * Those values only steer: the result is the hull of the pieces. */
#include "runtime/functions/confluent/wide.h"

enum { MOST_PIECES = 96, MOST_DEPTH_AT_SINGULARITY = 12 };

typedef struct {
    wide_box box;
    wide_range value;
    int depth;
} piece;

typedef struct {
    wide_kind kind;
    piece pieces[MOST_PIECES];
    int count;
    budget *work;
    ct_interval seen;
} cover;

static bool touches_zero(wide_kind kind, wide_box box)
{
    return is_tricomi(kind) && interval_mignitude(box.x) == 0;
}

static bool is_singular(wide_kind kind, wide_box box)
{
    return touches_zero(kind, box) || !interval_is_bounded(box.x) ||
           (kind == WIDE_M && wide_meets_pole(box));
}

static void see(cover *c, double a, double b, double x)
{
    const wide_box at = {interval_point(a), interval_point(b), interval_point(x)};
    if (!ct_is_finite(a + b + x) || (is_singular(c->kind, at) && (x != 0 || c->kind != WIDE_U)))
        return;
    c->seen = ct_interval_hull(c->seen, wide_piece(c->kind, at, c->work).range);
}

static void see_corners_and_centre(cover *c, wide_box box)
{
    see(c, interval_mid(box.a), interval_mid(box.b), interval_mid(box.x));
    for (int i = 0; i <= (box.a.lo < box.a.hi); i++)
        for (int j = 0; j <= (box.b.lo < box.b.hi); j++)
            for (int k = 0; k <= (box.x.lo < box.x.hi); k++)
                see(c, i ? box.a.hi : box.a.lo, j ? box.b.hi : box.b.lo, k ? box.x.hi : box.x.lo);
}

static piece make_piece(cover *c, wide_box box, const piece *parent)
{
    piece p = {box, wide_piece(c->kind, box, c->work), parent->depth + 1};
    p.value.range = ct_interval_intersect(p.value.range, parent->value.range);
    p.value.sharp |= p.depth >= MOST_DEPTH_AT_SINGULARITY && is_singular(c->kind, box);
    if (p.value.sharp)
        c->seen = ct_interval_hull(c->seen, p.value.range);
    else
        see_corners_and_centre(c, box);
    return p;
}

/* How far `range` passes the upper end of `seen`, against what is allowed: an eighth of the width,
 * and little enough to keep a sign. */
static double overshoot(ct_interval range, ct_interval seen)
{
    if (!(range.hi > seen.hi))
        return 0;
    const double width = seen.hi - seen.lo;
    double allowed = (width < INFINITY ? width : fabs(seen.hi)) / 8 + 0x1p-50 * fabs(seen.hi);
    if (seen.hi < 0)
        allowed = ct_min(allowed, -seen.hi / 2);
    return allowed > 0 ? ct_min((range.hi - seen.hi) / allowed, INFINITY) : INFINITY;
}

static piece *worst_piece(cover *c)
{
    piece *worst = NULL;
    double most = 1;
    for (piece *p = c->pieces; p < c->pieces + c->count; p++) {
        const ct_interval range = p->value.range;
        const double excess = ct_max(overshoot(range, c->seen),
                                     overshoot(interval_neg(range), interval_neg(c->seen)));
        if (!p->value.sharp &&
            (excess > most || (excess == most && worst && p->depth < worst->depth))) {
            worst = p;
            most = excess;
        }
    }
    return worst;
}

/* Long intervals are divided by ratio; so is the approach to U's singularity at 0. */
static double dividing_point(wide_kind kind, ct_interval x)
{
    if (x.lo < 0 && x.hi > 0)
        return x.hi - x.lo > 8 ? 0 : interval_mid(x);
    if (x.lo < 0)
        return -dividing_point(kind, interval_neg(x));
    if (x.hi == INFINITY)
        return 4 * x.lo + 4;
    if (is_tricomi(kind) && x.lo == 0)
        return ct_min(x.hi / 8, 1);
    const double near = is_tricomi(kind) ? x.lo : x.lo + 4;
    return x.hi > 4 * near ? sqrt(near) * sqrt(x.hi) : interval_mid(x);
}

/* The widest side, against the distance over which the function usually changes. */
static ct_interval *side_to_divide(wide_kind kind, wide_box *box, int depth)
{
    const double a = box->a.hi - box->a.lo, distance = interval_mignitude(box->x);
    const double b = (box->b.hi - box->b.lo) * (kind == WIDE_M && box->b.lo < 1 ? 4 : 1);
    double x = (box->x.hi - box->x.lo) / (is_tricomi(kind) ? ct_min(distance / 4, 2) : 1);
    if (box->x.lo == box->x.hi)
        x = 0;
    if (x == INFINITY && depth % 2 == 0 && ct_max(a, b) > 0)
        x = 0;
    return x >= ct_max(a, b) ? &box->x : a >= b ? &box->a : &box->b;
}

static void divide(cover *c, piece *p)
{
    const piece parent = *p;
    wide_box box = parent.box;
    ct_interval *const side = side_to_divide(c->kind, &box, parent.depth), whole = *side;
    const double middle = side == &box.x ? dividing_point(c->kind, whole) : interval_mid(whole);
    if (!(whole.lo < middle && middle < whole.hi)) {
        p->value.sharp = true;
        return;
    }
    *side = (ct_interval){whole.lo, middle};
    *p = make_piece(c, box, &parent);
    *side = (ct_interval){middle, whole.hi};
    c->pieces[c->count++] = make_piece(c, box, &parent);
}

ct_interval wide_cover(wide_kind kind, wide_box box, budget *work)
{
    const piece whole = {box, {interval_entire(), false}, 0};
    if (!interval_is_bounded(box.a) || !interval_is_bounded(box.b))
        return wide_piece(kind, box, work).range;
    cover c;
    c.kind = kind;
    c.work = work;
    c.seen = interval_empty();
    c.pieces[0] = make_piece(&c, box, &whole);
    c.count = 1;
    while (c.count < MOST_PIECES && can_afford(work, 0)) {
        piece *const worst = worst_piece(&c);
        if (worst == NULL)
            break;
        divide(&c, worst);
    }
    ct_interval range = interval_empty();
    for (int i = 0; i < c.count; i++)
        range = ct_interval_hull(range, c.pieces[i].value.range);
    return range;
}
