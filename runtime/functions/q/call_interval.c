/* The q-functions on intervals: which points belong to the real domain. */
#include "runtime/functions/q/call.h"

#include "runtime/core/interval.h"

enum { MOST_POWERS = 4096, MOST_ORDERS = 16 };

typedef enum { NOWHERE, PERHAPS, EVERYWHERE } extent;

static bool has(ct_interval x, double member)
{
    return x.lo <= member && member <= x.hi;
}

/* At which points c q^k = 1 for some k with 0 <= k < count. */
static extent reaches_one(ct_interval c, ct_interval q, uint64_t count)
{
    if (c.hi <= 0 && q.lo >= 0)
        return NOWHERE;
    for (uint64_t k = 0; k < count; k++, c = interval_mul(c, q)) {
        if (has(c, 1) || k == MOST_POWERS)
            return c.lo == 1 && c.hi == 1 ? EVERYWHERE : PERHAPS;
        if ((interval_magnitude(c) < 1 && interval_magnitude(q) <= 1) ||
            (interval_mignitude(c) > 1 && interval_mignitude(q) >= 1))
            break;
    }
    return NOWHERE;
}

static extent any_reaches_one(const ct_interval c[], size_t count, ct_interval q)
{
    extent most = NOWHERE;
    for (size_t i = 0; i < count; i++) {
        const extent own = reaches_one(c[i], q, UINT64_MAX);
        most = own > most ? own : most;
    }
    return most;
}

/* For n < 0 the divisor has the factors 1 - z/q^k, for 0 < k <= -n. */
static extent poles_of_product(ct_interval z, ct_interval q, int64_t n)
{
    if (n >= 0)
        return NOWHERE;
    if (has(q, 0))
        return q.lo == q.hi ? EVERYWHERE : PERHAPS;
    if (z.lo == z.hi && z.lo == q.lo && z.lo == q.hi)
        return EVERYWHERE;
    return reaches_one(interval_div(z, q), interval_div(interval_point(1), q), -(uint64_t)n);
}

static extent poles_of_gamma(ct_interval z)
{
    return ct_min(floor(z.hi), 0) < z.lo ? NOWHERE : z.lo == z.hi ? EVERYWHERE : PERHAPS;
}

static bool is_integer(ct_interval x)
{
    return x.lo == x.hi && x.lo == floor(x.lo);
}

/* The domain has least < q < 1, and for q-gamma also q > 1. */
static double least_base(const qcall *f)
{
    return f->kind == QCALL_GAMMA || qcall_is_bessel(f) ? 0 : -1;
}

bool qcall_is_inside(const qcall *f, const ct_interval x[])
{
    const ct_interval *const q = x + qcall_base(f);
    if (f->kind == QCALL_POCH_FINITE)
        return poles_of_product(x[0], *q, f->n) == NOWHERE;
    if (!(q->lo > least_base(f) && (q->hi < 1 || (f->kind == QCALL_GAMMA && q->lo > 1))))
        return false;
    if (f->kind == QCALL_HYPER)
        return (f->r <= f->s || (f->r == f->s + 1 && interval_magnitude(q[1]) < 1)) &&
               any_reaches_one(x + f->r, f->s, *q) == NOWHERE;
    if (qcall_is_bessel(f))
        return is_integer(x[0]) || x[1].lo > 0 || (x[1].lo == 0 && x[0].lo > 0);
    return f->kind != QCALL_GAMMA || poles_of_gamma(x[0]) == NOWHERE;
}

/* Narrows q to the hull of its part in the domain. False if there is none. */
static bool clip_base(const qcall *f, ct_interval *q)
{
    const double least = least_base(f), most = f->kind == QCALL_GAMMA && q->hi > 1 ? INFINITY : 1;
    const bool meets = q->hi > least && q->lo < most;
    *q = (ct_interval){ct_max(q->lo, least), ct_min(q->hi, most)};
    return meets;
}

/* A series that may end keeps all its points. At z = 0 every series ends. */
static ct_interval series_range(const qcall *f, ct_interval x[], budget *work)
{
    ct_interval *const q = x + qcall_base(f), *const z = q + 1;
    if (interval_magnitude(*z) == 0)
        return interval_point(1);
    const ct_interval range = qcall_cover(f, x, work);
    if (interval_is_bounded(range) || any_reaches_one(x, f->r, *q) != NOWHERE)
        return range;
    const bool diverges = f->r > f->s + 1 || interval_mignitude(*q) >= 1 ||
                          (f->r == f->s + 1 && interval_mignitude(*z) >= 1);
    if (!diverges && any_reaches_one(x + f->r, f->s, *q) != EVERYWHERE)
        return range;
    return has(*z, 0) ? interval_point(1) : interval_empty();
}

/* At x <= 0 and the integers among the orders. If they are many, or not all doubles, they are
 * taken together: J_n(x) is J_n(-x) or its negative. */
static ct_interval at_integer_orders(const qcall *f, ct_interval nu, ct_interval x, ct_interval q,
                                     budget *work)
{
    const ct_interval orders = {ceil(nu.lo), floor(nu.hi)};
    if (!(orders.hi - orders.lo < MOST_ORDERS && interval_magnitude(orders) <= 0x1p53)) {
        const ct_interval mirrored =
            qcall_cover(f, (ct_interval[]){orders, {-x.hi, -x.lo}, q}, work);
        return (ct_interval){-interval_magnitude(mirrored), interval_magnitude(mirrored)};
    }
    ct_interval range = interval_empty();
    for (int64_t n = (int64_t)orders.lo, last = (int64_t)orders.hi; n <= last; n++) {
        budget share = {set_aside(work, last - n + 1)};
        ct_interval box[] = {interval_point((double)n), x, q};
        range = ct_interval_hull(range, qcall_cover(f, box, &share));
        work->left += share.left;
    }
    return range;
}

/* Only integer orders have values at x < 0, or at x = 0 with nu <= 0. */
static ct_interval bessel_range(const qcall *f, ct_interval box[], budget *work)
{
    const ct_interval nu = box[0], x = box[1];
    if (is_integer(nu) || x.lo > 0)
        return qcall_cover(f, box, work);
    ct_interval range = x.hi == 0 && nu.hi > 0 ? interval_point(0) : interval_empty();
    const bool has_left_part = (x.lo < 0 || x.hi == 0) && ceil(nu.lo) <= nu.hi;
    if (x.hi > 0) {
        const int64_t for_left = has_left_part ? set_aside(work, 2) : 0;
        box[1].lo = 0;
        range = qcall_cover(f, box, work);
        work->left += for_left;
    }
    if (!has_left_part)
        return range;
    const ct_interval left = {x.lo, ct_min(x.hi, 0)};
    return ct_interval_hull(range, at_integer_orders(f, nu, left, box[2], work));
}

ct_interval qcall_range(const qcall *f, const ct_interval x[], budget *work)
{
    ct_interval box[QCALL_MAX_OPERANDS] = {{0, 0}};
    bool proper = true;
    for (size_t i = 0; i < qcall_count(f); i++) {
        if (interval_is_empty(x[i]))
            return interval_empty();
        proper &= interval_is_proper(x[i]);
        box[i] = x[i];
    }
    if (!proper)
        return interval_entire();
    if (f->kind == QCALL_HYPER)
        return series_range(f, box, work);
    if (f->kind == QCALL_POCH_FINITE && f->n == 0)
        return interval_point(1);
    if (f->kind == QCALL_POCH_FINITE)
        return poles_of_product(x[0], x[1], f->n) == EVERYWHERE ? interval_empty()
                                                                : qcall_cover(f, box, work);
    if (!clip_base(f, box + qcall_base(f)) ||
        (f->kind == QCALL_GAMMA && poles_of_gamma(x[0]) == EVERYWHERE))
        return interval_empty();
    return qcall_is_bessel(f) ? bessel_range(f, box, work) : qcall_cover(f, box, work);
}

ct_interval interval_qcall(const qcall *f, const ct_interval x[])
{
    return qcall_range(f, x, NEW_BUDGET);
}
