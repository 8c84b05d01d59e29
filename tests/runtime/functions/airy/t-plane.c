#include "runtime/functions/airy/plane.h"
#include "runtime/functions/airy/series.h"
#include "tests/support/environment.h"
#include "tests/support/harness.h"
#include "tests/support/oracle.h"

#include ARB_HEADER(acb_hypgeom.h)

#include <certab.h>

CT_DECLARE_VARIANTS(airy_plane);
CT_DECLARE_VARIANTS(airy_plane_discs);

#define PI 3.141592653589793

/* Arb is asked again with more precision until it has 160 bits. */
static void true_values(acb_ptr y, const acb_t z)
{
    slong bits = 0;
    for (slong precision = 256; bits < 160 && precision <= 2048; precision *= 2) {
        acb_hypgeom_airy(y, y + 1, y + 2, y + 3, z, precision);
        bits = precision;
        for (int k = 0; k < AIRY_FUNCTIONS; k++)
            bits = FLINT_MIN(bits, acb_rel_accuracy_bits(y + k));
    }
}

/* Either build, and the functions together or one by one. */
static void on_scaled(ct_scaled *values, ct_scaled z, ct_precision precision)
{
    __typeof__(airy_plane) *const f = random_integer(0, 1) ? airy_plane : CT_FASTEST(airy_plane);
    const bool together = random_integer(0, 1);
    for (int k = 0; k < (together ? 1 : AIRY_FUNCTIONS); k++)
        f(values, together ? PLANE_ALL : 1U << k, z, precision);
}

static void on_disc(ct_disc *values, ct_disc z)
{
    CT_FASTEST(airy_plane_discs)(values, PLANE_ALL, z);
}

/* Both precisions and the disc hold a member of z. Returns the fewest bits of the discs. */
static double check(ct_cball ball)
{
    const ct_scaled z = scaled_from_cball(ball);
    ct_scaled quick[AIRY_FUNCTIONS], full[AIRY_FUNCTIONS];
    ct_disc discs[AIRY_FUNCTIONS];
    on_scaled(quick, z, CT_QUICK);
    on_scaled(full, z, CT_FULL);
    on_disc(discs, scaled_to_disc(z));
    acb_ptr truth = _acb_vec_init(AIRY_FUNCTIONS + 1), member = truth + AIRY_FUNCTIONS;
    random_in_scaled(member, z);
    true_values(truth, member);
    double bits = INFINITY;
    int wrong = -1;
    for (int k = 0; k < AIRY_FUNCTIONS; k++) {
        if (!(scaled_holds(quick[k], truth + k) && scaled_holds(full[k], truth + k) &&
              disc_holds(discs[k], truth + k) && quick[k].holomorphic && discs[k].holomorphic))
            wrong = k;
        bits = discs[k].rad < INFINITY ? fmin(bits, disc_bits(discs[k])) : -INFINITY;
    }
    _acb_vec_clear(truth, AIRY_FUNCTIONS + 1);
    expect(wrong < 0, "function %d at %s: %s, %s, %s", wrong, show_scaled(z),
           show_scaled(quick[wrong]), show_scaled(full[wrong]), show_disc(discs[wrong]));
    return bits;
}

static void check_point(double x, double y, double least_bits)
{
    const double bits = check(cball_exact(x, y));
    expect(bits >= least_bits, "%.1f bits at %a %a", bits, x, y);
}

/* Often on or beside an axis, a Stokes line or a line of zeros. */
static double random_angle(void)
{
    const double line = (double)random_integer(-3, 3) * PI / 3;
    const double offsets[] = {0, random_scaled(-60, -2), random_uniform(-0.6, 0.6)};
    return line + offsets[random_integer(0, 2)];
}

static ct_cball random_point(double modulus)
{
    const double angle = random_angle();
    return cball_exact(modulus * cos(angle), modulus * sin(angle));
}

/* What plane_near.c assumes of the table. Its own rounding bounds would hide a small excess. */
TEST(nodes_are_as_accurate_as_promised)
{
    enum { REACH = CT_AIRY_GRID_RADIUS * CT_AIRY_GRID_NODES_PER_UNIT };
    acb_ptr truth = _acb_vec_init(AIRY_FUNCTIONS + 1), node = truth + AIRY_FUNCTIONS;
    for (int across = -REACH; across <= REACH; across++) {
        const int up = (int)sqrt(REACH * REACH - across * across);
        const int place = ct_airy_grid_feet[across + REACH] + up;
        acb_set_si_si(node, across, up);
        acb_div_si(node, node, CT_AIRY_GRID_NODES_PER_UNIT, 53);
        true_values(truth, node);
        for (airy_function f = AIRY_AI; f <= AIRY_BI_PRIME; f++) {
            const double *const y =
                (airy_decays(f) ? ct_airy_grid_ai : ct_airy_grid_bi)[place][airy_is_derivative(f)];
            const double size = hypot(y[0], y[1]);
            const ct_cball value = {{y[0], y[2]}, {y[1], y[3]}, 2 * CT_U2 * size};
            expect(cball_holds(value, truth + f) && size > 0x1p-60, "%d at %d %d", f, across, up);
        }
    }
    _acb_vec_clear(truth, AIRY_FUNCTIONS + 1);
}

TEST(every_cell_is_tight_to_its_corner)
{
    for (int across = -30; across <= 30; across++) {
        for (int up = 0; across * across + up * up <= 31 * 31; up++) {
            const double reach = random_integer(0, 1) ? 0.25 : 0.2499;
            check_point(across / 2.0 + (random_integer(0, 1) ? reach : -reach),
                        up / 2.0 + (random_integer(0, 1) ? reach : -reach), 51);
        }
    }
}

TEST(points_are_tight_at_the_seam_and_on_the_sector_edges)
{
    for (long round = test_rounds(1500); round > 0; round--) {
        const double moduli[] = {random_uniform(0, 15), 15 + random_scaled(-52, -1),
                                 random_uniform(15, 40), exp2(random_uniform(5, 27)),
                                 fabs(random_scaled(-1070, 0))};
        const ct_cball z = random_point(moduli[round % 5]);
        check_point(z.re.hi, z.im.hi, 51);
    }
}

TEST(far_points_lose_only_the_bits_of_zeta)
{
    for (long round = test_rounds(100); round > 0; round--) {
        const double modulus = exp2(random_uniform(27, 40));
        const ct_cball z = random_point(modulus);
        if (fabs(z.im.hi) > 1 && fabs(fabs(z.im.hi / z.re.hi) - sqrt(3)) > 1e-3) /* no zeros */
            check_point(z.re.hi, z.im.hi, fmin(99.5 - 1.5 * log2(modulus), 51));
    }
}

TEST(a_hair_off_the_real_axis_is_tight)
{
    const double hairs[] = {0, -0.0, DBL_TRUE_MIN, -DBL_MIN, 1e-200, -1e-20};
    for (long round = test_rounds(240); round > 0; round--)
        check_point(random_scaled(-2, 20), hairs[round % 6], 51);
}

TEST(decimal_arguments_keep_the_full_precision)
{
    for (long round = test_rounds(300); round > 0; round--) {
        ct_cball z = random_point(random_uniform(0, 30));
        z = cball_div(z, cball_exact(1.1, 0));
        check(z);
        ct_scaled values[AIRY_FUNCTIONS];
        on_scaled(values, scaled_from_cball(z), CT_FULL);
        for (int k = 0; k < AIRY_FUNCTIONS; k++)
            expect(cball_bits(values[k].ball) > 78, "%d at %s", k, show_cball(z));
    }
}

/* Newton's method from the leading term of the phase, along the ray at `angle`. */
static ct_disc near_zero(int function, double angle, double index)
{
    const bool first_kind = function == 0 || function == (angle < 2 ? 2 : 3);
    const double modulus = pow(1.5 * PI * (index + (first_kind ? 0.75 : 0.25)), 2.0 / 3);
    ct_disc z = ct_disc_make(modulus * cos(angle), angle < 2 ? modulus * sin(angle) : 1e-30, 0);
    for (int i = 0; i < 12; i++) {
        ct_disc y[AIRY_FUNCTIONS];
        on_disc(y, z);
        const ct_disc slope = function % 2 ? ct_disc_mul(z, y[function - 1]) : y[function + 1];
        z = ct_disc_sub(z, ct_disc_div(y[function], slope));
        z.rad = 0;
    }
    return z;
}

TEST(the_doubles_nearest_to_zeros_keep_bits)
{
    int tight = 0, count = 0;
    for (int index = 1; index <= 60; index++) {
        for (int kind = 0; kind < 6; kind++, count++) {
            const int function = kind < 4 ? kind : kind - 2;
            const ct_disc z = near_zero(function, kind < 4 ? PI : PI / 3,
                                        index <= 40 ? index : index * index * index);
            ct_disc y[AIRY_FUNCTIONS];
            on_disc(y, z);
            expect(hypot(y[function].re, y[function].im) < 1e-8, "no zero at %s", show_disc(z));
            const double bits = check(cball_exact(z.re, z.im));
            expect(bits > 30, "%.1f bits at %s", bits, show_disc(z));
            tight += bits >= 40;
        }
    }
    expect(tight >= 0.95 * count, "%d of %d have 40 bits", tight, count);
}

TEST(discs_of_any_radius_are_enclosed)
{
    for (long round = test_rounds(1200); round > 0; round--) {
        ct_cball z = random_point(exp2(random_uniform(-4, round % 4 ? 5 : 20)));
        z.rad = exp2(round % 3 ? random_uniform(-8, 5) : random_uniform(-110, 30));
        check(z);
        ct_disc y[AIRY_FUNCTIONS];
        on_disc(y, ct_disc_make(z.re.hi, z.im.hi, z.rad));
        for (int k = 0; k < AIRY_FUNCTIONS; k++)
            expect(y[k].rad < INFINITY, "%s is unknown", show_cball(z));
    }
}

/* The distance from the centre to the furthest of 16 values on the rim. */
static double sampled_radius(int function, ct_disc z, ct_disc centre)
{
    double furthest = 0;
    centre.rad = 0;
    for (int i = 0; i < 16; i++) {
        ct_disc y[AIRY_FUNCTIONS];
        on_disc(y, ct_disc_make(z.re + z.rad * cos(i * PI / 8), z.im + z.rad * sin(i * PI / 8), 0));
        furthest = fmax(furthest, ct_disc_modulus(ct_disc_sub(y[function], centre)).lo);
    }
    return furthest;
}

TEST(wide_discs_stay_near_the_true_spread)
{
    for (long round = test_rounds(1000); round > 0; round--) {
        const int function = (int)(round % AIRY_FUNCTIONS);
        const ct_cball m = random_point(random_uniform(0, 30));
        const ct_disc z = ct_disc_make(m.re.hi, m.im.hi, exp2(random_uniform(-30, 0)));
        ct_disc y[AIRY_FUNCTIONS];
        on_disc(y, z);
        const double ratio = y[function].rad / sampled_radius(function, z, y[function]);
        expect(ratio < (z.rad < 0.01 ? 1.1 : 4), "%d on %s: %g", function, show_disc(z), ratio);
    }
}

static double log2_size(ct_disc y)
{
    return log2(hypot(y.re, y.im)) + (double)y.exponent;
}

/* The angle of the largest value on the rim, by a coarse search and ever finer ones. */
static ct_disc highest_point(int function, ct_disc z)
{
    ct_disc best = z;
    double angle = 0, most = -INFINITY;
    for (int level = 0; level < 12; level++) {
        const int steps = level == 0 ? 128 : 4;
        const double from = angle, step = ldexp(PI / 128, -2 * level), reach = (1 - 1e-11) * z.rad;
        for (int i = -steps; i <= steps; i++) {
            const double t = from + i * step;
            const ct_disc point = ct_disc_make(z.re + reach * cos(t), z.im + reach * sin(t), 0);
            ct_disc y[AIRY_FUNCTIONS];
            CT_FASTEST(airy_plane_discs)(y, 1U << function, point);
            if (log2_size(y[function]) > most)
                most = log2_size(y[function]), angle = t, best = point;
        }
    }
    return best;
}

TEST(very_wide_discs_stay_near_the_largest_value)
{
    const ct_disc example = ct_disc_airy_ai(ct_disc_make(100, 0, 50));
    assert_true(ldexp(example.rad, (int)example.exponent) < 7e-104);
    acb_ptr truth = _acb_vec_init(AIRY_FUNCTIONS + 1), point = truth + AIRY_FUNCTIONS;
    for (long round = test_rounds(200); round > 0; round--) {
        const int function = (int)(round % AIRY_FUNCTIONS);
        const double modulus = exp2(random_uniform(0, round % 3 ? 8 : 20));
        const ct_cball m = random_point(modulus);
        const ct_disc z = ct_disc_make(m.re.hi, m.im.hi, 1 + modulus * exp2(random_uniform(-6, 2)));
        const ct_disc top = highest_point(function, z);
        ct_disc y[AIRY_FUNCTIONS], there[AIRY_FUNCTIONS];
        on_disc(y, z);
        on_disc(there, top);
        acb_set_d_d(point, top.re, top.im);
        true_values(truth, point);
        const double excess =
            log2(y[function].rad) + (double)y[function].exponent - log2_size(there[function]);
        expect(disc_holds(y[function], truth + function) && excess < 2, "%d on %s: %g bits over",
               function, show_disc(z), excess);
    }
    _acb_vec_clear(truth, AIRY_FUNCTIONS + 1);
}

TEST(huge_and_special_arguments_are_sound)
{
    for (long round = test_rounds(200); round > 0; round--)
        check(random_point(exp2(random_uniform(27, round % 4 ? 70 : 300))));
    const ct_disc broken[] = {
        {NAN, 1, 0, 0, true}, {1, INFINITY, 0, 0, true}, {1, 1, -1, 0, true}, {1, 1, NAN, 0, true}};
    const ct_disc vast[] = {{1, 1, INFINITY, 0, true},
                            {1, 1, DBL_MAX, 0, true},
                            {-DBL_MAX, DBL_MAX, 0, 0, true},
                            {-1, 1, 0, 5000, true}};
    ct_disc y[AIRY_FUNCTIONS];
    for (int k = 0; k < AIRY_FUNCTIONS; k++) {
        on_disc(y, broken[k]);
        expect(y[k].rad == INFINITY && !y[k].holomorphic, "%s", show_disc(y[k]));
        on_disc(y, vast[k]);
        expect(y[k].rad == INFINITY && y[k].holomorphic, "%s", show_disc(y[k]));
        on_disc(y, (ct_disc){1, 1, 0, -5000, false});
        expect(disc_bits(y[k]) > 51 && !y[k].holomorphic, "%s", show_disc(y[k]));
    }
}

/* True remainders are a few times below Olver's bounds, so containment cannot guard them. */
TEST(the_remainder_factor_is_at_least_olvers)
{
    for (int n = 1; n < CT_AIRY_TERMS; n++) {
        const double chi = sqrt(PI) * tgamma(n / 2.0 + 1) / tgamma(n / 2.0 + 0.5);
        expect(AIRY_REMAINDER_FACTOR > 4 * chi * exp(7 * PI / (36 * 38)), "after %d terms", n);
    }
}

TEST(every_environment_is_sound)
{
    acb_ptr truth = _acb_vec_init(AIRY_FUNCTIONS + 1), point = truth + AIRY_FUNCTIONS;
    for (long round = test_rounds(20L * ENVIRONMENTS); round > 0; round--) {
        const int environment = (int)(round % ENVIRONMENTS);
        const ct_disc z =
            ct_disc_make(random_uniform(-30, 30),
                         random_integer(0, 1) ? random_uniform(-30, 30) : 5 * DBL_TRUE_MIN, 0);
        environment_enter(environment);
        const ct_airy_discs all = ct_disc_airy(z);
        const ct_disc y[] = {ct_disc_airy_ai(z),
                             ct_disc_airy_ai_prime(z),
                             ct_disc_airy_bi(z),
                             ct_disc_airy_bi_prime(z),
                             all.ai,
                             all.ai_prime,
                             all.bi,
                             all.bi_prime};
        expect(environment_leave(environment), "environment %d was changed", environment);
        acb_set_d_d(point, z.re, z.im);
        true_values(truth, point);
        for (size_t k = 0; k < COUNT(y); k++)
            expect(disc_holds(y[k], truth + k % AIRY_FUNCTIONS) &&
                       (!environment_rounds_to_nearest(environment) || disc_bits(y[k]) > 51),
                   "%zu at %s in environment %d", k, show_disc(z), environment);
    }
    _acb_vec_clear(truth, AIRY_FUNCTIONS + 1);
}
