#include "runtime/functions/airy/line.h"
#include "tests/support/environment.h"
#include "tests/support/harness.h"
#include "tests/support/oracle.h"

#include ARB_HEADER(arb_hypgeom.h)

enum { PRECISION = 256 };

static ct_interval (*const on_interval[])(ct_interval) = {
    ct_interval_airy_ai, ct_interval_airy_ai_prime, ct_interval_airy_bi, ct_interval_airy_bi_prime};

static airy_function random_function(void)
{
    return (airy_function)random_integer(0, AIRY_FUNCTIONS - 1);
}

/* The added bits are those of the phase. */
static void true_value(arb_t x, airy_function f)
{
    const slong size = FLINT_MAX(arf_abs_bound_lt_2exp_si(arb_midref(x)), 0);
    arb_t y;
    arb_init(y);
    arb_ptr slots[AIRY_FUNCTIONS] = {NULL};
    slots[f] = y;
    arb_hypgeom_airy(slots[0], slots[1], slots[2], slots[3], x, PRECISION + 2 * size);
    arb_swap(x, y);
    arb_clear(y);
}

/* Returns the true value, rounded. */
static double check_member(airy_function f, ct_interval y, double x)
{
    arb_t truth;
    arb_init(truth);
    arb_set_d(truth, x);
    true_value(truth, f);
    const bool holds = interval_holds(y, truth);
    const double value = arf_get_d(arb_midref(truth), ARF_RND_NEAR);
    arb_clear(truth);
    expect(holds, "function %d at %a: %s", f, x, show_interval(y));
    return value;
}

static void check_point(airy_function f, double x, double bits)
{
    const ct_interval point = {x, x}, y = on_interval[f](point),
                      portable = airy_line_range(f, point);
    check_member(f, y, x);
    check_member(f, portable, x);
    expect(interval_bits(y) >= bits && interval_bits(portable) >= bits, "function %d at %a: %s", f,
           x, show_interval(y));
}

static ct_scaled check_scaled(airy_function f, ct_scaled x, ct_precision precision)
{
    const ct_scaled y = airy_line_scaled(f, x, precision);
    acb_t truth;
    acb_init(truth);
    random_in_scaled(truth, x);
    arb_zero(acb_imagref(truth));
    true_value(acb_realref(truth), f);
    const bool holds = scaled_holds(y, truth);
    acb_clear(truth);
    expect(holds && y.holomorphic, "function %d at %s: %s", f, show_scaled(x), show_scaled(y));
    return y;
}

/* The double nearest to a zero. */
static double zero_of(airy_function f, long index)
{
    arb_t x;
    fmpz_t n;
    arb_init(x);
    fmpz_init_set_si(n, index);
    arb_ptr slots[AIRY_FUNCTIONS] = {NULL};
    slots[f] = x;
    arb_hypgeom_airy_zero(slots[0], slots[1], slots[2], slots[3], n, 80);
    const double zero = arf_get_d(arb_midref(x), ARF_RND_NEAR);
    arb_clear(x);
    fmpz_clear(n);
    return zero;
}

TEST(points_are_narrow)
{
    for (long round = test_rounds(1000); round > 0; round--) {
        check_point(random_function(), random_uniform(-16, 16), 49);
        check_point(random_function(), random_uniform(16, 103), 51);
        check_point(random_function(), random_uniform(-40, -16), 51);
        check_point(random_function(), -fabs(random_scaled(4, 26)), 50);
        check_point(random_function(), random_scaled(-1074, 0), 49);
    }
}

TEST(seams_lose_nothing)
{
    for (airy_function f = AIRY_AI; f <= AIRY_BI_PRIME; f++) {
        for (int sign = -1; sign <= 1; sign += 2) {
            const double seam = sign * AIRY_SEAM;
            const ct_interval across = {ct_next_down(seam), ct_next_up(seam)};
            check_point(f, across.lo, 49);
            check_point(f, seam, 49);
            check_point(f, across.hi, 49);
            assert_true(interval_bits(on_interval[f](across)) >= 40);
            const ct_scaled x = scaled_from_ball((ct_ball){{seam, 0}, 1e-32});
            assert_true(cball_bits(check_scaled(f, x, CT_FULL).ball) >= 88);
        }
    }
}

/* The phase is uncertain by a share of the envelope, which two independent solutions give. */
TEST(far_points_lose_only_the_bits_of_zeta)
{
    for (long round = test_rounds(200); round > 0; round--) {
        const double x = fabs(random_scaled(30, 59)), bits = fmin(100 - 1.5 * log2(x), 51);
        const airy_function f = random_function();
        const ct_interval y = on_interval[f](interval_point(-x));
        const double partner = interval_magnitude(on_interval[f ^ 2](interval_point(-x)));
        const double envelope = hypot(check_member(f, y, -x), partner);
        expect(y.hi - y.lo <= envelope * exp2(1 - bits), "%d at %a: %s", f, -x, show_interval(y));
        if (x <= 0x1p40)
            assert_true(cball_bits(check_scaled(f, scaled_exact(x), CT_QUICK).ball) >= bits);
    }
}

TEST(zeros_keep_forty_bits)
{
    for (airy_function f = AIRY_AI; f <= AIRY_BI_PRIME; f++)
        for (long index = 1; index < 1000000000; index += index < 220 ? 1 : index)
            check_point(f, zero_of(f, index), index < 220 ? 40 : 38);
}

TEST(scaled_points_are_narrow)
{
    for (long round = test_rounds(1000); round > 0; round--) {
        const double x = random_scaled(-3, 20);
        const ct_scaled point = scaled_from_ball((ct_ball){{x, x * 0x1p-56}, fabs(x) * CT_U2});
        const airy_function f = random_function();
        expect(cball_bits(check_scaled(f, point, CT_QUICK).ball) >= 53.9, "%d at %a", f, x);
        expect(cball_bits(check_scaled(f, point, CT_FULL).ball) >= 56, "%d at %a", f, x);
    }
}

TEST(scaled_values_hold_any_argument)
{
    for (long round = test_rounds(4000); round > 0; round--) {
        const double x = round % 8 == 0 ? random_awkward() : random_scaled(-2, round % 2 ? 8 : 90);
        const ct_ball ball = {{x, 0}, round % 3 ? fabs(x * random_scaled(-70, 1)) : 0};
        if (ball_is_known(ball))
            check_scaled(random_function(), scaled_from_ball(ball), round % 5 ? CT_QUICK : CT_FULL);
    }
    const ct_scaled huge = scaled_ldexp(scaled_exact(1), 2000);
    assert_true(scaled_size_exponent(check_scaled(AIRY_AI, huge, CT_QUICK)) < -1000000000);
    assert_true(scaled_is_known(check_scaled(AIRY_BI, scaled_neg(huge), CT_QUICK)));
}

TEST(any_interval_holds_its_members)
{
    for (long round = test_rounds(3000); round > 0; round--) {
        const ct_interval x = round % 4 ? random_interval_near(random_scaled(0, round % 2 ? 7 : 80))
                                        : random_interval();
        const airy_function f = random_function();
        check_member(f, on_interval[f](x), random_in_interval(x));
    }
}

/* The extremes of each function are at the zeros of its partner, and at 0 for a derivative. */
TEST(ranges_are_nearly_exact)
{
    enum { TURNS = 60 };
    for (airy_function f = AIRY_AI; f <= AIRY_BI_PRIME; f++) {
        double turns[TURNS] = {0};
        for (int i = 1; i < TURNS; i++)
            turns[i] = zero_of((airy_function)(f ^ 1), i);
        for (long round = test_rounds(200); round > 0; round--) {
            const double near = round % 2 ? turns[random_integer(0, 40)] : random_uniform(-32, 20);
            const double width = fabs(random_scaled(-16, 2));
            const ct_interval x = {near - width * random_uniform(0, 1), near + width};
            const ct_interval y = on_interval[f](x);
            const double a = check_member(f, y, x.lo), b = check_member(f, y, x.hi);
            double least = fmin(a, b), greatest = fmax(a, b);
            for (int i = 0; i < TURNS; i++) {
                if (x.lo <= turns[i] && turns[i] <= x.hi) {
                    const double value = check_member(f, y, turns[i]);
                    least = fmin(least, value);
                    greatest = fmax(greatest, value);
                }
            }
            expect(y.hi - y.lo <= (x.lo < -AIRY_SEAM ? 1.4 : 1.001) * (greatest - least),
                   "function %d on %s: %s", f, show_interval(x), show_interval(y));
        }
    }
}

TEST(the_range_of_ai_about_the_origin)
{
    const ct_interval y = ct_interval_airy_ai((ct_interval){-10, 10});
    const double top = check_member(AIRY_AI, y, zero_of(AIRY_AI_PRIME, 1));
    const double bottom = check_member(AIRY_AI, y, zero_of(AIRY_AI_PRIME, 2));
    assert_true(y.hi - y.lo <= (1 + 1e-12) * (top - bottom));
}

TEST(special_arguments)
{
    const ct_airy_intervals line = ct_interval_airy(interval_entire());
    assert_true(line.ai.lo > -0.42 && line.ai.hi < 0.536 && line.bi.lo > -0.46);
    assert_true(line.bi.hi == INFINITY && line.ai_prime.lo == -INFINITY);
    const ct_airy_intervals beyond = ct_interval_airy((ct_interval){200, INFINITY});
    assert_true(beyond.ai.lo == 0 && beyond.ai.hi == DBL_TRUE_MIN && beyond.ai_prime.hi == 0);
    assert_true(beyond.bi.lo == DBL_MAX && beyond.bi_prime.lo == DBL_MAX);
    assert_true(interval_magnitude(ct_interval_airy_ai(interval_point(-1e100))) < 5.7e-26);
    for (airy_function f = AIRY_AI; f <= AIRY_BI_PRIME; f++) {
        assert_true(interval_is_empty(on_interval[f](interval_empty())));
        assert_true(interval_is_empty(on_interval[f](interval_point(-INFINITY))));
        assert_true(ct_interval_equal(on_interval[f]((ct_interval){1, NAN}), interval_entire()));
    }
    assert_true(ct_disc_airy_ai(ct_disc_make(NAN, 0, 0)).rad == INFINITY);
    const ct_disc above = ct_disc_airy_ai(ct_disc_make(-2, 0, 0));
    const ct_disc below = ct_disc_airy_ai((ct_disc){-2, -0.0, 0, 0, true});
    assert_true(above.re == below.re && below.im == 0 && above.rad == below.rad);
    assert_true(below.holomorphic && fabs(below.re - 0.22740742820168558) < 1e-16);
}

TEST(all_four_at_once)
{
    for (long round = test_rounds(300); round > 0; round--) {
        const double x = random_uniform(-100, 100);
        const ct_airy_intervals all = ct_interval_airy(interval_point(x));
        const ct_interval values[] = {all.ai, all.ai_prime, all.bi, all.bi_prime};
        for (airy_function f = AIRY_AI; f <= AIRY_BI_PRIME; f++) {
            check_member(f, values[f], x);
            assert_true(interval_bits(values[f]) >= 49);
        }
    }
}

TEST(arrays_agree_with_single_calls)
{
    void (*const on_array[])(ct_interval *, const ct_interval *,
                             size_t) = {ct_interval_airy_ai_array, ct_interval_airy_ai_prime_array,
                                        ct_interval_airy_bi_array, ct_interval_airy_bi_prime_array};
    ct_interval x[700], y[COUNT(x)];
    for (airy_function f = AIRY_AI; f <= AIRY_BI_PRIME; f++) {
        for (size_t i = 0; i < COUNT(x); i++)
            y[i] = x[i] = i > 600 ? random_interval()
                                  : interval_point(random_uniform(i < 300 ? -16 : -30, 16));
        on_array[f](y, y, COUNT(x));
        for (size_t i = 0; i < COUNT(x); i++)
            assert_true(ct_interval_equal(y[i], on_interval[f](x[i])));
        on_array[f](x + 1, x, 2);
        assert_true(ct_interval_equal(x[2], interval_entire()));
    }
}

TEST(every_environment_is_sound)
{
    const double points[] = {DBL_TRUE_MIN, 0.3, -7.7, -50.1, 30.1, 105.5, -1e30};
    for (int number = 0; number < ENVIRONMENTS; number++) {
        for (size_t i = 0; i < COUNT(points); i++) {
            const ct_interval x = interval_point(points[i]), usual = ct_interval_airy_ai(x);
            ct_interval element;
            environment_enter(number);
            const ct_interval y = ct_interval_airy_ai(x);
            const ct_airy_intervals all = ct_interval_airy(x);
            ct_interval_airy_bi_array(&element, &x, 1);
            assert_true(environment_leave(number));
            check_member(AIRY_AI, y, x.lo);
            check_member(AIRY_AI_PRIME, all.ai_prime, x.lo);
            check_member(AIRY_BI, element, x.lo);
            assert_true(ct_interval_equal(y, usual) || !environment_rounds_to_nearest(number));
        }
    }
}
