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

static bool lacks_term(const fmpq_poly_t p, slong power)
{
    return power >= fmpq_poly_length(p) || fmpz_is_zero(fmpq_poly_numref(p) + power);
}

slong pade_series_valuation(const pade_series *f)
{
    slong power = 0;
    while (power < f->length && lacks_term(f->terms.re, power) && lacks_term(f->terms.im, power))
        power++;
    return power;
}

void pade_truncate(gaussian_poly *p, slong length)
{
    fmpq_poly_truncate(p->re, length);
    fmpq_poly_truncate(p->im, length);
}

void pade_mullow(gaussian_poly *result, const gaussian_poly *a, const gaussian_poly *b,
                 slong length)
{
    gaussian_poly by_re, by_im;
    gaussian_poly_init(&by_re);
    gaussian_poly_init(&by_im);
    fmpq_poly_mullow(by_re.re, a->re, b->re, length);
    fmpq_poly_mullow(by_re.im, a->im, b->re, length);
    fmpq_poly_mullow(by_im.re, a->re, b->im, length);
    fmpq_poly_mullow(by_im.im, a->im, b->im, length);
    fmpq_poly_sub(result->re, by_re.re, by_im.im);
    fmpq_poly_add(result->im, by_re.im, by_im.re);
    gaussian_poly_clear(&by_re);
    gaussian_poly_clear(&by_im);
}

/* Multiplies both by conj g, which makes g real. */
static void make_divisor_real(gaussian_poly *dividend, gaussian_poly *g, slong length)
{
    gaussian_poly conjugate;
    gaussian_poly_init(&conjugate);
    fmpq_poly_set(conjugate.re, g->re);
    fmpq_poly_neg(conjugate.im, g->im);
    pade_mullow(dividend, dividend, &conjugate, length);
    pade_mullow(g, g, &conjugate, length);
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
