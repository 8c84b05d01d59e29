#include "gen/series/pade/series.h"

void pade_series_init(pade_series *f)
{
    gaussian_poly_init(&f->terms);
    f->length = 0;
}

void pade_series_clear(pade_series *f)
{
    gaussian_poly_clear(&f->terms);
}

slong pade_series_valuation(const pade_series *f)
{
    const slong least = gaussian_poly_valuation(&f->terms);
    return FLINT_MIN(least, f->length);
}

void pade_truncate(gaussian_poly *p, slong length)
{
    fmpq_poly_truncate(p->re, length);
    fmpq_poly_truncate(p->im, length);
}

/* Multiplies both by conj g, which makes g real. */
static void make_divisor_real(gaussian_poly *dividend, gaussian_poly *g, slong length)
{
    gaussian_poly conjugate;
    gaussian_poly_init(&conjugate);
    fmpq_poly_set(conjugate.re, g->re);
    fmpq_poly_neg(conjugate.im, g->im);
    gaussian_poly_mullow(dividend, dividend, &conjugate, length);
    gaussian_poly_mullow(g, g, &conjugate, length);
    gaussian_poly_clear(&conjugate);
}

void pade_series_log_derivative(pade_series *result, const pade_series *f, slong most)
{
    const slong zeros = pade_series_valuation(f);
    const slong length = FLINT_MIN(most, f->length - zeros - 1);
    gaussian_poly g, *const quotient = &result->terms;
    gaussian_poly_init(&g);
    fmpq_poly_shift_right(g.re, f->terms.re, zeros);
    fmpq_poly_shift_right(g.im, f->terms.im, zeros);
    pade_truncate(&g, length + 1);
    fmpq_poly_derivative(quotient->re, g.re);
    fmpq_poly_derivative(quotient->im, g.im);
    result->length = length;
    if (length > 0) {
        if (!gaussian_poly_is_real(&g))
            make_divisor_real(quotient, &g, length);
        fmpq_poly_div_series(quotient->re, quotient->re, g.re, length);
        fmpq_poly_div_series(quotient->im, quotient->im, g.re, length);
    }
    gaussian_poly_clear(&g);
}

/* The length doubles, so that an answer too large to hold is seen in time. Once the work is
 * noticeable, the growth so far is carried forward, and a forecast far past the limit ends it. */
bool pade_series_log_derivative_within(pade_series *g, const pade_series *f, slong count,
                                       double most_bits)
{
    double earlier_bits = 0;
    for (slong length = FLINT_MIN(count, 4);; length = FLINT_MIN(count, 2 * length)) {
        pade_series_log_derivative(g, f, length);
        if (length == count)
            return true;
        const double bits = (double)gaussian_poly_bits(&g->terms), total = bits * (double)length;
        const double slope = 2 * (bits - earlier_bits) / (double)length;
        const double forecast = (bits + slope * (double)(count - length)) * (double)count;
        if (total > most_bits ||
            (length > 4 && total > most_bits / 16.0 && forecast > 8.0 * most_bits))
            return false;
        earlier_bits = bits;
    }
}

bool pade_set_terms(fmpq_poly_t p, const fmpq *values, slong count, slong offset, double most_bits)
{
    fmpz_t common, numerator;
    fmpz_init_set_ui(common, 1);
    fmpz_init(numerator);
    bool fits = true;
    for (slong k = 0; k < count && fits; k++) {
        fmpz_lcm(common, common, fmpq_denref(values + k));
        fits = (double)fmpz_bits(common) * (double)count <= most_bits;
    }
    fmpq_poly_zero(p);
    for (slong k = count - 1; k >= 0 && fits; k--) {
        fmpz_divexact(numerator, common, fmpq_denref(values + k));
        fmpz_mul(numerator, numerator, fmpq_numref(values + k));
        fmpq_poly_set_coeff_fmpz(p, offset + k, numerator);
    }
    fmpq_poly_scalar_div_fmpz(p, p, common);
    fmpz_clear(common);
    fmpz_clear(numerator);
    return fits;
}
