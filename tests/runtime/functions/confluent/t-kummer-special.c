#include "tests/runtime/functions/confluent/cases.h"

#include "runtime/functions/confluent/confluent.h"

static ct_scaled real(double x)
{
    return point(x, 0);
}

/* By Horner's rule, in rationals. */
static void polynomial(fmpq_t sum, slong degree, slong twice_b, slong twice_z)
{
    fmpq_t ratio;
    fmpq_init(ratio);
    fmpq_one(sum);
    for (slong k = degree - 1; k >= 0; k--) {
        const slong top = (k - degree) * twice_z, bottom = (twice_b + 2 * k) * (k + 1);
        fmpq_set_si(ratio, bottom < 0 ? -top : top, (ulong)labs(bottom));
        fmpq_mul(sum, sum, ratio);
        fmpq_add_si(sum, sum, 1);
    }
    fmpq_clear(ratio);
}

static void expect_polynomial(slong degree, slong twice_b, slong twice_z)
{
    const ct_scaled value = narrow_hyp1f1(real((double)-degree), real((double)twice_b / 2),
                                          real((double)twice_z / 2), CT_QUICK);
    if (twice_b % 2 == 0 && twice_b <= 0 && -twice_b < 2 * degree) {
        expect(!scaled_is_known(value) && !value.holomorphic, "a pole gave %s", show_scaled(value));
        return;
    }
    fmpq_t truth;
    fmpq_init(truth);
    polynomial(truth, degree, twice_b, twice_z);
    const ct_interval x = scaled_to_interval(value);
    expect(interval_holds_rational(x, truth) && value.holomorphic &&
               (fmpq_is_zero(truth) || interval_ulps(x) <= 4),
           "1F1(-%ld, %ld/2, %ld/2) gave %s", degree, twice_b, twice_z, show_interval(x));
    fmpq_clear(truth);
}

/* 1F1(-2, -4, -4) = 1/3 is among these. */
TEST(polynomials_match_rationals)
{
    for (slong degree = 0; degree <= 12; degree++)
        for (slong twice_b = -26; twice_b <= 6; twice_b++)
            for (slong twice_z = -20; twice_z <= 20; twice_z += 3)
                expect_polynomial(degree, twice_b, twice_z);
    for (slong degree = 400; degree <= 403; degree++) {
        expect_polynomial(degree, -2000 - 2 * (degree / 2), -600);
        expect_polynomial(degree, -2 * degree, -400);
    }
    expect_polynomial(60, 2, 20);
    expect_polynomial(500, 3, 700);
    expect_polynomial(5, -14, -2000000);
}

TEST(inputs_that_break_other_libraries)
{
    static const double inputs[][3] = {
        {-2, -4, -4},      {0.25, 1.5, 2},    {-5, -7.1623496025239834, 11.960381154049216},
        {0.25, 1.5, 2000}, {0.5, 1.5, -1000}, {500, 1, -5},
        {1000, 1, -1000},  {10, 1e-12, 10},   {20, -10 + 1e-9, -2.5},
    };
    for (size_t i = 0; i < COUNT(inputs); i++) {
        const ct_scaled a = real(inputs[i][0]), b = real(inputs[i][1]);
        const double z = inputs[i][2];
        const ct_scaled near[] = {real(z), point(z, -0.0), point(z, 1e-20), point(z, -1e-20),
                                  real(nextafter(z, 0))};
        for (size_t j = 0; j < 2 * COUNT(near); j++)
            expect_bits(a, b, near[j / 2], j % 2, 50);
        expect_bits(real(nextafter(inputs[i][0], 0)), b, real(z), true, 50);
        expect_bits(a, real(nextafter(inputs[i][1], 0)), real(z), false, 50);
        expect(scaled_is_real(narrow_hyp1f1_regularized(a, b, real(z), CT_QUICK)), "row %zu", i);
    }
}

TEST(the_regularized_function_is_narrow_at_and_near_poles)
{
    for (long i = test_rounds(300); i > 0; i--) {
        const ct_scaled a = point(random_uniform(-10, 10), i % 2 ? 0 : random_uniform(-10, 10));
        const ct_scaled z = point(random_uniform(-30, 30), i % 3 ? 0 : random_uniform(-20, 20));
        ct_scaled b = real((double)random_integer(-20, 0));
        if (i % 5 > 1)
            b = scaled_add(b, real(random_scaled(-200, -2)));
        b.ball.rad = i % 5 % 2 && cball_abs_lower(z.ball) > 10 ? 1e-33 : 0;
        expect_bits(a, b, z, true, 48);
        expect(narrow_hyp1f1_regularized(a, b, z, CT_QUICK).holomorphic, "%s", show_scaled(b));
        const ct_scaled plain = narrow_hyp1f1(a, b, z, CT_QUICK);
        expect(i % 5 > 1 || (!scaled_is_known(plain) && !plain.holomorphic), "%s", show_scaled(b));
    }
    const ct_scaled zero = narrow_hyp1f1_regularized(real(-2), real(-7), real(-26.5), CT_QUICK);
    expect(scaled_is_zero(zero), "%s", show_scaled(zero));
}

TEST(huge_and_tiny_arguments_are_narrow)
{
    static const double inputs[][3] = {
        {2, 3, -1e30},       {2.5, 3, -1e300}, {2, 3, 1e12},        {2, 3, 5e-324},
        {1e-300, 1e-300, 3}, {1e-300, 1, 800}, {1, 5e-324, 1e-300}, {1e200, 1.5, 1e-200},
        {1, 1e40, 1e30},     {1e30, 1e30, 5},  {-3, 2, 1e300},      {2, 3, 0},
    };
    for (size_t i = 0; i < COUNT(inputs); i++)
        expect_bits(real(inputs[i][0]), real(inputs[i][1]), real(inputs[i][2]), false, 48);
    expect_bits(real(2.5), real(-3), real(1e-300), true, 50);
    expect_bits(real(2.5), real(-30000.5), real(100), false, 50);
    expect_bits(real(2.5), real(3), point(0, 1e30), false, 50);
}

TEST(hopeless_calls_are_unknown)
{
    const ct_scaled overflow = narrow_hyp1f1(real(2), real(3), real(1e30), CT_FULL);
    expect(!scaled_is_known(overflow) && overflow.holomorphic, "%s", show_scaled(overflow));
    for (int i = 0; i < 6; i++) {
        ct_scaled x[] = {real(2), real(3), real(4)};
        x[i / 2] = scaled_make(cball_exact(NAN, 0), 0, CT_OFF_AXIS, false);
        const ct_scaled y =
            (i % 2 ? narrow_hyp1f1_regularized : narrow_hyp1f1)(x[0], x[1], x[2], CT_QUICK);
        expect(!scaled_is_known(y) && !y.holomorphic, "case %d gave %s", i, show_scaled(y));
    }
}

/* Arb is asked only where its series is short. */
TEST(awkward_arguments_return)
{
    for (long i = test_rounds(150); i > 0; i--) {
        ct_scaled x[3];
        bool small = true;
        for (int j = 0; j < 3; j++) {
            x[j] = point(random_awkward(), random_bits() % 3 ? 0 : random_awkward());
            small = small && cball_abs_upper(x[j].ball) < 1000;
        }
        const kummer_call call = {x[0], x[1], x[2], true, CT_QUICK};
        const ct_scaled value = narrow_hyp1f1_regularized(x[0], x[1], x[2], CT_QUICK);
        expect(value.holomorphic, "an entire function gave %s", show_scaled(value));
        if (small)
            expect_holds(&call, value);
    }
}
