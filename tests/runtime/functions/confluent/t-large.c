/* Parameters in the thousands, and integers past 2^53, through the public functions. */
#include "gen/eval/confluent.h"
#include "tests/support/harness.h"
#include "tests/support/oracle.h"

#include <certab.h>

enum { TIGHT_BITS = 48, ORACLE_BITS = 256 };

/* With a modulus whose logarithm is uniform. */
static ct_disc of_size(double least, double greatest, bool real)
{
    const double size = least * pow(greatest / least, random_uniform(0, 1));
    const double angle = random_uniform(-3.14159, 3.14159);
    return real ? ct_disc_make(copysign(size, angle), 0, 0)
                : ct_disc_make(size * cos(angle), size * sin(angle), 0);
}

static bool is_tight(ct_disc value)
{
    return ldexp(value.rad, TIGHT_BITS) <= hypot(value.re, value.im);
}

static void expect_truth(ct_disc value, confluent_function *f, const ct_disc x[3])
{
    acb_ptr v = _acb_vec_init(3);
    for (int i = 0; i < 3; i++)
        acb_set_d_d(v + i, x[i].re, x[i].im);
    confluent_to_bits(v, f, v, v + 1, v + 2, ORACLE_BITS);
    const bool holds = acb_rel_accuracy_bits(v) >= 64 && disc_holds(value, v);
    _acb_vec_clear(v, 3);
    expect(holds, "at %s, %s, %s: %s", show_disc(x[0]), show_disc(x[1]), show_disc(x[2]),
           show_disc(value));
}

/* Arb is slow for a large z, so it checks only those below `reach`. */
static bool checked_is_tight(bool tricomi, const ct_disc x[3], double reach)
{
    const ct_disc value = (tricomi ? ct_disc_hyperu : ct_disc_hyp1f1)(x[0], x[1], x[2]);
    if (hypot(x[2].re, x[2].im) < reach)
        expect_truth(value, tricomi ? box_hyperu : box_hyp1f1, x);
    return is_tight(value);
}

TEST(u_is_tight_for_a_in_the_thousands)
{
    long tight = 0;
    const long rounds = test_rounds(60);
    for (long i = 0; i < rounds; i++) {
        ct_disc x[3];
        x[0] = of_size(900, 5000, i % 2);
        x[1] = i % 3 == 0 ? ct_disc_make((double)random_integer(-5, 5), 0, 0)
                          : of_size(0.1, i % 3 == 1 ? 20 : 3000, i % 4 != 0);
        x[2] = of_size(0.01, 3000, i % 4 > 1);
        tight += checked_is_tight(true, x, 100);
    }
    expect(tight + 1 >= 0.98 * rounds, "only %ld of %ld are tight", tight, rounds);
}

TEST(m_is_tight_for_parameters_in_the_thousands)
{
    long tight = 0;
    const long rounds = test_rounds(40);
    for (long i = 0; i < rounds; i++) {
        ct_disc x[3];
        x[0] = of_size(500, 5000, i % 2);
        x[1] = of_size(500, 5000, i % 4 != 0);
        x[2] = of_size(100, 3000, i % 4 > 1);
        tight += checked_is_tight(false, x, 1000);
    }
    expect(tight + 1 >= 0.97 * rounds, "only %ld of %ld are tight", tight, rounds);
}

TEST(hard_points_with_large_parameters_are_tight)
{
    static const struct {
        bool tricomi;
        double x[3][2];
    } rows[] = {
        {true, {{1100}, {1}, {1}}},
        {true, {{1100}, {1}, {-1}}},
        {true, {{1, 1500}, {2}, {0, -100}}},
        {true, {{-1000, 300}, {2}, {-50, -1}}},
        {false, {{519}, {-3187.375}, {-1557.25}}},
    };
    for (size_t i = 0; i < COUNT(rows); i++) {
        ct_disc x[3];
        for (int j = 0; j < 3; j++)
            x[j] = ct_disc_make(rows[i].x[j][0], rows[i].x[j][1], 0);
        expect(checked_is_tight(rows[i].tricomi, x, INFINITY), "row %zu is wide", i);
    }
}

static bool holds_double(ct_interval range, double x)
{
    return range.lo <= x && x <= range.hi;
}

/* U(a, a + 1, -1) = (-1)^a and U(a, a + 2, -1) = (-1)^a (1 - a), and U(a, a, -1) is not real. */
TEST(integers_between_doubles_are_not_skipped)
{
    const ct_interval x = {-1, -1};
    for (int i = 0; i < 12; i++) {
        const double even = ldexp(1 + (i % 4) * 0x1p-52, 53 + i / 4 * 2),
                     next = nextafter(even, INFINITY);
        const ct_interval low = {even, even}, high = {next, next}, both = {even, next};
        expect(holds_double(ct_interval_hyperu(both, high, x), -1), "a = b - 1 below %a", next);
        expect(holds_double(ct_interval_hyperu(low, both, x), 1), "b = a + 1 above %a", even);
        expect(holds_double(ct_interval_hyperu_scaled(both, high, x), 1), "scaled, at %a", next);
        expect(ct_interval_is_empty(ct_interval_hyperu(low, low, x)), "b = a = %a", even);
        if (next - even != 2)
            continue;
        const ct_interval real = ct_interval_hyperu(low, high, x);
        const ct_disc disc = ct_disc_hyperu(ct_disc_make(even, 0, 0), ct_disc_make(next, 0, 0),
                                            ct_disc_make(-1, 0, 0));
        acb_t truth;
        acb_init(truth);
        acb_set_d(truth, -even);
        acb_add_ui(truth, truth, 1, 128);
        const bool holds = interval_holds(real, acb_realref(truth)) && disc_holds(disc, truth);
        acb_clear(truth);
        expect(holds && is_tight(disc), "b = a + 2 gives %s and %s", show_interval(real),
               show_disc(disc));
    }
}
