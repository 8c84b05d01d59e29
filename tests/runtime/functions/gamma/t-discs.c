#include "tests/runtime/functions/gamma/functions.h"

static void check_members(int function, ct_scaled z, ct_scaled value)
{
    acb_t truth;
    acb_init(truth);
    bool holds = true;
    for (int i = 0; i < 4 && holds && scaled_is_known(value); i++) {
        random_in_scaled(truth, z);
        true_value(truth, function);
        holds = scaled_holds(value, truth);
    }
    acb_clear(truth);
    expect(holds, "%s(%s) is not in %s", function_names[function], show_scaled(z),
           show_scaled(value));
}

static double distance_to_singularity(int function, double x, double y)
{
    if (function == RGAMMA)
        return INFINITY;
    return hypot(x > 0 ? x : function == GAMMA ? x - rint(x) : 0, y);
}

static double random_radius(double x, double y)
{
    const double room = distance_to_singularity(GAMMA, x, y);
    switch (random_integer(0, 3)) {
    case 0:
        return fabs(random_scaled(-110, -10));
    case 1:
        return room * random_uniform(0, 1);
    case 2:
        return room * (1 + random_scaled(-40, -2));
    default:
        return fabs(random_scaled(-10, 3));
    }
}

TEST(discs_are_enclosed_and_their_flags_are_sharp)
{
    for (long round = test_rounds(3000); round > 0; round--) {
        const int function = (int)(round % FUNCTIONS);
        const double x = random_real_part(), y = random_imaginary_part(), r = random_radius(x, y);
        const ct_axis axis = y == 0 && random_integer(0, 1) ? CT_REAL_AXIS : CT_OFF_AXIS;
        const ct_scaled z = scaled_make((ct_cball){{x, 0}, {y, 0}, r}, 0, axis, true);
        const ct_scaled value = on_scaled(function, z, random_integer(0, 1) ? CT_QUICK : CT_FULL);
        check_members(function, z, value);
        const double room = distance_to_singularity(function, x, y);
        if (r > 1e-280 && fabs(r - room) > 1e-13 * r)
            expect(value.holomorphic == (r < room), "the flag of %s(%s)", function_names[function],
                   show_scaled(z));
        if (r < 0.9 * distance_to_singularity(GAMMA, x, y) && r > 1e-280)
            expect(scaled_is_known(value), "%s(%s) is unknown", function_names[function],
                   show_scaled(z));
    }
}

TEST(huge_discs_are_enclosed)
{
    for (long round = test_rounds(150); round > 0; round--) {
        const int function = (int)(round % FUNCTIONS);
        const ct_disc z = random_disc_near(random_scaled(280, 320), random_scaled(280, 320));
        check_members(function, scaled_from_disc(z), scaled_from_disc(on_disc(function, z)));
    }
}

/* Half the greatest distance between values at opposite points of the rim. */
static double least_radius(int function, ct_disc z)
{
    double radius = 0;
    for (int k = 0; k < 16; k++) {
        const double dx = z.rad * cos(k * 0.2), dy = z.rad * sin(k * 0.2);
        const ct_disc gap = ct_disc_sub(on_disc(function, ct_disc_make(z.re + dx, z.im + dy, 0)),
                                        on_disc(function, ct_disc_make(z.re - dx, z.im - dy, 0)));
        radius = fmax(radius, ct_disc_modulus(gap).lo / 2);
    }
    return radius;
}

TEST(discs_come_close_to_the_true_range)
{
    static const struct {
        int function;
        double re, im, rad, excess;
    } cases[] = {
        {GAMMA, 5, 0, 1e-9, 1.001},  {GAMMA, 5, 3, 0.1, 1.2},        {GAMMA, 100, 0, 20, 2.1},
        {GAMMA, -2.5, 0, 1e-3, 1.1}, {GAMMA, -3, 0.1, 0.09, 1.4},    {GAMMA, 1.5, 0, 1e-4, 1.01},
        {RGAMMA, 0, 0, 1e-9, 1.001}, {RGAMMA, -7, 0, 1e-3, 1.01},    {RGAMMA, -3.01, 0, 0.1, 1.3},
        {RGAMMA, -20, 30, 0.1, 1.3}, {LGAMMA, 1, 0, 1e-9, 1.001},    {LGAMMA, 100, 50, 60, 1.2},
        {LGAMMA, -9, 2, 1, 1.3},     {LGAMMA, -4.5, 0.1, 0.01, 1.1},
    };
    for (size_t i = 0; i < COUNT(cases); i++) {
        const ct_disc z = ct_disc_make(cases[i].re, cases[i].im, cases[i].rad);
        const ct_disc value = on_disc(cases[i].function, z);
        const double excess = value.rad / least_radius(cases[i].function, z);
        expect(value.exponent == 0 && excess <= cases[i].excess, "case %zu is %g times too wide", i,
               excess);
    }
}

TEST(rounded_numerals_keep_their_bits_and_their_axis)
{
    for (int tenths = -201; tenths < 300; tenths += 2) {
        const ct_scaled z = scaled_div(scaled_exact(tenths), scaled_exact(10));
        const ct_scaled value = on_scaled(RGAMMA, z, CT_FULL), log = on_scaled(LGAMMA, z, CT_QUICK);
        check_members(RGAMMA, z, value);
        check_members(LGAMMA, z, log);
        expect(scaled_is_real(value) && cball_bits(value.ball) > 93, "rgamma(%d/10)", tenths);
        expect(log.holomorphic == (tenths > 0) && cball_bits(log.ball) > 52, "lgamma(%d/10)",
               tenths);
    }
}

TEST(unknown_arguments_and_cleared_flags_pass_through)
{
    for (int function = 0; function < FUNCTIONS; function++) {
        const ct_disc nan = on_disc(function, (ct_disc){NAN, 0, 0, 0, true});
        expect(nan.rad == INFINITY && !nan.holomorphic, "%s(NaN)", function_names[function]);
        const ct_scaled overflow = on_scaled(function, scaled_unknown(true), CT_QUICK);
        expect(!scaled_is_known(overflow) && overflow.holomorphic == (function == RGAMMA),
               "%s(unknown)", function_names[function]);
        for (int64_t exponent = -400; exponent <= 400; exponent += 400)
            expect(!on_disc(function, (ct_disc){2, 1, 0, exponent, false}).holomorphic,
                   "%s set the flag", function_names[function]);
    }
}
