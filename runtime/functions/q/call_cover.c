/* Ranges over wide boxes. Every piece is enclosed whole, so the choices here bear only on width. */
#include "runtime/functions/q/call.h"

#include "runtime/core/interval.h"

enum { DEPTH = 8, DEPTH_NEAR_ONE = 4 };

/* A piece may overshoot the values seen by SLACK times their spread. Below THIN, none is split. */
static const double SLACK = 0.0625, THIN = 0x1p-30;

typedef struct {
    const qcall *f;
    ct_interval *box;
    ct_interval seen; /* values at single points */
    budget *work;
} cover;

static ct_interval enclose(const cover *c, const ct_interval box[])
{
    ct_scaled x[QCALL_MAX_OPERANDS];
    size_t i = 0;
    do
        x[i] = box[i].lo == box[i].hi ? scaled_exact(box[i].lo)
                                      : scaled_from_ball(ball_from_interval(box[i]));
    while (++i < qcall_count(c->f));
    return scaled_to_interval(qcall_narrow(c->f, x, c->work));
}

/* Looks at the point this far along the diagonal of the box. */
static void sample(cover *c, double share)
{
    ct_interval point[QCALL_MAX_OPERANDS] = {{0, 0}};
    for (size_t i = 0; i < qcall_count(c->f); i++) {
        const ct_interval x = c->box[i];
        point[i] = interval_point(ct_min(ct_max((1 - share) * x.lo + share * x.hi, x.lo), x.hi));
    }
    const int64_t for_pieces = set_aside(c->work, 2);
    const ct_interval value = enclose(c, point);
    c->work->left += for_pieces;
    if (interval_is_bounded(value))
        c->seen = ct_interval_hull(c->seen, value);
}

/* The side to split, or the count if all are thin. The functions vary with 1/(1 - |q|). */
static size_t widest_side(const cover *c)
{
    size_t widest = qcall_count(c->f);
    double most = THIN;
    for (size_t i = 0; i < qcall_count(c->f); i++) {
        const ct_interval x = c->box[i];
        const double scale = i == qcall_base(c->f)
                                 ? ct_max(fabs(1 - interval_magnitude(x)), 0x1p-10)
                                 : 1 + interval_mignitude(x);
        if ((x.hi - x.lo) / scale > most) {
            most = (x.hi - x.lo) / scale;
            widest = i;
        }
    }
    return widest;
}

static bool is_close(ct_interval range, ct_interval seen)
{
    const double slack = SLACK * (seen.hi - seen.lo);
    return range.lo >= seen.lo - slack && range.hi <= seen.hi + slack;
}

/* The whole piece comes first, so that its bound stands if the budget ends. Halves are likely to
 * cost as much as it did, and the first must leave something for the second. */
// NOLINTNEXTLINE(misc-no-recursion): at most DEPTH deep
static ct_interval cover_piece(cover *c, int depth, bool outermost)
{
    const int64_t before = c->work->left;
    const ct_interval whole = enclose(c, c->box);
    const int64_t cost = before - c->work->left;
    const size_t side = widest_side(c);
    if (depth == 0 || side == qcall_count(c->f) || c->work->left < 3 * cost)
        return whole;
    if (outermost) {
        sample(c, 0);
        sample(c, 1);
    }
    if (is_close(whole, c->seen))
        return whole;
    sample(c, 0.5);
    const ct_interval x = c->box[side];
    const double middle = interval_mid(x);
    c->box[side] = (ct_interval){x.lo, middle};
    const int64_t for_second = set_aside(c->work, 4);
    ct_interval range = cover_piece(c, depth - 1, false);
    c->work->left += for_second;
    c->box[side] = (ct_interval){middle, x.hi};
    if (range.lo > whole.lo || range.hi < whole.hi)
        range = ct_interval_hull(range, cover_piece(c, depth - 1, false));
    c->box[side] = x;
    return (ct_interval){ct_max(range.lo, whole.lo), ct_min(range.hi, whole.hi)};
}

ct_interval qcall_cover(const qcall *f, ct_interval x[], budget *work)
{
    cover c = {f, x, interval_empty(), work};
    for (size_t i = 0; i < qcall_count(f); i++)
        if (!interval_is_bounded(x[i]))
            return interval_entire();
    const bool costly = fabs(1 - interval_magnitude(x[qcall_base(f)])) < 0x1p-8;
    return cover_piece(&c, costly ? DEPTH_NEAR_ONE : DEPTH, true);
}
