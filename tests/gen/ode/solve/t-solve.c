#include "gen/ode/solve/solve.h"
#include "gen/ode/solve/vectors.h"
#include "tests/support/harness.h"

#include <math.h>
#include <string.h>

enum { PRECISION = 2000 };

static const char weber[] = "f'' + (1-x^2)*f = 0";
static const char sixth[] = "(9*x^2-6*x+5)*f'' + (90*x-30)*f' + 126*f = 0";
static const char legendre[] = "(1-x^2)*f'' - 2*x*f' + (20 - 9/(1-x^2))*f = 0";
static const char laguerre[] = "x*f'' + f' + (-x/4 + 11/2 - 4/x)*f = 0";

/* Small numbers live inside an fmpq, which then needs no clearing. */
static fmpq fraction(slong numerator, slong denominator)
{
    return (fmpq){numerator, denominator};
}

static bool try_solve(solve_result *result, const char *text, solve_options options,
                      ct_error *error)
{
    ode_equation equation;
    expect(ode_equation_parse(&equation, text, strlen(text), error), "%s", text);
    options.effort = 0.3;
    const bool done = solve_equation(result, &equation, &options, error);
    ode_equation_clear(&equation);
    return done;
}

static solve_result solved(const char *text, solve_options options, slong dimension)
{
    solve_result result;
    ct_error error;
    expect(try_solve(&result, text, options, &error), "%s: %s", text, error.message);
    expect(result.dimension == dimension, "%s: dimension %ld", text, result.dimension);
    return result;
}

/* sqrt(square) exp(exponent), with the sign of `square`. */
typedef struct {
    const char *square, *exponent;
} closed_form;

static void divide_by(arb_t value, closed_form form)
{
    fmpq_t exact;
    arb_t x;
    fmpq_init(exact);
    arb_init(x);
    fmpq_set_str(exact, form.square, 10);
    arb_mul_si(value, value, fmpq_sgn(exact), PRECISION);
    fmpq_abs(exact, exact);
    arb_set_fmpq(x, exact, PRECISION);
    arb_sqrt(x, x, PRECISION);
    arb_div(value, value, x, PRECISION);
    fmpq_set_str(exact, form.exponent, 10);
    arb_set_fmpq(x, exact, PRECISION);
    arb_exp(x, x, PRECISION);
    arb_div(value, value, x, PRECISION);
    fmpq_clear(exact);
    arb_clear(x);
}

/* The right digits of f(at) / f(base), or of f(at) if there is no base. */
static double right_digits(const solve_solution *f, const fmpq *base, const fmpq *at,
                           closed_form form)
{
    arb_t value, divisor;
    arb_init(value);
    arb_init(divisor);
    spectral_expansion_value(value, &f->expansion, at, PRECISION);
    if (base) {
        spectral_expansion_value(divisor, &f->expansion, base, PRECISION);
        arb_div(value, value, divisor, PRECISION);
    }
    divide_by(value, form);
    arb_sub_ui(value, value, 1, PRECISION);
    const double digits = arb_is_finite(value) ? -log2_of(value) * log10(2) : 0;
    arb_clear(value);
    arb_clear(divisor);
    return digits;
}

/* The options' two points give the ratio. */
static void expect_ratio(const char *text, solve_options options, closed_form ratio, slong least)
{
    options.point_count = 2;
    solve_result result = solved(text, options, 1);
    const solve_solution *f = result.solutions;
    const double digits = right_digits(f, options.points, options.points + 1, ratio);
    expect(f->digits >= least && digits >= (double)f->digits - 0.5, "%s: claims %ld, has %.1f",
           text, f->digits, digits);
    solve_result_clear(&result);
}

TEST(smooth_solutions_reach_the_digits)
{
    const struct {
        const char *text;
        slong weight, from, to;
        closed_form ratio;
    } cases[] = {
        {weber, 0, 0, 1, {"1", "-1/2"}},
        {weber, -3, 0, 1, {"1", "-1/2"}},
        {weber, 5, 0, 20, {"1", "-200"}},
        {"f'' + (3-(x-1000)^2)*f = 0", 0, 1001, 998, {"-4", "-3/2"}},
        {"f' + (x^3+x^2)*f = 0", 0, 0, 1, {"1", "-7/12"}},
        {sixth, 2, 1, 2, {"104857600/500246412961", "0"}},
        {"(x^2+1)^2*f' + (2*x*(x^2+1) + 2*x)*f = 0", 0, 0, 1, {"1/4", "-1/2"}},
        {"f''' + (24*x^3+36*x^2-6)/(x^2+x+1)^3*f = 0", 0, 0, 2, {"1/49", "0"}},
    };
    for (size_t i = 0; i < COUNT(cases); i++) {
        const fmpq points[] = {fraction(cases[i].from, 1), fraction(cases[i].to, 1)};
        expect_ratio(cases[i].text,
                     (solve_options){.digits = 40, .weight = cases[i].weight, .points = points},
                     cases[i].ratio, 40);
    }
}

TEST(singular_points_give_fewer_digits_and_say_so)
{
    const fmpq inside[] = {fraction(1, 4), fraction(1, 2)},
               squares[] = {fraction(4, 1), fraction(9, 1)};
    expect_ratio(legendre, (solve_options){.digits = 60, .points = inside},
                 (closed_form){"256/125", "0"}, 6);
    const closed_form ratio = {"-59049/484", "-5/2"};
    expect_ratio(laguerre, (solve_options){.digits = 60, .points = squares}, ratio, 6);
    const fmpq c = fraction(3, 1);
    expect_ratio(laguerre, (solve_options){.digits = 40, .points = squares, .substitution = &c},
                 ratio, 40);
}

TEST(points_where_a_solution_is_extended_by_zero_keep_the_digits)
{
    const struct {
        const char *text;
        slong at, digits;
    } cases[] = {
        {legendre, 2, 6}, {legendre, -1, 3}, {laguerre, -3, 6}, {"x^2*f' + (x^2-1)*f = 0", -1, 12}};
    arb_t value;
    arb_init(value);
    for (size_t i = 0; i < COUNT(cases); i++) {
        const fmpq point = fraction(cases[i].at, 1);
        solve_result result = solved(
            cases[i].text,
            (solve_options){.digits = cases[i].digits, .points = &point, .point_count = 1}, 1);
        const solve_solution *f = result.solutions;
        spectral_expansion_value(value, &f->expansion, &point, PRECISION);
        expect(f->digits == cases[i].digits && log2_of(value) <= bound_log2(f->errors) &&
                   log2_of(value) < -log2(10) * (double)f->digits,
               "case %zu: %ld digits", i, f->digits);
        solve_result_clear(&result);
    }
    arb_clear(value);
}

/* The Gaussian goes straight through the singular point, where it is already below the digits. */
TEST(a_tail_is_not_taken_for_zero)
{
    const fmpq points[] = {fraction(0, 1), fraction(14, 1)};
    expect_ratio("(x-12)*(f'' + (1-x^2)*f) + 3*(f' + x*f) = 0",
                 (solve_options){.digits = 10, .points = points}, (closed_form){"1", "-98"}, 10);
}

static double value_of(const spectral_expansion *f, double x)
{
    arb_t value;
    arb_init(value);
    arb_set_d(value, x);
    spectral_expansion_value_arb(value, f, value, 64);
    const double result = arf_get_d(arb_midref(value), ARF_RND_NEAR);
    arb_clear(value);
    return result;
}

/* Of f'' + (a - x^2) f - b x, by differences and the midpoint rule in the angle. */
static double residual_by_quadrature(const spectral_expansion *f, double a, double b)
{
    enum { NODES = 100 };
    const double h = 0x1p-12;
    double top = 0, bottom = 0;
    for (int i = 0; i < NODES; i++) {
        const double u = tan(acos(-1) * ((i + 0.5) / NODES - 0.5)), weight = 1 + u * u;
        const double x = fmpq_get_d(f->basis.shift) + fmpq_get_d(f->basis.scale) * u;
        const double y = value_of(f, x);
        const double second = (value_of(f, x + h) - 2 * y + value_of(f, x - h)) / (h * h);
        top += pow(second + (a - x * x) * y - b * x, 2) / weight;
        bottom += y * y * weight;
    }
    return sqrt(top / bottom);
}

TEST(the_residual_is_the_quotient_of_norms)
{
    const fmpq scale = fraction(5, 3), shift = fraction(1, 2);
    const solve_options options = {.digits = 5, .scale = &scale, .shift = &shift, .size = 10};
    for (int forced = 0; forced < 2; forced++) {
        solve_result result = solved(forced ? "f'' - x^2*f = 3*x" : weber, options, !forced);
        expect(!forced || result.forcing == SOLVE_PARTICULAR_FOUND, "no particular solution");
        const solve_solution *f = forced ? &result.particular : result.solutions;
        const double truth = residual_by_quadrature(&f->expansion, !forced, 3 * forced);
        expect(fabs(mag_get_d(f->residual) / truth - 1) < 1e-3, "%g for %g", mag_get_d(f->residual),
               truth);
        solve_result_clear(&result);
    }
}

TEST(fixed_choices_are_kept_and_limit_the_digits)
{
    const fmpq points[] = {fraction(0, 1), fraction(1, 1)}, scale = fraction(3, 1),
               shift = fraction(1, 2);
    solve_options options = {
        .digits = 100, .points = points, .scale = &scale, .shift = &shift, .size = 200};
    expect_ratio(weber, options, (closed_form){"1", "-1/2"}, 15);
    options.precision = 100;
    expect_ratio(weber, options, (closed_form){"1", "-1/2"}, 10);
    solve_result result = solved(weber, options, 1);
    const spectral_expansion *f = &result.solutions->expansion;
    expect(f->length == 200 && fmpq_equal(f->basis.scale, &scale) &&
               fmpq_equal(f->basis.shift, &shift) && result.solutions->precision == 100,
           "a choice was changed");
    solve_result_clear(&result);
}

TEST(a_zero_costs_no_digits)
{
    const fmpq points[] = {fraction(0, 1), fraction(1, 2)};
    const char *const texts[] = {"f'' + (3-x^2)*f = 0", "f'' + (10-4*x^2)*f = 0"};
    for (size_t i = 0; i < COUNT(texts); i++) {
        solve_result result =
            solved(texts[i], (solve_options){.digits = 30, .points = points, .point_count = 2}, 1);
        expect(result.solutions->digits == 30, "%s: %ld", texts[i], result.solutions->digits);
        solve_result_clear(&result);
    }
}

TEST(dimensions)
{
    const struct {
        const char *text;
        slong dimension;
    } cases[] = {
        {"f'' + (2-x^2)*f = 0", 0},
        {"f'' + (1+2e-20-x^2)*f = 0", 0},
        {"f'' + (1+1e-80-x^2)*f = 0", 0},
        {"f'' + (41-x^2)*f = 0", 1},
        {"f'' - ((x^2-8)^2-2*x)*f = 0", 0}, /* tunnelling leaves a tiny singular value */
        {"f'' + f = 0", 0},
        {"(1-x^2)*f'' - 2*x*f' + (6-1/(1-x^2))*f = 0", 1}, /* an exponent on the borderline */
        {"(x^2+1)*f' + x*f = 0", 1},
        {"f'' + x^4*f = 0", 2},
        {sixth, 2},
    };
    for (size_t i = 0; i < COUNT(cases); i++) {
        solve_result result =
            solved(cases[i].text, (solve_options){.digits = 5}, cases[i].dimension);
        solve_result_clear(&result);
    }
}

TEST(a_fixed_size_hides_no_near_miss)
{
    solve_result result =
        solved("f'' + (1+2e-20-x^2)*f = 0", (solve_options){.digits = 5, .size = 30}, 0);
    solve_result_clear(&result);
}

TEST(several_solutions_are_orthogonal)
{
    solve_result result = solved("f'''' + (6-2*x^2)*f'' - 4*x*f' + (x^4-6*x^2+3)*f = 0",
                                 (solve_options){.digits = 30}, 2);
    const spectral_expansion *f = &result.solutions[0].expansion,
                             *g = &result.solutions[1].expansion;
    fmpz_t cross, square;
    fmpz_init(cross);
    fmpz_init(square);
    spectral_dot(cross, f->coefficients, g->coefficients, f->length, &f->basis);
    spectral_dot(square, f->coefficients, f->coefficients, f->length, &f->basis);
    expect(fmpz_bits(cross) + 90 < fmpz_bits(square), "not orthogonal");
    for (int j = 0; j < 2; j++)
        expect(result.solutions[j].digits == 30 &&
                   mag_cmp_2exp_si(result.solutions[j].residual, -90) < 0,
               "solution %d", j);
    fmpz_clear(cross);
    fmpz_clear(square);
    solve_result_clear(&result);
}

TEST(forcing_terms)
{
    const struct {
        const char *text;
        slong dimension;
        const char *square; /* of f(2), or null if there is no solution */
    } cases[] = {
        {"f' + f = (x-1)^2/(x^2+1)^2", 0, "1/25"},
        {"f' + f = -1e30*(x-1)^2/(x^2+1)^2/1e20", 0, "-4000000000000000000"},
        /* x/(x^2+1)^2 is odd, and so orthogonal to the Gaussian. */
        {"f'' + (1-x^2)*f = 12*x*(x^2-1)/(x^2+1)^4 + x*(1-x^2)/(x^2+1)^2", 1, "4/625"},
        {"f'' + (1-x^2)*f = 1", 1, NULL},
        {"f'' - f = x", 0, NULL},
    };
    const fmpq two = fraction(2, 1);
    for (size_t i = 0; i < COUNT(cases); i++) {
        solve_result result =
            solved(cases[i].text, (solve_options){.digits = 30, .points = &two, .point_count = 1},
                   cases[i].dimension);
        expect(result.forcing == (cases[i].square ? SOLVE_PARTICULAR_FOUND : SOLVE_PARTICULAR_NONE),
               "%s: %d", cases[i].text, (int)result.forcing);
        if (cases[i].square)
            expect(result.particular.digits == 30 &&
                       right_digits(&result.particular, NULL, &two,
                                    (closed_form){cases[i].square, "0"}) >= 30,
                   "%s", cases[i].text);
        solve_result_clear(&result);
    }
}

TEST(bad_problems_are_refused)
{
    const fmpq zero = fraction(0, 1), one = fraction(1, 1), negative = fraction(-1, 1);
    const struct {
        const char *text;
        solve_options options;
        const char *word;
    } cases[] = {
        {"f'' = E*f", {.digits = 5}, "E"},
        {"f'' = i*f", {.digits = 5}, "real"},
        {weber, {.digits = 0}, "digits"},
        {weber, {.digits = 5, .size = 2}, "size"},
        {weber, {.digits = 5, .scale = &zero}, "scale"},
        {weber, {.digits = 5, .substitution = &zero}, "nonzero"},
        {weber,
         {.digits = 5, .substitution = &one, .points = &negative, .point_count = 1},
         "x < 0"},
        {weber, {.digits = SOLVE_MAX_DIGITS, .size = SOLVE_MAX_SIZE}, "GiB"},
    };
    for (size_t i = 0; i < COUNT(cases); i++) {
        solve_result result;
        ct_error error;
        expect(!try_solve(&result, cases[i].text, cases[i].options, &error) &&
                   strstr(error.message, cases[i].word),
               "case %zu", i);
    }
}
