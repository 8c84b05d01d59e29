/* Names, messages, limits, the flag, and the meaning of powers. */
#include "runtime/formulas/evaluation/expr.h"
#include "tests/support/environment.h"
#include "tests/support/harness.h"
#include "tests/support/oracle.h"

#include <certab.h>
#include <stdlib.h>

static const char *const variable[] = {"z"};

static ct_expr *compile(const char *text)
{
    ct_error error;
    ct_expr *const expr = ct_expr_compile(text, variable, 1, &error);
    expect(expr != NULL, "%.80s: %s", text, error.message);
    return expr;
}

static ct_disc on_disc(const char *text, double re, double im, double rad)
{
    ct_expr *const expr = compile(text);
    const ct_disc z = ct_disc_make(re, im, rad), value = ct_expr_eval_disc(expr, &z);
    ct_expr_free(expr);
    return value;
}

static ct_interval on_interval(const char *text, ct_interval x)
{
    ct_expr *const expr = compile(text);
    const ct_interval value = ct_expr_eval(expr, &x);
    ct_expr_free(expr);
    return value;
}

TEST(every_name_has_an_evaluator)
{
    for (ct_operation operation = CT_OP_ADD; operation < CT_OP_COUNT; operation++) {
        const expr_function *const f = &expr_functions[operation];
        const bool set =
            operation == CT_OP_INF || operation == CT_OP_DISC || operation == CT_OP_INTERVAL;
        expect(set || f->complex_form != NULL, "%d", operation);
    }
}

TEST(other_habits_mean_the_same)
{
    static const char *const pairs[][2] = {
        {"ln(z)", "log(z)"},           {"ArcSin[z]", "asin(z)"},     {"2z", "2*z"},
        {"2e^z", "2*exp(z)"},          {"E^(I Pi z)", "e^(i*pi*z)"}, {"Gamma(z)", "gamma(z)"},
        {u8"\u2212z\u00B2", "-(z^2)"}, {"z(z+1)", "z*(z+1)"},        {"z**-2", "z^(-2)"},
        {u8"2\u03C0 z", "2*pi*z"},     {"LogGamma[z]", "lgamma(z)"}, {"complex(1, 2)", "1+2i"},
    };
    for (size_t i = 0; i < COUNT(pairs); i++) {
        const ct_disc a = on_disc(pairs[i][0], 0.5, 0.25, 0),
                      b = on_disc(pairs[i][1], 0.5, 0.25, 0);
        expect(a.re == b.re && a.im == b.im && a.rad < 1e-15, "%s", pairs[i][0]);
    }
}

TEST(printed_results_read_back_as_sets_that_contain_them)
{
    acb_t member;
    acb_init(member);
    for (long round = test_rounds(2000); round > 0; round--) {
        const double size = ldexp(1, (int)random_integer(-900, 900));
        const double re = size * (double)random_integer(-999, 999) / 7;
        const double im = size * (double)random_integer(-3, 3) / 3;
        const double rad = ldexp(size, (int)random_integer(-60, 12));
        char text[CT_FORMAT_SIZE];
        const ct_disc z = ct_disc_make(re, im, rad);
        ct_disc_format(text, sizeof text, z);
        random_in_disc(member, z);
        expect(disc_holds(on_disc(text, 0, 0, 0), member), "%s", text);
        const ct_interval x = {re - rad, round % 9 == 0 ? INFINITY : re + rad};
        ct_interval printed;
        ct_interval_format(text, sizeof text, x);
        assert_true(ct_interval_parse(&printed, text, NULL));
        const ct_interval read = on_interval(text, x);
        expect(read.lo <= x.lo && x.hi <= read.hi, "%s", text);
        expect(read.hi - read.lo <= 1.01 * (printed.hi - printed.lo) + 1e-15 * fabs(re),
               "%s is wide", text);
    }
    acb_clear(member);
    const ct_interval moved = on_interval("[z +/- 1/2] + [0, 1]", (ct_interval){1, 2});
    assert_true(moved.lo == 0.5 && moved.hi == 3.5);
}

TEST(messages_say_what_to_type_and_where)
{
    static const struct {
        const char *text, *message;
        size_t offset, length;
    } cases[] = {
        {"1 + (gama(z))", "did you mean 'gamma'?", 5, 4},
        {"log10(z)", "write log(x)/log(10)", 0, 5},
        {"Log[2, z]", "write log(x)/log(b)", 0, 9},
        {"sin z", "sin(x)", 0, 3},
        {"sinz", "write sin(z)", 0, 4},
        {"exp(iz)", "write i*z", 4, 2},
        {"zcos(z)", "write z*cos", 0, 4},
        {"Ei(z)", "unknown function 'Ei'", 0, 2},
        {"1e -5", "exponent without gaps", 1, 1},
        {"3j", "the imaginary unit is i", 1, 1},
        {"x + 1", "the variable is z", 0, 1},
        {"pow(z)", "pow(x, y) takes 2 arguments, not 1", 0, 6},
        {"sin([1, z])", "not a list", 4, 6},
        {"qpoch([1, 2], z)", "not a list", 6, 6},
        {"[2, 1]", "the lower end comes first", 0, 6},
        {"[1 +/- -1]", "not negative", 0, 10},
        {"[]", "not a list", 0, 2},
        {"1 + -inf", "inf is not a number", 4, 4},
        {"z + interval(2, 1)", "the lower end comes first", 4, 14},
        {"interval(inf, inf)", "no members", 0, 18},
        {"interval(i, 2)", "must be real", 0, 14},
        {"disc(0, -1e-999)", "not negative", 0, 16},
        {"z = 1", "not an equation", 0, 5},
        {"z'", "derivative", 0, 2},
    };
    for (size_t i = 0; i < COUNT(cases); i++) {
        ct_error error;
        expect(ct_expr_compile(cases[i].text, variable, 1, &error) == NULL, "%s", cases[i].text);
        expect(strstr(error.message, cases[i].message) != NULL && error.offset == cases[i].offset &&
                   error.length == cases[i].length,
               "%s: %s at %zu+%zu", cases[i].text, error.message, error.offset, error.length);
    }
}

TEST(variables_are_distinct_words_that_hide_constants)
{
    static const char *const bad[][2] = {{"x", "x"}, {"x", "2y"}, {"x", ""}, {"x", "a b"}};
    for (size_t i = 0; i < COUNT(bad); i++)
        expect(ct_expr_compile("1", bad[i], 2, NULL) == NULL, "%s", bad[i][1]);
    ct_expr *const expr =
        ct_expr_compile("e + gamma + gamma(3)", (const char *[]){"e", "gamma"}, 2, NULL);
    const ct_interval sum = ct_expr_eval(expr, (ct_interval[]){{10, 10}, {100, 100}});
    expect(ct_interval_contains(sum, 112) && interval_ulps(sum) <= 4, "%s", show_interval(sum));
    ct_expr_free(expr);
}

TEST(the_flag_is_about_the_variables)
{
    static const char *const proved[] = {"sqrt(-2)*z",   "abs(3)*z", "z^-2", "z^(1+1)",
                                         "exp(1e300 z)", "sqrt(-2)", "2^z",  "interval(1, 2) z"};
    static const char *const unproved[] = {"abs(z)",      "sqrt(z)",      "z^z",
                                           "0*log(z)",    "z + 1/0",      "z^0.5",
                                           "1/(z+2)^0.5", "disc(0, z^2)", "interval(z, 0)"};
    for (size_t i = 0; i < COUNT(proved); i++)
        expect(on_disc(proved[i], -2, 0, 0.5).holomorphic, "%s", proved[i]);
    for (size_t i = 0; i < COUNT(unproved); i++)
        expect(!on_disc(unproved[i], -2, 0, 0.5).holomorphic &&
                   !on_disc(unproved[i], -2, 0, 0).holomorphic,
               "%s", unproved[i]);
}

TEST(real_powers_and_domains)
{
    static const struct {
        const char *text;
        ct_interval x, result;
    } cases[] = {
        {"z^2", {-1, 2}, {0, 4}},
        {"z^-1", {0, 2}, {0.5, INFINITY}},
        {"z^0", {0, 0}, {1, 1}},
        {"z^1e22", {-1, -1}, {1, 1}},
        {"(-2)^z", {3, 3}, {-8, -8}},
        {"(-2)^z", {1.5, 3.5}, {-8, 8}},
        {"(-2)^(0.1*30)", {0, 0}, {-8, -8}},
        {"(-2)^z", {0.25, 0.75}, {INFINITY, -INFINITY}},
        {"pow(z, 2)", {-2, -1}, {INFINITY, -INFINITY}},
        {"sqrt(z)", {-1, 4}, {0, 2}},
        {"1/interval(z, inf)", {2, 3}, {0, 0.5}},
        {"interval(0, sqrt(interval(-1, 4)))", {0, 0}, {0, 2}},
        {"z + 1", {1, 0}, {INFINITY, -INFINITY}},
        {"z + 1", {NAN, 0}, {-INFINITY, INFINITY}},
        {"z*i", {1, 1}, {-INFINITY, INFINITY}},
    };
    for (size_t i = 0; i < COUNT(cases); i++) {
        const ct_interval y = on_interval(cases[i].text, cases[i].x), want = cases[i].result;
        const ct_interval loose = {ct_next_down(want.lo), ct_next_up(want.hi)};
        expect(ct_interval_subset(want, y) && ct_interval_subset(y, loose), "%s gave %s",
               cases[i].text, show_interval(y));
    }
}

TEST(narrow_inputs_give_narrow_results)
{
    static const char *const texts[] = {"sin(1e22)",      "exp(700.1)",      "0.1*3",
                                        "sin(1e10 z)",    "exp(1e-9 z) - 1", "1e400/1e399",
                                        "(z + 1e-12) - z"};
    for (size_t i = 0; i < COUNT(texts); i++) {
        const ct_interval y = on_interval(texts[i], interval_point(0.3));
        const ct_disc w = on_disc(texts[i], 0.3, 0, 0);
        expect(interval_ulps(y) <= 2 && disc_bits(w) >= 52, "%s gave %s and %s", texts[i],
               show_interval(y), show_disc(w));
    }
    expect(disc_bits(on_disc("sqrt(-0.1)", 0, 0, 0)) >= 52, "a decimal on the cut");
    expect(on_disc("sin(interval(0, 100))", 0, 0, 0).rad < 1.001, "a real range");
}

static char *repeated(const char *before, const char *middle, const char *after, size_t times)
{
    char *const text = calloc(times * (strlen(before) + strlen(after)) + strlen(middle) + 1, 1);
    size_t length = 0;
    for (size_t i = 0; i <= 2 * times; i++)
        for (const char *at = i < times ? before : i == times ? middle : after; *at != '\0'; at++)
            text[length++] = *at;
    return text;
}

TEST(long_and_deep_expressions_work_up_to_the_limits)
{
    char *const texts[] = {
        repeated("z+", "z", "", 100000), repeated("1+z*(", "1", ")", CT_SYNTAX_MAX_NESTING),
        repeated("(", "z", ")", 100000), repeated("z+", "z", "", CT_SYNTAX_MAX_LENGTH / 2),
        repeated("z,", "z]", "", CT_PROGRAM_MAX_STACK + 1)};
    texts[4][0] = '[', texts[4][1] = ' ';
    expect(on_disc(texts[0], 1, 0, 0).re == 100001, "a long sum");
    expect(on_interval(texts[1], interval_point(1)).lo == CT_SYNTAX_MAX_NESTING + 1,
           "Horner's rule");
    for (size_t i = 0; i < COUNT(texts); i++) {
        ct_error error;
        expect(i < 2 || (ct_expr_compile(texts[i], variable, 1, &error) == NULL &&
                         strstr(error.message, "at most") != NULL),
               "text %zu", i);
        free(texts[i]);
    }
}

TEST(expressions_are_sound_in_every_environment)
{
    ct_expr *const expr = compile("z/3 + 1e-310");
    const ct_interval x = {0, 0}, tight = ct_expr_eval(expr, &x);
    const ct_disc z = ct_disc_make(0, 0, DBL_TRUE_MIN), usual = ct_expr_eval_disc(expr, &z);
    for (int number = 0; number < ENVIRONMENTS; number++) {
        environment_enter(number);
        const ct_interval y = ct_expr_eval(expr, &x);
        const ct_disc w = ct_expr_eval_disc(expr, &z);
        ct_expr *const again = ct_expr_compile("1e-310", NULL, 0, NULL);
        expect(environment_leave(number), "environment %d was changed", number);
        expect(ct_interval_subset(tight, y), "environment %d", number);
        expect(environment_rounds_to_nearest(number)
                   ? w.re == usual.re && w.rad == usual.rad && w.exponent == usual.exponent
                   : !ct_disc_is_bounded(w) && !w.holomorphic,
               "disc in environment %d", number);
        expect(again != NULL ? ct_interval_equal(ct_expr_eval(again, NULL), tight)
                             : !environment_rounds_to_nearest(number),
               "compiled in environment %d", number);
        ct_expr_free(again);
    }
    ct_expr_free(expr);
}
