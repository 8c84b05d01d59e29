#include "tests/runtime/functions/gamma/functions.h"

static bool is_pole(double x)
{
    return x <= 0 && x == rint(x);
}

static void check_member(int function, ct_interval x, ct_interval y, double member)
{
    if (is_pole(member) && function != RGAMMA)
        return;
    acb_t truth;
    acb_init(truth);
    acb_set_d(truth, member);
    true_value(truth, function);
    const bool holds = interval_holds(y, acb_realref(truth));
    acb_clear(truth);
    expect(holds, "%s(%s) = %s misses the value at %a", function_names[function], show_interval(x),
           show_interval(y), member);
}

TEST(real_points_are_within_two_steps)
{
    for (long round = test_rounds(4000); round > 0; round--) {
        const int function = (int)(round % FUNCTIONS);
        const ct_interval x = interval_point(round % 5 ? random_real_part() : random_awkward());
        const ct_interval y = on_interval(function, x);
        check_member(function, x, y, x.lo);
        if (is_pole(x.lo) && function != RGAMMA)
            expect(interval_is_empty(y), "%s at the pole %g", function_names[function], x.lo);
        else
            expect(interval_ulps(y) <= 2, "%s(%a) is %s", function_names[function], x.lo,
                   show_interval(y));
    }
}

TEST(any_intervals_are_enclosed)
{
    for (long round = test_rounds(1500); round > 0; round--) {
        const int function = (int)(round % FUNCTIONS);
        const double lo = random_real_part();
        const ct_interval x =
            round % 4 ? (ct_interval){lo, lo + fabs(random_scaled(-8, 3))} : random_interval();
        const ct_interval y = on_interval(function, x);
        for (int i = 0; i < 3; i++)
            check_member(function, x, y, random_in_interval(x));
    }
}

/* The zero of Arb's digamma, by bisection. */
static double turning_point(double lo, double hi)
{
    arb_t psi;
    arb_init(psi);
    for (int i = 0; i < 54; i++) {
        const double middle = (lo + hi) / 2;
        arb_set_d(psi, middle);
        arb_digamma(psi, psi, 100);
        *(arb_is_positive(psi) ? &hi : &lo) = middle;
    }
    arb_clear(psi);
    return lo;
}

TEST(turning_points_are_found_closely)
{
    const double pieces[] = {1, -1, -2, -3, -4, -11, -24, -25, -100, -170, -5000};
    for (size_t i = 0; i < COUNT(pieces); i++) {
        const ct_interval x = {pieces[i], pieces[i] + 1};
        const double turn = turning_point(x.lo, x.hi);
        for (int function = 0; function < FUNCTIONS; function++) {
            const ct_interval y = on_interval(function, x),
                              there = on_interval(function, interval_point(turn));
            const double gap = fmin(interval_ulps((ct_interval){y.lo, there.hi}),
                                    interval_ulps((ct_interval){there.lo, y.hi}));
            check_member(function, x, y, turn);
            expect(gap <= 8, "%s(%s) is %s", function_names[function], show_interval(x),
                   show_interval(y));
        }
    }
}

/* The zero of log |gamma| between a pole and a point where it is negative, by bisection. */
static double zero_of_log(double pole, double inside)
{
    for (int i = 0; i < 54; i++) {
        const double middle = (pole + inside) / 2;
        *(is_pole(middle) || interval_lgamma(interval_point(middle)).lo > 0 ? &pole : &inside) =
            middle;
    }
    return inside;
}

TEST(lgamma_is_narrow_beside_its_negative_zeros)
{
    for (int n = 4; n < 30; n++) {
        const int left = -n / 2 - 1;
        const double zero = zero_of_log(left + n % 2, left + 0.4);
        const ct_interval around = {ct_next_down(zero), ct_next_up(zero)};
        const double points[] = {around.lo, zero, around.hi};
        assert_true(ct_interval_contains(on_interval(LGAMMA, around), 0));
        for (size_t i = 0; i < COUNT(points); i++) {
            const ct_interval x = interval_point(points[i]), y = on_interval(LGAMMA, x);
            check_member(LGAMMA, x, y, x.lo);
            expect(interval_ulps(y) <= 2 || y.hi - y.lo <= 0x1p-96, "lgamma(%a) is %s", x.lo,
                   show_interval(y));
        }
    }
}

static bool is_close(double x, double expected)
{
    return x == expected || fabs(x - expected) <= 1e-9 * fmin(fabs(x), fabs(expected));
}

TEST(wide_intervals_give_the_range)
{
    static const struct {
        int function;
        ct_interval x, range;
    } cases[] = {
        {GAMMA, {2, 5}, {1, 24}},
        {GAMMA, {0, 1}, {1, INFINITY}},
        {GAMMA, {0, INFINITY}, {0.8856031944, INFINITY}},
        {GAMMA, {-1, 0}, {-INFINITY, -3.544643611}},
        {GAMMA, {-0.5, 0.5}, {-INFINITY, INFINITY}},
        {GAMMA, {NAN, 1}, {-INFINITY, INFINITY}},
        {GAMMA, {2, 1}, {INFINITY, -INFINITY}},
        {RGAMMA, {0, INFINITY}, {0, 1.129173885}},
        {RGAMMA, {-1, 1}, {-1 / 3.544643611, 1}},
        {RGAMMA, {-2, 0}, {-1 / 3.544643611, 1 / 2.302407258}},
        {RGAMMA, {-INFINITY, 0}, {-INFINITY, INFINITY}},
        {LGAMMA, {1, 2}, {-0.1214862905, 0}},
        {LGAMMA, {-2, 2}, {-0.1214862905, INFINITY}},
        {LGAMMA, {-INFINITY, 0}, {-INFINITY, INFINITY}},
    };
    for (size_t i = 0; i < COUNT(cases); i++) {
        const ct_interval y = on_interval(cases[i].function, cases[i].x);
        expect(is_close(y.lo, cases[i].range.lo) && is_close(y.hi, cases[i].range.hi),
               "case %zu gives %s", i, show_interval(y));
    }
}
