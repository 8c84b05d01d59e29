/* The oracles are closed forms in Arb. */
#include "gen/tables/taylor/taylor.h"
#include "tests/support/harness.h"
#include "tests/support/oracle.h"

#include ARB_HEADER(arb_hypgeom.h)
#include <fenv.h>

enum { PRECISION = 400 };

/* Sets f and f'. */
typedef void solution(arb_ptr f, const arb_t x);

static void sine(arb_ptr f, const arb_t x)
{
    arb_sin_cos(f, f + 1, x, PRECISION);
}

static void airy_bi(arb_ptr f, const arb_t x)
{
    arb_hypgeom_airy(NULL, NULL, f, f + 1, x, PRECISION);
}

static void bessel_j0(arb_ptr f, const arb_t x)
{
    for (int i = 0; i < 2; i++) {
        arb_set_si(f + i, -i);
        arb_hypgeom_bessel_j(f + i, f + i, x, 2L * PRECISION);
    }
}

static void arctangent(arb_ptr f, const arb_t x)
{
    arb_atan(f, x, PRECISION);
    arb_sqr(f + 1, x, PRECISION);
    arb_add_ui(f + 1, f + 1, 1, PRECISION);
    arb_inv(f + 1, f + 1, PRECISION);
}

static void logarithm(arb_ptr f, const arb_t x)
{
    arb_log(f, x, PRECISION);
    arb_inv(f + 1, x, PRECISION);
}

static const struct {
    const char *equation;
    solution *truth;
    double lo, hi, width;
} examples[] = {
    {"f'' + f = 0", sine, -100, 100, 1e-15},
    {"f''/3 + f/3 + x^3*f'' = -x^3*f", sine, 0, 30, 1e-15},
    {"f'' = x*f", airy_bi, -60, 1, 1e-13},
    {"x*f'' + f' + x*f = 0", bessel_j0, 0.5, 80, 1e-14},
    {"f'' = -2x/(1+x^2)^2", arctangent, -9, 9, 1e-14},
    {"f' = 1/x", logarithm, 0.001, 5, 1e-14},
};

static ct_ode table_of(const char *text)
{
    ode_equation equation;
    ct_ode table;
    assert_true(ode_equation_parse(&equation, text, strlen(text), NULL));
    assert_true(taylor_table_init(&table, &equation, NULL));
    ode_equation_clear(&equation);
    return table;
}

static void evaluate(arb_ptr f, solution *truth, double x)
{
    arb_t place;
    arb_init(place);
    arb_set_d(place, x);
    truth(f, place);
    arb_clear(place);
}

static void values_at(ct_interval *values, solution *truth, double x)
{
    arb_ptr f = _arb_vec_init(2);
    evaluate(f, truth, x);
    for (int i = 0; i < 2; i++)
        values[i] = (ct_interval){arf_get_d(arb_midref(f + i), ARF_RND_FLOOR),
                                  arf_get_d(arb_midref(f + i), ARF_RND_CEIL)};
    _arb_vec_clear(f, 2);
}

static void expect_values(const ct_interval *values, int count, solution *truth, double x)
{
    arb_ptr f = _arb_vec_init(2);
    evaluate(f, truth, x);
    for (int i = 0; i < count && i < 2; i++)
        expect(interval_holds(values[i], f + i), "%d at %a: %s", i, x, show_interval(values[i]));
    _arb_vec_clear(f, 2);
}

static ct_ode_status advance(ct_interval *f, const char *equation, double from, ct_interval to)
{
    ct_ode table = table_of(equation);
    const ct_ode_status status =
        ct_ode_advance(f, &table, interval_point(from), f, to, CT_ODE_EFFORT);
    taylor_table_clear(&table);
    return status;
}

TEST(points_are_enclosed_tightly_in_both_directions)
{
    for (size_t e = 0; e < COUNT(examples); e++)
        for (long round = 0; round < test_rounds(15); round++) {
            const double from = random_uniform(examples[e].lo, examples[e].hi);
            const double to = random_uniform(examples[e].lo, examples[e].hi);
            ct_interval f[2];
            values_at(f, examples[e].truth, from);
            assert_int_equal(advance(f, examples[e].equation, from, interval_point(to)), CT_ODE_OK);
            expect_values(f, examples[e].truth == logarithm ? 1 : 2, examples[e].truth, to);
            expect(f[0].hi - f[0].lo <= examples[e].width, "%zu: %s", e, show_interval(f[0]));
        }
}

TEST(uncertain_starts_and_wide_targets_are_enclosed)
{
    for (size_t e = 0; e < COUNT(examples); e++) {
        ct_ode table = table_of(examples[e].equation);
        for (long round = 0; round < test_rounds(8); round++) {
            const double x = random_uniform(0.6, 3), lo = random_uniform(0.5, 3);
            const ct_interval from = {x, x + fabs(random_scaled(-50, -8))};
            const ct_interval to = {lo, lo + fabs(random_scaled(-8, 1))};
            const double start = random_in_interval(from);
            ct_interval f[2];
            values_at(f, examples[e].truth, start);
            assert_int_equal(ct_ode_advance(f, &table, from, f, to, CT_ODE_EFFORT), CT_ODE_OK);
            for (int i = 0; i < 10; i++)
                expect_values(f, table.order, examples[e].truth, random_in_interval(to));
        }
        taylor_table_clear(&table);
    }
}

TEST(a_rotation_does_not_wrap)
{
    ct_interval f[2] = {{-1e-10, 1e-10}, {1 - 1e-10, 1 + 1e-10}};
    assert_int_equal(advance(f, "f'' + f", 0, interval_point(1000)), CT_ODE_OK);
    expect_values(f, 2, sine, 1000);
    expect(f[0].hi - f[0].lo < 2.8e-10, "%s", show_interval(f[0]));
    expect(f[0].hi - f[0].lo > 2.7e-10, "%s", show_interval(f[0]));
}

TEST(exact_values_stay_tight_at_any_order_and_scale)
{
    static const struct {
        const char *equation;
        double to, frequency;
    } cases[] = {
        {"f'' + f", -10000, 1},
        {"f'' + 2^140*f", 0x1p-62, 0x1p70},
        {"f'' + f/2^140", 0x1p78, 0x1p-70},
        {"f'''' + 5f'' + 4f", 1000, 1},
        {"f'''''' + 14f'''' + 49f'' + 36f", 200, 1},
        {"f'''''''''''' = f", 20, 1},
    };
    for (size_t e = 0; e < COUNT(cases); e++) {
        ct_interval f[CT_ODE_MAX_ORDER];
        for (int m = 0; m < CT_ODE_MAX_ORDER; m++)
            f[m] = interval_point(m % 2 * (2 - m % 4) * cases[e].frequency);
        assert_int_equal(advance(f, cases[e].equation, 0, interval_point(cases[e].to)), CT_ODE_OK);
        expect_values(f, 1, sine, cases[e].to * cases[e].frequency);
        expect(interval_ulps(f[0]) <= 2, "%zu: %s", e, show_interval(f[0]));
    }
}

TEST(a_wide_target_is_near_the_true_range)
{
    ct_interval f[2] = {{0, 0}, {1, 1}};
    assert_int_equal(advance(f, "f'' + f", 0, (ct_interval){-20, 30}), CT_ODE_OK);
    expect(f[0].lo <= -1 && f[0].hi >= 1 && f[0].hi - f[0].lo < 2.01, "%s", show_interval(f[0]));
}

TEST(special_initial_values)
{
    ct_interval f[2] = {{1, INFINITY}, {0, 0}};
    assert_int_equal(advance(f, "f'' = f", 0, interval_point(1)), CT_ODE_OK);
    expect(f[0].lo > 1.543 && f[0].lo < 1.5431 && f[0].hi == INFINITY, "%s", show_interval(f[0]));
    f[1] = interval_empty();
    assert_int_equal(advance(f, "f'' = f", 0, interval_point(1)), CT_ODE_OK);
    assert_true(interval_is_empty(f[0]) && interval_is_empty(f[1]));
    f[0] = f[1] = interval_point(DBL_TRUE_MIN);
    assert_int_equal(advance(f, "f'' = f", 3, interval_point(3)), CT_ODE_OK);
    assert_true(f[0].lo <= DBL_TRUE_MIN && f[0].hi >= DBL_TRUE_MIN && f[0].hi < 1e-299);
    f[0] = interval_point(NAN);
    assert_int_equal(advance(f, "f'' = f", 0, interval_point(1)), CT_ODE_INVALID);
    assert_true(f[1].lo == -INFINITY && f[1].hi == INFINITY);
}

TEST(failures_have_a_status_and_the_whole_line)
{
    static const struct {
        const char *equation;
        ct_interval to;
        bool hide_singular_points;
        int rounding;
        ct_ode_status status;
    } cases[] = {
        {"x*f' = f", {-1, -1}, false, FE_TONEAREST, CT_ODE_SINGULAR},
        {"(x^2-2)^2*f' = f", {1, 2}, false, FE_TONEAREST, CT_ODE_SINGULAR},
        {"(3x-4)*f' = f", {2, 2}, true, FE_TONEAREST, CT_ODE_OUT_OF_RANGE},
        {"f' = f", {800, 800}, false, FE_TONEAREST, CT_ODE_OUT_OF_RANGE},
        {"f'' + f", {DBL_MAX, DBL_MAX}, false, FE_TONEAREST, CT_ODE_WORK_LIMIT},
        {"f' = f", {0, INFINITY}, false, FE_TONEAREST, CT_ODE_INVALID},
        {"f' = f", {NAN, 1}, false, FE_TONEAREST, CT_ODE_INVALID},
        {"f' = f", {2, 2}, false, FE_UPWARD, CT_ODE_INVALID},
    };
    for (size_t e = 0; e < COUNT(cases); e++) {
        ct_ode table = table_of(cases[e].equation);
        if (cases[e].hide_singular_points)
            table.singular_count = 0;
        ct_interval f[2] = {{1, 1}, {1, 1}};
        fesetround(cases[e].rounding);
        const ct_ode_status status = ct_ode_advance(f, &table, f[0], f, cases[e].to, 1000000);
        fesetround(FE_TONEAREST);
        expect(status == cases[e].status, "%zu: status %d", e, status);
        assert_true(f[0].lo == -INFINITY && f[0].hi == INFINITY);
        table.format++;
        assert_int_equal(ct_ode_advance(f, &table, f[1], f, f[1], 1), CT_ODE_INVALID);
        taylor_table_clear(&table);
    }
}
