/* One series in each lane, in plain double-double, with one bound for the whole loop. */
#include "runtime/functions/q/short_series.h"

#include "runtime/functions/q/ball_lanes.h"

enum { MOST_TERMS = 96 };

typedef struct {
    ct_lanes_dd z, b, d;
    double width; /* of any operand, relative to the high part of its centre */
} operands;

/* Term n is top/below, the sum so far is sum/below, and that of the moduli is about mass/below. */
typedef struct {
    ct_lanes_dd top, sum, below;
    ct_lanes mass;
} fraction;

CT_INLINE double width_of(ct_ball x)
{
    return x.rad == 0 ? 0 : ct_min(x.rad / fabs(x.mid.hi), INFINITY);
}

/* One ball in each lane; *width grows to cover them. */
CT_INLINE ct_lanes_dd gather(ct_ball a, ct_ball b, ct_ball c, ct_ball d, double *width)
{
    *width = ct_max(ct_max(width_of(a), width_of(b)), *width);
#if CT_LANES == 4
    *width = ct_max(ct_max(width_of(c), width_of(d)), *width);
    return (ct_lanes_dd){{a.mid.hi, b.mid.hi, c.mid.hi, d.mid.hi},
                         {a.mid.lo, b.mid.lo, c.mid.lo, d.mid.lo}};
#else
    (void)c, (void)d;
    return (ct_lanes_dd){{a.mid.hi, b.mid.hi}, {a.mid.lo, b.mid.lo}};
#endif
}

/* For |x| < 1. One sum rounds, by at most u^2 (|1 - x| + |x|). */
CT_INLINE ct_lanes_dd pairs_one_minus(ct_lanes_dd x)
{
    const ct_lanes_dd high = lanes_fast_two_sum(lanes_of(1), -x.hi);
    return lanes_fast_two_sum(high.hi, high.lo - x.lo);
}

CT_INLINE fraction with_next_term(fraction f, ct_lanes_dd weight, ct_lanes_dd factor)
{
    const ct_lanes_dd top = pairs_mul(f.top, weight);
    return (fraction){top, lanes_dd_add(pairs_mul(f.sum, factor), top), pairs_mul(f.below, factor),
                      lanes_fma(f.mass, factor.hi, lanes_abs(top.hi))};
}

/* Step k multiplies the term by z d^k/((1 - q^(k+1))(1 - b q^k)), and both factors below are at
 * least 1/16. Count errors in the logarithm of a computed value over the true one, in units of
 * e = 2 width + 8u^2, which covers an operand's radius and the rounding of a product with it.
 * z d^k, q^(k+1) and b q^k err by k + 1 units, so each factor below errs by 16 (k + 2). The five
 * operations on them and on the fraction add 1 each. After n steps, every term in sum/below has
 * erred by less than the sum of 33 (k + 2) + 4 over k < n, which is 16.5 n^2 + 53.5 n.
 *
 * The excess of 17 n (n + 4) over that covers higher orders, the 4n roundings in `mass`, and
 * underflows: mass >= below >= 2^-768; an error in `weight` is multiplied by |top| <= mass; `top`
 * underflows only once |weight| < 1; and the steps enlarge other errors less than 2^96 times.
 *
 * Once |z d^n| <= 2^-10, later ratios of terms are at most 2^8 |z d^n|, or about 1/4. So the tail
 * is below 2^9 |z d^n| times term n. */
CT_INLINE bool sum_lanes(ct_ball sums[], int count, operands x, ct_dd base)
{
    const ct_lanes_dd q = {lanes_of(base.hi), lanes_of(base.lo)}, one = {lanes_of(1), lanes_of(0)};
    ct_lanes_dd power = q;
    fraction f = {one, one, one, one.hi};
    for (int n = 1; n <= MOST_TERMS; n++) {
        f = with_next_term(f, x.z, pairs_mul(pairs_one_minus(power), pairs_one_minus(x.b)));
        x.z = pairs_mul(x.z, x.d);
        x.b = pairs_mul(x.b, q);
        power = pairs_mul(power, q);
        const ct_lanes weight = lanes_abs(x.z.hi), tail = 0x1p9 * weight * lanes_abs(f.top.hi);
        const ct_lanes wanted = 0x1p-60 * lanes_abs(f.sum.hi) + 0x1p-100 * f.mass;
        if (!lanes_all((weight <= 0x1p-10) & (tail <= wanted)))
            continue;
        const double rounding = 17 * n * (n + 4) * (2 * x.width + 8 * CT_U2);
        const ct_lanes rad = lanes_up(rounding * f.mass + tail);
        for (int k = 0; k < count; k++)
            sums[k] = ball_div((ct_ball){{f.sum.hi[k], f.sum.lo[k]}, rad[k]},
                               (ct_ball){{f.below.hi[k], f.below.lo[k]}, 0});
        return lanes_all((rad < 0x1p-57 * lanes_abs(f.sum.hi)) & (f.mass < 0x1p900));
    }
    return false;
}

/* Spare lanes repeat the last series. */
bool short_series_sum(ct_ball sums[], const short_series series[], int count, const ct_ball *q)
{
    if (!(q->mid.hi < 0.9374))
        return false;
    for (int first = 0; first < count; first += CT_LANES) {
        const int used = count - first < CT_LANES ? count - first : CT_LANES;
        const short_series *a = series + first, *b = a + (used > 1), *c = b + (used > 2),
                           *d = c + (used > 3);
        operands x;
        x.width = width_of(*q);
        x.z = gather(a->z, b->z, c->z, d->z, &x.width);
        x.b = gather(a->b, b->b, c->b, d->b, &x.width);
        x.d = gather(a->d, b->d, c->d, d->d, &x.width);
        const bool fit = lanes_all((lanes_abs(x.b.hi) < 0.9374) & (lanes_abs(x.z.hi) < 0x1p14));
        if (!fit || !(x.width < 0x1p-64) || !sum_lanes(sums + first, used, x, q->mid))
            return false;
    }
    return true;
}
