/* Emitted files, compiled and linked as a user would. */
#include "runtime/tables/piecewise/piecewise.h"
#include "tests/runtime/tables/piecewise/checks.h"
#include "tests/solved_airy.h"
#include "tests/solved_bessel.h"
#include "tests/solved_dawson.h"
#include "tests/solved_erf.h"
#include "tests/support/environment.h"
#include "tests/support/harness.h"

#include ARB_HEADER(arb_hypgeom.h)

static void airy(arb_t value, arb_t slope, const arb_t x, slong precision)
{
    arb_hypgeom_airy(value, slope, NULL, NULL, x, precision);
}

static void bessel(arb_t value, arb_t slope, const arb_t x, slong precision)
{
    arb_t order;
    arb_init(order);
    arb_hypgeom_bessel_j(value, order, x, precision);
    arb_one(order);
    arb_hypgeom_bessel_j(slope, order, x, precision);
    arb_neg(slope, slope);
    arb_clear(order);
}

static void error_function(arb_t value, arb_t slope, const arb_t x, slong precision)
{
    arb_const_sqrt_pi(value, precision);
    arb_sqr(slope, x, precision);
    arb_neg(slope, slope);
    arb_exp(slope, slope, precision);
    arb_div(slope, slope, value, precision);
    arb_mul_2exp_si(slope, slope, 1);
    arb_hypgeom_erf(value, x, precision);
}

/* erfi(x) erf'(x) pi/4 */
static void dawson(arb_t value, arb_t slope, const arb_t x, slong precision)
{
    error_function(value, slope, x, precision);
    arb_hypgeom_erfi(value, x, precision);
    arb_mul(value, value, slope, precision);
    arb_const_pi(slope, precision);
    arb_mul(value, value, slope, precision);
    arb_mul_2exp_si(value, value, -2);
    arb_mul(slope, value, x, precision);
    arb_mul_si(slope, slope, -2, precision);
    arb_add_ui(slope, slope, 1, precision);
}

static const table_case cases[] = {
    {"Ai", &solved_airy_table, airy, false},
    {"Ai'", &solved_airy_derivative_table, airy, true},
    {"J0", &solved_bessel_table, bessel, false},
    {"J0'", &solved_bessel_derivative_table, bessel, true},
    {"Dawson", &solved_dawson_table, dawson, false},
    {"Dawson'", &solved_dawson_derivative_table, dawson, true},
    {"erf", &solved_erf_table, error_function, false},
    {"erf'", &solved_erf_derivative_table, error_function, true},
};

#define EACH_CASE(c) for (const table_case *c = cases; c < cases + COUNT(cases); c++) // NOLINT

static bool same(ct_interval a, ct_interval b)
{
    return a.lo == b.lo && a.hi == b.hi;
}

TEST(points_and_boundaries_agree_with_arb)
{
    EACH_CASE(c)
    check_points(c, test_rounds(1000));
}

TEST(zeros_keep_their_relative_accuracy)
{
    EACH_CASE(c)
    check_zeros(c);
}

TEST(wide_inputs_get_the_range)
{
    EACH_CASE(c)
    check_ranges(c, test_rounds(150));
}

TEST(balls_agree_with_arb)
{
    EACH_CASE(c)
    check_balls(c, test_rounds(300));
}

TEST(emitted_functions_use_their_tables)
{
    const ct_interval zero = {0, 0}, one = {1, 1};
    ct_interval y[2] = {one, one};
    solved_erf_array(y, y, 1);
    solved_erf_derivative_array(y + 1, y + 1, 1);
    expect(same(y[0], solved_erf(one)) && fabs(y[0].lo - 0.8427) < 1e-4, "erf");
    expect(same(y[1], solved_erf_derivative(one)) && fabs(y[1].lo - 0.4151) < 1e-4, "erf'");
    expect(same(solved_erf(zero), zero) && same(solved_bessel_derivative(zero), zero), "zeros");
}

TEST(input_outside_the_domain_gives_the_whole_line)
{
    const ct_interval outside[] = {
        {-DBL_TRUE_MIN, 1}, {49, ct_next_up(50)}, {51, 51},        {NAN, 1},
        {1, NAN},           {0, INFINITY},        {-1e308, -1e308}};
    for (size_t i = 0; i < COUNT(outside); i++)
        expect(same(solved_bessel(outside[i]), interval_entire()), "%s", show_interval(outside[i]));
    expect(interval_is_empty(solved_bessel((ct_interval){2, 1})), "the empty set");
}

TEST(a_later_format_gives_the_whole_line)
{
    ct_piecewise table = solved_erf_table;
    table.format++;
    ct_interval x[8] = {{0, 0}};
    expect(same(ct_piecewise_eval(&table, x[0]), interval_entire()), "one input");
    ct_piecewise_eval_array(x, &table, x, COUNT(x));
    expect(same(x[0], interval_entire()), "an array");
}

static ct_interval random_input(const ct_piecewise *table)
{
    const long kind = random_integer(0, 30);
    if (kind < 2)
        return kind == 0 ? random_interval() : interval_point(NAN);
    const double x = kind == 2 ? random_awkward() : random_in_domain(table);
    return kind == 3 ? random_interval_near(x) : interval_point(x);
}

TEST(arrays_match_the_portable_scalar_path)
{
    enum { MOST = 40 };
    EACH_CASE(c)
    {
        for (long round = 0; round < test_rounds(300); round++) {
            const size_t count = (size_t)random_integer(0, MOST);
            ct_interval x[MOST], portable[MOST], in_place[MOST];
            for (size_t i = 0; i < MOST; i++)
                in_place[i] = x[i] = random_input(c->table);
            piecewise_eval_array(portable, c->table, x, count);
            ct_piecewise_eval_array(in_place, c->table, in_place, count);
            for (size_t i = 0; i < count; i++) {
                const ct_interval y = piecewise_eval(c->table, x[i]);
                expect(same(y, portable[i]) && same(y, in_place[i]), "%s%s: %s, %s", c->name,
                       show_interval(x[i]), show_interval(y), show_interval(in_place[i]));
            }
        }
    }
}

TEST(a_result_that_runs_ahead_is_the_whole_line)
{
    ct_interval x[3] = {{1, 1}, {2, 2}, {3, 3}};
    solved_erf_array(x + 1, x, 2);
    expect(same(x[1], interval_entire()) && same(x[2], interval_entire()), "overlap");
}

TEST(every_environment_is_sound)
{
    const ct_interval x = {1e-310, 1e-310}, usual = solved_erf(x);
    for (int number = 0; number < ENVIRONMENTS; number++) {
        environment_enter(number);
        const ct_interval y = solved_erf(x);
        expect(environment_leave(number), "environment %d changed", number);
        expect(same(y, environment_rounds_to_nearest(number) ? usual : interval_entire()),
               "environment %d: %s", number, show_interval(y));
    }
}
