/* Sums pFq in runs of terms, and by single steps of scaled arithmetic where runs cannot go. */
#include "runtime/core/scaled_parts.h"
#include "runtime/functions/kernels.h"
#include "runtime/functions/shared/pfq_parts.h"

/* Prices of each of the p + q + 1 factors of a term, and of other work. */
enum { REAL_COST = 2, COMPLEX_COST = 5, SINGLE_COST = 200, RUN_COST = 550, SETUP_COST = 300 };
/* Against PFQ_MAX_TERMS, starting a run or taking a step counts as so many terms. */
enum { STEP_TERMS = 16 };

typedef struct {
    const pfq *f;
    bool real, holomorphic;
    double degree;
    double tolerance; /* of the tail, relative to the sum; 0 to sum every term */
    /* Bit j asks for the series times the gap b_j + m, for the nearest pole -m, and is cleared
     * once that is done. Terms after t_m then lack this divisor. */
    uint64_t gaps_due;
    ct_scaled sum, term; /* t_0 + ... + t_(k-1), and t_k; only balls and exponents count */
    int k, effort;
    pfq_balls balls;
} series;

/* False if the operand is unknown, or outside the range of doubles. */
CT_INLINE bool take_operand(series *s, ct_cball *ball, const ct_scaled *x)
{
    *ball = scaled_to_cball(*x);
    s->real &= scaled_is_real(*x);
    s->holomorphic &= x->holomorphic;
    s->balls.plane |= ball->im.hi != 0;
    s->balls.exact &= ball->rad == 0;
    return cball_is_known(*ball);
}

/* False if nothing can be summed. Single steps serve a z of any size. */
CT_INLINE bool start(series *s, const pfq *f, budget *work)
{
    const bool fits = f->p <= PFQ_MAX_PARAMETERS && f->q <= PFQ_MAX_PARAMETERS;
    s->f = f;
    s->real = s->holomorphic = s->balls.exact = fits;
    s->degree = INFINITY;
    s->tolerance = 0;
    s->gaps_due = 0;
    s->sum = scaled_exact(0);
    s->term = scaled_exact(1);
    s->k = s->effort = 0;
    s->balls.p = fits ? f->p : 0;
    s->balls.q = fits ? f->q : 0;
    s->balls.plane = false;
    bool known = fits && scaled_is_known(f->z);
    for (size_t j = 0; j < s->balls.q; j++)
        known &= take_operand(s, &s->balls.b[j], &f->b[j]);
    s->balls.b_plane = s->balls.plane;
    for (size_t i = 0; i < s->balls.p; i++) {
        known &= take_operand(s, &s->balls.a[i], &f->a[i]);
        s->degree = ct_min(s->degree, pfq_degree(f->a[i]));
    }
    take_operand(s, &s->balls.z, &f->z);
    return known && spend(work, 1, SETUP_COST);
}

static bool gap_is_due(const series *s, size_t j)
{
    return s->gaps_due >> j & 1;
}

static void apply_gap(series *s, size_t j)
{
    s->sum = scaled_mul(s->sum, shifted(s->f->b[j], pfq_nearest_pole(&s->balls.b[j])));
    s->gaps_due &= ~(UINT64_C(1) << j);
}

static void take_step(series *s)
{
    ct_scaled top = s->f->z, bottom = scaled_exact(s->k + 1);
    s->sum = scaled_add(s->sum, s->term);
    for (size_t i = 0; i < s->f->p; i++)
        top = scaled_mul(shifted(s->f->a[i], s->k), top);
    for (size_t j = 0; j < s->f->q; j++) {
        if (gap_is_due(s, j) && s->k == pfq_nearest_pole(&s->balls.b[j]))
            apply_gap(s, j);
        else
            bottom = scaled_mul(bottom, shifted(s->f->b[j], s->k));
    }
    s->term = scaled_mul(s->term, scaled_div(top, bottom));
    s->sum = scaled_normalise(s->sum);
    s->k++;
}

static void take_run(series *s, int length)
{
    pfq_run run;
    pfq_run_sum(&run, &s->balls, s->k, length);
    if (s->k == 0 && cball_is_known(run.sum) && cball_is_known(run.next_term)) {
        s->sum.ball = run.sum;
        s->term.ball = run.next_term;
    } else {
        s->sum = scaled_add(s->sum, scaled_mul(s->term, scaled_from_cball(run.sum)));
        s->sum = scaled_normalise(s->sum);
        s->term = scaled_mul(s->term, scaled_from_cball(run.next_term));
    }
    s->k += length;
}

/* One run or step towards t_last; false if the work has run out. A run aims 14 bits below the
 * tolerance, which saves a second one if the terms cancel, but not below its own rounding. */
static bool advance(series *s, double last, double negligible, budget *work)
{
    for (size_t j = 0; s->gaps_due >> j != 0; j++)
        last = gap_is_due(s, j) ? ct_min(last, pfq_nearest_pole(&s->balls.b[j])) : last;
    const double aim = s->tolerance == 0 ? 0 : ct_max(0x1p-14 * s->tolerance, CT_U2 / 4);
    const int length = pfq_run_length(&s->balls, s->k, last - s->k, aim, negligible);
    const int factors = (int)(s->f->p + s->f->q + 1);
    const int run_cost = RUN_COST + length * factors * (s->balls.plane ? COMPLEX_COST : REAL_COST);
    if (s->effort >= PFQ_MAX_TERMS || !scaled_is_known(s->term) ||
        !spend(work, 1, length > 0 ? run_cost : factors * SINGLE_COST))
        return false;
    if (length > 0)
        take_run(s, length);
    else
        take_step(s);
    s->effort += length + STEP_TERMS;
    return true;
}

static bool has_ended(const series *s)
{
    return s->k == s->degree || scaled_is_zero(s->term);
}

/* Away from poles a sum is holomorphic, and real if its operands are. */
static ct_scaled finished(const series *s, const ct_scaled *x)
{
    return scaled_make(x->ball, x->exponent, s->real ? CT_REAL_AXIS : CT_OFF_AXIS, s->holomorphic);
}

/* The next two are in units of the sum's exponent. A tail this small would not show. */
static double negligible_tail(const series *s)
{
    const ct_cball *sum = &s->sum.ball;
    return ct_max(s->tolerance * (fabs(sum->re.hi) + fabs(sum->im.hi)), sum->rad / 8);
}

static double term_size(const series *s)
{
    return ct_up(ct_ldexp(cball_abs_upper(s->term.ball), s->term.exponent - s->sum.exponent));
}

/* `room` is how many times t_k fits into a negligible tail. The next run aims 16 times lower than
 * the last tail factor asks. If the work runs out, the tail is added whatever its size. */
static void sum_to_the_end(series *s, budget *work)
{
    for (bool going = true; !has_ended(s);) {
        const double size = s->k == 0 ? 1 : term_size(s), room = negligible_tail(s) / size;
        const bool may_close = (room >= 1 || !going) && s->gaps_due == 0;
        const double factor = may_close ? pfq_tail_factor(&s->balls, s->k) : INFINITY;
        if (!going || (factor <= room && factor < INFINITY)) {
            s->sum.ball = cball_widen(s->sum.ball, ct_up(size * factor));
            return;
        }
        going = advance(s, s->degree, room / (factor < INFINITY ? 16 * factor : 16), work);
    }
    s->sum = scaled_add(s->sum, s->term);
    for (size_t j = 0; s->gaps_due != 0; j++)
        if (gap_is_due(s, j))
            apply_gap(s, j);
}

/* A guess that saves the budget for other methods: no tail bound holds early on, or at the limit
 * of terms. Operands that multiply to less than 2^14 are not worth the test. */
static bool is_out_of_reach(const series *s)
{
    const pfq_balls *f = &s->balls;
    double size = 1 + fabs(f->z.re.hi) + fabs(f->z.im.hi) + f->z.rad;
    for (const ct_cball *a = f->a; a < f->a + f->p; a++)
        size *= 1 + fabs(a->re.hi) + fabs(a->im.hi) + a->rad;
    return !(s->degree < PFQ_MAX_TERMS || size < 0x1p14 || pfq_tail_factor(f, 64) < INFINITY ||
             pfq_tail_factor(f, PFQ_MAX_TERMS) < INFINITY);
}

static bool converges(const series *s, const pfq *f)
{
    return f->p <= f->q || s->degree < INFINITY ||
           (f->p == f->q + 1 && cball_abs_upper(scaled_to_cball(f->z)) < 1);
}

/* `gaps` is as `gaps_due`; any other b_j may have a pole, at which the flag is kept if `entire`. */
static ct_scaled evaluate(const pfq *f, uint64_t gaps, bool entire, ct_precision precision,
                          budget *work)
{
    series s;
    const bool started = start(&s, f, work), convergent = converges(&s, f);
    s.holomorphic &= convergent;
    s.gaps_due = gaps;
    s.tolerance = precision == CT_QUICK ? 0x1p-58 : 0x1p-102;
    for (size_t j = 0; j < s.balls.q; j++)
        if (!gap_is_due(&s, j) && pfq_has_pole(f->b[j], s.degree))
            return scaled_unknown(entire && s.holomorphic);
    if (!started || !(scaled_is_zero(f->z) || (convergent && !is_out_of_reach(&s))))
        return scaled_unknown(s.holomorphic);
    sum_to_the_end(&s, work);
    return finished(&s, &s.sum);
}

ct_scaled pfq_sum(const pfq *f, ct_precision precision, budget *work)
{
    return evaluate(f, 0, false, precision, work);
}

/* Whether b is at one pole -m, or so near that dividing by d = b + m would magnify its radius. An
 * exact b is near only at the pole itself. The choice affects only the width. */
static bool is_near_pole(const ct_scaled *b, ct_scaled *d, double *m)
{
    const ct_cball ball = scaled_to_cball(*b);
    *m = pfq_nearest_pole(&ball);
    *d = shifted(*b, ct_min(*m, DBL_MAX));
    const ct_cball gap = scaled_to_cball(*d);
    return *m < PFQ_MAX_TERMS && gap.rad < 0.25 &&
           cball_abs_lower(gap) <= ct_min(0x1p100 * gap.rad, 2 * gap.rad + 0x1p-10);
}

/* Near a pole the series is summed times d, which removes the one small divisor. By the reflection
 * formula, 1/(d Gamma(b)) = (-1)^m Gamma(1 - b)/(Gamma(1 + d) Gamma(1 - d)). */
ct_scaled pfq_sum_regularized(const pfq *f, ct_precision precision, budget *work)
{
    ct_scaled d;
    double m;
    uint64_t gaps = 0;
    for (size_t j = 0; j < f->q && j < PFQ_MAX_PARAMETERS; j++)
        gaps |= (uint64_t)is_near_pole(&f->b[j], &d, &m) << j;
    ct_scaled sum = evaluate(f, gaps, true, precision, work);
    for (size_t j = 0; j < f->q && scaled_is_known(sum); j++) {
        if (!(gaps >> j & 1 && is_near_pole(&f->b[j], &d, &m))) {
            sum = scaled_mul(sum, scaled_rgamma(f->b[j], precision));
            continue;
        }
        ct_scaled factor = scaled_gamma(shifted(scaled_neg(f->b[j]), 1), precision);
        if (!scaled_is_zero(d))
            factor =
                scaled_mul(factor, scaled_mul(scaled_rgamma(shifted(d, 1), precision),
                                              scaled_rgamma(shifted(scaled_neg(d), 1), precision)));
        sum = scaled_mul(sum, (int)m % 2 ? scaled_neg(factor) : factor);
    }
    return sum;
}

ct_scaled pfq_partial_sum(ct_scaled *next, const pfq *f, int n, budget *work)
{
    series s;
    bool going = start(&s, f, work) && n >= 0;
    const double last = ct_min(s.degree, n);
    for (size_t j = 0; j < s.balls.q; j++)
        if (pfq_has_pole(f->b[j], last))
            going = s.holomorphic = false;
    while (going && s.k < n && !has_ended(&s))
        going = advance(&s, last, 0, work);
    if (!going)
        return *next = scaled_unknown(s.holomorphic);
    if (s.k < n) {
        s.sum = scaled_add(s.sum, s.term);
        s.term = scaled_exact(0);
    }
    *next = finished(&s, &s.term);
    return finished(&s, &s.sum);
}
