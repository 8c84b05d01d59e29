/* One series in each lane, in plain double-double, with one bound for the whole loop. Without it,
 * calls with a small base take from 1.5 (q-gamma) to 3.2 (q-Bessel) times the instructions. */
#include "runtime/functions/q/short_series.h"

#include "runtime/core/complex_lanes.h"

/* The limits that the proof at sum_lanes needs. */
enum { MOST_TERMS = 96 };
#define LARGEST_BASE 0.9374 /* of q and |b|: below 15/16 by far more than any error here */
#define LARGEST_WIDTH 0x1p-64
#define LAST_WEIGHT 0x1p-10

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
CT_INLINE ct_lanes_dd one_minus_small(ct_lanes_dd x)
{
    const ct_lanes_dd high = lanes_fast_two_sum(lanes_of(1), -x.hi);
    return lanes_fast_two_sum(high.hi, high.lo - x.lo);
}

CT_INLINE fraction with_next_term(fraction f, ct_lanes_dd weight, ct_lanes_dd factor)
{
    const ct_lanes_dd top = lanes_dd_mul(f.top, weight);
    return (fraction){top, lanes_dd_add(lanes_dd_mul(f.sum, factor), top),
                      lanes_dd_mul(f.below, factor),
                      lanes_fma(f.mass, factor.hi, lanes_abs(top.hi))};
}

/* Step k multiplies the term by the weight z d^k over (1 - q^(k+1))(1 - b q^k). Both factors are
 * from 1/16 to 2.
 *
 * Rounding. Count errors in the logarithm of a computed value over the true one, where they simply
 * add. The unit e = 2 width + 8u^2 < 2^-62 covers an operand's radius and the rounding of a product
 * with it. So z d^k, q^(k+1) and b q^k err by k + 1 units. Taking 1 - x magnifies that by at most
 * |x|/(1 - |x|) <= 15, and rounds by 16u^2 <= 2e: below 16 (k + 2) units for each factor. The five
 * operations on them and on the fraction add 1 each. After n steps, each term in sum/below has
 * erred by less than the sum of 33 (k + 2) + 4 over k < n, which is L = 16.5 n^2 + 53.5 n units.
 *
 * Higher orders. As n <= 96, L e < 2^-44. So the relative error exp(L e) - 1 of a term is below
 * L e (1 + 2^-44), of the true value or the computed one. `mass` misses the sum of the moduli by 4n
 * roundings, a factor below 1 + 2^-44. So `sum` errs by less than L e mass (1 + 2^-42).
 * The code takes 17 n (n + 4) >= L + L/33 for L, which leaves L e mass/34 > 2^-102 mass to spare.
 *
 * Underflows cost less than 2^-180 mass, since mass >= below >= 2^(-8 * 96). One in a weight is
 * multiplied by |top| <= mass. `top` underflows only once the weights are below 1, and then a step
 * at most doubles an error: there are under 2^16 errors, each of 2^-1074 * 2^96.
 *
 * The tail. Once the weight w is at most 2^-10, later ratios of terms are at most 2^8 w <= 1/4. So
 * the tail is below (4/3) 2^8 w times term n, and 2^9 w also covers the errors of w and `top`. */
CT_INLINE bool sum_lanes(ct_ball sums[], int count, operands x, ct_dd base)
{
    const ct_lanes_dd q = lanes_dd_of(base), one = {lanes_of(1), lanes_of(0)};
    ct_lanes_dd power = q;
    fraction f = {one, one, one, one.hi};
    for (int n = 1; n <= MOST_TERMS; n++) {
        f = with_next_term(f, x.z, lanes_dd_mul(one_minus_small(power), one_minus_small(x.b)));
        x.z = lanes_dd_mul(x.z, x.d);
        x.b = lanes_dd_mul(x.b, q);
        power = lanes_dd_mul(power, q);
        const ct_lanes weight = lanes_abs(x.z.hi), tail = 0x1p9 * weight * lanes_abs(f.top.hi);
        /* Enough for 57 bits, or lost in the rounding. */
        const ct_lanes wanted = 0x1p-60 * lanes_abs(f.sum.hi) + 0x1p-100 * f.mass;
        if (!lanes_all((weight <= LAST_WEIGHT) & (tail <= wanted)))
            continue;
        const double e = 2 * x.width + 8 * CT_U2;
        const ct_lanes rad = lanes_up(17 * n * (n + 4) * e * f.mass + tail);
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
    if (!(q->mid.hi < LARGEST_BASE))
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
        const bool fit =
            lanes_all((lanes_abs(x.b.hi) < LARGEST_BASE) & (lanes_abs(x.z.hi) < 0x1p14));
        if (!fit || !(x.width < LARGEST_WIDTH) || !sum_lanes(sums + first, used, x, q->mid))
            return false;
    }
    return true;
}
