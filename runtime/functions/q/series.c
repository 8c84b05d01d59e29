/* Chooses how to compute r-phi-s. Roman numerals refer to the appendices of Gasper and Rahman's
 * Basic Hypergeometric Series, and (x) is (x;q)_inf. Each identity holds wherever both sides have a
 * value. The sum of the defining series proves that the left side has one, and gives the flag. */
#include "runtime/functions/q/products.h"
#include "runtime/functions/q/series_terms.h"
#include "runtime/functions/shared/methods.h"

struct problem {
    search found;
    const qhyper_series *f;
    bool narrow_operands;
};

/* Where the series of f cancels, its q-difference equation may not. A lower parameter outside
 * the unit circle makes the early steps lose bits, so then later starts are tried too. */
static void offer_steps(problem *p, const qhyper_series *f, ct_scaled factor)
{
    if (p->found.done || !p->narrow_operands || qhyper_last_term(f) != CT_NEVER)
        return;
    int starts = 1;
    for (size_t j = 0; j < f->s; j++)
        starts = qhyper_abs_upper(&f->b[j]) > 1 ? 4 : starts;
    for (int k = 0; k < starts && !p->found.done; k++)
        offer(&p->found, scaled_mul(factor, qhyper_by_steps(f, 4 << 2 * k)));
}

static ct_scaled infinite_ratio(ct_scaled above, ct_scaled below, const qhyper_series *f)
{
    return scaled_div(scaled_qpoch(above, f->q, f->precision, f->work),
                      scaled_qpoch(below, f->q, f->precision, f->work));
}

/* Offers factor times the series with the base of f and the other operands given. */
static void offer_series(problem *p, ct_scaled factor, const ct_scaled *a, size_t r,
                         const ct_scaled *b, size_t s, ct_scaled z)
{
    const qhyper_series *const f = p->f;
    if (p->found.done || !scaled_is_known(factor))
        return;
    const qhyper_series other = {a, b, r, s, f->q, z, f->precision, f->work};
    const ct_scaled sum = qhyper_sum(&other);
    offer(&p->found, scaled_mul(factor, sum));
    if (scaled_is_known(sum) && accurate_bits(sum) < p->found.enough)
        offer_steps(p, &other, factor);
}

/* (-c)^n q^(n(n-1)/2), for n <= 2^31. */
static ct_scaled leading_term(const qhyper_series *f, ct_scaled c, int64_t n)
{
    return scaled_mul(scaled_pow_integer(scaled_neg(c), n),
                      scaled_pow_integer(f->q, n * (n - 1) / 2));
}

/* The limit of the identity below at z = q^(1-m), where (z) cancels the terms before the m-th:
 *     (a z/c;q)_m (-c)^m q^(m(m-1)/2) (q^(m+1))/(c) 1phi1(a q/c; q^(m+1); c q^m). */
static CT_COLD void transform_1phi1_at_power(problem *p, ct_scaled upper, int64_t m)
{
    const qhyper_series *const f = p->f;
    const ct_scaled c = f->b[0], power = scaled_pow_integer(f->q, m);
    const ct_scaled lower = scaled_mul(power, f->q), shifted = scaled_mul(upper, power);
    const ct_scaled head = scaled_mul(scaled_qpoch_finite(upper, f->q, m, f->precision, f->work),
                                      leading_term(f, c, m));
    offer_series(p, scaled_mul(head, infinite_ratio(lower, c, f)), &shifted, 1, &lower, 1,
                 scaled_mul(c, power));
}

/* 1phi1(a; c; z) = (z)/(c) 1phi1(a z/c; z; c), a limit of III.2. */
static void transform_1phi1(problem *p, int unused)
{
    (void)unused;
    const qhyper_series *const f = p->f;
    const ct_scaled c = f->b[0], upper = scaled_div(scaled_mul(f->a[0], f->z), c);
    const int64_t n = qhyper_steps_to_one(&f->z, &f->q);
    if (n < INT32_MAX)
        transform_1phi1_at_power(p, upper, n + 1);
    else
        offer_series(p, infinite_ratio(f->z, c, f), &upper, 1, &f->z, 1, c);
}

/* Whether the series on its right is likely to cancel too, by its first ratio of terms. */
static bool exchange_is_unpromising(const qhyper_series *f)
{
    const ct_scaled above = scaled_sub(f->b[0], scaled_mul(f->a[0], f->z));
    const ct_scaled ratio = scaled_div(above, scaled_mul(one_minus(f->z), one_minus(f->q)));
    return scaled_is_known(ratio) && scaled_to_cball(ratio).re.hi > 16;
}

/* Jackson's III.4 and Heine's III.2, which holds the q-Gauss sum, and III.1:
 *     2phi1(a, b; c; z) = (a z)/(z) 2phi2(a, c/b; c, a z; b z)
 *                       = (a z)/(z) (c/a)/(c) 2phi1(a b z/c, a; a z; c/a)
 *                       = (a z)/(z) (b)/(c) 2phi1(c/b, z; a z; b). */
static CT_COLD void transform_2phi1(problem *p, int first)
{
    const qhyper_series *const f = p->f;
    const ct_scaled a = f->a[first], b = f->a[1 - first];
    const ct_scaled c = f->b[0], z = f->z, az = scaled_mul(a, z);
    if (qhyper_steps_to_one(&c, &f->q) != CT_NEVER)
        return; /* a sum that ends before its pole is no limit of those nearby */
    const ct_scaled c_by_a = scaled_div(c, a), c_by_b = scaled_div(c, b);
    const ct_scaled factor = infinite_ratio(az, z, f);
    offer_series(p, factor, (ct_scaled[]){a, c_by_b}, 2, (ct_scaled[]){c, az}, 2, scaled_mul(b, z));
    if (!p->found.done)
        offer_series(p, scaled_mul(factor, infinite_ratio(c_by_a, c, f)),
                     (ct_scaled[]){scaled_div(scaled_mul(az, b), c), a}, 2, &az, 1, c_by_a);
    if (!p->found.done)
        offer_series(p, scaled_mul(factor, infinite_ratio(b, c, f)), (ct_scaled[]){c_by_b, z}, 2,
                     &az, 1, b);
}

/* b^n (c/b;q)_n/(c;q)_n, the q-Chu-Vandermonde sum II.6; at b = 0 its limit. */
static ct_scaled vandermonde(const qhyper_series *f, ct_scaled b, ct_scaled c, int64_t n)
{
    const ct_scaled above =
        scaled_is_zero(b)
            ? leading_term(f, c, n)
            : scaled_mul(scaled_pow_integer(b, n),
                         scaled_qpoch_finite(scaled_div(c, b), f->q, n, f->precision, f->work));
    return scaled_div(above, scaled_qpoch_finite(c, f->q, n, f->precision, f->work));
}

static bool argument_is_base(const qhyper_series *f)
{
    return scaled_is_zero(scaled_sub(f->z, f->q));
}

/* With a = q^-n, the terms cancel by about n^2/2 factors q if z is a small power of q. Let V be
 * vandermonde(b, c) and e = a b q/c. Then III.8 and III.12 say
 *     2phi1(a, b; c; z) = V 3phi1(a, b, q/z; e; z/c),
 *     3phi2(a, b, u; c, v; q) = V 3phi2(a, b, v/u; v, e; u q/c). */
static void transform_terminating(problem *p, size_t ending, int64_t n)
{
    const qhyper_series *const f = p->f;
    const ct_scaled a = f->a[ending];
    for (size_t choice = 0; choice < f->s * f->s && !p->found.done; choice++) {
        const size_t i = choice / f->s, j = choice % f->s;
        const ct_scaled b = f->a[(ending + 1 + i) % f->r], c = f->b[j];
        const ct_scaled factor = vandermonde(f, b, c, n);
        const ct_scaled e = scaled_div(scaled_mul(scaled_mul(a, f->q), b), c);
        if (f->s == 1 && argument_is_base(f))
            offer(&p->found, factor);
        else if (f->s == 1)
            offer_series(p, factor, (ct_scaled[]){a, b, scaled_div(f->q, f->z)}, 3, &e, 1,
                         scaled_div(f->z, c));
        else {
            const ct_scaled u = f->a[(ending + 2 - i) % 3], v = f->b[1 - j];
            offer_series(p, factor, (ct_scaled[]){a, b, scaled_div(v, u)}, 3, (ct_scaled[]){v, e},
                         2, scaled_div(scaled_mul(u, f->q), c));
        }
    }
}

static CT_COLD void by_terminating_forms(problem *p, int last)
{
    for (size_t i = 0; i < p->f->r; i++)
        if (qhyper_steps_to_one(&p->f->a[i], &p->f->q) == last)
            transform_terminating(p, i, last);
}

static void by_steps(problem *p, int unused)
{
    (void)unused;
    offer_steps(p, p->f, scaled_exact(1));
}

/* Other forms are tried while the sum is much wider than its operands explain. */
static ct_scaled improved(const qhyper_series *f, ct_scaled sum)
{
    double width = 0;
    for (size_t k = 0; k < f->r + f->s + 2; k++)
        width = ct_max(relative_width(*qhyper_operand(f, k)), width);
    const double goal =
        ct_max(f->precision == CT_QUICK ? 0x1p-52 : 0x1p-64, ct_min(64 * width, 0.25));
    if (is_within(sum, goal))
        return sum;
    problem p = {new_search(-guess_log2(goal), f->work), f, width < 0x1p-30};
    offer(&p.found, sum);
    const int64_t last = qhyper_last_term(f);
    const bool is_1phi1 = f->r == 1 && f->s == 1, is_2phi1 = f->r == 2 && f->s == 1;
    const bool is_3phi2_at_q = f->r == 3 && f->s == 2 && argument_is_base(f);
    const bool steps_first = is_1phi1 && exchange_is_unpromising(f);
    const method methods[] = {
        {last < INT32_MAX && (is_2phi1 || is_3phi2_at_q), by_terminating_forms, (int)last},
        {is_1phi1 && !steps_first, transform_1phi1, 0},
        {true, by_steps, 0},
        {steps_first, transform_1phi1, 0},
        {is_2phi1, transform_2phi1, 0},
        {is_2phi1, transform_2phi1, 1},
    };
    TRY_METHODS(&p, methods);
    p.found.best.holomorphic = sum.holomorphic;
    return p.found.best;
}

/* Euler's 0phi0 = (z), and the q-binomial theorem: 1phi0(a; z) = (a z)/(z), or (a z;q)_n if
 * a = q^-n. No power q^k with 0 < k <= n is 1, as n is the least; so there is no pole. */
static ct_scaled closed_form(const qhyper_series *f, int64_t last)
{
    if (f->r == 0)
        return scaled_qpoch(f->z, f->q, f->precision, f->work);
    const ct_scaled az = scaled_mul(f->a[0], f->z);
    if (last == CT_NEVER)
        return infinite_ratio(az, f->z, f);
    if (qhyper_steps_to_one(&az, &f->q) < last)
        return scaled_make(cball_exact(0, 0), 0, CT_REAL_AXIS, az.holomorphic && f->q.holomorphic);
    return scaled_qpoch_finite(az, f->q, last, f->precision, f->work);
}

ct_scaled scaled_qhyper(const ct_scaled *a, size_t r, const ct_scaled *b, size_t s, ct_scaled q,
                        ct_scaled z, ct_precision precision, budget *work)
{
    const qhyper_series f = {a, b, r, s, q, z, precision, work};
    if (s == 0 && r <= 1) {
        const int64_t last = qhyper_last_term(&f);
        if (last > 0 && qhyper_is_summable(&f, last)) {
            const ct_scaled product = closed_form(&f, last);
            if (scaled_is_known(product))
                return product;
        }
    }
    const ct_scaled sum = qhyper_sum(&f);
    return !scaled_is_known(sum) || is_within(sum, 0x1p-64) ? sum : improved(&f, sum);
}
