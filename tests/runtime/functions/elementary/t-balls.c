#include "runtime/functions/elementary/reduce.h"
#include "tests/support/harness.h"
#include "tests/support/oracle.h"

CT_DECLARE_VARIANTS(ball_exp);
CT_DECLARE_VARIANTS(ball_expm1);
CT_DECLARE_VARIANTS(ball_log);
CT_DECLARE_VARIANTS(ball_log1p);
CT_DECLARE_VARIANTS(ball_atan);
CT_DECLARE_VARIANTS(ball_atan2);
CT_DECLARE_VARIANTS(ball_sin_cos);
CT_DECLARE_VARIANTS(ball_sin_cos_pi);

enum { PRECISION = 320 };

typedef enum { EXP, EXPM1, LOG, LOG1P, ATAN, SIN, COS, SIN_PI, COS_PI, FUNCTIONS } function;

static const struct {
    const char *name;
    void (*truth)(arb_t y, const arb_t x, slong precision);
    double least, most; /* where it must be accurate */
} functions[] = {
    {"exp", arb_exp, -1e9, 1e9},
    {"expm1", arb_expm1, -DBL_MAX, 700},
    {"log", arb_log, DBL_TRUE_MIN, DBL_MAX},
    {"log1p", arb_log1p, -1 + CT_U, DBL_MAX},
    {"atan", arb_atan, -DBL_MAX, DBL_MAX},
    {"sin", arb_sin, -DBL_MAX, DBL_MAX},
    {"cos", arb_cos, -DBL_MAX, DBL_MAX},
    {"sin_pi", arb_sin_pi, -DBL_MAX, DBL_MAX},
    {"cos_pi", arb_cos_pi, -DBL_MAX, DBL_MAX},
};

static const double wanted_bits[] = {[CT_QUICK] = 62, [CT_FULL] = 99};

#define EITHER_BUILD(name) (random_bits() % 2 == 0 ? CT_FASTEST(name) : (name))

static ct_ball evaluate(function f, ct_ball x, int64_t *exponent, ct_precision precision)
{
    ct_ball sine, cosine;
    *exponent = 0;
    switch (f) {
    case EXP:
        return EITHER_BUILD(ball_exp)(x, exponent, precision);
    case EXPM1:
        return EITHER_BUILD(ball_expm1)(x, precision);
    case LOG:
        return EITHER_BUILD(ball_log)(x, precision);
    case LOG1P:
        return EITHER_BUILD(ball_log1p)(x, precision);
    case ATAN:
        return EITHER_BUILD(ball_atan)(x, precision);
    case SIN:
    case COS:
        EITHER_BUILD(ball_sin_cos)(&sine, &cosine, x, precision);
        return f == SIN ? sine : cosine;
    default:
        EITHER_BUILD(ball_sin_cos_pi)(&sine, &cosine, x, precision);
        return f == SIN_PI ? sine : cosine;
    }
}

static bool is_accurate(ct_ball y, double bits)
{
    return ball_is_known(y) && y.rad <= exp2(-bits) * fabs(y.mid.hi) + 0x1p-960;
}

static void check(function f, ct_ball x)
{
    arb_t member, truth;
    arb_init(member);
    arb_init(truth);
    for (ct_precision precision = CT_QUICK; precision <= CT_FULL; precision++) {
        int64_t exponent;
        const ct_ball y = evaluate(f, x, &exponent, precision);
        random_in_ball(member, x);
        functions[f].truth(truth, member, fabs(x.mid.hi) > 1e9 ? 1400 : PRECISION);
        arb_mul_2exp_si(truth, truth, -exponent);
        const bool bounded = f == EXPM1 && x.mid.hi + x.rad < -1e9; /* beyond Arb's effort */
        expect(ball_holds(y, truth) || (bounded && y.mid.hi == -1 && y.rad > 0),
               "%s %s misses, precision %d: %s", functions[f].name, show_ball(x), precision,
               show_ball(y));
        if (x.rad == 0 && x.mid.hi > functions[f].least && x.mid.hi <= functions[f].most)
            expect(is_accurate(y, wanted_bits[precision]), "%s %s has %.1f bits, precision %d",
                   functions[f].name, show_ball(x), ball_bits(y), precision);
    }
    arb_clear(member);
    arb_clear(truth);
}

static void check_all(ct_ball x)
{
    for (function f = EXP; f < FUNCTIONS; f++)
        check(f, x);
}

static ct_ball with_low_part(double x)
{
    const double low = random_bits() % 2 == 0 ? 0 : x * random_scaled(-70, -55);
    return (ct_ball){ct_fast_two_sum(x, low), 0};
}

static double random_centre(void)
{
    switch (random_bits() % 6) {
    case 0:
        return random_awkward();
    case 1:
        return random_scaled(-70, 62);
    case 2:
        return (double)random_integer(-2, 2) + random_scaled(-55, -4);
    default:
        return random_scaled(-10, 10);
    }
}

TEST(points_are_enclosed_tightly)
{
    for (long i = test_rounds(3000); i > 0; i--)
        check_all(with_low_part(random_centre()));
}

TEST(balls_are_enclosed)
{
    for (long i = test_rounds(2000); i > 0; i--) {
        ct_ball x = random_ball_near(random_centre());
        if (i % 4 == 0)
            x.rad = fabs(random_scaled(-12, 9));
        check_all(x);
    }
}

/* Truncation errors peak there, so a bound that is too small shows. */
TEST(edges_of_table_cells)
{
    for (int j = -260; j <= 260; j++) {
        for (int side = -1; side <= 1; side++) {
            const double nudge = 1 + side * 0x1p-52;
            check(EXP, with_low_part((j + 0.5) * ct_elementary_exp_step.parts[0] * nudge));
            check(EXPM1, with_low_part((j + 0.5) * ct_elementary_exp_step.parts[0] * nudge));
            const double edge = ct_from_bits(CT_ELEMENTARY_LOG_START + ((uint64_t)j << 44));
            check(LOG, with_low_part(edge * nudge));
            for (function f = LOG1P; f <= COS; f++)
                check(f, with_low_part(j * 0x1p-8 * nudge));
        }
    }
}

TEST(hard_reductions)
{
    check_all(ball_exact(6381956970095103.0 * 0x1p797));
    check_all(ball_exact(6411027962775774.0 * 0x1p-47));
    check_all(ball_exact(-DBL_MAX));
    for (long i = test_rounds(500); i > 0; i--) {
        const double count = i % 2 == 0 ? (double)(i % 40) : floor(random_scaled(0, 50));
        const ct_dd multiple = ball_mul_double(ball_half_pi(), count).mid;
        for (function f = SIN; f <= COS; f++) {
            check(f, ball_exact(multiple.hi));
            check(f, (ct_ball){multiple, 0});
        }
    }
}

TEST(exact_values_are_exact)
{
    static const struct {
        function f;
        double x, y;
    } cases[] = {{EXP, 0, 1},       {EXPM1, 0, 0},      {LOG, 1, 0},      {LOG1P, 0, 0},
                 {ATAN, 0, 0},      {SIN, 0, 0},        {COS, 0, 1},      {SIN_PI, -7, 0},
                 {SIN_PI, 1.5, -1}, {SIN_PI, 1e300, 0}, {COS_PI, 2.5, 0}, {COS_PI, 0x1p52 + 1, -1}};
    for (size_t i = 0; i < COUNT(cases); i++) {
        for (ct_precision precision = CT_QUICK; precision <= CT_FULL; precision++) {
            int64_t exponent;
            const ct_ball y = evaluate(cases[i].f, ball_exact(cases[i].x), &exponent, precision);
            expect(ball_is_double(y) && y.mid.hi == cases[i].y && exponent == 0, "case %zu: %s", i,
                   show_ball(y));
        }
    }
}

TEST(radii_follow_the_slope)
{
    const double x = 0.3, pi = ball_pi().mid.hi, radius = 1e-6;
    const double slopes[] = {exp(x),      exp(x),           1 / x,
                             1 / (1 + x), 1 / (1 + x * x),  cos(x),
                             sin(x),      pi * cos(pi * x), pi * sin(pi * x)};
    for (function f = EXP; f < FUNCTIONS; f++) {
        int64_t exponent;
        const ct_ball y = evaluate(f, (ct_ball){{x, 0}, radius}, &exponent, CT_QUICK);
        expect(ldexp(y.rad, (int)exponent) < 1.01 * slopes[f] * radius, "%s", functions[f].name);
    }
}

TEST(unknown_arguments_give_the_range_or_unknown)
{
    const ct_ball unknown[] = {
        ball_unknown(), {{NAN, NAN}, 0}, {{1, 0}, NAN}, {{-INFINITY, NAN}, 0}, {{INFINITY, 0}, 0}};
    for (size_t i = 0; i < COUNT(unknown); i++) {
        for (function f = EXP; f < FUNCTIONS; f++) {
            int64_t exponent;
            const ct_ball y = evaluate(f, unknown[i], &exponent, CT_FULL);
            expect(f < ATAN ? !ball_is_known(y) : y.mid.hi == 0 && y.rad >= (f == ATAN ? 1.57 : 1),
                   "%s of case %zu: %s", functions[f].name, i, show_ball(y));
        }
    }
}

TEST(exp_reaches_the_largest_exponent)
{
    int64_t exponent;
    const ct_ball y = ball_exp(ball_exact(-7.9e17), &exponent, CT_FULL);
    expect(ball_bits(y) > 94 && exponent < -(INT64_C(1) << 59), "%s", show_ball(y));
    expect(!ball_is_known(ball_exp(ball_exact(8e17), &exponent, CT_FULL)), "past the limit");
}

TEST(atan2_is_enclosed_tightly)
{
    arb_t y_member, x_member, truth;
    arb_init(y_member);
    arb_init(x_member);
    arb_init(truth);
    for (long i = test_rounds(20000); i > 0; i--) {
        ct_ball (*const near)(double) = i % 2 == 0 ? with_low_part : random_ball_near;
        const ct_ball y = near(random_centre()), x = near(random_centre());
        const ct_precision precision = i % 4 < 2 ? CT_QUICK : CT_FULL;
        const ct_ball angle = EITHER_BUILD(ball_atan2)(y, x, precision);
        random_in_ball(y_member, y);
        random_in_ball(x_member, x);
        arb_atan2(truth, y_member, x_member, PRECISION);
        const bool points = x.rad == 0 && y.rad == 0 && (x.mid.hi != 0 || y.mid.hi != 0);
        expect(ball_holds(angle, truth) && (!points || is_accurate(angle, wanted_bits[precision])),
               "atan2 %s %s: %s", show_ball(y), show_ball(x), show_ball(angle));
    }
    arb_clear(y_member);
    arb_clear(x_member);
    arb_clear(truth);
}

TEST(quarter_turns_in_an_interval)
{
    static const struct {
        ct_interval x;
        unsigned held;
    } cases[] = {{{0, 0}, 1},
                 {{DBL_TRUE_MIN, 1.5}, 0},
                 {{1, 2}, 2},
                 {{-2, 0}, 9},
                 {{2, 7}, 13},
                 {{0.1, 6.2}, 14},
                 {{0, INFINITY}, 15},
                 {{1e300, 1e300}, 0},
                 {{3, 3.141592653589793}, 0},
                 {{3.141592653589793, 4}, 4}};
    for (size_t i = 0; i < COUNT(cases); i++)
        expect(interval_quarter_turns(cases[i].x) == cases[i].held, "case %zu", i);
}

/* Without the functions' other roundings, which would hide a short bound of the full polynomials.
 */
TEST(full_polynomials_keep_their_bounds)
{
    static const struct {
        const ct_elementary_series *series;
        function f;
    } cases[] = {{&ct_elementary_exp_full, EXP},     {&ct_elementary_expm1_full, EXPM1},
                 {&ct_elementary_log1p_full, LOG1P}, {&ct_elementary_atan_full, ATAN},
                 {&ct_elementary_sin_full, SIN},     {&ct_elementary_cos_full, COS}};
    arb_t x, truth;
    arb_init(x);
    arb_init(truth);
    for (long i = test_rounds(12000); i > 0; i--) {
        const ct_elementary_series *const series = cases[(size_t)i % COUNT(cases)].series;
        const function f = cases[(size_t)i % COUNT(cases)].f;
        const bool squared = f >= ATAN;
        const double reach = squared ? sqrt(series->reach) : series->reach;
        const ct_ball r =
            with_low_part(copysign(reach * random_uniform(0.99, 0.9999), random_uniform(-1, 1)));
        const ct_estimate y =
            taylor_sum(series, squared ? ct_dd_product_parts(r.mid, r.mid) : r.mid);
        random_in_ball(x, r);
        functions[f].truth(truth, x, PRECISION);
        if (f != EXP && f != COS)
            arb_div(truth, truth, x, PRECISION);
        expect(ball_holds(estimate_ball(y, 0), truth), "%s %s", functions[f].name, show_ball(r));
    }
    arb_clear(x);
    arb_clear(truth);
}
