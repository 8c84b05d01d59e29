#include "tests/runtime/functions/gamma/functions.h"

static bool is_pole(ct_cball z)
{
    return z.im.hi == 0 && z.re.hi <= 0 && z.re.hi == rint(z.re.hi) && z.re.lo == rint(z.re.lo);
}

static void check_point(int function, ct_scaled z, ct_precision precision, double bits)
{
    acb_t truth;
    acb_init(truth);
    random_in_scaled(truth, z);
    true_value(truth, function);
    const ct_scaled value = on_scaled(function, z, precision);
    const bool holds = scaled_holds(value, truth), real = acb_is_real(truth);
    acb_clear(truth);
    expect(holds && (real || !scaled_is_real(value)), "%s(%s) is not in %s",
           function_names[function], show_scaled(z), show_scaled(value));
    expect(bits == 0 || scaled_is_zero(value) || cball_bits(value.ball) >= bits,
           "%s(%s) has %.1f bits, not %.1f", function_names[function], show_scaled(z),
           cball_bits(value.ball), bits);
}

static ct_dd with_random_tail(double x)
{
    return ct_two_sum(x, random_integer(0, 1) ? 0 : x * random_scaled(-80, -54));
}

/* Gamma loses the bits of log gamma before the point. */
static double full_bits(int function, ct_cball z)
{
    const double size = hypot(z.re.hi, z.im.hi);
    if (function == LGAMMA)
        return 88;
    if (size > 1e-80 &&
        (z.im.hi == 0 ? size < 128
                      : fabs(z.re.hi) < 16 && fabs(z.im.hi) < 5 && fabs(z.im.hi) > 1e-80))
        return 95;
    return 98 - log2(fmax(size, 15) * log(fmax(size, 15)));
}

TEST(points_are_enclosed_and_narrow)
{
    for (long round = test_rounds(3000); round > 0; round--) {
        const ct_cball z = {with_random_tail(random_real_part()),
                            with_random_tail(random_imaginary_part()), 0};
        if (is_pole(z))
            continue;
        const int function = (int)(round % FUNCTIONS);
        check_point(function, scaled_from_cball(z), CT_QUICK, 52);
        check_point(function, scaled_from_cball(z), CT_FULL, full_bits(function, z));
    }
}

TEST(any_doubles_are_enclosed)
{
    for (long round = test_rounds(600); round > 0; round--) {
        const ct_cball z = cball_exact(random_awkward(), round % 2 ? random_awkward() : 0);
        const int function = (int)(round % FUNCTIONS);
        if (!is_pole(z))
            check_point(function, scaled_from_cball(z), CT_QUICK, function == LGAMMA ? 52 : 0);
    }
}

TEST(arguments_may_lie_beyond_the_doubles)
{
    for (long round = test_rounds(100); round > 0; round--) {
        const ct_scaled z =
            scaled_from_cball(cball_exact(random_uniform(-1, 1), random_uniform(-1, 1)));
        const long shift = random_integer(290, 2000);
        check_point((int)(round % FUNCTIONS), scaled_ldexp(z, -shift), CT_FULL, 88);
        check_point(LGAMMA, scaled_ldexp(z, shift), CT_FULL, 88);
    }
}

TEST(the_least_offsets_from_poles_and_zeros_count)
{
    for (int n = -3; n <= 2; n++) {
        for (int function = 0; function < FUNCTIONS; function++) {
            check_point(function, scaled_from_cball(cball_exact(n, -DBL_TRUE_MIN)), CT_QUICK, 52);
            const ct_ball beside = {ct_two_sum(n, 0x1p-1040), 0};
            check_point(function, scaled_from_ball(beside), CT_QUICK, 52);
        }
    }
}

TEST(an_offset_from_a_zero_may_lie_in_the_low_part)
{
    for (int zero = 1; zero <= 2; zero++) {
        const ct_cball z = {{zero, -0x1p-60}, {0x1p-200, 0}, 0};
        check_point(LGAMMA, scaled_from_cball(z), CT_FULL, 95);
    }
}

static bool is_exactly(ct_disc z, double x)
{
    return z.re == x && z.im == 0 && z.rad == 0 && z.exponent == 0 && z.holomorphic;
}

TEST(small_integers_give_exact_values)
{
    double factorial = 1;
    for (int n = 1; n <= 23; factorial *= n++) {
        const ct_interval y = on_interval(GAMMA, interval_point(n));
        expect(y.lo == factorial && y.hi == factorial, "gamma(%d) is %s", n, show_interval(y));
        expect(is_exactly(on_disc(GAMMA, ct_disc_make(n, 0, 0)), factorial), "gamma(%d)", n);
    }
    for (int n = 1; n <= 2; n++) {
        expect(is_exactly(on_disc(RGAMMA, ct_disc_make(n, 0, 0)), 1), "rgamma(%d)", n);
        expect(is_exactly(on_disc(LGAMMA, ct_disc_make(n, 0, 0)), 0), "lgamma(%d)", n);
    }
}

TEST(poles_are_zeros_of_rgamma_and_otherwise_unknown)
{
    const double poles[] = {0, -0.0, -1, -2, -171, -1e15, -0x1p53, -1e80, -DBL_MAX};
    for (size_t i = 0; i < COUNT(poles); i++) {
        const ct_disc z = ct_disc_make(poles[i], 0, 0);
        expect(is_exactly(on_disc(RGAMMA, z), 0), "rgamma(%g)", poles[i]);
        for (int function = GAMMA; function <= LGAMMA; function += LGAMMA) {
            const ct_disc value = on_disc(function, z);
            expect(value.rad == INFINITY && !value.holomorphic, "%s(%g)", function_names[function],
                   poles[i]);
        }
    }
}

TEST(underflow_is_enclosed_and_overflow_keeps_the_flag)
{
    const double large[] = {1e18, 1e80, 1e300};
    for (size_t i = 0; i < COUNT(large); i++) {
        const ct_disc z = ct_disc_make(large[i], 0, 0), small = on_disc(RGAMMA, z);
        expect(ct_disc_modulus(small).hi <= DBL_TRUE_MIN, "rgamma(%g) is %s", z.re,
               show_disc(small));
        expect(small.holomorphic && on_disc(GAMMA, z).holomorphic, "the flag at %g", z.re);
    }
}
