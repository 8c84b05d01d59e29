#include "runtime/functions/confluent/series.h"

#include "runtime/functions/confluent/terms.h"
#include "runtime/functions/gamma/gamma.h"

/* A step outside the lanes costs as much as STEP_TERMS terms within them. */
enum { LONGEST_RUN = 1024, STEP_TERMS = 16 };
enum {
    REAL_TERM_COST = 6,
    COMPLEX_TERM_COST = 14,
    RUN_COST = 550,
    SINGLE_COST = 600,
    SETUP_COST = 300
};

/* The sum of the terms before t_k, and t_k. */
typedef struct {
    ct_scaled sum, term;
    int k;
} progress;

typedef struct {
    const ct_scaled *a, *b, *z;
    kummer_point at;
    double degree;
    double pole;      /* the k >= 0 that brings b + k nearest to 0 */
    bool times_gap;   /* whether to multiply the whole series by b + pole */
    double tolerance; /* of the tail, relative to the sum */
} series;

static double nearest_pole(ct_cball b)
{
    return b.re.hi < 0 ? rint(-b.re.hi) : 0;
}

double kummer_degree(ct_scaled a)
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

/* The terms divide by b + k for 0 <= k < degree. Near or beyond either end of that range of poles,
 * the end is the nearest. */
bool kummer_has_pole(ct_scaled a, ct_scaled b)
{
    const ct_cball ball = scaled_to_cball(b);
    const double degree = kummer_degree(a);
    if (degree == 0 || !cball_is_known(ball))
        return degree != 0;
    if (ball.re.hi > -0.25)
        return !(cball_abs_lower(ball) > 0 || cball_abs_lower(scaled_normalise(b).ball) > 0);
    if (degree < 0x1p52 && ball.re.hi < 1.25 - degree)
        return !(cball_abs_lower(cball_add_double(ball, degree - 1)) > 0);
    return !(distance_to_integers(ball) > 0);
}

/* An upper bound of 1/(1 - ratio). */
static double geometric_sum(double ratio)
{
    return ct_up(1 / ct_down(1 - ct_up(ratio)));
}

/* F with |t_n| + |t_(n+1)| + ... <= F |t_n|; it may be infinite. For k >= n,
 * |a + k|/(k + 1) <= G = max(1, |a + n|/(n + 1)). Let |b + k| >= d, which holds with d = |b + n| if
 * Re b + n > 0. Then the terms' ratio is at most |z| G/d, and at most |z| (1 + |a - b|/d)/(n + 1).
 *
 * Far left of the poles' end, let m = floor(-Re b - n) and g = m/6 >= 1. The first j factors
 * |b + k| are at least m, m - 1, ..., 1, then two of at least e = min(d, 1), then 1, 2, ... As
 * m! i! >= ((m + i)/6)^(m + i), their product is at least (e/g)^2 g^j. Over a ball, this holds for
 * each member's own m, which is no less than ours. */
static double tail_factor(const kummer_point *at, double n)
{
    const ct_cball b = cball_add_double(at->b, n);
    const bool past_poles = b.re.hi > ct_up(b.rad);
    const double d = past_poles ? cball_abs_lower(b) : distance_to_integers(at->b);
    const double z = ct_up(cball_abs_upper(at->z));
    const double growth = z * ct_max(1, cball_abs_upper(cball_add_double(at->a, n)) / (n + 1));
    const double apart = cball_abs_upper(cball_sub(at->a, at->b));
    const double factor = geometric_sum(ct_min(z * (1 + apart / d) / (n + 1), growth / d));
    const double g = ct_down((ct_down(-b.re.hi) - ct_up(b.rad + 1)) / 6);
    if (g < 1)
        return factor;
    const double dip = g / ct_min(d, 1);
    return ct_min(ct_up(dip * dip * geometric_sum(growth / g)), factor);
}

static void take_step(progress *p, const series *s)
{
    const ct_scaled k = scaled_exact(p->k), gap = scaled_add(*s->b, k);
    ct_scaled bottom = scaled_exact(p->k + 1);
    p->sum = scaled_add(p->sum, p->term);
    if (s->times_gap && p->k == s->pole)
        p->sum = scaled_mul(p->sum, gap);
    else
        bottom = scaled_mul(bottom, gap);
    p->term = scaled_mul(p->term, scaled_div(scaled_mul(scaled_add(*s->a, k), *s->z), bottom));
    p->sum = scaled_normalise(p->sum);
    p->k++;
}

/* A tail this small, in units of the sum's exponent, would not show. */
static double negligible_tail(const progress *p, const series *s)
{
    const ct_cball *sum = &p->sum.ball;
    return ct_max(s->tolerance * (fabs(sum->re.hi) + fabs(sum->im.hi)), sum->rad / 8);
}

static double term_size(const progress *p)
{
    return ct_up(ct_ldexp(cball_abs_upper(p->term.ball), p->term.exponent - p->sum.exponent));
}

/* Runs stop at the last term and before a small b + k, and keep to moderate parameters. */
static int run_length(const progress *p, const series *s)
{
    const ct_cball *b = &s->at.b;
    if (!(fabs(b->re.hi) + fabs(b->im.hi) < 0x1p100 && ct_max(-b->re.hi, 0) < 0x1p50))
        return 0;
    double limit = ct_min(s->degree - p->k, LONGEST_RUN);
    const double gap = fabs(b->re.hi + s->pole + b->re.lo) + fabs(b->im.hi);
    if (p->k <= s->pole && (s->times_gap || gap < 0x1p-98))
        limit = ct_min(limit, s->pole - p->k);
    const double negligible = p->k == 0 ? 0 : 0x1p-4 * negligible_tail(p, s) / term_size(p);
    return kummer_run_length(&s->at, p->k, (int)limit, ct_max(0x1p-14 * s->tolerance, 0x1p-108),
                             negligible);
}

static void take_run(progress *p, const series *s, int length)
{
    kummer_run run;
    kummer_run_sum(&run, &s->at, p->k, length);
    if (p->k == 0 && cball_is_known(run.sum) && cball_is_known(run.next_term)) {
        p->sum.ball = run.sum;
        p->term.ball = run.next_term;
    } else {
        p->sum = scaled_add(p->sum, scaled_mul(p->term, scaled_from_cball(run.sum)));
        p->sum = scaled_normalise(p->sum);
        p->term = scaled_mul(p->term, scaled_from_cball(run.next_term));
    }
    p->k += length;
}

/* Only the ball and the exponent of the result have a meaning. */
static ct_scaled sum_series(const series *s, budget *work)
{
    progress p = {scaled_exact(0), scaled_exact(1), 0};
    const bool real = s->at.a.im.hi == 0 && s->at.b.im.hi == 0 && s->at.z.im.hi == 0;
    const int term_cost = real ? REAL_TERM_COST : COMPLEX_TERM_COST;
    for (int terms = 0; terms < KUMMER_MAX_TERMS && scaled_is_known(p.term);) {
        const bool gap_is_due = s->times_gap && p.k <= s->pole;
        if (p.k == s->degree || scaled_is_zero(p.term)) {
            const ct_scaled sum = scaled_add(p.sum, p.term);
            return gap_is_due ? scaled_mul(sum, scaled_add(*s->b, scaled_exact(s->pole))) : sum;
        }
        if (p.k > 0 && !gap_is_due && term_size(&p) <= negligible_tail(&p, s)) {
            const double tail = ct_up(term_size(&p) * tail_factor(&s->at, p.k));
            if (tail <= negligible_tail(&p, s)) {
                p.sum.ball = cball_widen(p.sum.ball, tail);
                return p.sum;
            }
        }
        const int length = run_length(&p, s);
        if (!spend(work, 1, length == 0 ? SINGLE_COST : RUN_COST + length * term_cost))
            break;
        if (length > 0)
            take_run(&p, s, length);
        else
            take_step(&p, s);
        terms += length + STEP_TERMS;
    }
    return scaled_unknown(true);
}

static bool is_out_of_reach(const series *s)
{
    const kummer_point *at = &s->at;
    const double z = fabs(at->z.re.hi) + fabs(at->z.im.hi) + at->z.rad;
    const double a = fabs(at->a.re.hi) + fabs(at->a.im.hi) + at->a.rad;
    if (s->degree < KUMMER_MAX_TERMS || (z + 1) * (a + 1) < 0x1p14)
        return false;
    return !(ct_min(tail_factor(at, 64), tail_factor(at, KUMMER_MAX_TERMS)) <= DBL_MAX);
}

/* Away from the poles the series is holomorphic, and real if its arguments are. */
static ct_scaled evaluate(const ct_scaled *a, const ct_scaled *b, const ct_scaled *z,
                          bool times_gap, ct_precision precision, budget *work)
{
    const bool holomorphic = a->holomorphic && b->holomorphic && z->holomorphic;
    const kummer_point at = {scaled_to_cball(*a), scaled_to_cball(*b), scaled_to_cball(*z)};
    const double tolerance = precision == CT_QUICK ? 0x1p-58 : 0x1p-102;
    const series s = {a, b, z, at, kummer_degree(*a), nearest_pole(at.b), times_gap, tolerance};
    if (!cball_is_known(at.a) || !cball_is_known(at.b) || !scaled_is_known(*z) ||
        !spend(work, 1, SETUP_COST) || is_out_of_reach(&s))
        return scaled_unknown(holomorphic);
    const ct_scaled sum = sum_series(&s, work);
    const bool real = scaled_is_real(*a) && scaled_is_real(*b) && scaled_is_real(*z);
    return scaled_make(sum.ball, sum.exponent, real ? CT_REAL_AXIS : CT_OFF_AXIS, holomorphic);
}

ct_scaled kummer_series(ct_scaled a, ct_scaled b, ct_scaled z, ct_precision precision, budget *work)
{
    return kummer_has_pole(a, b) ? scaled_unknown(false)
                                 : evaluate(&a, &b, &z, false, precision, work);
}

/* Next to the pole -m, with d = b + m, the series is summed times d, which removes the one small
 * divisor. By the reflection formula, 1/(d Gamma(b)) = (-1)^m Gamma(1 - b)/(Gamma(1 + d)
 * Gamma(1 - d)). An exact b that is no pole needs none of this. */
ct_scaled kummer_series_regularized(ct_scaled a, ct_scaled b, ct_scaled z, ct_precision precision,
                                    budget *work)
{
    const ct_scaled one = scaled_exact(1);
    const double m = nearest_pole(scaled_to_cball(b));
    const ct_scaled d = scaled_add(b, scaled_exact(ct_min(m, DBL_MAX)));
    const ct_cball gap = scaled_to_cball(d);
    const bool is_apart = cball_abs_lower(gap) > ct_min(0x1p100 * gap.rad, 2 * gap.rad + 0x1p-10);
    if (is_apart || !(m < KUMMER_MAX_TERMS && gap.rad < 0.25)) {
        if (kummer_has_pole(a, b))
            return scaled_unknown(a.holomorphic && b.holomorphic && z.holomorphic);
        return scaled_mul(evaluate(&a, &b, &z, false, precision, work),
                          scaled_rgamma(b, precision));
    }
    ct_scaled factor = scaled_gamma(scaled_sub(one, b), precision);
    if (!scaled_is_zero(d))
        factor = scaled_mul(factor, scaled_mul(scaled_rgamma(scaled_add(one, d), precision),
                                               scaled_rgamma(scaled_sub(one, d), precision)));
    return scaled_mul(evaluate(&a, &b, &z, true, precision, work),
                      (int)m % 2 ? scaled_neg(factor) : factor);
}
