/* Awkward solutions, compiled in memory and compared with their closed forms. */
#include "gen/support/rational.h"
#include "gen/tables/piecewise/sweep.h"
#include "tests/runtime/tables/piecewise/checks.h"
#include "tests/support/harness.h"

#include ARB_HEADER(arb_hypgeom.h)

typedef struct {
    const char *equation, *start, *initial[4];
    ct_interval domain;
    closed_form *truth;
} problem_text;

static bool read_initial(acb_ptr values, slong precision, const void *context, ct_error *error)
{
    const problem_text *const text = context;
    fmpq_t value;
    fmpq_init(value);
    bool read = true;
    for (int i = 0; read && text->initial[i] != NULL; i++) {
        read = rational_parse(value, text->initial[i], strlen(text->initial[i]), error);
        acb_set_fmpq(values + i, value, precision);
    }
    fmpq_clear(value);
    return read;
}

static void check_problem(problem_text text)
{
    ct_error error;
    ode_equation equation;
    expect(ode_equation_parse(&equation, text.equation, strlen(text.equation), &error), "parse");
    ivp_problem problem = {.equation = &equation, .initial = read_initial, .context = &text};
    while (text.initial[problem.initial_count] != NULL)
        problem.initial_count++;
    gaussian_init(&problem.start);
    piecewise_table tables[2] = {0};
    expect(rational_parse(problem.start.re, text.start, strlen(text.start), &error) &&
               sweep_compile(tables, &problem, text.domain, 1 << 24, &error),
           "%s", error.message);
    for (int i = 0; i < 2; i++) {
        const table_case c = {i == 0 ? "f" : "f'", &tables[i].view, text.truth, i == 1};
        check_points(&c, test_rounds(200));
        check_zeros(&c);
        check_ranges(&c, test_rounds(30));
        check_balls(&c, test_rounds(50));
        table_clear(tables + i);
    }
    gaussian_clear(&problem.start);
    ode_equation_clear(&equation);
}

static void gaussian(arb_t value, arb_t slope, const arb_t x, slong precision)
{
    arb_neg(slope, x);
    arb_mul(value, slope, x, precision);
    arb_mul_2exp_si(value, value, -1);
    arb_exp(value, value, precision);
    arb_mul(slope, slope, value, precision);
}

TEST(the_tail_of_a_gaussian)
{
    check_problem((problem_text){"f'' + (1-x^2)*f = 0", "0", {"1", "0"}, {-2, 13}, gaussian});
}

static void exponential(arb_t value, arb_t slope, const arb_t x, slong precision)
{
    arb_exp(value, x, precision);
    arb_set(slope, value);
}

TEST(underflow_and_overflow_far_from_the_start)
{
    check_problem((problem_text){"f' = f", "0", {"1"}, {-790, -680}, exponential});
    check_problem((problem_text){"f' = f", "0", {"1"}, {690, 720}, exponential});
}

static void steep_arctangent(arb_t value, arb_t slope, const arb_t x, slong precision)
{
    arb_mul_ui(value, x, 1000000, precision);
    arb_one(slope);
    arb_addmul(slope, value, value, precision);
    arb_ui_div(slope, 1000000, slope, precision);
    arb_atan(value, value, precision);
}

TEST(singular_points_beside_the_domain)
{
    check_problem(
        (problem_text){"(1+10^12*x^2)*f' = 10^6", "0", {"0"}, {-0.3, 2}, steep_arctangent});
}

static void logarithm(arb_t value, arb_t slope, const arb_t x, slong precision)
{
    arb_log(value, x, precision);
    arb_inv(slope, x, precision);
}

TEST(a_domain_of_many_binades)
{
    check_problem((problem_text){"x*f' = 1", "1", {"0"}, {1e-5, 1e5}, logarithm});
}

static void versine(arb_t value, arb_t slope, const arb_t x, slong precision)
{
    arb_mul_2exp_si(value, x, -1);
    arb_sin(value, value, precision);
    arb_sqr(value, value, precision);
    arb_mul_2exp_si(value, value, 1);
    arb_sin(slope, x, precision);
}

TEST(double_zeros)
{
    check_problem((problem_text){"f'' + f = 1", "0", {"0", "0"}, {-1, 13}, versine});
}

static void sinc_about_a_third(arb_t value, arb_t slope, const arb_t x, slong precision)
{
    arb_t t;
    arb_init(t);
    arb_mul_ui(t, x, 3, precision);
    arb_sub_ui(t, t, 1, precision);
    arb_sinc(value, t, precision);
    arb_cos(slope, t, precision);
    arb_sub(slope, slope, value, precision);
    arb_div(slope, slope, t, precision);
    arb_mul_ui(slope, slope, 3, precision);
    arb_clear(t);
}

TEST(a_singular_start_that_is_no_double)
{
    check_problem((problem_text){
        "(3*x-1)*f'' + 6*f' + 9*(3*x-1)*f = 0", "1/3", {"1"}, {-2, 2}, sinc_about_a_third});
}

/* x - 11/10 */
static void past_the_start(arb_t t, const arb_t x, slong precision)
{
    arb_mul_ui(t, x, 10, precision);
    arb_sub_ui(t, t, 11, precision);
    arb_div_ui(t, t, 10, precision);
}

static void moved_exponential(arb_t value, arb_t slope, const arb_t x, slong precision)
{
    past_the_start(slope, x, precision);
    exponential(value, slope, slope, precision);
}

static void moved_sine(arb_t value, arb_t slope, const arb_t x, slong precision)
{
    past_the_start(slope, x, precision);
    arb_sin_cos(value, slope, slope, precision);
}

TEST(an_ordinary_start_that_is_no_double)
{
    check_problem((problem_text){"f' = f", "1.1", {"1"}, {0, 4}, moved_exponential});
    check_problem(
        (problem_text){"f'' + f = 0", "1.1", {"0", "1"}, {1.0999999999999999, 3}, moved_sine});
}

static void sixth_power(arb_t value, arb_t slope, const arb_t x, slong precision)
{
    arb_sub_ui(value, x, 1, precision);
    arb_pow_ui(slope, value, 5, precision);
    arb_mul(value, value, slope, precision);
    arb_mul_ui(slope, slope, 6, precision);
}

TEST(a_zero_of_high_order_on_the_way)
{
    check_problem((problem_text){"f' = 6*(x-1)^5", "0", {"1"}, {0, 2}, sixth_power});
}

static void one(arb_t value, arb_t slope, const arb_t x, slong precision)
{
    (void)x;
    (void)precision;
    arb_one(value);
    arb_zero(slope);
}

TEST(a_constant)
{
    check_problem((problem_text){"f'' + x*f = x", "1/3", {"1", "0"}, {-3, 3}, one});
}
