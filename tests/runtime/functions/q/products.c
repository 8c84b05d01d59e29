#include "gen/eval/q.h"
#include "runtime/functions/q/product_parts.h"
#include "tests/support/harness.h"
#include "tests/support/oracle.h"

CT_DECLARE_VARIANTS(scaled_qpoch);
CT_DECLARE_VARIANTS(scaled_qpoch_finite);
CT_DECLARE_VARIANTS(scaled_qgamma);

typedef enum { INFINITE, FINITE, GAMMA } kind;

typedef struct {
    kind kind;
    ct_scaled z, q;
    int64_t n;
} call;

static ct_scaled point(double re, double im)
{
    return scaled_from_cball(cball_exact(re, im));
}

static ct_scaled polar(double size, double angle)
{
    return point(size * cos(angle), size * sin(angle));
}

static ct_scaled evaluate(call c, ct_precision precision, bool fastest)
{
    if (c.kind == FINITE)
        return (fastest ? CT_FASTEST(scaled_qpoch_finite)
                        : scaled_qpoch_finite)(c.z, c.q, c.n, precision, NEW_BUDGET);
    if (c.kind == GAMMA)
        return (fastest ? CT_FASTEST(scaled_qgamma) : scaled_qgamma)(c.z, c.q, precision,
                                                                     NEW_BUDGET);
    return (fastest ? CT_FASTEST(scaled_qpoch) : scaled_qpoch)(c.z, c.q, precision, NEW_BUDGET);
}

static void reference(acb_t truth, call c)
{
    acb_t z, q;
    acb_init(z);
    acb_init(q);
    random_in_scaled(z, c.z);
    random_in_scaled(q, c.q);
    Q_TO_BITS(truth, 130,
              c.kind == FINITE  ? box_qpoch_finite(truth, z, q, c.n, precision)
              : c.kind == GAMMA ? box_qgamma(truth, z, q, precision)
                                : box_qpoch(truth, z, q, precision));
    acb_clear(z);
    acb_clear(q);
}

/* Both builds at both precisions hold the value. CT_FULL has `bits` bits, and CT_QUICK up to 53. */
static void check(call c, double bits)
{
    acb_t truth;
    acb_init(truth);
    reference(truth, c);
    for (int i = 0; i < 4; i++) {
        const ct_scaled value = evaluate(c, i % 2 ? CT_FULL : CT_QUICK, i >= 2);
        const bool real = scaled_is_real(c.z) && scaled_is_real(c.q) && c.kind != GAMMA;
        const bool tight =
            bits == 0 ||
            (cball_bits(value.ball) >= (i % 2 ? bits : fmin(bits, 53)) &&
             (value.holomorphic || c.kind == GAMMA) && (!real || scaled_is_real(value)));
        expect(scaled_holds(value, truth) && tight, "%s: kind %d, z %s, q %s, n %lld, run %d: %s",
               tight ? "wrong" : "wide", (int)c.kind, show_scaled(c.z), show_scaled(c.q),
               (long long)c.n, i, show_scaled(value));
    }
    acb_clear(truth);
}

/* Real of either sign, or complex. */
static ct_scaled random_direction(double size)
{
    const long choice = random_integer(0, 3);
    return choice == 0 ? polar(size, random_uniform(-4, 4)) : point(choice == 1 ? -size : size, 0);
}

/* Sizes on every side of the seams, which lie at multiples of the decay -log |q|. */
static call random_call(kind which, double least_decay)
{
    const double decay = exp(random_uniform(log(least_decay), 2));
    const double spans[] = {4, 100 * decay, 400 * decay, 700 * fmin(1, 10 * decay)};
    const double log_z = fmin(spans[random_integer(0, 3)], 700) * random_uniform(-0.5, 1);
    call c = {which, random_direction(exp(log_z)), random_direction(exp(-decay)), 0};
    if (which == GAMMA)
        c.z = random_direction(exp(random_uniform(-5, 5)));
    if (which == FINITE) {
        c.n = (int64_t)exp(random_uniform(0, 8)) * (random_integer(0, 3) ? 1 : -1);
        c.q = random_integer(0, 3) ? c.q : random_direction(exp(decay));
    }
    return c;
}

TEST(products_are_tight_at_points)
{
    for (long round = test_rounds(1500); round > 0; round--)
        check(random_call(round % 2 ? FINITE : INFINITE, 4e-4), 68);
}

TEST(q_gamma_is_tight_at_points)
{
    for (long round = test_rounds(300); round > 0; round--)
        check(random_call(GAMMA, 1e-3), 68);
}

TEST(real_products_are_tight_where_series_are_short)
{
    for (long round = test_rounds(200); round > 0; round--) {
        const ct_scaled q = point(random_uniform(0.001, 0.95), 0);
        const ct_scaled z = point(exp2(random_uniform(round % 2 ? -4 : 5, 9)), 0);
        check((call){GAMMA, z, q, 0}, 68);
        check((call){INFINITE, q, q, 0}, 68);
    }
}

static ct_scaled widened(ct_scaled z, double relative_radius)
{
    const ct_axis axis = scaled_is_real(z) && random_integer(0, 1) ? CT_REAL_AXIS : CT_OFF_AXIS;
    return scaled_make(cball_widen(z.ball, relative_radius * cball_abs_upper(z.ball)), z.exponent,
                       axis, true);
}

TEST(products_hold_every_member_of_wide_arguments)
{
    for (long round = test_rounds(1200); round > 0; round--) {
        call c = random_call((kind)(round % 3), 1e-3);
        const long which = random_integer(1, 3);
        if (which & 1)
            c.z = widened(c.z, exp2(random_uniform(round % 2 ? -8 : -90, 1)));
        if (which & 2)
            c.q = widened(c.q, exp2(random_uniform(-70, -2)));
        check(c, 0);
        const bool entire = c.kind == FINITE ? c.n >= 0 : cball_abs_upper(c.q.ball) < 1;
        const ct_scaled value = evaluate(c, CT_QUICK, true);
        expect(c.kind == GAMMA || !entire || (scaled_is_known(value) && value.holomorphic),
               "kind %d, z %s, q %s, n %lld", (int)c.kind, show_scaled(c.z), show_scaled(c.q),
               (long long)c.n);
    }
}

TEST(product_radii_follow_those_of_the_arguments)
{
    const double bases[] = {0.1, 0.5, 0.9, 0.999}, places[] = {0.3, -0.99, -1e40};
    for (size_t i = 0; i < COUNT(bases) * COUNT(places); i++) {
        const ct_scaled z = point(places[i % 3], 0), q = point(bases[i / 3], 0);
        check((call){INFINITE, widened(z, 1e-12), q, 0}, 20);
        check((call){INFINITE, widened(z, 1e-33), widened(q, 1e-33), 0}, 64);
    }
}

TEST(products_keep_their_bits_next_to_zeros_and_poles)
{
    for (long round = test_rounds(100); round > 0; round--) {
        const ct_scaled q = random_direction(exp(-exp(random_uniform(-6, 0))));
        const int64_t k = random_integer(2, 400);
        const ct_cball zero = scaled_to_cball(scaled_pow_integer(q, -k));
        const ct_cball pole = scaled_to_cball(scaled_pow_integer(q, k));
        check((call){INFINITE, point(zero.re.hi, zero.im.hi), q, 0}, 70);
        check((call){FINITE, point(zero.re.hi, zero.im.hi), q, k + random_integer(1, 400)}, 70);
        check((call){FINITE, point(pole.re.hi, pole.im.hi), q, -k - random_integer(0, 9)}, 70);
        const double next = nextafter((double)random_integer(-40, -1), round % 2 ? 0 : -99);
        check((call){GAMMA, point(next, 0), point(cball_abs_upper(q.ball), 0), 0}, 70);
    }
    check((call){GAMMA, point(1e-300, 0), point(0.5, 0), 0}, 90);
}

TEST(products_are_exact_where_they_can_be)
{
    const struct {
        call call;
        double value;
    } cases[] = {
        {{INFINITE, point(0x1p18, 0), point(0.125, 0), 0}, 0},
        {{INFINITE, point(-0x1p1001, 0), point(-0.5, 0), 0}, 0},
        {{INFINITE, point(0, -2), point(0.5, 0.5), 0}, 0},
        {{INFINITE, point(1, 0), point(0.999999, 0), 0}, 0},
        {{INFINITE, point(0, 0), point(0.3, 0), 0}, 1},
        {{INFINITE, point(3, 0), point(0, 0), 0}, -2},
        {{FINITE, point(0x1p-40, 0), point(2, 0), 1000}, 0},
        {{FINITE, point(1, 0), point(0.6, 0.8), 1000}, 0},
        {{FINITE, point(8, 0), point(0.5, 0), INT64_MAX}, 0},
        {{FINITE, point(2, 0), point(3, 0), 2}, 5},
        {{FINITE, point(2, 0), point(1, 0), INT64_MAX}, -1},
        {{FINITE, point(2, 0), point(1, 0), INT64_MIN}, 1},
        {{FINITE, point(7, 1), point(9, 0), 0}, 1},
        {{FINITE, point(7, 0), point(0, 0), 50}, -6},
    };
    for (size_t i = 0; i < COUNT(cases); i++) {
        const ct_scaled value = evaluate(cases[i].call, CT_QUICK, true);
        expect(scaled_is_zero(scaled_sub(value, scaled_exact(cases[i].value))) && value.holomorphic,
               "case %zu: %s", i, show_scaled(value));
    }
}

TEST(products_are_unknown_at_poles_and_outside_their_domain)
{
    const ct_scaled half = point(0.5, 0);
    const call cases[] = {
        {INFINITE, half, point(1, 0), 0},
        {INFINITE, half, point(0, -1), 0},
        {INFINITE, half, widened(half, 1), 0},
        {INFINITE, half, point(NAN, 0), 0},
        {FINITE, point(0.125, 0), half, -3},
        {FINITE, point(9, 0), point(3, 0), -500},
        {FINITE, half, point(0, 0), -1},
        {GAMMA, point(0, 0), half, 0},
        {GAMMA, point(-700, 0), point(0.9999, 0), 0},
        {GAMMA, widened(point(-2.1, 0), 0.1), half, 0},
        {GAMMA, point(INFINITY, 0), half, 0},
        {GAMMA, half, point(1, 0), 0},
    };
    for (size_t i = 0; i < COUNT(cases); i++) {
        const ct_scaled value = evaluate(cases[i], CT_QUICK, true);
        expect(!scaled_is_known(value) && !value.holomorphic, "case %zu: %s", i,
               show_scaled(value));
    }
}

TEST(products_take_extreme_arguments)
{
    const ct_scaled half = point(0.5, 0);
    check((call){INFINITE, scaled_ldexp(point(3, 1), 20000), point(0.3, 0), 0}, 70);
    check((call){INFINITE, point(1e300, 0), point(DBL_TRUE_MIN, 0), 0}, 80);
    check((call){INFINITE, point(DBL_TRUE_MIN, 0), half, 0}, 95);
    check((call){INFINITE, half, point(1 - 1e-9, 0), 0}, 66);
    check((call){INFINITE, point(0.9999, 0), point(0.9999, 0), 0}, 80);
    check((call){FINITE, point(0.3, 0), point(0.9999, 0), INT64_C(1) << 61}, 80);
    check((call){FINITE, point(0.3, 0), point(3, 0), -(INT64_C(1) << 20)}, 80);
    check((call){FINITE, point(0.3, 2), point(0.6, 0.8), 5000}, 75);
    check((call){FINITE, point(0.3, 2), point(0, 1), 1001}, 80);
    for (long round = test_rounds(300); round > 0; round--) {
        const call c = {(kind)(round % 3),
                        point(random_awkward(), round % 2 ? random_awkward() : 0),
                        point(random_awkward(), 0), random_integer(-6, 6)};
        const bool easy = c.kind == FINITE || (c.kind == INFINITE && fabs(c.q.ball.re.hi) < 0.9);
        if (easy)
            check(c, 0);
        else
            expect(!isnan(evaluate(c, CT_QUICK, true).ball.rad), "z %s", show_scaled(c.z));
    }
}

static void expect_overlap(ct_scaled a, ct_scaled b, double bits)
{
    const ct_cball excess = scaled_to_cball(one_minus(scaled_div(a, b)));
    expect(cball_abs_lower(excess) == 0 && excess.rad < exp2(-bits), "%s and %s", show_scaled(a),
           show_scaled(b));
}

/* Where the oracle would take too long. */
TEST(products_obey_their_recurrences_next_to_the_unit_circle)
{
    for (long round = test_rounds(200); round > 0; round--) {
        const ct_scaled q = point(1 - exp2(random_uniform(-30, -10)), 0);
        const ct_scaled z = random_direction(exp(random_uniform(-3, 3)));
        expect_overlap(
            scaled_qpoch(z, q, CT_FULL, NEW_BUDGET),
            scaled_mul(one_minus(z), scaled_qpoch(scaled_mul(z, q), q, CT_QUICK, NEW_BUDGET)), 50);
        expect_overlap(
            scaled_mul(scaled_qgamma(scaled_add(z, scaled_exact(1)), q, CT_QUICK, NEW_BUDGET),
                       one_minus(q)),
            scaled_mul(scaled_qgamma(z, q, CT_FULL, NEW_BUDGET),
                       one_minus(scaled_pow(q, z, CT_FULL))),
            50);
    }
    const ct_scaled q = scaled_exp(point(0, 1), CT_FULL), z = point(0.4, 0.3);
    const int64_t n = 1000000000;
    expect_overlap(scaled_qpoch_finite(z, q, n + 9, CT_FULL, NEW_BUDGET),
                   scaled_mul(scaled_qpoch_finite(z, q, 9, CT_FULL, NEW_BUDGET),
                              scaled_qpoch_finite(scaled_mul(z, scaled_pow_integer(q, 9)), q, n,
                                                  CT_FULL, NEW_BUDGET)),
                   50);
}

TEST(q_gamma_does_not_amplify_the_radius_of_q_near_one)
{
    for (long round = test_rounds(20); round > 0; round--) {
        const ct_scaled q = widened(point(1 - exp2(random_uniform(-15, -9)), 0), 0x1p-70);
        if (scaled_is_real(q))
            check((call){GAMMA, random_direction(random_uniform(0, 60)), q, 0}, 42);
    }
    const ct_scaled q = scaled_from_ball((ct_ball){{1 - 1e-12, 0}, 1e-32});
    expect_overlap(scaled_qgamma(point(3, 0), q, CT_QUICK, NEW_BUDGET),
                   scaled_add(q, scaled_exact(1)), 52);
}

/* With a loose tolerance the tails fill the radius, and for positive z and q their bounds are
 * nearly attained. */
TEST(product_tail_bounds_hold_where_they_are_sharp)
{
    acb_t truth;
    acb_init(truth);
    for (long round = test_rounds(300); round > 0; round--) {
        const double q = exp(-exp(random_uniform(-7, 2)));
        const call c = {INFINITE, point(exp(-exp(random_uniform(-4, 2))), 0), point(q, 0), 0};
        ct_q_base base = q_base(c.q, CT_FULL, NEW_BUDGET);
        base.tolerance = exp2(random_uniform(-50, -10));
        reference(truth, c);
        expect(scaled_holds(qpoch_infinite(&c.z, &base), truth), "z %s, q %a", show_scaled(c.z), q);
        acb_log(truth, truth, 200);
        expect(cball_holds(qpoch_log_series(&c.z.ball, &base), truth) &&
                   cball_holds(qpoch_log_near_one(&c.z.ball, true, &base), truth),
               "z %s, q %a", show_scaled(c.z), q);
    }
    acb_clear(truth);
}

/* The base holds 1, and the tolerance leaves only the tail of the series for the circle. */
TEST(product_tail_bound_holds_on_the_circle)
{
    const ct_scaled z = point(0x1p-33, 0), q = widened(point(1, 0), 0x1p-100);
    ct_q_base base = q_base(q, CT_FULL, NEW_BUDGET);
    base.tolerance = 0x1p-8;
    acb_t truth;
    acb_init(truth);
    reference(truth, (call){FINITE, z, point(1, 0), 1 << 23});
    const ct_scaled value = qpoch_finite(z, &base, 1 << 23);
    expect(scaled_holds(value, truth) && cball_bits(value.ball) > 9, "%s", show_scaled(value));
    acb_clear(truth);
}
