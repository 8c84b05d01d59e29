/* A polynomial is evaluated in intervals, which suit wide and unbounded inputs, and again in
 * double-double balls, which survive the cancellation between terms. Each operation of either kind
 * encloses its exact result for all members of its operands, so by induction each pass encloses
 * the polynomial, and so does their intersection. No other rounding takes place. */
#include "runtime/tables/kernels.h"

/* For n >= 1. If x has one sign or n is even, only rounding widens this. */
static ct_interval power_by_squaring(ct_interval x, uint32_t n)
{
    if (n == 1)
        return x;
    const ct_interval even = interval_sqr(power_by_squaring(x, n / 2));
    return n % 2 == 0 ? even : interval_mul(even, x);
}

/* Across zero an even power is that of |x|, and an odd one is least at lo and greatest at hi. */
static ct_interval power_of_interval(ct_interval x, uint32_t n)
{
    if (!(x.lo < 0 && 0 < x.hi) || n == 1)
        return power_by_squaring(x, n);
    if (n % 2 == 0)
        return power_by_squaring((ct_interval){0, interval_magnitude(x)}, n);
    return (ct_interval){power_by_squaring((ct_interval){x.lo, 0}, n).lo,
                         power_by_squaring((ct_interval){0, x.hi}, n).hi};
}

static ct_ball power_of_ball(ct_ball x, uint32_t n)
{
    if (n == 1)
        return x;
    const ct_ball even = ball_sqr(power_of_ball(x, n / 2));
    return n % 2 == 0 ? even : ball_mul(even, x);
}

static ct_interval input_of(const ct_table *table, ct_table_factor factor,
                            const ct_interval *inputs)
{
    return factor.input < table->input_count ? inputs[factor.input] : interval_entire();
}

static ct_interval term_in_intervals(const ct_table *table, const ct_table_term *term,
                                     const ct_interval *inputs)
{
    ct_interval product = term->coefficient;
    for (size_t i = 0; i < term->factor_count; i++) {
        const ct_table_factor factor = table->factors[term->first_factor + i];
        if (factor.power > 0)
            product = interval_mul(
                product, power_of_interval(input_of(table, factor, inputs), factor.power));
    }
    return product;
}

static ct_ball term_in_balls(const ct_table *table, const ct_table_term *term,
                             const ct_interval *inputs)
{
    ct_ball product = ball_from_interval(term->coefficient);
    for (size_t i = 0; i < term->factor_count; i++) {
        const ct_table_factor factor = table->factors[term->first_factor + i];
        const ct_ball input = ball_from_interval(input_of(table, factor, inputs));
        if (factor.power > 0)
            product = ball_mul(product, power_of_ball(input, factor.power));
    }
    return product;
}

ct_interval table_eval(const ct_table *table, size_t index, const ct_interval *inputs)
{
    if (table->format != CT_TABLE_FORMAT || index >= table->polynomial_count)
        return interval_entire();
    const ct_table_polynomial run = table->polynomials[index];
    ct_interval plain = interval_point(0);
    for (size_t i = 0; i < run.term_count; i++)
        plain = interval_add(plain,
                             term_in_intervals(table, &table->terms[run.first_term + i], inputs));
    if (!interval_is_bounded(plain) || plain.lo == plain.hi)
        return plain;

    ct_ball sum = ball_exact(0);
    for (size_t i = 0; i < run.term_count; i++)
        sum = ball_add(sum, term_in_balls(table, &table->terms[run.first_term + i], inputs));
    const ct_interval fine = ball_to_interval(sum);
    return (ct_interval){ct_max(plain.lo, fine.lo), ct_min(plain.hi, fine.hi)};
}
