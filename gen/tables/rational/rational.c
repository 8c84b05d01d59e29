#include "gen/tables/rational/rational.h"

#include "gen/tables/numbers.h"

enum { PRECISION = 192, PLAIN_EXPONENT = 300, NEGLIGIBLE_EXPONENT = -900 };

/* As take_double, but what would underflow is left in x. */
static double take_normal(arb_t x)
{
    return arf_cmpabs_2exp_si(arb_midref(x), NEGLIGIBLE_EXPONENT) < 0 ? 0 : take_double(x);
}

ct_rational_term rational_term(const gaussian_poly *p, slong power)
{
    acb_t rest;
    arf_t size;
    acb_init(rest);
    arf_init(size);
    gaussian_poly_get_acb(rest, p, power, PRECISION);
    acb_get_abs_ubound_arf(size, rest, PRECISION);
    const slong exponent = arf_is_zero(size) ? 0 : arf_abs_bound_lt_2exp_si(size);
    ct_rational_term term = {.exponent = FLINT_ABS(exponent) < PLAIN_EXPONENT ? 0 : exponent};
    acb_mul_2exp_si(rest, rest, -term.exponent);
    term.re = take_normal(acb_realref(rest));
    term.re_low = take_normal(acb_realref(rest));
    term.im = take_normal(acb_imagref(rest));
    term.im_low = take_normal(acb_imagref(rest));
    acb_get_abs_ubound_arf(size, rest, PRECISION);
    term.rad = arf_get_d(size, ARF_RND_CEIL);
    acb_clear(rest);
    arf_clear(size);
    return term;
}

static void emit_terms(emitter *e, const char *list, const char *key, const gaussian_poly *p)
{
    const slong degree = FLINT_MAX(gaussian_poly_degree(p), 0);
    emit_value(e, key, "%ld", degree);
    for (slong k = 0; k <= degree; k++) {
        const ct_rational_term t = rational_term(p, k);
        emit_row(e, list, "{%s, %s, %s, %s, %s, %ld}", literal_double(t.re).text,
                 literal_double(t.im).text, literal_double(t.re_low).text,
                 literal_double(t.im_low).text, literal_double(t.rad).text, (long)t.exponent);
    }
}

void emit_rational(emitter *e, const gaussian_poly *numerator, const gaussian_poly *denominator)
{
    emit_value(e, "format", "%d", CT_RATIONAL_FORMAT);
    emit_value(e, "real", "%d",
               gaussian_poly_is_real(numerator) && gaussian_poly_is_real(denominator));
    emit_terms(e, "numerator", "numerator_degree", numerator);
    emit_terms(e, "denominator", "denominator_degree", denominator);
}
