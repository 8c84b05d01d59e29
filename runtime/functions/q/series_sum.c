/* The defining series of r-phi-s. Every operation is one on discs, so the only further error is the
 * tail. The ratios of terms do not depend on each other, and are computed in lanes. */
#include "runtime/core/ball_lanes.h"
#include "runtime/functions/q/series_terms.h"

enum { LONG_SUM = 4096 }; /* terms, after which it pays to ask whether the sum can end */

/* T_n and T_0 + ... + T_n, both in units of 2^exponent. */
typedef struct {
    ct_cball term, sum;
    int64_t exponent;
} partial_sum;

/* q^n and w_n 2^-shift for CT_LANES successive n, and the factors that lead to the next ones. */
typedef struct {
    ct_balls power, power_stride, weight, weight_stride;
    int64_t shift;
} progressions;

/* Which centres may be off the real axis. Each kind includes those before it. */
typedef enum { NO_OPERAND, ARGUMENT, PARAMETERS, BASE } complex_operands;

/* z 2^-n for n >= -1000. Underflows go into CT_TINY. Past 800 bits only a bound is kept, which
 * avoids slow subnormals. */
static ct_cball shifted_down(ct_cball z, int64_t n)
{
    if (n > 800)
        return (ct_cball){{0, 0}, {0, 0}, ct_up(single_size(z, true) * 0x1p-800)};
    const double factor = ct_power_of_two(-n);
    return (ct_cball){{z.re.hi * factor, z.re.lo * factor},
                      {z.im.hi * factor, z.im.lo * factor},
                      ct_up(z.rad * factor)};
}

/* Keeps the term below 2^200, and after a shift the larger of the two above 2^-100, so that a
 * product with a ratio stays in range. */
CT_INLINE void add_term(partial_sum *p, ct_cball ratio, int64_t shift, bool plane)
{
    p->term = single_mul(p->term, ratio, plane);
    if (shift != 0) {
        p->sum = shifted_down(p->sum, shift);
        p->exponent += shift;
    }
    p->sum = single_add(p->sum, p->term, plane);
    const double size = single_size(p->term, plane);
    if (CT_LIKELY(size < 0x1p200 && shift == 0))
        return;
    const double larger = size + single_size(p->sum, plane);
    if (ct_is_finite(larger) && (larger >= 0x1p200 || larger < 0x1p-100)) {
        const int excess = ct_exponent(larger);
        p->term = shifted_down(p->term, excess);
        p->sum = shifted_down(p->sum, excess);
        p->exponent += excess;
    }
}

static progressions first_block(const qhyper_series *f, complex_operands kind)
{
    const bool plane = kind == BASE;
    progressions g;
    const int excess = qhyper_excess(f);
    const ct_powers powers = balls_powers(balls_of(f->q.ball, plane), plane);
    g.power = powers.ramp;
    g.power_stride = powers.stride;
    g.shift = 0;
    ct_cball z = f->z.ball;
    if (f->z.exponent != 0 || single_size(z, true) > 0x1p100) {
        const int64_t size = scaled_size_exponent(f->z);
        g.shift = size > 0 ? size : 0;
        z = cball_ldexp(z, f->z.exponent - g.shift);
    }
    g.weight = balls_of(excess % 2 == 0 ? z : cball_neg(z), kind >= ARGUMENT);
    g.weight_stride = excess > 0 ? g.power_stride : balls_exact(lanes_of(1));
    for (int k = 0; k < excess; k++)
        g.weight = balls_mul(g.weight, g.power, kind >= ARGUMENT, plane);
    for (int k = 1; k < excess; k++)
        g.weight_stride = balls_mul(g.weight_stride, g.power_stride, plane, plane);
    for (int k = 0; k > excess; k--) {
        g.weight = balls_div(g.weight, g.power, kind >= ARGUMENT, plane);
        g.weight_stride = balls_div(g.weight_stride, g.power_stride, plane, plane);
    }
    return g;
}

CT_INLINE void next_block(progressions *g, int excess, complex_operands kind)
{
    const bool plane = kind >= ARGUMENT;
    g->power = balls_mul(g->power, g->power_stride, kind == BASE, kind == BASE);
    if (excess != 0)
        g->weight = balls_mul(g->weight, g->weight_stride, plane, kind == BASE);
    if (g->shift == 0)
        return;
    const double size = single_size(balls_lane(&g->weight, 0), plane);
    if (size < 1) {
        const int64_t room = -ct_exponent(size), moved = room < g->shift ? room : g->shift;
        g->weight = balls_scale(g->weight, lanes_of(ct_power_of_two(moved)), plane);
        g->shift -= moved;
    }
}

/* Multiplies by 1 - x q^n for each x of a list. */
CT_INLINE ct_balls with_factors(ct_balls product, bool plane, const ct_scaled *list, size_t count,
                                const progressions *g, complex_operands kind)
{
    for (size_t i = 0; i < count; i++) {
        if (cball_is_zero(list[i].ball))
            continue;
        const bool x_plane = kind >= PARAMETERS;
        const ct_balls x =
            balls_mul(balls_of(list[i].ball, x_plane), g->power, x_plane, kind == BASE);
        product = balls_mul(product, balls_one_minus(x, x_plane), plane, x_plane);
    }
    return product;
}

CT_INLINE ct_balls block_ratios(const qhyper_series *f, const progressions *g,
                                complex_operands kind)
{
    const bool plane = kind == BASE;
    const ct_balls next = balls_mul(balls_of(f->q.ball, plane), g->power, plane, plane);
    const ct_balls below =
        with_factors(balls_one_minus(next, plane), kind >= PARAMETERS, f->b, f->s, g, kind);
    const ct_balls above = with_factors(g->weight, kind >= ARGUMENT, f->a, f->r, g, kind);
    return balls_div(above, below, kind >= ARGUMENT, kind >= PARAMETERS);
}

/* Adds the tail if it is within the tolerance or a sixteenth of the radius; the arguments are those
 * of qhyper_tail. */
static bool close_sum(const qhyper_series *f, partial_sum *p, double power, double weight)
{
    charge(f->work, (int64_t)(f->s + 3) * 4 * Q_BALL_OPERATION);
    const double error = ct_up(cball_abs_upper(p->term) * qhyper_tail(f, power, weight));
    if (!(error <= qhyper_tolerance(f) * single_size(p->sum, true) + p->sum.rad / 16))
        return false;
    if (qhyper_excess(f) == 0) {
        const ct_cball z = scaled_to_cball(f->z), gap = cball_add_double(cball_neg(z), 1);
        p->sum = cball_add(p->sum, cball_div(cball_mul(p->term, z), gap));
    }
    p->sum = cball_widen(p->sum, error);
    return true;
}

/* A cheap guess at whether close_sum will succeed. */
CT_INLINE bool may_close(const qhyper_series *f, const partial_sum *p, const progressions *g,
                         bool plane)
{
    double next = single_size(p->term, plane) * single_size(balls_lane(&g->weight, 0), plane);
    if (qhyper_excess(f) == 0)
        next *= single_size(balls_lane(&g->power, 0), plane);
    return g->shift == 0 &&
           next <= qhyper_tolerance(f) * single_size(p->sum, plane) + p->sum.rad / 16;
}

/* Whether a sum that is at term LONG_SUM cannot close within the budget, at this price for a term.
 * Giving up then leaves the budget to other methods. */
static CT_COLD bool is_out_of_reach(const qhyper_series *f, int64_t last, int64_t price)
{
    const int64_t terms = LONG_SUM + f->work->left / price;
    const ct_scaled power = scaled_pow_integer(scaled_abs_upper(f->q), terms);
    const ct_scaled weight = scaled_mul(f->z, scaled_pow_integer(power, qhyper_excess(f)));
    return last > terms &&
           !ct_is_finite(qhyper_tail(f, qhyper_abs_upper(&power), qhyper_abs_upper(&weight)));
}

/* False if the range of doubles was left, or a factor below may be zero. */
CT_INLINE bool sum_in_lanes(const qhyper_series *f, int64_t last, partial_sum *result,
                            complex_operands kind)
{
    const bool plane = kind >= ARGUMENT;
    const int64_t price = CT_LANES * q_price((int64_t)(f->r + f->s + 4) * Q_LANE_FACTOR, plane);
    progressions g = first_block(f, kind);
    partial_sum p = {cball_exact(1, 0), cball_exact(1, 0), 0};
    for (int64_t n = 0; spend(f->work, 1, price); n += CT_LANES) {
        if (n == LONG_SUM && is_out_of_reach(f, last, price / CT_LANES))
            break;
        const ct_balls ratios = block_ratios(f, &g, kind);
        const int count = last - n < CT_LANES ? (int)(last - n) : CT_LANES;
        for (int k = 0; k < count; k++)
            add_term(&p, balls_lane(&ratios, k), g.shift, plane);
        if (!ct_is_finite(single_size(p.sum, plane)))
            return false;
        next_block(&g, qhyper_excess(f), kind);
        if (n + count == last || may_close(f, &p, &g, plane)) {
            *result = p;
            if (n + count == last || close_sum(f, result, cball_abs_upper(balls_lane(&g.power, 0)),
                                               cball_abs_upper(balls_lane(&g.weight, 0))))
                return true;
        }
    }
    result->sum = cball_unknown();
    return true;
}

/* The first two kinds are the common ones, and get loops of their own. */
static bool sum_by_kind(const qhyper_series *f, int64_t last, partial_sum *result)
{
    complex_operands kind = f->z.ball.im.hi != 0 ? ARGUMENT : NO_OPERAND;
    for (size_t k = 0; k < f->r + f->s; k++)
        kind = qhyper_operand(f, k)->ball.im.hi != 0 ? PARAMETERS : kind;
    if (f->q.ball.im.hi != 0 || kind == PARAMETERS)
        return sum_in_lanes(f, last, result, f->q.ball.im.hi != 0 ? BASE : PARAMETERS);
    return kind == ARGUMENT ? sum_in_lanes(f, last, result, ARGUMENT)
                            : sum_in_lanes(f, last, result, NO_OPERAND);
}

static ct_scaled scaled_factor(const ct_scaled *x, ct_scaled power)
{
    return one_minus(scaled_mul(*x, power));
}

/* Slow, but for operands of any size. */
static partial_sum sum_scaled(const qhyper_series *f, int64_t last)
{
    const int excess = qhyper_excess(f);
    const int64_t price = (int64_t)(f->r + f->s + 3) * Q_SCALED_FACTOR;
    const ct_scaled stride = scaled_pow_integer(f->q, excess);
    ct_scaled power = scaled_exact(1), term = power, sum = power;
    ct_scaled weight = excess % 2 == 0 ? f->z : scaled_neg(f->z);
    for (int64_t n = 1; scaled_is_known(sum) && spend(f->work, 1, price); n++) {
        if (n == LONG_SUM && is_out_of_reach(f, last, price))
            break;
        ct_scaled below = scaled_factor(&f->q, power);
        term = scaled_mul(term, weight);
        for (size_t i = 0; i < f->r; i++)
            term = scaled_mul(term, scaled_factor(&f->a[i], power));
        for (size_t j = 0; j < f->s; j++)
            below = scaled_mul(below, scaled_factor(&f->b[j], power));
        term = scaled_div(term, below);
        sum = scaled_normalise(scaled_add(sum, term));
        power = scaled_mul(power, f->q);
        weight = scaled_mul(weight, stride);
        partial_sum p = {cball_ldexp(term.ball, term.exponent - sum.exponent), sum.ball,
                         sum.exponent};
        if (n == last || close_sum(f, &p, qhyper_abs_upper(&power), qhyper_abs_upper(&weight)))
            return p;
    }
    return (partial_sum){.sum = cball_unknown()};
}

/* Lanes ignore the exponents of q and of the parameters. The other limits keep CT_TINY small beside
 * what matters, and the sum's exponent far from overflow. */
static bool suits_lanes(const qhyper_series *f)
{
    for (size_t k = 0; k <= f->r + f->s; k++) {
        const ct_scaled *x = qhyper_operand(f, k);
        if (x->exponent != 0 || single_size(x->ball, true) > 0x1p300)
            return false;
    }
    const int excess = qhyper_excess(f), degree = excess == 0 ? 1 : excess < 0 ? -excess : excess;
    const double size = single_size(f->q.ball, true);
    return size > 0 && ct_exponent(size) * degree > -80 && f->z.exponent < INT32_MAX;
}

ct_scaled qhyper_sum(const qhyper_series *f)
{
    const int64_t last = qhyper_last_term(f);
    if (!qhyper_is_summable(f, last))
        return scaled_unknown(false);
    charge(f->work, Q_SETUP);
    bool real = true, holomorphic = true;
    for (size_t k = 0; k < f->r + f->s + 2; k++) {
        const ct_scaled *x = qhyper_operand(f, k);
        real &= x->axis == CT_REAL_AXIS;
        holomorphic &= x->holomorphic;
    }
    partial_sum p = {.sum = cball_exact(1, 0)};
    if (last > 0 && !(suits_lanes(f) && sum_by_kind(f, last, &p)))
        p = sum_scaled(f, last);
    return scaled_make(p.sum, p.exponent, real ? CT_REAL_AXIS : CT_OFF_AXIS,
                       holomorphic && cball_is_known(p.sum));
}

ct_scaled scaled_qhyper_series(const ct_scaled *a, size_t r, const ct_scaled *b, size_t s,
                               ct_scaled q, ct_scaled z, ct_precision precision, budget *work)
{
    return qhyper_sum(&(qhyper_series){a, b, r, s, q, z, precision, work});
}
