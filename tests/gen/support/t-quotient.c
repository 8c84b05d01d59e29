/* Zero numerators and long divisors, at precisions where FLINT 3 divides by Newton's method. */
#include "gen/support/quotient.h"
#include "tests/support/harness.h"

enum { BITS = 80000 };

static void expect_narrow(const acb_t z, const acb_t truth, const char *what)
{
    expect(acb_is_finite(z) && acb_contains(z, truth), "%s misses", what);
    expect(mag_cmp_2exp_si(arb_radref(acb_realref(z)), 32 - BITS) < 0 &&
               mag_cmp_2exp_si(arb_radref(acb_imagref(z)), 32 - BITS) < 0,
           "%s is wide", what);
}

TEST(real_quotients_about_zero)
{
    acb_ptr v = _acb_vec_init(4), z = v, zero = v + 1;
    arb_ptr x = acb_realref(v + 2), y = acb_realref(v + 3);
    fmpz_t none, long_integer;
    fmpz_init(none);
    fmpz_init_set_ui(long_integer, 3);
    fmpz_pow_ui(long_integer, long_integer, BITS / 2);
    arb_sqrt_ui(y, 2, BITS);
    for (int exact = 1; exact >= 0; exact--) {
        mag_set_ui_2exp_si(arb_radref(x), !exact, -BITS);
        quotient_arb(acb_realref(z), x, y, BITS);
        expect_narrow(z, zero, "by a ball");
        expect(arb_is_zero(acb_realref(z)) == exact, "only zero gives zero");
        quotient_arb_arf(acb_realref(z), x, arb_midref(y), BITS);
        expect_narrow(z, zero, "by a float");
        quotient_arb_fmpz(acb_realref(z), x, long_integer, BITS);
        expect_narrow(z, zero, "by an integer");
        acb_div_fmpz(z, v + 2, long_integer, BITS);
        expect_narrow(z, zero, "by Arb's inline function");
    }
    quotient_fmpz(acb_realref(z), none, long_integer, BITS);
    expect(acb_is_zero(z), "of integers");
    fmpz_clear(none);
    fmpz_clear(long_integer);
    _acb_vec_clear(v, 4);
}

/* (i y + 0 t + i y t^2) / y, for a real y. */
TEST(complex_quotients_with_parts_that_vanish)
{
    acb_ptr truth = _acb_vec_init(6), series = truth + 3;
    acb_poly_t a, b, q, r;
    acb_poly_init(a);
    acb_poly_init(b);
    acb_poly_init(q);
    acb_poly_init(r);
    acb_onei(truth);
    acb_onei(truth + 2);
    acb_poly_one(b);
    arb_sqrt_ui(acb_realref(b->coeffs), 2, BITS);
    acb_poly_set_coeff_acb(a, 0, truth);
    acb_poly_set_coeff_acb(a, 2, truth);
    acb_poly_scalar_mul(a, a, b->coeffs, BITS);
    quotient_series(series, a->coeffs, 3, b->coeffs, 1, 3, BITS);
    expect(quotient_poly(q, r, a, b, BITS) && q->length == 3 && r->length == 0, "lengths");
    for (slong k = 0; k < 3; k++) {
        expect_narrow(series + k, truth + k, "a series");
        expect_narrow(q->coeffs + k, truth + k, "a polynomial");
        quotient_acb(a->coeffs + k, a->coeffs + k, b->coeffs, BITS);
        expect_narrow(a->coeffs + k, truth + k, "a number");
    }
    acb_poly_clear(a);
    acb_poly_clear(b);
    acb_poly_clear(q);
    acb_poly_clear(r);
    _acb_vec_clear(truth, 6);
}
