#include "gen/ode/operator/equation.h"
#include "tests/support/harness.h"

#include <stdio.h>
#include <string.h>

static ode_equation parsed(const char *text)
{
    ode_equation equation;
    ct_error error;
    expect(ode_equation_parse(&equation, text, strlen(text), &error), "%s: %s", text,
           error.message);
    return equation;
}

static bool equal(const gaussian_poly *a, const gaussian_poly *b)
{
    return fmpq_poly_equal(a->re, b->re) && fmpq_poly_equal(a->im, b->im);
}

static void assert_part(const fmpq_poly_t part, const char *expected)
{
    char *text = fmpq_poly_get_str(part);
    assert_string_equal(text, expected);
    flint_free(text);
}

TEST(an_equation_is_split_into_its_parts)
{
    ode_equation equation = parsed("-f'' + (0.1x^2 + 3i)*f = 2E*f + 1/(2x+2)");
    assert_int_equal(equation.order, 2);
    assert_part(equation.multiplier.re, "2  1 1");
    assert_part(equation.coefficients[2].re, "2  -1 -1");
    assert_true(gaussian_poly_is_zero(&equation.coefficients[1]));
    assert_part(equation.coefficients[0].re, "4  0 0 1/10 1/10");
    assert_part(equation.coefficients[0].im, "2  3 3");
    assert_part(equation.weight.re, "2  2 2");
    assert_part(equation.forcing.re, "1  1/2");
    assert_int_equal(equation.eigenvalue_place.offset, 26);
    assert_int_equal(equation.forcing_place.offset, 32);
    ode_equation_clear(&equation);
}

TEST(spellings_of_one_equation_agree)
{
    static const char *const cases[][2] = {
        {"y'' = xy", "f'' - x*f"},
        {"f''(x) + 2xf'(x) = f[x]", "f'' + 2*x*f' - f = 0"},
        {"x(x+1)^2 f\u2033 \u2212 x\u00B2f", "(x^3+2*x^2+x)*f'' - x^2*f"},
        {"((1-x^2)y')' + 6y", "(1-x^2)*f'' - 2*x*f' + 6*f"},
        {"(f/x)''", "x^2*f'' - 2*x*f' + 2*f"},
        {"f' + f/(x+i)", "(x+i)*f' + f"},
        {"f'/(x-i) + f/(x^2+1)", "(x+I)*f' + f"},
        {"f' + x^-2*f/2^-1", "x^2*f' + 2*f"},
        {"f''' + f' = f''' + complex(1,2)^2*f", "f' + (3-4i)*f"},
        {"(x^2-1)/(x-1)*f' + 0^0*f", "(x+1)*f' + f"},
        {"-f'' = (E - x^4)*f", "-f'' + x^4*f = Ef"},
        {"-1/2 f'' + x^2/2 f = E f", "-f''/2 + (x^2/2)*f = E*f"},
        {"1/2f'' + 1/2 x^2 f + 1 / 3 f'", "(f'' + x^2*f)/2 + f'/3"},
        {"f' - 5/(1+x^2) f + 1/x(xf)", "(1+x^2)*f' + (x^2-4)*f"},
        {"f^(4) = 2f^(1)(x) + f^(0)", "f'''' = 2f' + f"},
        {"y^(4) = t y", "f'''' = x*f"},
        {"x^(3) = t^2 x", "f''' = x^2*f"},
        {"s^(2) h = h^(3)", "x^2*f = f'''"},
        {"w^(3) = z^(2) w", "f''' = x^2*f"},
        {"ty'' + y' = 2ty", "x*f'' + f' = 2*x*f"},
        {"x'' + t(t+1)x = 1", "f'' + x*(x+1)*f = 1"},
        {"g'(k) = k g(k)", "f' = x*f"},
        {"f'(y) = y f(y)", "f' = x*f"},
        {"E'' + i z E = 0", "f'' + i*x*f"},
        {"I' + I = t", "f' + f = x"},
        {"f' = xi f", "f' = x*i*f"},
        {"psi' = xi psi", "f' = x*f"},
        {"-\u03C8\u2033 + \u03C1\u00B2\u03C8 = E\u03C8", "-f'' + x^2*f = E*f"},
        {"-psi'' + x^2psi = Epsi", "-f'' + x^2*f = E*f"},
        {"(u/r)'' = u", "(f/x)'' = f"},
        {"1/2 d^2y/dt^2 + t dy/dt = d\u2074y/dt\u2074", "f''/2 + x*f' = f''''"},
        {"d\u00B2 psi/d k\u00B2 = k psi", "f'' = x*f"},
    };
    for (size_t i = 0; i < COUNT(cases); i++) {
        ode_equation a = parsed(cases[i][0]), b = parsed(cases[i][1]);
        expect(a.order == b.order && equal(&a.weight, &b.weight) && equal(&a.forcing, &b.forcing),
               "%s", cases[i][0]);
        for (slong m = 0; m <= a.order; m++)
            expect(equal(&a.coefficients[m], &b.coefficients[m]), "%s, order %ld", cases[i][0], m);
        ode_equation_clear(&a);
        ode_equation_clear(&b);
    }
}

TEST(bad_equations_are_refused_with_a_place)
{
    static const char *const cases[][3] = {
        {"f'' + f*f' = 0", "f*f'", "not linear"},
        {"f'' + f^2", "f^2", "not linear"},
        {"f'' + sin(f)", "sin(f)", "not linear"},
        {"f' = x/f", "f", "not linear"},
        {"f' = exp(x)*f", "exp(x)", "rational functions"},
        {"f' = nu*f", "nu", "unknown name"},
        {"f'' + k^2 f", "k", "--variable k, or --var k=VALUE"},
        {"u' = g x u", "g", "--var g=VALUE"},
        {"u' = mu", "mu", "unknown name"},
        {"u' = pi u", "pi", "rational"},
        {"u' = v' + x", "v'", "only one unknown"},
        {"u' = V(t) u + t", "V(t)", "rational functions of t"},
        {"u' = u(t) + u(s)", "s", "the variable t"},
        {"d/dx f = f", "d", "df/dx"},
        {"d^2f/dx = f", "d", "df/dx"},
        {"f' = 1/2x f", "x", "(1/2)*x or 1/(2*x)"},
        {"f' = 1 / 2 x f", "x", "ambiguous"},
        {"f' = 1/(x+1)(x+2) f", "(x+2)", "ambiguous"},
        {"f' = 2^3x f", "x", "(2^3)*x or 2^(3*x)"},
        {"f' = [1 +/- 2]*f", "[1 +/- 2]", "exact"},
        {"f^(33)", "f^(33)", "order"},
        {"f^(1.5)", "f^(1.5)", "f^(4)"},
        {"f' = y", "y", "not both"},
        {"f' = f(2x)", "f(2x)", "at x"},
        {"f' = f()", "f()", "at x"},
        {"f' = complex()", "complex()", "complex(re, im)"},
        {"f/(x-x)", "(x-x)", "zero"},
        {"0^-1*f", "0^-1", "zero"},
        {"x^(1/2)*f", "(1/2)", "integer"},
        {"x^x*f", "x", "integer"},
        {"f'' = E*f'", "E*f'", "E*f"},
        {"f'' = E*E*f", "E*E", "E*f"},
        {"f'' = E", "E", "E*f"},
        {"x' + f", "x'", "prime"},
        {"[x]*f", "[x]", "lists"},
        {"f - f = x", "", "no term"},
        {"x^(10^9)*f", "x^(10^9)", "degree"},
        {"10^10^10*f", "10^10^10", "bits"},
        {"1e999999999*f", "1e999999999", "bits"},
        {"(f'''''''''''''''')'''''''''''''''''", "(f'''''''''''''''')'''''''''''''''''", "order"},
        {"f'/x^300 + f/(x+1)^300", "", "degree"},
    };
    for (size_t i = 0; i < COUNT(cases); i++) {
        const char *text = cases[i][0], *place = cases[i][1];
        ode_equation equation;
        ct_error error;
        expect(!ode_equation_parse(&equation, text, strlen(text), &error), "%s", text);
        expect(error.length == strlen(place) &&
                   memcmp(text + error.offset, place, error.length) == 0 &&
                   strstr(error.message, cases[i][2]) != NULL,
               "%s: %s at %zu+%zu", text, error.message, error.offset, error.length);
    }
}

TEST(a_long_sum_is_read)
{
    static char text[40002] = "f";
    for (size_t i = 0; i < 10000; i++)
        memcpy(text + 1 + 4 * i, "+xf'", 5);
    ode_equation equation = parsed(text);
    assert_part(equation.coefficients[1].re, "2  0 10000");
    ode_equation_clear(&equation);
}

TEST(an_eigenvalue_problem_finds_its_three_names)
{
    static const char *const cases[][4] = {
        {"-psi'' + x^2 psi = lambda psi", "psi", "x", "lambda"},
        {"-u'' + r^2 u = s u", "u", "r", "s"},
        {"e phi = -phi'' + p^2 phi", "phi", "p", "e"},
        {"-f'' + y^2 f = E f", "f", "y", "E"},
        {"-y'' + x^2 y = energy y", "y", "x", "energy"},
        {"-u'' + q^2u = mu u", "u", "q", "mu"},
        {"-R''(a) + a a R(a) = b R(a)", "R", "a", "b"},
        {"-\u03D5'' + \u03BE^2\u03D5 = \u03B5\u03D5", "\u03D5", "\u03BE", "\u03B5"},
    };
    ode_equation usual = parsed("-f'' + x^2*f = E*f");
    for (size_t i = 0; i < COUNT(cases); i++) {
        const char *const text = cases[i][0];
        ode_equation e;
        ct_error error;
        expect(ode_equation_parse_with(&e, text, strlen(text),
                                       &(ode_notation){.seeks_eigenvalue = true}, &error),
               "%s: %s", text, error.message);
        assert_string_equal(e.names.unknown, cases[i][1]);
        assert_string_equal(e.names.variable, cases[i][2]);
        assert_string_equal(e.names.eigenvalue, cases[i][3]);
        expect(fmpq_poly_degree(e.coefficients[0].re) == 2 && e.order == usual.order &&
                   equal(&e.weight, &usual.weight) == equal(e.coefficients, usual.coefficients),
               "%s", text);
        ode_equation_clear(&e);
    }
    ode_equation_clear(&usual);
}

TEST(random_words_are_read_or_refused_in_place)
{
    static const char *const pieces[] = {"d",   "d", "u", "x", "t",      "f",     "E",
                                         "psi", "'", "^", "2", "/",      "/d",    "(",
                                         ")",   " ", "+", "=", "\u00B2", "\u03BB"};
    for (long round = test_rounds(20000); round > 0; round--) {
        char text[64];
        size_t length = 0;
        for (long n = random_integer(1, 10); n > 0; n--)
            length += (size_t)sprintf(text + length, "%s", pieces[random_bits() % COUNT(pieces)]);
        const ode_notation notation = {.seeks_eigenvalue = round % 2};
        ode_equation e;
        ct_error error;
        if (!ode_equation_parse_with(&e, text, length, &notation, &error)) {
            expect(error.offset <= length, "%s", text);
            continue;
        }
        expect(strcmp(e.names.unknown, e.names.variable) != 0 &&
                   strcmp(e.names.unknown, e.names.eigenvalue) != 0,
               "%s", text);
        ode_equation_clear(&e);
    }
}
