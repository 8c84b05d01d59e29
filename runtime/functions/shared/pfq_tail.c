/* Where pFq ends, where it has poles, and how large its tail is. */
#include "runtime/functions/shared/geometric.h"
#include "runtime/functions/shared/pfq_parts.h"

double pfq_degree(ct_scaled a)
{
    if (a.ball.rad != 0 || a.ball.im.hi != 0 || a.ball.re.hi > 0)
        return INFINITY;
    const ct_cball x = scaled_to_cball(a);
    return cball_is_double(x) && x.re.hi == rint(x.re.hi) ? fabs(x.re.hi) : INFINITY;
}

/* A lower bound of |b + k| for all integers k. The two reductions are exact. */
static double distance_to_integers(ct_cball b)
{
    b.re = ct_two_sum(b.re.hi - rint(b.re.hi), b.re.lo - rint(b.re.lo));
    return ct_min(cball_abs_lower(b), cball_abs_lower(cball_add_double(b, b.re.hi < 0 ? 1 : -1)));
}

/* The poles are 0, -1, ..., 1 - last. Most b are plainly far from all integers. Beyond either end
 * of the poles, or less than 1/4 inside it, the end is the nearest. */
bool pfq_has_pole(ct_scaled b, double last)
{
    const ct_cball ball = scaled_to_cball(b);
    if (last == 0 || !cball_is_known(ball))
        return last != 0;
    const double offset = ct_max(fabs(ball.re.hi - rint(ball.re.hi)), fabs(ball.im.hi));
    if (offset > 2 * (fabs(ball.re.lo) + ball.rad))
        return false;
    if (ball.re.hi > -0.25)
        return !(cball_abs_lower(ball) > 0 || cball_abs_lower(scaled_normalise(b).ball) > 0);
    if (last < 0x1p52 && ball.re.hi < 1.25 - last)
        return !(cball_abs_lower(cball_add_double(ball, last - 1)) > 0);
    return !(distance_to_integers(ball) > 0);
}

/* The product of any first j ratios t_(k+1)/t_k from k = n on is at most C R^j, so the tail is at
 * most C/(1 - R) times |t_n|. R starts as |z|, and takes in one divisor b + k at a time; k + 1 is
 * such a divisor too. Below, beta <= Re b + n, and d <= |b + k| for all k >= n. */
typedef struct {
    double C, R;
} majorant;

typedef struct {
    const ct_cball *b;
    double beta, d, m;
} divisor;

/* If beta > 0, |b + k| grows with k. If not, m <= floor(-Re b - n) over the disc. */
static divisor divisor_from(const ct_cball *b, double n)
{
    const ct_cball first = cball_add_double(*b, n);
    const double real_size = ball_abs_lower(cball_real(first));
    if (first.re.hi > 0 && real_size > 0)
        return (divisor){b, real_size, cball_abs_lower(first), 0};
    return (divisor){b, 0, distance_to_integers(*b), ct_down(real_size - 1)};
}

/* Two bounds of |a + k|/|b + k|. With t = k - n, it is at most (|a + n| + t)/(beta + t), which
 * moves monotonically to 1. And it is |1 + (a - b)/(b + k)|. */
static double paired_growth(const ct_cball *a, divisor x, double n)
{
    const double first = cball_abs_upper(cball_add_double(*a, n)) / x.beta;
    return first <= 1 ? 1 : ct_min(first, 1 + cball_abs_upper(cball_sub(*a, *x.b)) / x.d);
}

/* Left of the poles' end, d is small, though few |b + k| are. They are at least m, m - 1, ..., 1,
 * then two of at least e = min(d, 1), then 1, 2, ... Put g = m/6 >= 1. By Stirling's formula
 * m!/(m - i)! >= (m/3)^i and m! i! >= (m + i)!/2^(m + i) >= ((m + i)/6)^(m + i). So the first j of
 * them multiply to at least (e/g)^2 g^j, which also holds for any smaller g >= 1. */
static majorant with_lone_divisor(majorant y, divisor x, bool allow_dip)
{
    const double g = ct_down(x.m / 6), dip = g / ct_min(x.d, 1);
    if (allow_dip && g >= 1)
        return (majorant){ct_up(y.C * dip * dip), ct_up(y.R / g)};
    return (majorant){y.C, ct_up(y.R / x.d)};
}

/* Pairs a_i with divisor i, in a list of the b_j with 1 inserted at `place`. */
static double factor_by_pairs(const pfq_balls *f, double n, size_t place, bool allow_dip)
{
    static const ct_cball one = {{1, 0}, {0, 0}, 0};
    majorant y = {1, ct_up(cball_abs_upper(f->z))};
    for (size_t i = 0; i <= f->q; i++) {
        const divisor x =
            i == place ? (divisor){&one, n + 1, n + 1, 0} : divisor_from(&f->b[i - (i > place)], n);
        if (i < f->p)
            y.R = ct_up(y.R * paired_growth(&f->a[i], x, n));
        else
            y = with_lone_divisor(y, x, allow_dip);
    }
    return ct_up(y.C * geometric_sum(y.R));
}

/* Each choice gives a bound. The first nearly always gives one that is not worth improving. */
double pfq_tail_factor(const pfq_balls *f, double n)
{
    if (f->p > f->q + 1)
        return INFINITY;
    const double first = factor_by_pairs(f, n, 0, false);
    if (first < 4)
        return first;
    return ct_min(ct_min(factor_by_pairs(f, n, f->q, false), factor_by_pairs(f, n, 0, true)),
                  first);
}
