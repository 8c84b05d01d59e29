/* The range of a confluent function on one real box. */
#include "runtime/functions/confluent/wide.h"
#include "runtime/functions/elementary/interval.h"
#include "runtime/functions/kernels.h"

enum { MOST_RECURRENCE_STEPS = 1000, STEP_COST = 200, PIECE_COST = 500 };

static const ct_interval nonnegative = {0, INFINITY};

static ct_interval plus(ct_interval x, double n)
{
    return interval_add(x, interval_point(n));
}

/* a - b + 1, which plays the part of a in U(a, b, x) = x^(1 - b) U(a - b + 1, 2 - b, x). */
static ct_interval partner(wide_box box)
{
    return plus(interval_sub(box.a, box.b), 1);
}

static wide_box mirrored(wide_box box)
{
    return (wide_box){partner(box), plus(interval_neg(box.b), 2), box.x};
}

static wide_box face(wide_box box, double x)
{
    return (wide_box){box.a, box.b, interval_point(x)};
}

static bool has_one_degree(wide_box box)
{
    return box.a.lo == box.a.hi && box.a.lo <= 0 && box.a.lo == floor(box.a.lo);
}

bool wide_meets_pole(wide_box box)
{
    const double highest = ct_min(floor(box.b.hi), 0);
    return highest >= box.b.lo && !(has_one_degree(box) && highest <= box.a.lo);
}

/* By the series on either side of Kummer's transformation, or by the integral of U. */
static bool is_positive(wide_kind kind, wide_box box)
{
    if (is_tricomi(kind))
        return box.x.lo >= 0 && (box.a.lo >= 0 || partner(box).lo >= 0);
    return box.b.lo > 0 && (box.x.hi <= 0 || box.a.lo >= 0) &&
           (box.x.lo >= 0 || box.b.lo >= box.a.hi);
}

/* If the function is monotone in x for each a and b, an interval with the signs of its slopes;
 * otherwise empty. (x^a U)' = a (a - b + 1) x^(a - 1) U(a + 1, b, x). */
static ct_interval slope_signs(wide_kind kind, wide_box box)
{
    const wide_box next = {plus(box.a, 1), plus(box.b, kind == WIDE_U_SCALED ? 0 : 1), box.x};
    if (!is_positive(kind, next) || (kind == WIDE_M && wide_meets_pole(box)))
        return interval_empty();
    if (kind == WIDE_U_SCALED)
        return interval_mul(box.a, partner(box));
    return kind == WIDE_M   ? interval_mul(box.a, box.b)
           : kind == WIDE_U ? interval_neg(box.a)
                            : box.a;
}

/* What signs alone show. M is 1 at x = 0, and x^a U tends to 1 at infinity. */
static ct_interval known_range(wide_kind kind, wide_box box)
{
    const ct_interval sign = is_positive(kind, box) ? nonnegative : interval_entire();
    if (kind != WIDE_M && kind != WIDE_U_SCALED)
        return sign;
    const ct_interval path = kind == WIDE_M ? box.x : interval_point(-1);
    const ct_interval change =
        interval_mul(interval_mul(slope_signs(kind, box), path), nonnegative);
    return interval_is_empty(change) ? sign : ct_interval_intersect(sign, plus(change, 1));
}

/* DLMF 13.2(iii); there is no limit for b >= 1. */
static ct_interval tricomi_at_zero(wide_box box)
{
    box.b = ct_interval_intersect(box.b, (ct_interval){-INFINITY, 1});
    return interval_mul(interval_gamma(plus(interval_neg(box.b), 1)),
                        interval_rgamma(partner(box)));
}

static piece_range monotone_range(wide_kind kind, wide_box box, ct_interval slope, budget *work)
{
    const bool singular = is_tricomi(kind) && box.x.lo == 0 && (box.b.hi >= 1 || kind != WIDE_U);
    const bool has_lo = box.x.lo > -INFINITY && !singular, has_hi = box.x.hi < INFINITY;
    if (!has_lo && !has_hi)
        return (piece_range){interval_entire(), false};
    const piece_range first = wide_piece(kind, face(box, has_lo ? box.x.lo : box.x.hi), work);
    if (!has_lo || !has_hi) {
        const ct_interval ray = interval_mul(has_lo ? slope : interval_neg(slope), nonnegative);
        return (piece_range){interval_add(first.range, ray), false};
    }
    const piece_range second = wide_piece(kind, face(box, box.x.hi), work);
    return (piece_range){ct_interval_hull(first.range, second.range), first.final && second.final};
}

/* For b < 1, U(a - 1) = (2a - b + x) U(a) - a (a - b + 1) U(a + 1), from where U is monotone. */
static ct_interval bounded_from_zero(wide_box box, budget *work)
{
    if (!(box.a.lo > -MOST_RECURRENCE_STEPS))
        return interval_entire();
    const int steps = (int)ct_max(ceil(-box.a.lo), 0);
    if (!spend(work, steps, STEP_COST))
        return interval_entire();
    ct_interval u[2];
    for (int k = 0; k < 2; k++)
        u[k] = wide_piece(WIDE_U, (wide_box){plus(box.a, steps + k), box.b, box.x}, work).range;
    for (int k = steps; k > 0; k--) {
        const wide_box at = {plus(box.a, k), box.b, box.x};
        const ct_interval near = interval_add(interval_sub(interval_add(at.a, at.a), at.b), at.x);
        const ct_interval far = interval_mul(interval_mul(at.a, partner(at)), u[1]);
        u[1] = u[0];
        u[0] = interval_sub(interval_mul(near, u[0]), far);
    }
    return u[0];
}

/* U on [0, x.hi], where it may not be monotone. For b > 0 the slope is -a x^-b times a bounded U.
 */
static ct_interval tricomi_from_zero(wide_box box, budget *work)
{
    if (box.b.hi < 1)
        return bounded_from_zero(box, work);
    const wide_box next = mirrored((wide_box){plus(box.a, 1), plus(box.b, 1), box.x});
    if (!(next.b.hi < 1))
        return interval_entire();
    const ct_interval sign = interval_mul(box.a, bounded_from_zero(next, work));
    return interval_add(wide_piece(WIDE_U, face(box, box.x.hi), work).range,
                        interval_mul(sign, nonnegative));
}

/* x^a U is the same for the mirrored box, where U may be bounded. */
static CT_COLD ct_interval from_zero(wide_kind kind, wide_box box, budget *work)
{
    if (kind == WIDE_U)
        return box.x.hi == 0 ? tricomi_at_zero(box) : tricomi_from_zero(box, work);
    if (box.b.lo > 1 && box.x.hi > 0)
        box = mirrored(box);
    return interval_mul(interval_pow(box.x, box.a), wide_piece(WIDE_U, box, work).range);
}

/* The polynomial is monotone if its linear term outweighs the slopes of the others. */
static piece_range expansion_range(const taylor_model *e)
{
    ct_interval odd = interval_point(0), even = odd, any = odd;
    double slopes = 0;
    for (int k = e->count - 1; k > 0; k--) {
        const ct_interval term = ball_to_interval(cball_real(e->term[k]));
        ct_interval *const sum = k % 2 != 0 ? &odd : &even;
        *sum = interval_add(*sum, term);
        any = interval_add(any, interval_mul(term, (ct_interval){k % 2 != 0 ? -1 : 0, 1}));
        slopes = ct_up(slopes + (k > 1 ? k * interval_magnitude(term) : 0));
    }
    const bool monotone = e->count < 2 || ball_abs_lower(cball_real(e->term[1])) > slopes;
    if (monotone)
        any = ct_interval_hull(interval_add(even, odd), interval_sub(even, odd));
    const ct_interval sum = interval_add(ball_to_interval(cball_real(e->term[0])),
                                         interval_add(any, (ct_interval){-e->tail, e->tail}));
    return (piece_range){{ct_ldexp_down(sum.lo, e->exponent), ct_ldexp_up(sum.hi, e->exponent)},
                         monotone && e->tail <= 0x1p-20 * interval_mignitude(sum)};
}

static wide_call call_on(wide_kind kind, wide_box box)
{
    return (wide_call){kind, scaled_from_ball(ball_from_interval(box.a)),
                       scaled_from_ball(ball_from_interval(box.b)),
                       scaled_from_ball(ball_from_interval(box.x))};
}

static CT_COLD ct_interval tricomi_far_out(const wide_call *call, wide_box box, budget *work)
{
    const ct_interval scaled =
        plus(scaled_to_interval(wide_excess(call->a, call->b, box.x.lo, true, work)), 1);
    return call->kind == WIDE_U ? interval_mul(scaled, interval_pow(box.x, interval_neg(box.a)))
                                : scaled;
}

/* Apart, so that the recursion through wide_piece does not hold a model at each level. */
static __attribute__((noinline)) piece_range range_in_x(const wide_call *call, budget *work)
{
    taylor_model e;
    return wide_expand(&e, call, CT_QUICK, work) ? expansion_range(&e)
                                                 : (piece_range){interval_entire(), false};
}

static piece_range smooth_range(const wide_call *call, budget *work)
{
    if (is_point(call->a) && is_point(call->b)) {
        if (!is_point(call->z))
            return range_in_x(call, work);
        const ct_scaled value = wide_point(call->kind, call->a, call->b, call->z, CT_QUICK, work);
        return (piece_range){scaled_to_interval(value), true};
    }
    if (is_within(call->a, 0x1p-50) && is_within(call->b, 0x1p-50) && is_within(call->z, 0x1p-50)) {
        const ct_scaled value = wide_narrow(call->kind, call->a, call->b, call->z, CT_QUICK, work);
        return (piece_range){
            scaled_to_interval(is_within(value, 0x1p-46)
                                   ? value
                                   : scaled_narrower(value, wide_interpolate(call, work))),
            true};
    }
    return (piece_range){scaled_to_interval(wide_interpolate(call, work)), false};
}

static piece_range general_range(wide_kind kind, wide_box box, budget *work)
{
    const wide_call call = call_on(kind, box);
    piece_range result = {interval_entire(), false};
    if (!scaled_is_known(call.a) || !scaled_is_known(call.b))
        return result;
    if (scaled_is_known(call.z))
        result = smooth_range(&call, work);
    if (result.final || interval_mignitude(result.range) > 0)
        return result;
    if (scaled_is_known(call.z))
        result.range =
            ct_interval_intersect(result.range, scaled_to_interval(wide_fallback(&call, work)));
    if (is_tricomi(kind) && box.x.lo > 0)
        result.range = ct_interval_intersect(result.range, tricomi_far_out(&call, box, work));
    return result;
}

static piece_range range_by_method(wide_kind kind, wide_box box, budget *work)
{
    if (kind != WIDE_M_REGULARIZED && interval_magnitude(box.a) == 0)
        return (piece_range){interval_point(1), true};
    if (kind == WIDE_M && wide_meets_pole(box)) {
        const ct_interval gamma = interval_gamma(box.b);
        const ct_interval regularized = wide_piece(WIDE_M_REGULARIZED, box, work).range;
        return (piece_range){interval_mul(gamma, regularized), false};
    }
    const bool entire = !is_tricomi(kind) || (kind == WIDE_U && has_one_degree(box));
    const ct_interval slope = box.x.lo < box.x.hi ? slope_signs(kind, box) : interval_empty();
    if (!interval_is_empty(slope) && !(entire && kind == WIDE_U))
        return monotone_range(kind, box, slope, work);
    if (entire || box.x.lo != 0 || box.x.hi == INFINITY)
        return general_range(kind, box, work);
    return (piece_range){from_zero(kind, box, work), false};
}

piece_range wide_piece(wide_kind kind, wide_box box, budget *work)
{
    piece_range result = spend_reserve(work, PIECE_COST) ? range_by_method(kind, box, work)
                                                         : (piece_range){interval_entire(), false};
    result.range = ct_interval_intersect(result.range, known_range(kind, box));
    return result;
}
