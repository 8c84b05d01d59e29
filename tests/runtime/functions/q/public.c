/* certab/q.h, and the language's rows, against the Arb versions. */
#include "gen/eval/evaluate.h"
#include "gen/eval/q.h"
#include "tests/support/environment.h"
#include "tests/support/harness.h"
#include "tests/support/oracle.h"

#include <certab.h>
#include <stdio.h>
#include <string.h>

enum { POCH, FINITE, GAMMA, HYPER, BESSEL1, BESSEL2, BESSEL3, HKW, RAMANUJAN, FUNCTIONS };
enum { LENGTH = -5, BITS = 120 };

/* Each function takes what it needs of a parameter p, x and q. */
#define APPLY(type)                                                                                \
    static ct_##type on_##type(int f, ct_##type p, ct_##type x, ct_##type q)                       \
    {                                                                                              \
        switch (f) {                                                                               \
        case POCH:                                                                                 \
            return ct_##type##_qpoch(x, q);                                                        \
        case FINITE:                                                                               \
            return ct_##type##_qpoch_finite(x, q, LENGTH);                                         \
        case GAMMA:                                                                                \
            return ct_##type##_qgamma(x, q);                                                       \
        case HYPER:                                                                                \
            return ct_##type##_qhyper(&x, 1, &p, 1, q, x);                                         \
        case BESSEL1:                                                                              \
            return ct_##type##_qbessel1(p, x, q);                                                  \
        case BESSEL2:                                                                              \
            return ct_##type##_qbessel2(p, x, q);                                                  \
        case BESSEL3:                                                                              \
            return ct_##type##_qbessel3(p, x, q);                                                  \
        case HKW:                                                                                  \
            return ct_##type##_qairy_hkw(x, q);                                                    \
        default:                                                                                   \
            return ct_##type##_qairy_ramanujan(x, q);                                              \
        }                                                                                          \
    }

APPLY(interval)
APPLY(disc)

static bool on_boxes(acb_t y, int f, acb_srcptr p, slong precision)
{
    const acb_srcptr x = p + 1, q = p + 2;
    switch (f) {
    case POCH:
        return box_qpoch(y, x, q, precision);
    case FINITE:
        return box_qpoch_finite(y, x, q, LENGTH, precision);
    case GAMMA:
        return box_qgamma(y, x, q, precision);
    case HYPER:
        return box_qhyper(y, &(q_series){x, p, q, x, 1, 1, 0}, precision);
    case HKW:
        return box_qairy_hkw(y, x, q, precision);
    case RAMANUJAN:
        return box_qairy_ramanujan(y, x, q, precision);
    default:
        return box_qbessel(y, 1 + f - BESSEL1, p, x, q, precision);
    }
}

static ct_interval point(double x)
{
    return (ct_interval){x, x};
}

static ct_interval around(double x, double most)
{
    return (ct_interval){x,
                         random_integer(0, 2) == 0 ? x : x + most * fabs(random_scaled(-12, -1))};
}

TEST(public_intervals_hold_the_values_in_their_domain)
{
    acb_ptr x = _acb_vec_init(4), y = x + 3;
    for (long round = test_rounds(180); round > 0; round--) {
        const int f = (int)(round % FUNCTIONS);
        const ct_interval box[] = {around((double)random_integer(-12, 12) / 4, 2),
                                   around(random_uniform(-4, 6), 3),
                                   around(random_uniform(-0.3, 0.7), 0.15)};
        const ct_interval range = on_interval(f, box[0], box[1], box[2]);
        for (int trial = 0; trial < 4; trial++) {
            for (int i = 0; i < 3; i++)
                acb_set_d(x + i, random_in_interval(box[i]));
            on_boxes(y, f, x, BITS);
            const bool needs_positive = f == GAMMA || (f >= BESSEL1 && f <= BESSEL3);
            if (acb_is_finite(y) && acb_is_real(y) &&
                (!needs_positive || arb_is_positive(acb_realref(x + 2))))
                expect(interval_holds(range, acb_realref(y)), "%d at %s %s %s", f,
                       show_interval(box[0]), show_interval(box[1]), show_interval(box[2]));
        }
    }
    _acb_vec_clear(x, 4);
}

TEST(public_discs_hold_the_values_and_points_are_tight)
{
    acb_ptr x = _acb_vec_init(4), y = x + 3;
    for (long round = test_rounds(360); round > 0; round--) {
        const int f = (int)(round % FUNCTIONS);
        const double radius = random_integer(0, 1) == 0 ? 0 : fabs(random_scaled(-40, -5));
        const ct_disc z[] = {ct_disc_make(random_uniform(-3, 3), random_uniform(-1, 1), radius),
                             ct_disc_make(random_uniform(-9, 9), random_uniform(-3, 3), radius),
                             ct_disc_make(random_uniform(0.1, 0.8), 0, radius / 8)};
        const ct_disc value = on_disc(f, z[0], z[1], z[2]);
        for (int i = 0; i < 3; i++)
            random_in_disc(x + i, z[i]);
        Q_TO_BITS(y, BITS, on_boxes(y, f, x, precision));
        expect(disc_holds(value, y) &&
                   (radius > 0 || (disc_bits(value) >= 48 && value.holomorphic)),
               "%d at %s %s %s is %s", f, show_disc(z[0]), show_disc(z[1]), show_disc(z[2]),
               show_disc(value));
    }
    _acb_vec_clear(x, 4);
}

TEST(public_wide_ranges_are_close)
{
    const ct_interval half = point(0.5);
    const ct_interval gamma = ct_interval_qgamma((ct_interval){2, 4}, half); /* 1 to 21/8 */
    expect(gamma.lo > 0.8 && gamma.hi < 2.85, "%s", show_interval(gamma));
    const ct_interval product = ct_interval_qpoch((ct_interval){0, 1}, half); /* 1 to 0 */
    expect(product.lo > -0.1 && product.hi < 1.1, "%s", show_interval(product));
}

TEST(public_intervals_leave_out_points_without_a_value)
{
    const ct_interval half = point(0.5), three[] = {point(0.1), point(0.2), point(0.3)},
                      four = point(4);
    const ct_interval empties[] = {
        ct_interval_qpoch(half, (ct_interval){1, 2}),
        ct_interval_qpoch_finite(point(0.25), half, -2),
        ct_interval_qpoch_finite(half, point(0), -1),
        ct_interval_qgamma(point(-3), half),
        ct_interval_qgamma(half, (ct_interval){-1, 0}),
        ct_interval_qhyper(three, 3, NULL, 0, half, half),
        ct_interval_qhyper(three, 2, three, 1, half, (ct_interval){1, INFINITY}),
        ct_interval_qhyper(three, 1, &four, 1, half, half),
        ct_interval_qbessel2((ct_interval){0.25, 0.5}, (ct_interval){-2, -1}, half),
        ct_interval_qbessel3(point(-0.5), point(0), half),
        ct_interval_qairy_hkw(half, point(-1)),
    };
    for (size_t i = 0; i < COUNT(empties); i++)
        expect(ct_interval_is_empty(empties[i]), "case %zu", i);
    const ct_interval one = ct_interval_qhyper(three, 3, NULL, 0, half, (ct_interval){0, 1});
    expect(one.lo == 1 && one.hi == 1, "%s", show_interval(one));
    const ct_interval zero = ct_interval_qbessel1(half, (ct_interval){-1, 0}, half);
    expect(zero.lo == 0 && zero.hi == 0, "%s", show_interval(zero));
}

TEST(public_q_gamma_has_bases_above_one)
{
    const ct_interval factorial = ct_interval_qgamma(point(5), point(3));
    expect(factorial.lo <= 2080 && factorial.hi >= 2080 && interval_ulps(factorial) <= 4, "%s",
           show_interval(factorial));
    const ct_interval range = ct_interval_qgamma(point(3), (ct_interval){2, 4}); /* 1 + q */
    expect(range.lo > 2.8 && range.lo <= 3 && range.hi >= 5 && range.hi < 5.2, "%s",
           show_interval(range));
    const ct_interval across = ct_interval_qgamma(point(3), (ct_interval){0.5, 2});
    expect(across.lo <= 1.5 && across.hi >= 3, "%s", show_interval(across));
    expect(ct_interval_is_empty(ct_interval_qgamma(point(3), point(1))) &&
               ct_interval_is_empty(ct_interval_qgamma(point(3), point(-2))) &&
               ct_interval_is_empty(ct_interval_qgamma(point(-3), point(2))),
           "outside the domain");
}

/* Gamma(z + 1) = Gamma(z) (1 - q^z)/(1 - q) ties the branch to the principal power. */
TEST(public_q_gamma_is_tight_outside_the_unit_circle)
{
    acb_ptr z = _acb_vec_init(4), q = z + 1, y = z + 2, part = z + 3;
    for (long round = test_rounds(120); round > 0; round--) {
        const double size = 1 + exp2(random_uniform(round % 4 == 0 ? -45 : -4, 6));
        const double angle = round % 4 == 1 ? random_uniform(-3, 3) : 0;
        const double sign = round % 4 == 2 ? -1 : 1, re = (double)random_integer(-4000, 4000) / 512;
        const ct_disc base = ct_disc_make(sign * size * cos(angle), size * sin(angle), 0);
        const double im = round % 3 == 0 && re != floor(re) ? 0 : random_uniform(-2, 2);
        const ct_disc value = ct_disc_qgamma(ct_disc_make(re + 1, im, 0), base);
        acb_set_d_d(z, re, im);
        acb_set_d_d(q, base.re, base.im);
        box_qgamma(y, z, q, 300);
        acb_pow(part, q, z, 300);
        acb_sub_ui(part, part, 1, 300);
        acb_mul(y, y, part, 300);
        acb_sub_ui(part, q, 1, 300);
        acb_div(y, y, part, 300);
        expect(disc_holds(value, y) && disc_bits(value) >= 48 && value.holomorphic == (sign > 0),
               "z = %a%+ai, q = %s: %s", re, im, show_disc(base), show_disc(value));
    }
    _acb_vec_clear(z, 4);
}

/* At x = -1 and q = 1/2, the third kind is (-1)^nu but for a part in 2^nu. */
TEST(public_orders_that_are_no_doubles_count)
{
    for (int bits = 52; bits < 70; bits++) {
        const double even = exp2(bits);
        const ct_interval orders = {even, nextafter(even, INFINITY)};
        const ct_interval range = ct_interval_qbessel3(orders, point(-1), point(0.5));
        expect(range.lo <= -1 && range.hi >= 1 && (bits > 56 || range.hi < 1.01), "2^%d: %s", bits,
               show_interval(range));
    }
    const ct_interval many = ct_interval_qbessel3((ct_interval){60, 100}, point(-1), point(0.5));
    expect(many.lo <= -1 && many.hi >= 1 && many.hi < 1.01, "%s", show_interval(many));
}

TEST(public_functions_pass_on_special_arguments)
{
    const ct_interval half = point(0.5), entire = {-INFINITY, INFINITY};
    const ct_disc disc = ct_disc_make(0.3, 0, 0), many[33] = {{0}};
    for (int f = 0; f < FUNCTIONS; f++) {
        expect(ct_interval_is_empty(on_interval(f, half, ct_interval_empty(), half)), "%d", f);
        expect(on_interval(f, half, point(NAN), half).hi == INFINITY, "%d", f);
        expect(!ct_interval_is_empty(on_interval(f, entire, entire, entire)), "%d", f);
        const ct_disc value = on_disc(f, disc, ct_disc_make(NAN, 0, 0), disc);
        expect(!ct_disc_is_bounded(value) && !value.holomorphic, "%d", f);
        const ct_disc past = on_disc(f, disc, ct_disc_make(5, 0, 0), ct_disc_make(0.9, 0, 0.2));
        expect(f == FINITE || (!ct_disc_is_bounded(past) && !past.holomorphic), "%d", f);
    }
    expect(!ct_disc_is_bounded(ct_disc_qhyper(NULL, 0, many, 33, disc, disc)), "33 parameters");
    expect(ct_disc_is_bounded(ct_disc_qhyper(many, 32, many, 32, disc, disc)), "32 parameters");
}

TEST(public_functions_are_sound_in_every_environment)
{
    for (int f = 0; f < FUNCTIONS; f++) {
        const ct_interval p = point(0.75), x = point(1.25), q = point(0.5);
        const ct_interval usual = on_interval(f, p, x, q);
        for (int environment = 0; environment < ENVIRONMENTS; environment++) {
            environment_enter(environment);
            const ct_interval y = on_interval(f, p, x, q);
            expect(environment_leave(environment), "%d changed environment %d", f, environment);
            expect(y.lo <= usual.lo && y.hi >= usual.hi &&
                       (!environment_rounds_to_nearest(environment) || interval_ulps(y) <= 8),
                   "%d in %d", f, environment);
        }
    }
}

/* A value or a flag of the runtime must be one that Arb confirms. */
static void compare_programs(const char *text)
{
    ct_expr *const expr = ct_expr_compile(text, NULL, 0, NULL);
    const ct_disc value = ct_expr_eval_disc(expr, NULL);
    ct_expr_free(expr);
    ct_program program;
    expect(ct_program_parse(&program, text, strlen(text), NULL, 0, NULL), "%s", text);
    eval_value truth;
    eval_value_init(&truth);
    eval_program(&truth, &program, NULL, 400);
    expect(ct_disc_is_bounded(value) == (truth.fault == NULL), "%s is known to one only", text);
    expect(truth.fault != NULL || disc_holds(value, truth.box), "%s", text);
    eval_value_clear(&truth);
    ct_program_clear(&program);
}

TEST(both_programs_agree_on_zeros_poles_and_ends)
{
    static const char *const numbers[] = {"0",    "1",    "-1",  "2",  "-2", "4",
                                          "0.25", "-0.5", "1.5", "2i", "-3", "0.5+i"};
    static const char *const bases[] = {"0.5", "0.25", "0.75", "2"};
    for (long round = test_rounds(100); round > 0; round--) {
        const char *x[4], *const q = bases[random_integer(0, COUNT(bases) - 1)];
        for (size_t i = 0; i < COUNT(x); i++)
            x[i] = numbers[random_integer(0, COUNT(numbers) - 1)];
        char text[5][100];
        snprintf(text[0], sizeof *text, "qpoch(%s, %s)", x[0], q);
        snprintf(text[1], sizeof *text, "qpoch(%s, %s, %ld)", x[0], q, random_integer(-40, 40));
        snprintf(text[2], sizeof *text, "qgamma(%s, %s)", x[0], q);
        snprintf(text[3], sizeof *text, "qhyper([%s, %s], [%s], %s, %s)", x[0], x[1], x[2],
                 *q == '2' ? "-0.5" : q, x[3]);
        snprintf(text[4], sizeof *text, "qbessel%ld(%s, %s, %s)", random_integer(1, 3), x[0], x[1],
                 q);
        for (size_t i = 0; i < COUNT(text); i++)
            compare_programs(text[i]);
    }
}

TEST(both_programs_agree_on_integers_past_the_doubles)
{
    static const char *const texts[] = {
        "qbessel3(2^53+1, -1, 0.5)", "qbessel3(2^70+3, -1, 0.5)",   "qbessel2(2^53+1, -2, 0.5)",
        "qbessel2(-2^53-1, 2, 0.5)", "qbessel1(-2^55-3, -2, 0.75)", "qpoch(2, -1, 2^53+1)",
        "qpoch(2, 1, -2^53-1)",      "qpoch(3, i, 2^53+3)",         "qpoch(0.5, 0.5, 2^61+1)",
        "qpoch(2, 1-2^-60, 2^53+1)", "qgamma(2^53+1, 0.5)",         "qgamma(2^53+1, -0.5)"};
    for (size_t i = 0; i < COUNT(texts); i++)
        compare_programs(texts[i]);
}

/* Above and below the precision at which the Arb versions swap the series. */
TEST(the_oracle_agrees_with_itself)
{
    static const double points[][3] = {
        {1.5, 3.3, 0.6}, {-2.25, -16, 0.5}, {0.5, 4, 0.5}, {2, -1, 0.75}};
    acb_ptr x = _acb_vec_init(5), low = x + 3, high = x + 4;
    for (size_t k = 0; k < COUNT(points); k++) {
        for (int i = 0; i < 3; i++)
            acb_set_d(x + i, points[k][i]);
        for (int f = BESSEL3; f <= HKW; f++) {
            on_boxes(low, f, x, 300);
            on_boxes(high, f, x, 2100);
            expect(acb_overlaps(low, high) && acb_rel_accuracy_bits(low) > 200 &&
                       acb_rel_accuracy_bits(high) > 2000,
                   "%d at point %zu", f, k);
        }
    }
    _acb_vec_clear(x, 5);
}
