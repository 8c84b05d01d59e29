#include "runtime/functions/elementary/complex.h"
#include "tests/support/environment.h"
#include "tests/support/harness.h"
#include "tests/support/oracle.h"

#include <certab.h>

typedef void oracle_function(acb_t result, const acb_t z, slong precision);

/* The singular set, for hyperbolic forms after turning the plane by a right angle. */
typedef enum {
    ENTIRE,
    POLES,
    LEFT_OF_0,
    LEFT_OF_MINUS_1,
    LEFT_OF_1,
    OUTER,
    EVERYWHERE
} singular_set;

typedef struct {
    const char *name;
    ct_disc (*disc)(ct_disc);
    ct_scaled (*scaled)(ct_scaled, ct_precision);
    oracle_function *oracle;
    singular_set singular;
    bool turned;
} function;

#define WITH_PRECISION(name)                                                                       \
    static ct_scaled scaled_##name##_at(ct_scaled z, ct_precision precision)                       \
    {                                                                                              \
        (void)precision;                                                                           \
        return scaled_##name(z);                                                                   \
    }
WITH_PRECISION(sqr)
WITH_PRECISION(sqrt)
WITH_PRECISION(abs)

static void oracle_abs(acb_t result, const acb_t z, slong precision)
{
    acb_abs(acb_realref(result), z, precision);
    arb_zero(acb_imagref(result));
}

static void oracle_sqr(acb_t result, const acb_t z, slong precision)
{
    acb_mul(result, z, z, precision);
}

#define ROW(name, singular, turned)                                                                \
    {                                                                                              \
#name, ct_disc_##name, scaled_##name, acb_##name, singular, turned                         \
    }
static const function functions[] = {
    {"sqr", ct_disc_sqr, scaled_sqr_at, oracle_sqr, ENTIRE, false},
    {"sqrt", ct_disc_sqrt, scaled_sqrt_at, acb_sqrt, LEFT_OF_0, false},
    {"abs", ct_disc_abs, scaled_abs_at, oracle_abs, EVERYWHERE, false},
    ROW(exp, ENTIRE, false),
    ROW(expm1, ENTIRE, false),
    ROW(log, LEFT_OF_0, false),
    ROW(log1p, LEFT_OF_MINUS_1, false),
    ROW(sin, ENTIRE, false),
    ROW(cos, ENTIRE, false),
    ROW(tan, POLES, false),
    ROW(sinh, ENTIRE, true),
    ROW(cosh, ENTIRE, true),
    ROW(tanh, POLES, true),
    ROW(asin, OUTER, false),
    ROW(acos, OUTER, false),
    ROW(atan, OUTER, true),
    ROW(asinh, OUTER, true),
    ROW(acosh, LEFT_OF_1, false),
    ROW(atanh, OUTER, false),
};
#define FOR_EACH(f) for (const function *(f) = functions; (f) < functions + COUNT(functions); (f)++)

static void truth_of(acb_t truth, const function *f, const acb_t z)
{
    for (slong precision = 256; precision <= 16384; precision *= 4) {
        f->oracle(truth, z, precision);
        if (acb_rel_accuracy_bits(truth) > 150)
            return;
    }
}

/* Often at or near a zero, a branch point or a pole. */
static double any_part(void)
{
    switch (random_integer(0, 7)) {
    case 0:
        return 0;
    case 1:
        return random_awkward();
    case 2:
        return (double)random_integer(-2, 2);
    case 3:
        return (double)random_integer(-1, 1) + random_scaled(-60, -1);
    case 4:
        return (double)random_integer(-6, 6) * acos(0);
    default:
        return random_scaled(-4, 4);
    }
}

static ct_disc any_disc(void)
{
    const double re = any_part(), im = any_part();
    ct_disc z = random_disc_near(re, im);
    z.exponent = random_integer(0, 15) ? 0 : random_integer(-2500, 2500);
    return z;
}

static ct_scaled any_scaled(void)
{
    const double re = any_part(), im = any_part();
    if (random_bits() & 1)
        return scaled_from_cball(random_cball_near(re, im));
    const ct_scaled z = scaled_from_ball(random_ball_near(re));
    return random_bits() & 1 ? scaled_mul_i(z) : z;
}

static ct_precision any_precision(void)
{
    return random_bits() & 1 ? CT_QUICK : CT_FULL;
}

TEST(complex_functions_contain_every_value)
{
    acb_t x, t;
    acb_init(x), acb_init(t);
    FOR_EACH(f)
    {
        for (long round = test_rounds(1000); round > 0; round--) {
            const ct_disc z = any_disc(), value = f->disc(z);
            random_in_disc(x, z);
            truth_of(t, f, x);
            expect(disc_holds(value, t), "%s %s = %s", f->name, show_disc(z), show_disc(value));
            const ct_scaled w = any_scaled(), result = f->scaled(w, any_precision());
            random_in_scaled(x, w);
            truth_of(t, f, x);
            expect(scaled_holds(result, t), "%s %s = %s", f->name, show_scaled(w),
                   show_scaled(result));
        }
    }
    acb_clear(x), acb_clear(t);
}

TEST(complex_points_have_fifty_bits)
{
    acb_t x, t;
    acb_init(x), acb_init(t);
    FOR_EACH(f)
    {
        const bool grows = f->singular == ENTIRE && f->oracle != oracle_sqr;
        for (long round = test_rounds(1000); round > 0; round--) {
            ct_disc z = any_disc();
            z.rad = 0;
            if (grows || f->singular == POLES)
                z.exponent = z.exponent > 0 ? 0 : z.exponent;
            const bool real_growth = f->turned || f->oracle == acb_exp || f->oracle == acb_expm1;
            if (grows && fabs(real_growth ? z.re : z.im) > 0x1p45)
                continue;
            acb_set_d_d(x, z.re, z.im);
            acb_mul_2exp_si(x, x, z.exponent);
            truth_of(t, f, x);
            const ct_disc value = f->disc(z);
            expect(acb_is_finite(t)
                       ? disc_holds(value, t) && (value.rad == 0 || disc_bits(value) >= 50)
                       : !ct_disc_is_bounded(value),
                   "%s %s = %s", f->name, show_disc(z), show_disc(value));
        }
    }
    acb_clear(x), acb_clear(t);
}

TEST(complex_functions_take_extreme_exponents)
{
    FOR_EACH(f)
    {
        for (int sign = -1; sign <= 1; sign += 2) {
            const ct_disc z = {-0.75, 0.5, 0, sign * INT64_C(1000000), true}, value = f->disc(z);
            const bool overflows = sign > 0 && f->singular == ENTIRE && f->oracle != oracle_sqr;
            expect(value.holomorphic == (f->singular != EVERYWHERE) &&
                       (overflows || disc_bits(value) >= 50),
                   "%s %s = %s", f->name, show_disc(z), show_disc(value));
        }
        const ct_disc bad = f->disc((ct_disc){NAN, 0, 0, 0, true});
        const ct_disc large = f->disc((ct_disc){0, 0, INFINITY, 0, true});
        expect(!ct_disc_is_bounded(bad) && !bad.holomorphic &&
                   large.holomorphic == (f->singular == ENTIRE),
               "%s of unknown", f->name);
    }
    assert_true(ct_disc_modulus(ct_disc_exp(ct_disc_make(-1e300, 1, 1))).hi <= DBL_TRUE_MIN);
    assert_true(ct_disc_modulus(ct_disc_sin((ct_disc){1, 0, 0, 1000000, true})).hi < 1.001);
}

static double distance_to_left_ray(double x, double y, double end)
{
    return hypot(fmax(x - end, 0), y);
}

static double distance_to_singular_set(const function *f, ct_disc z)
{
    const double x = f->turned ? z.im : z.re, y = f->turned ? z.re : z.im;
    switch (f->singular) {
    case ENTIRE:
        return INFINITY;
    case POLES:
        return hypot(remainder(x - acos(0), acos(-1)), y);
    case LEFT_OF_0:
        return distance_to_left_ray(x, y, 0);
    case LEFT_OF_MINUS_1:
        return distance_to_left_ray(x, y, -1);
    case LEFT_OF_1:
        return distance_to_left_ray(x, y, 1);
    case OUTER:
        return distance_to_left_ray(-fabs(x), y, -1);
    default:
        return 0;
    }
}

static ct_disc plain_point(void)
{
    const double re = random_scaled(-4, 3), im = random_scaled(-4, 3);
    return ct_disc_make(re, im, 0);
}

TEST(complex_flags_are_sharp)
{
    FOR_EACH(f)
    {
        for (long round = test_rounds(400); round > 0; round--) {
            ct_disc z = plain_point();
            const double distance = fmin(distance_to_singular_set(f, z), 1e200);
            z.rad = distance * (1 - 1e-9);
            expect(f->disc(z).holomorphic == (distance > 0), "%s %s", f->name, show_disc(z));
            z.rad = distance * (1 + 1e-9);
            expect(f->disc(z).holomorphic == (f->singular == ENTIRE), "%s %s", f->name,
                   show_disc(z));
            z = plain_point();
            z.holomorphic = false;
            expect(!f->disc(z).holomorphic, "%s set a cleared flag", f->name);
        }
    }
    assert_true(
        ct_disc_div(ct_disc_make(1, 0, 0), ct_disc_sin(ct_disc_make(3.1, 0, 0.04))).holomorphic);
}

/* The values on the boundary must lie in the result, and reach a good part of its radius. */
TEST(wide_discs_are_near_the_true_range)
{
    enum { SAMPLES = 16 };
    acb_t x, t;
    acb_init(x), acb_init(t);
    FOR_EACH(f)
    {
        for (long round = test_rounds(60); round > 0; round--) {
            ct_disc z = plain_point();
            const double distance = distance_to_singular_set(f, z);
            z.rad = random_uniform(0.01, 0.7) * (distance > 0 ? fmin(distance, 2) : 2);
            const ct_disc value = f->disc(z);
            double reach = 0;
            for (int k = 0; k < SAMPLES; k++) {
                const double angle = 4 * acos(0) * k / SAMPLES, r = z.rad * (1 - 1e-12);
                acb_set_d_d(x, z.re + r * cos(angle), z.im + r * sin(angle));
                truth_of(t, f, x);
                expect(disc_holds(value, t), "%s %s = %s", f->name, show_disc(z), show_disc(value));
                reach = fmax(reach,
                             hypot(arf_get_d(arb_midref(acb_realref(t)), ARF_RND_NEAR) - value.re,
                                   arf_get_d(arb_midref(acb_imagref(t)), ARF_RND_NEAR) - value.im));
            }
            expect(value.rad <= 2.5 * reach + 1e-15, "%s %s = %s, reach %g", f->name, show_disc(z),
                   show_disc(value), reach);
        }
    }
    acb_clear(x), acb_clear(t);
}

/* These are too wide for the addition theorem, and they cross the real axis. */
TEST(tan_is_enclosed_on_wide_discs_that_graze_a_pole)
{
    acb_t t;
    acb_init(t);
    for (int height = 1; height <= 4; height++) {
        const double pole = acos(0), part = 0.999;
        const ct_disc value = ct_disc_tan(ct_disc_make(0, height, 0.9991 * hypot(pole, height)));
        acb_set_d_d(t, part * pole, (1 - part) * height);
        acb_tan(t, t, 256);
        expect(value.holomorphic && disc_holds(value, t), "%s", show_disc(value));
    }
    acb_clear(t);
}

TEST(inexact_reals_stay_narrow_on_the_cuts)
{
    FOR_EACH(f)
    {
        for (int numerator = -7; numerator <= 8; numerator += 3) {
            const ct_scaled x = scaled_div(scaled_exact(numerator), scaled_exact(3));
            for (int turn = 0; turn < 2; turn++) {
                const ct_scaled value = f->scaled(turn ? scaled_mul_i(x) : x, CT_FULL);
                expect(cball_bits(value.ball) > 90, "%s %d/3 = %s", f->name, numerator,
                       show_scaled(value));
            }
        }
    }
    const ct_scaled wide = scaled_from_ball(ball_from_interval((ct_interval){-30, 50}));
    const ct_scaled bounded[] = {scaled_atan(wide, CT_QUICK), scaled_tanh(wide, CT_QUICK),
                                 scaled_sin(wide, CT_QUICK)};
    for (size_t k = 0; k < COUNT(bounded); k++)
        assert_true(scaled_is_real(bounded[k]) && bounded[k].holomorphic &&
                    scaled_to_interval(bounded[k]).hi < 1.6);
}

TEST(lean_forms_contain_every_value)
{
    acb_t x, t;
    acb_init(x), acb_init(t);
    for (long round = test_rounds(1500); round > 0; round--) {
        const ct_cball z = any_scaled().ball;
        const ct_precision precision = any_precision();
        random_in_cball(x, z);
#define HOLDS(call, oracle)                                                                        \
    do {                                                                                           \
        int64_t exponent = 0;                                                                      \
        const ct_cball value = call;                                                               \
        oracle;                                                                                    \
        acb_mul_2exp_si(t, t, -exponent);                                                          \
        expect(cball_holds(value, t), #call " for %s", show_cball(z));                             \
    } while (0)
        HOLDS(cball_exp(z, &exponent, precision), acb_exp(t, x, 300));
        HOLDS(cball_wave(z, false, &exponent, precision), acb_sin(t, x, 300));
        HOLDS(cball_wave(z, true, &exponent, precision), acb_cos(t, x, 300));
        HOLDS(cball_log(z, precision), acb_log(t, x, 300));
        HOLDS(cball_sqrt(z), acb_sqrt(t, x, 300));
#undef HOLDS
    }
    acb_clear(x), acb_clear(t);
}

TEST(powers_contain_every_value)
{
    acb_t x, y, t;
    acb_init(x), acb_init(y), acb_init(t);
    for (long round = test_rounds(5000); round > 0; round--) {
        const ct_disc z = any_disc(), w = any_disc(), value = ct_disc_pow(z, w);
        random_in_disc(x, z);
        random_in_disc(y, w);
        acb_pow(t, x, y, 400);
        if (acb_is_zero(x) && arb_is_positive(acb_realref(y)))
            acb_zero(t);
        expect(disc_holds(value, t) || (!acb_is_zero(x) && !acb_is_finite(t)), "%s ^ %s = %s",
               show_disc(z), show_disc(w), show_disc(value));
        const bool plain = z.rad == 0 && w.rad == 0 && w.exponent <= 0 && hypot(w.re, w.im) < 1e9 &&
                           !acb_is_zero(x);
        expect(!plain || disc_bits(value) >= 50, "%s ^ %s = %s", show_disc(z), show_disc(w),
               show_disc(value));
        const ct_scaled a = any_scaled(), b = any_scaled();
        random_in_scaled(x, a);
        random_in_scaled(y, b);
        acb_pow(t, x, y, 400);
        expect(!acb_is_finite(t) || scaled_holds(scaled_pow(a, b, any_precision()), t), "%s ^ %s",
               show_scaled(a), show_scaled(b));
    }
    acb_clear(x), acb_clear(y), acb_clear(t);
}

TEST(powers_across_the_cut_hold_both_sides_and_little_more)
{
    assert_true(ct_disc_pow(ct_disc_make(-1, 0, 0.01), ct_disc_make(10.5, 0, 0)).rad < 1.12);
    assert_true(ct_disc_pow(ct_disc_make(-1, 0, 0.01), ct_disc_make(-10.5, 0, 0)).rad < 1.12);
    assert_true(ct_disc_pow(ct_disc_make(-1, 0, 1e-6), ct_disc_make(10.001, 0, 0)).rad < 0.0032);
    acb_t point, power;
    acb_init(point), acb_init(power);
    for (long round = test_rounds(300); round > 0; round--) {
        const double size = fabs(random_scaled(-8, 8)), rad = size * exp2(random_uniform(-30, -1));
        const ct_disc z = ct_disc_make(-size, rad * random_uniform(-0.7, 0.7), rad);
        const ct_disc w =
            ct_disc_make(random_scaled(-8, 6), round % 2 ? random_scaled(-8, 0) : 0, 0);
        const ct_disc value = ct_disc_pow(z, w);
        double largest = 0;
        for (int k = 0; k < 16; k++) {
            const double angle = k * atan(1) / 2, reach = 0.999 * rad;
            acb_set_d_d(point, z.re + reach * cos(angle), z.im + reach * sin(angle));
            acb_set_d_d(power, w.re, w.im);
            acb_pow(power, point, power, 128);
            expect(disc_holds(value, power) && !value.holomorphic, "%s ^ %s = %s", show_disc(z),
                   show_disc(w), show_disc(value));
            acb_abs(acb_realref(point), power, 53);
            arb_mul_2exp_si(acb_realref(point), acb_realref(point), -value.exponent);
            largest = fmax(largest, arf_get_d(arb_midref(acb_realref(point)), ARF_RND_UP));
        }
        expect(value.rad < (w.im == 0 ? 1.2 : 5) * largest, "%s ^ %s = %s", show_disc(z),
               show_disc(w), show_disc(value));
    }
    acb_clear(point), acb_clear(power);
}

TEST(integer_powers_have_no_cut)
{
    acb_t t;
    acb_init(t);
    const int64_t powers[] = {3, -4, INT64_MAX, INT64_MIN, (INT64_C(1) << 58) + 1};
    for (size_t k = 0; k < COUNT(powers); k++) {
        const ct_disc value = ct_disc_pow_integer(ct_disc_make(-1 - 0x1p-50, 0, 0), powers[k]);
        acb_set_d(t, -1 - 0x1p-50);
        acb_pow_si(t, t, powers[k] / 2, 400);
        acb_mul(t, t, t, 400);
        if (powers[k] % 2)
            acb_mul_si(t, t, -(INT64_C(1) << 50) - 1, 400), acb_mul_2exp_si(t, t, -50);
        expect(value.holomorphic && disc_holds(value, t) && disc_bits(value) >= 50,
               "power %zu = %s", k, show_disc(value));
    }
    acb_clear(t);
    const ct_disc around = ct_disc_make(0.5, 0, 1), zero = ct_disc_make(0, 0, 0);
    assert_true(ct_disc_pow(around, ct_disc_make(3, 0, 0)).holomorphic);
    assert_true(ct_disc_pow(around, ct_disc_make(1e300, 0, 0)).holomorphic);
    assert_false(ct_disc_pow(around, ct_disc_make(-3, 0, 0)).holomorphic);
    assert_false(ct_disc_pow(around, ct_disc_make(3, 0, 1e-9)).holomorphic);
    assert_false(ct_disc_pow(ct_disc_make(-2, 0.1, 0.2), ct_disc_make(2.5, 0, 0)).holomorphic);
    assert_true(ct_disc_pow(ct_disc_make(1, 0, 0.9), ct_disc_make(2.5, 0, 0)).rad < 4.2);
    assert_true(ct_disc_pow(zero, zero).re == 1);
    assert_true(ct_disc_modulus(ct_disc_pow(zero, ct_disc_make(0.5, 3, 0))).hi == 0);
    assert_false(ct_disc_is_bounded(ct_disc_pow(zero, ct_disc_make(-0.5, 0, 0))));
}

TEST(the_least_distance_from_a_cut_picks_the_side)
{
    acb_t x, t;
    acb_init(x), acb_init(t);
    FOR_EACH(f)
    {
        for (int sign = -1; sign <= 1 && f->singular > POLES && f->singular < EVERYWHERE;
             sign += 2) {
            const double along = -1e300, off = sign * 1e-300;
            const ct_disc z = f->turned ? ct_disc_make(off, along, 0) : ct_disc_make(along, off, 0);
            const ct_disc value = f->disc(z);
            random_in_disc(x, z);
            truth_of(t, f, x);
            expect(disc_holds(value, t) && disc_bits(value) >= 50 && value.holomorphic,
                   "%s %s = %s", f->name, show_disc(z), show_disc(value));
        }
    }
    acb_clear(x), acb_clear(t);
}

TEST(powers_and_pi_are_sound_in_every_environment)
{
    const ct_disc z = ct_disc_make(-0x1p-1060, 0x3p-1070, 0), w = ct_disc_make(0.3, -2, 0);
    acb_t x, t;
    acb_init(x), acb_init(t);
    for (int number = 0; number < ENVIRONMENTS; number++) {
        environment_enter(number);
        const ct_disc power = ct_disc_pow(z, w), cube = ct_disc_pow_integer(z, 3),
                      pi = ct_disc_pi();
        assert_true(environment_leave(number));
        random_in_disc(x, z);
        random_in_disc(t, w);
        acb_pow(t, x, t, 300);
        expect(disc_holds(power, t), "pow in environment %d", number);
        acb_pow_si(t, x, 3, 300);
        expect(disc_holds(cube, t), "pow_integer in environment %d", number);
        acb_const_pi(t, 300);
        expect(disc_holds(pi, t), "pi in environment %d", number);
    }
    acb_clear(x), acb_clear(t);
}

TEST(complex_functions_are_sound_in_every_environment)
{
    acb_t x, t;
    acb_init(x), acb_init(t);
    FOR_EACH(f)
    {
        for (int number = 0; number < ENVIRONMENTS; number++) {
            const ct_disc z = any_disc();
            environment_enter(number);
            const ct_disc value = f->disc(z);
            assert_true(environment_leave(number));
            random_in_disc(x, z);
            truth_of(t, f, x);
            expect(disc_holds(value, t), "%s %s in environment %d", f->name, show_disc(z), number);
        }
    }
    acb_const_pi(t, 200);
    assert_true(disc_holds(ct_disc_pi(), t) && disc_bits(ct_disc_pi()) > 53);
    acb_clear(x), acb_clear(t);
}
