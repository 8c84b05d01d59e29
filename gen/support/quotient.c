#define KEEP_ARB_DIVISION

#include "gen/support/quotient.h"

enum { NEWTON_BITS = 24000 };

/* A quotient about zero is all radius, and loses nothing at a low precision. */
static slong safe_precision(const arb_t x, slong prec)
{
    return arf_is_zero(arb_midref(x)) ? FLINT_MIN(prec, FLINT_BITS) : prec;
}

void quotient_arb(arb_t z, const arb_t x, const arb_t y, slong prec)
{
    arb_div(z, x, y, safe_precision(x, prec));
}

void quotient_arb_arf(arb_t z, const arb_t x, const arf_t y, slong prec)
{
    arb_div_arf(z, x, y, safe_precision(x, prec));
}

void quotient_arb_fmpz(arb_t z, const arb_t x, const fmpz_t y, slong prec)
{
    arb_div_fmpz(z, x, y, safe_precision(x, prec));
}

void quotient_fmpz(arb_t z, const fmpz_t x, const fmpz_t y, slong prec)
{
    arb_fmpz_div_fmpz(z, x, y, fmpz_is_zero(x) ? FLINT_BITS : prec);
}

/* Arb may divide the parts of x conj(y), so x does not show whether a numerator vanishes. */
void quotient_acb(acb_t z, const acb_t x, const acb_t y, slong prec)
{
    if (prec < NEWTON_BITS) {
        acb_div(z, x, y, prec);
        return;
    }
    acb_t result;
    acb_init(result);
    acb_div(result, x, y, prec);
    if (!acb_is_finite(result) && acb_is_finite(x) && !acb_contains_zero(y)) {
        acb_inv(result, y, prec);
        acb_mul(result, result, x, prec);
    }
    acb_swap(z, result);
    acb_clear(result);
}

/* With b scaled so that the coefficient to divide by is exactly 1, Arb has no long divisor. */
void quotient_series(acb_ptr q, acb_srcptr a, slong a_length, acb_srcptr b, slong b_length, slong n,
                     slong prec)
{
    acb_ptr scaled = _acb_vec_init(b_length + 1), inverse = scaled + b_length;
    acb_inv(inverse, b, prec);
    _acb_vec_scalar_mul(scaled, b, b_length, inverse, prec);
    acb_one(scaled);
    _acb_poly_div_series(q, a, a_length, scaled, b_length, n, prec);
    _acb_vec_scalar_mul(q, q, n, inverse, prec);
    _acb_vec_clear(scaled, b_length + 1);
}

int quotient_poly(acb_poly_t q, acb_poly_t r, const acb_poly_t a, const acb_poly_t b, slong prec)
{
    if (prec < NEWTON_BITS || b->length == 0 || acb_contains_zero(b->coeffs + b->length - 1))
        return acb_poly_divrem(q, r, a, b, prec);
    acb_t inverse;
    acb_poly_t scaled;
    acb_init(inverse);
    acb_poly_init(scaled);
    acb_inv(inverse, b->coeffs + b->length - 1, prec);
    acb_poly_scalar_mul(scaled, b, inverse, prec);
    acb_poly_set_coeff_si(scaled, b->length - 1, 1);
    const int divided = acb_poly_divrem(q, r, a, scaled, prec);
    acb_poly_scalar_mul(q, q, inverse, prec);
    acb_clear(inverse);
    acb_poly_clear(scaled);
    return divided;
}
