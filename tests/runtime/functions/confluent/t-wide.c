/* Wide arguments and parameters, through the public functions. */
#include "gen/eval/confluent.h"
#include "tests/support/environment.h"
#include "tests/support/harness.h"
#include "tests/support/oracle.h"

#include <certab.h>

typedef ct_interval on_intervals(ct_interval a, ct_interval b, ct_interval x);

static const struct {
    on_intervals *real;
    ct_disc (*disc)(ct_disc a, ct_disc b, ct_disc z);
    confluent_function *oracle;
} functions[] = {
    {ct_interval_hyp1f1, ct_disc_hyp1f1, box_hyp1f1},
    {ct_interval_hyp1f1_regularized, ct_disc_hyp1f1_regularized, box_hyp1f1_regularized},
    {ct_interval_hyperu, ct_disc_hyperu, box_hyperu},
    {ct_interval_hyperu_scaled, ct_disc_hyperu_scaled, box_hyperu_scaled},
};

enum { M, REGULARIZED, U, U_SCALED, MEMBERS = 12, ORACLE_BITS = 80 };

static double random_parameter(void)
{
    return random_integer(0, 4) == 0 ? (double)random_integer(-10, 10) : random_uniform(-10, 10);
}

/* Argument i is wide if bit i of `which` is set. */
static double random_width(long which, int i, int exponent)
{
    return which >> i & 1 ? ldexp(random_uniform(0.5, 1), exponent) : 0;
}

static int core_exponent(void)
{
    return (int)-random_integer(0, random_integer(0, 1) ? 3 : 40);
}

/* Checks the corners and some other members, and returns the width of their values. */
static double check_box(long f, const ct_interval box[3], ct_interval range)
{
    acb_ptr x = _acb_vec_init(3);
    double lowest = INFINITY, highest = -INFINITY;
    for (int k = 0; k < MEMBERS; k++) {
        double at[3];
        for (int i = 0; i < 3; i++) {
            at[i] = k >= 8 ? random_in_interval(box[i]) : k >> i & 1 ? box[i].hi : box[i].lo;
            acb_set_d(x + i, at[i]);
        }
        if (f >= U && (at[2] < 0 || (at[2] == 0 && f == U_SCALED)))
            continue;
        confluent_to_bits(x, functions[f].oracle, x, x + 1, x + 2, ORACLE_BITS);
        if (!acb_is_finite(x))
            continue;
        expect(interval_holds(range, acb_realref(x)), "%ld of %s %s %s is %s, missing %a %a %a", f,
               show_interval(box[0]), show_interval(box[1]), show_interval(box[2]),
               show_interval(range), at[0], at[1], at[2]);
        const double value = arf_get_d(arb_midref(acb_realref(x)), ARF_RND_NEAR);
        lowest = fmin(lowest, value);
        highest = fmax(highest, value);
    }
    _acb_vec_clear(x, 3);
    return highest - lowest + 0x1p-50 * fabs(highest);
}

TEST(wide_intervals_are_near_the_true_range)
{
    long bounded = 0, tight = 0;
    for (long round = 0; round < test_rounds(160); round++) {
        const long f = round % 4, which = random_integer(0, 2) ? random_integer(1, 7) : 4;
        const int exponent = core_exponent();
        const double x = f >= U ? random_uniform(0, 30) : random_uniform(-30, 30);
        const double lo[3] = {random_parameter(), random_parameter(), round % 3 ? x : x / 16};
        ct_interval box[3];
        for (int i = 0; i < 3; i++)
            box[i] = (ct_interval){lo[i], lo[i] + random_width(which, i, exponent)};
        const ct_interval range = functions[f].real(box[0], box[1], box[2]);
        const double width = check_box(f, box, range);
        if (f == M && fmin(floor(box[1].hi), 0) >= box[1].lo)
            continue;
        expect(ct_interval_is_bounded(range), "%ld of %s %s %s", f, show_interval(box[0]),
               show_interval(box[1]), show_interval(box[2]));
        bounded++;
        tight += range.hi - range.lo <= 2 * width + 0x1p-90;
    }
    expect(tight >= 0.95 * bounded, "%ld of %ld", tight, bounded);
}

TEST(long_intervals_hold_their_values)
{
    for (long round = 0; round < test_rounds(60); round++) {
        const long f = round % 4, which = random_integer(4, 7);
        const double x = round % 3 ? random_uniform(-30, 30) : 0;
        const double lo[3] = {random_parameter(), random_parameter(), x};
        ct_interval box[3];
        for (int i = 0; i < 3; i++) {
            const int exponent = (int)random_integer(-3, i < 2 ? 2 : 7);
            box[i] = (ct_interval){lo[i], lo[i] + random_width(which, i, exponent)};
        }
        const ct_interval range = functions[f].real(box[0], box[1], box[2]);
        check_box(f, box, range);
        expect(f != REGULARIZED || ct_interval_is_bounded(range), "round %ld", round);
    }
}

/* Checks some members, and returns the greatest distance of their values from the central one. */
static double check_discs(long f, const ct_disc discs[3], ct_disc result)
{
    acb_ptr x = _acb_vec_init(4);
    double farthest = 0;
    for (int k = 0; k < MEMBERS; k++) {
        for (int i = 0; i < 3; i++)
            random_in_disc(x + i, ct_disc_make(discs[i].re, discs[i].im, k ? discs[i].rad : 0));
        confluent_to_bits(x, functions[f].oracle, x, x + 1, x + 2, ORACLE_BITS);
        expect(!acb_is_finite(x) || disc_holds(result, x), "%ld of %s %s %s is %s", f,
               show_disc(discs[0]), show_disc(discs[1]), show_disc(discs[2]), show_disc(result));
        if (k == 0)
            acb_set(x + 3, x);
        acb_sub(x, x, x + 3, ORACLE_BITS);
        acb_abs(acb_realref(x + 1), x, ORACLE_BITS);
        farthest = fmax(farthest, arf_get_d(arb_midref(acb_realref(x + 1)), ARF_RND_NEAR));
    }
    _acb_vec_clear(x, 4);
    return farthest;
}

TEST(wide_discs_are_near_the_true_range)
{
    long regular = 0, tight = 0;
    for (long round = 0; round < test_rounds(120); round++) {
        const long f = round % 4, which = random_integer(0, 2) ? random_integer(1, 7) : 4;
        const int exponent = round % 7 == 0 ? (int)random_integer(0, 3) : core_exponent() - 1;
        ct_disc z[3];
        for (int i = 0; i < 3; i++)
            z[i] = ct_disc_make(random_parameter() * (i == 2 && round % 3 ? 2.5 : 1),
                                random_integer(0, 2) ? random_uniform(-10, 10) : 0,
                                random_width(which, i, exponent));
        const ct_disc result = functions[f].disc(z[0], z[1], z[2]);
        const double reach = check_discs(f, z, result);
        if (f == M ? !ct_disc_gamma(z[1]).holomorphic : f >= U && !ct_disc_log(z[2]).holomorphic)
            continue;
        expect(result.holomorphic && isfinite(result.rad), "%ld of %s %s %s", f, show_disc(z[0]),
               show_disc(z[1]), show_disc(z[2]));
        regular += exponent < 0;
        tight += exponent < 0 && result.rad <= 2 * reach + 0x1p-50 * hypot(result.re, result.im);
    }
    expect(tight >= 0.9 * regular, "%ld of %ld", tight, regular);
}

static bool is_close_outside(double end, double truth, int side)
{
    return end == truth || (side * (end - truth) >= 0 && fabs(end - truth) < 0.2);
}

TEST(real_domains_follow_the_set_rules)
{
    const double inf = INFINITY;
    const struct {
        int f;
        ct_interval a, b, x, range;
    } rows[] = {
        {M, {1, 2}, {-3, -3}, {1, 2}, {inf, -inf}},
        {M, {-2.5, -1.5}, {-2, -2}, {-4, -4}, {5, 5}},
        {M, {-1, -1}, {-4, -2}, {4, 4}, {2, 3}},
        {M, {1, 1}, {-1.5, -0.5}, {1, 1}, {-inf, inf}},
        {M, {1, 1}, {0, 1}, {1, 1}, {2.71829, inf}},
        {M, {1, 1}, {2, 2}, {-inf, 0}, {0, 1}},
        {M, {1, 2}, {3, 4}, {0, inf}, {1, inf}},
        {M, {NAN, 1}, {1, 1}, {1, 1}, {-inf, inf}},
        {REGULARIZED, {1, 1}, {inf, -inf}, {1, 1}, {inf, -inf}},
        {U, {0.5, 0.5}, {1, 1}, {-2, 0}, {inf, -inf}},
        {U, {0.5, 0.5}, {1.5, 1.5}, {-2, 4}, {0.5, inf}},
        {U, {1, 1}, {0, 0}, {0, inf}, {0, 1}},
        {U, {1, 1}, {2, 2}, {-2, -1}, {-1, -0.5}},
        {U, {-1.5, -0.5}, {3, 3}, {-2, -1}, {-5, -4}},
        {U, {-1.5, -1.5}, {-0.5, -0.5}, {0, 1}, {0, 1}},
        {U_SCALED, {1, 1}, {1, 1}, {0, inf}, {0, 1}},
    };
    for (size_t i = 0; i < COUNT(rows); i++) {
        const ct_interval range = functions[rows[i].f].real(rows[i].a, rows[i].b, rows[i].x);
        expect(is_close_outside(range.lo, rows[i].range.lo, -1) &&
                   is_close_outside(range.hi, rows[i].range.hi, 1),
               "row %zu gives %s", i, show_interval(range));
    }
}

TEST(wide_flags_are_cleared_by_poles_and_cuts)
{
    const ct_disc one = ct_disc_make(1, 0, 0), ends = ct_disc_make(-2, 0, 0);
    const ct_disc left = ct_disc_make(-3, 0.1, 0.2), origin = ct_disc_make(0, 0, 1);
    expect(!ct_disc_hyp1f1(one, left, one).holomorphic, "a pole");
    expect(ct_disc_hyp1f1(ends, left, one).holomorphic, "the series ends before the pole");
    expect(ct_disc_hyp1f1_regularized(one, left, origin).holomorphic, "entire");
    expect(!ct_disc_hyperu(one, one, left).holomorphic, "the cut");
    expect(ct_disc_hyperu(one, one, left).rad < 1, "both sides of the cut");
    expect(ct_disc_hyperu(ends, one, origin).holomorphic, "a polynomial");
    expect(ct_disc_hyperu(one, ct_disc_make(2, 0, 0), left).holomorphic, "1/z");
    expect(!ct_disc_hyperu(one, one, ct_disc_make(NAN, 0, 1)).holomorphic, "NaN");
}

/* U(a, a + 1, x) = x^-a and M(a, a, x) = e^x. */
TEST(awkward_intervals_hold_in_any_environment)
{
    arb_t truth, a_ball;
    arb_init(truth);
    arb_init(a_ball);
    for (long round = 0; round < test_rounds(96); round++) {
        const double a = (double)random_integer(1, 40) / 4, x = fabs(random_awkward()) + 0x1p-1074;
        const ct_interval first = {a, a}, second = {a + 1, a + 1}, wide = random_interval_near(x);
        const int environment = round % 2 ? (int)(round / 2 % ENVIRONMENTS) : 0;
        environment_enter(environment);
        const ct_interval power = ct_interval_hyperu(first, second, wide);
        const ct_interval growth = ct_interval_hyp1f1(first, first, wide);
        const ct_interval any = functions[round % 4].real(wide, wide, wide);
        expect(environment_leave(environment) && !isnan(any.lo) && !isnan(any.hi), "%a", x);
        arb_set_d(truth, x);
        arb_set_d(a_ball, -a);
        arb_pow(truth, truth, a_ball, 256);
        expect(interval_holds(power, truth), "U at %a, %s", a, show_interval(wide));
        arb_set_d(truth, x);
        arb_exp(truth, truth, 2048);
        expect(x > 1e9 || interval_holds(growth, truth), "M at %a, %s", a, show_interval(wide));
    }
    arb_clear(truth);
    arb_clear(a_ball);
}
