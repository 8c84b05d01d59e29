#include "runtime/core/range.h"

/* From CORNER_DEPTH on, the corners of a cut are too close to earlier samples to be worth a call.
 */
enum { MOST_CORNERS = 8, CORNER_DEPTH = 4, SCAN_COST = 3 };
_Static_assert(RANGE_MOST_SIDES <= UINT8_MAX && RANGE_MOST_PIECES - 1 <= UINT8_MAX,
               "they fit a piece");

/* Within this distance of 0 a side is halved. Further out, its exponents are. */
#define MODERATE 4.0

/* A node of the tree of divisions: its parent's box, with `part` for one side. */
typedef struct piece {
    const struct piece *parent;
    ct_interval part, range;
    double excess; /* over `seen`, against what is allowed */
    int32_t cost;
    uint8_t side, depth;
    bool final, divided;
} piece;

typedef struct {
    const real_function *f;
    budget *work;
    ct_interval seen; /* what no division can take from the result */
    int count;
    int judged; /* so many pieces have their excess over the present `seen` */
    piece *pieces;
} tree;

static ct_interval meet(ct_interval a, ct_interval b)
{
    const ct_interval both = {ct_max(a.lo, b.lo), ct_min(a.hi, b.hi)};
    return both.lo <= both.hi ? both : interval_empty();
}

/* Narrows the whole box to the piece. */
static void narrow_to(ct_interval box[], const piece *p)
{
    for (; p->parent != NULL; p = p->parent)
        box[p->side] = meet(box[p->side], p->part);
}

static void add_seen(tree *t, ct_interval values)
{
    if (values.lo < t->seen.lo || values.hi > t->seen.hi)
        t->judged = 0;
    t->seen = interval_join(t->seen, values);
}

static void finish(tree *t, piece *p)
{
    p->final = true;
    add_seen(t, p->range);
}

/* A piece keeps its parent's bounds, which therefore stand if the budget ends. */
static piece *add_piece(tree *t, const piece *parent, const ct_interval box[], size_t side)
{
    const int depth = parent != NULL ? parent->depth + 1 : 0;
    const int64_t before = t->work->left;
    const piece_range own = t->f->enclose(t->f->context, box, depth, t->work);
    const ct_interval range = meet(own.range, parent != NULL ? parent->range : interval_entire());
    piece *const p = &t->pieces[t->count++];
    *p = (piece){.parent = parent,
                 .part = box[side],
                 .range = range,
                 .cost = (int32_t)(before - t->work->left),
                 .side = (uint8_t)side,
                 .depth = (uint8_t)depth};
    if (own.final)
        finish(t, p);
    return p;
}

/* Half of the budget is kept for the pieces. */
static void see(tree *t, const ct_interval point[])
{
    const real_function *const f = t->f;
    if (!can_afford(t->work, 0))
        return;
    const int64_t kept = set_aside(t->work, 2);
    add_seen(t, f->sample != NULL ? f->sample(f->context, point, t->work)
                                  : f->enclose(f->context, point, 0, t->work).range);
    t->work->left += kept;
}

static void see_centre(tree *t, const ct_interval box[])
{
    ct_interval point[RANGE_MOST_SIDES];
    for (size_t i = 0; i < t->f->sides; i++)
        point[i] = interval_point(interval_mid(box[i]));
    see(t, point);
}

/* Past three wide sides, the fourth moves with the first, and so on. */
static void see_corners_and_centre(tree *t, const ct_interval box[])
{
    ct_interval point[RANGE_MOST_SIDES];
    unsigned corners = 1;
    for (unsigned corner = 0; corner < corners; corner++) {
        for (size_t i = 0, bit = 1; i < t->f->sides; i++) {
            point[i] = interval_point(corner & bit ? ct_min(box[i].hi, DBL_MAX)
                                                   : ct_max(box[i].lo, -DBL_MAX));
            if (box[i].lo < box[i].hi) {
                corners *= corner == 0 && corners < MOST_CORNERS ? 2 : 1;
                bit = 2 * bit < MOST_CORNERS ? 2 * bit : 1;
            }
        }
        see(t, point);
    }
    if (corners > 2)
        see_centre(t, box);
}

/* How far `range` passes the upper end of `seen`, against what is allowed: a share of the width, a
 * few roundings, and little enough to keep a sign. Beside a half-line the end sets the scale. */
static double overshoot(ct_interval range, ct_interval seen, double tolerance)
{
    if (!(range.hi > seen.hi))
        return 0;
    const double share =
        seen.lo > -INFINITY ? tolerance * seen.hi - tolerance * seen.lo : tolerance * fabs(seen.hi);
    const double allowed = share + 8 * CT_U * fabs(seen.hi);
    const double limit = seen.hi < 0 ? ct_min(allowed, -seen.hi / 2) : allowed;
    return ct_min((range.hi - seen.hi) / (limit + DBL_TRUE_MIN), INFINITY); /* NaN if none seen */
}

/* NULL if all are good enough. Of unbounded pieces the latest comes first, to find a pole soon. */
static piece *worst_piece(tree *t)
{
    piece *worst = NULL;
    double most = 1;
    for (piece *p = t->pieces; p < t->pieces + t->count; p++) {
        if (p->final || p->divided)
            continue;
        if (p >= t->pieces + t->judged)
            p->excess =
                ct_max(overshoot(p->range, t->seen, t->f->tolerance),
                       overshoot(interval_neg(p->range), interval_neg(t->seen), t->f->tolerance));
        if (p->excess >= most) {
            worst = p;
            most = p->excess;
        }
    }
    t->judged = t->count;
    return worst;
}

/* Against its scale; f->sides if all are thin. An endless side takes turns with the others. */
static size_t widest_side(const real_function *f, const ct_interval box[], int depth)
{
    size_t widest = f->sides, endless = f->sides;
    double most = f->thin;
    for (size_t i = 0; i < f->sides; i++) {
        if (box[i].lo == box[i].hi)
            continue;
        const double scale =
            f->scale != NULL ? f->scale(f->context, box, i) : 1 + interval_mignitude(box[i]);
        const double width = (box[i].hi - box[i].lo) / scale;
        if (width == INFINITY && endless == f->sides) {
            endless = i;
        } else if (width >= most) {
            widest = i;
            most = width;
        }
    }
    return endless < f->sides && (widest == f->sides || depth % 2 == 0) ? endless : widest;
}

/* For x.hi > 0. Long sides are divided by ratio, with exponents that at most double. */
static double dividing_point(ct_interval x, bool singular)
{
    if (x.lo < 0)
        return singular || x.hi - x.lo > 2 * MODERATE ? 0 : interval_mid(x);
    if (singular && x.lo == 0)
        return ct_min(x.hi / 8, 1);
    const double far = x.lo + MODERATE, near = singular ? x.lo : far;
    if (!(x.hi > MODERATE * near))
        return interval_mid(x);
    return ct_min(sqrt(near) * sqrt(ct_min(x.hi, DBL_MAX)), far * far);
}

static void divide(tree *t, piece *p, ct_interval box[])
{
    const size_t side = widest_side(t->f, box, p->depth);
    const ct_interval x = side < t->f->sides ? box[side] : interval_point(0);
    const bool singular = side < 64 && (t->f->singular_at_zero >> side & 1);
    const double at =
        x.hi > 0 ? dividing_point(x, singular) : -dividing_point(interval_neg(x), singular);
    if (!(x.lo < at && at < x.hi)) {
        finish(t, p);
        return;
    }
    p->divided = true;
    const int64_t for_second = set_aside(t->work, 4);
    box[side] = (ct_interval){x.lo, at};
    const piece *const first = add_piece(t, p, box, side);
    t->work->left += for_second;
    box[side] = (ct_interval){at, x.hi};
    const piece *const second = add_piece(t, p, box, side);
    box[side] = interval_point(at);
    if (first->final && second->final)
        return;
    if (p->depth < CORNER_DEPTH)
        see_corners_and_centre(t, box);
    else
        see_centre(t, box);
}

ct_interval range_by_bisection(const real_function *f, const ct_interval box[], budget *work)
{
    const int most = (int)ct_min(ct_max(f->most_pieces, 1), RANGE_MOST_PIECES);
    piece pieces[2 * most - 1];
    tree t = {.f = f, .work = work, .seen = interval_empty(), .pieces = pieces};
    const piece *const whole = add_piece(&t, NULL, box, 0);
    if (whole->final || widest_side(f, box, 0) == f->sides || !can_afford(work, whole->cost))
        return whole->range;
    see_corners_and_centre(&t, box);
    while (t.count < 2 * most - 1) {
        piece *const worst = worst_piece(&t);
        if (worst == NULL || !spend(work, t.count, SCAN_COST) || !can_afford(work, worst->cost))
            break;
        ct_interval part[f->sides];
        memcpy(part, box, sizeof part);
        narrow_to(part, worst);
        divide(&t, worst, part);
    }
    ct_interval range = interval_empty();
    for (const piece *p = t.pieces; p < t.pieces + t.count; p++)
        if (!p->divided)
            range = interval_join(range, p->range);
    return range;
}
