/* The bounds on their own, where they are sharp enough for a short one to show. */
#include "runtime/functions/gamma/growth.h"
#include "tests/runtime/functions/gamma/functions.h"

/* Stopping early makes the tabulated tail the whole radius. */
static gamma_series any_plan(const ct_gamma_term *terms, int rows)
{
    const int count = (int)random_integer(0, rows - 1);
    return (gamma_series){terms, (int)random_integer(0, count), count};
}

TEST(any_plan_encloses_the_series_at_the_zeros)
{
    acb_t t, truth;
    acb_init(t), acb_init(truth);
    for (long round = test_rounds(1000); round > 0; round--) {
        const long zero = random_integer(1, 2);
        const gamma_series plan =
            any_plan(ct_gamma_near_zero + (zero - 1) * CT_GAMMA_ZERO_ROWS, CT_GAMMA_ZERO_ROWS);
        const ct_cball z = {{random_uniform(-0.17, 0.17), 0},
                            {round % 2 ? random_uniform(-0.17, 0.17) : 0, 0},
                            round % 3 ? 0 : 0x1p-20};
        random_in_scaled(t, scaled_make(z, 0, round % 2 ? CT_OFF_AXIS : CT_REAL_AXIS, true));
        acb_add_si(truth, t, zero, ORACLE_EXACT);
        true_value(truth, LGAMMA);
        acb_div(truth, truth, t, 256);
        expect(
            cball_holds(series_at_cball(plan, NULL, z), truth) &&
                (round % 2 || ball_holds(series_at_ball(plan, cball_real(z)), acb_realref(truth))),
            "%d terms at %ld + %s", plan.count, zero, show_cball(z));
    }
    acb_clear(t), acb_clear(truth);
}

/* z (lgamma(z) - (z - 1/2) log z + z - log sqrt(2 pi)). */
static void stirling_sum(acb_t sum, const acb_t z)
{
    acb_t term;
    acb_init(term);
    acb_log(sum, z, 400);
    acb_set_d(term, 0.5);
    acb_sub(term, term, z, 400);
    acb_mul(sum, sum, term, 400);
    acb_add(sum, sum, z, 400);
    acb_lgamma(term, z, 400);
    acb_add(sum, sum, term, 400);
    acb_zero(term);
    arb_const_log_sqrt2pi(acb_realref(term), 400);
    acb_sub(sum, sum, term, 400);
    acb_mul(sum, sum, z, 400);
    acb_clear(term);
}

TEST(stirlings_remainder_is_bounded_up_to_the_imaginary_axis)
{
    acb_t z, truth;
    acb_init(z), acb_init(truth);
    for (long round = test_rounds(500); round > 0; round--) {
        const ct_cball point =
            cball_exact(round % 2 ? 0 : random_uniform(0, 10), random_uniform(2, 14));
        const gamma_series plan = any_plan(ct_gamma_stirling, CT_GAMMA_STIRLING_ROWS);
        random_in_cball(z, point);
        stirling_sum(truth, z);
        expect(cball_holds(series_at_cball(plan, NULL, cball_sqr(cball_inv(point))), truth),
               "%d terms at %s", plan.count, show_cball(point));
    }
    acb_clear(z), acb_clear(truth);
}

TEST(digamma_is_enclosed_and_below_its_rough_bound)
{
    acb_t psi;
    acb_init(psi);
    for (long round = test_rounds(500); round > 0; round--) {
        const ct_cball z = {{random_real_part(), 0}, {fabs(random_imaginary_part()), 0}, 0x1p-200};
        const double rough = gamma_rough_growth(z, gamma_pole_offset(z));
        if (rough > 0x1p-50)
            continue;
        acb_set_d_d(psi, z.re.hi, z.im.hi);
        acb_digamma(psi, psi, 256);
        expect(cball_holds((ct_cball){{0, 0}, {0, 0}, rough / z.rad}, psi) &&
                   (gamma_is_left(z) || cball_holds(gamma_digamma_right(z.re.hi, z.im.hi), psi)),
               "psi(%s)", show_cball(z));
    }
    acb_clear(psi);
}

/* The wave is largest just past the heights where it is dropped. */
TEST(the_reflection_factor_covers_the_dropped_wave)
{
    acb_t truth;
    acb_init(truth);
    for (int height = 1; height <= 16; height++) {
        const ct_cball t = cball_exact(0.25, ct_next_up(height));
        acb_set_d_d(truth, 2 * t.re.hi, 2 * t.im.hi);
        acb_exp_pi_i(truth, truth, 400);
        acb_sub_si(truth, truth, 1, 400);
        acb_neg(truth, truth);
        expect(scaled_holds(gamma_reflection_factor(t, CT_QUICK), truth) &&
                   scaled_holds(gamma_reflection_factor(t, CT_FULL), truth),
               "at height %d", height);
    }
    acb_clear(truth);
}

/* These discs reach where the bounds of second order, or of the size alone, decide the radius. */
TEST(whole_rims_are_enclosed)
{
    static const double discs[][3] = {{1.4616, 0, 0.2}, {1.4616, 0, 1.4},  {-0.504, 0, 0.2},
                                      {-2.61, 0, 0.3},  {-0.4, 0.7, 0.15}, {-9, 2, 1},
                                      {-3, 0, 0.9},     {0, 0, 6},         {-20, 0, 8},
                                      {1, 30, 0.45},    {9, 0, 8},         {-4.5, 0.1, 0.3}};
    acb_t truth;
    acb_init(truth);
    for (size_t i = 0; i < COUNT(discs) * FUNCTIONS; i++) {
        const double *const row = discs[i / FUNCTIONS];
        const int function = (int)(i % FUNCTIONS);
        const ct_disc z = ct_disc_make(row[0], row[1], row[2]), value = on_disc(function, z);
        for (int k = 0; k < 24 && ct_disc_is_bounded(value); k++) {
            const double angle = k * acos(0) / 6, r = z.rad * (1 - 1e-12);
            acb_set_d_d(truth, z.re + r * cos(angle), z.im + r * sin(angle));
            true_value(truth, function);
            expect(disc_holds(value, truth), "%s(%s) = %s", function_names[function], show_disc(z),
                   show_disc(value));
        }
    }
    acb_clear(truth);
}
