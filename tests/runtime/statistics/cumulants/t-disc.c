#include "tests/runtime/statistics/cumulants/exact.h"

#include ARB_HEADER(acb_poly.h)

enum { MOST_ROWS = 140, PRECISION = 1500 };

static void expect_discs_enclose(const ct_disc *c, const ct_disc *a, slong n)
{
    acb_poly_t f, g;
    acb_t z;
    acb_poly_init(f);
    acb_poly_init(g);
    acb_init(z);
    for (slong k = 0; k <= n; k++) {
        random_in_disc(z, a[k]);
        acb_poly_set_coeff_acb(f, k, z);
    }
    acb_poly_derivative(g, f, PRECISION);
    acb_poly_div_series(g, g, f, n, PRECISION);
    for (slong k = 0; k < n; k++) {
        acb_poly_get_coeff_acb(z, g, k);
        expect(disc_holds(c[k], z), "c_%ld is %s", (long)k, show_disc(c[k]));
    }
    acb_poly_clear(f);
    acb_poly_clear(g);
    acb_clear(z);
}

TEST(disc_logderiv_encloses)
{
    for (long round = test_rounds(400); round > 0; round--) {
        const size_t n = (size_t)random_integer(1, 10);
        const int64_t scale = round % 3 ? 0 : random_integer(-5000, 5000);
        ct_disc a[11], c[10];
        for (size_t k = 0; k <= n; k++) {
            a[k] = random_disc_near(random_scaled(-2, 2), random_scaled(-2, 2));
            a[k].exponent += scale * (int64_t)(k + 1);
        }
        (round % 2 ? ct_disc_logderiv : disc_logderiv)(c, a, n);
        expect_discs_enclose(c, a, (slong)n);
    }
}

TEST(disc_logderiv_is_tight_and_works_in_place)
{
    ct_disc a[MOST_ROWS + 1], c[MOST_ROWS + 1];
    for (size_t k = 0; k <= MOST_ROWS; k++)
        a[k] = c[k] = ct_disc_make(k < 2 ? random_scaled(0, 1) : 0, k < 2 ? 0.3 : 0, 0);
    ct_disc_logderiv(c, c, MOST_ROWS);
    expect_discs_enclose(c, a, MOST_ROWS);
    for (size_t k = 0; k < MOST_ROWS; k++)
        expect(c[k].holomorphic && disc_bits(c[k]) > 48, "c_%zu is %s", k, show_disc(c[k]));
}

TEST(disc_logderiv_carries_the_flag)
{
    ct_disc a[3] = {ct_disc_make(0, 2, 0), ct_disc_make(4, 0, 0), ct_disc_make(1, 0, 0)}, c[2];
    a[2].holomorphic = false;
    ct_disc_logderiv(c, a, 2);
    expect(c[0].holomorphic && c[0].re == 0 && c[0].im == -2 && c[0].rad < 1e-29, "%s",
           show_disc(c[0]));
    assert_false(c[1].holomorphic);
    a[0] = ct_disc_make(1, 0, 1);
    ct_disc_logderiv(c, a, 1);
    assert_false(c[0].holomorphic || ct_disc_is_bounded(c[0]));
    a[0].re = NAN;
    ct_disc_logderiv(c, a, 1);
    assert_false(c[0].holomorphic || ct_disc_is_bounded(c[0]));
}
