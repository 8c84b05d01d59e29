#include "tests/gen/ode/ivp/fixture.h"

#include <string.h>

#include ARB_HEADER(acb_hypgeom.h)

enum { MAX_POINTS = 12 };

typedef void oracle(acb_t y, const acb_t x, slong prec);

static void gaussian(acb_t y, const acb_t x, slong prec)
{
    acb_sqr(y, x, prec);
    acb_div_si(y, y, -2, prec);
    acb_exp(y, y, prec);
}

static void bessel(acb_t y, slong order, const acb_t x, slong prec)
{
    acb_set_si(y, order);
    acb_hypgeom_bessel_j(y, y, x, prec);
}

static void bessel_0(acb_t y, const acb_t x, slong prec)
{
    bessel(y, 0, x, prec);
}

static void bessel_1(acb_t y, const acb_t x, slong prec)
{
    bessel(y, 1, x, prec);
}

static void bessel_2(acb_t y, const acb_t x, slong prec)
{
    bessel(y, 2, x, prec);
}

static void kummer(acb_t y, const acb_t x, slong prec)
{
    acb_ptr p = _acb_vec_init(2);
    acb_set_d_d(p, 0.25, 1);
    acb_set_d(p + 1, -2.5);
    acb_hypgeom_m(y, p, p + 1, x, 0, prec);
    _acb_vec_clear(p, 2);
}

static void legendre(acb_t y, const acb_t x, slong prec)
{
    acb_ptr p = _acb_vec_init(2);
    acb_set_d(p, 0.5);
    acb_hypgeom_legendre_p(y, p, p + 1, x, 0, prec);
    _acb_vec_clear(p, 2);
}

static void tenfold_pole(acb_t y, const acb_t x, slong prec)
{
    acb_sqr(y, x, prec);
    acb_add_si(y, y, 1, prec);
    acb_pow_si(y, y, -9, prec);
}

static void expect_digits(const acb_t value, const acb_t truth, slong digits, const char *label)
{
    slong accuracy = acb_rel_accuracy_bits(value);
    expect(acb_overlaps(value, truth), "%s: wrong", label);
    expect((double)accuracy > (double)digits * 3.3219281 + 4, "%s: %ld bits", label, accuracy);
    expect(acb_is_exact(value) || acb_rel_accuracy_bits(truth) > accuracy, "%s: weak oracle",
           label);
}

/* Returns the number of points, or 0 on an error. */
static slong solve(acb_ptr values, acb_ptr points, fixture *f, const char *at, slong digits)
{
    ivp_target targets[MAX_POINTS] = {0};
    slong count = 0;
    for (; *at; count++) {
        gaussian_init(&targets[count].exact);
        at = read_point(&targets[count].exact, at);
        gaussian_get_acb(points + count, &targets[count].exact, 8 * digits + 9000);
    }
    bool ok = ivp_values(values, &f->problem, targets, count, 0, digits, &f->error);
    for (slong i = 0; i < count; i++)
        gaussian_clear(&targets[i].exact);
    return ok ? count : 0;
}

static void check(const char *equation, const char *start, const char *initial, const char *at,
                  slong digits, oracle *truth)
{
    fixture f;
    fixture_init(&f, equation, start, initial);
    acb_ptr values = _acb_vec_init(MAX_POINTS + 1), points = _acb_vec_init(MAX_POINTS);
    slong count = solve(values, points, &f, at, digits);
    expect(count > 0, "%s: %s", equation, f.error.message);
    for (slong i = 0; i < count; i++) {
        truth(values + count, points + i, acb_bits(values + i) + 4 * digits + 500);
        expect_digits(values + i, values + count, digits, equation);
    }
    _acb_vec_clear(values, MAX_POINTS + 1);
    _acb_vec_clear(points, MAX_POINTS);
    fixture_clear(&f);
}

TEST(decaying_solutions_keep_their_digits)
{
    check("f'' + (1-x^2)*f = 0", "0", "1 0", "6 -20 0 40 1/3 6 3:4 -1", 38, gaussian);
    check("f' + x*f = 0", "0", "1", "100 1e-500", 20, gaussian);
}

TEST(paths_pass_singular_points_on_the_right_side)
{
    check("f' = 1/(1+x^2)", "0", "0", "1e-20:2 -1e-20:2 1/3:-7 0:0.999999 1e30", 30, acb_atan);
    check("x*f'' + f' = 0", "1", "0 1", "-1:1e-9 -1:-1e-9 1e-40", 30, acb_log);
    check("(1+x^2)^10*f' = -18*x", "0", "1", "3 1/4:2", 20, tenfold_pole);
}

TEST(regular_singular_starts)
{
    const char *at = "50 -7/3 1e-30 2:-9";
    check("x*f'' + f' + x*f = 0", "0", "1 0", at, 40, bessel_0);
    check("x^2*f'' + x*f' + (x^2-1)*f = 0", "0", "0 1/2", at, 40, bessel_1);
    check("x^2*f'' + x*f' + (x^2-4)*f = 0", "0", "0 0 1/4", at, 40, bessel_2);
    check("x*f'' + 2*f' + x*f = 0", "0", "1 0 -1/3", at, 40, acb_sinc);
    check("x*f'' + (-5/2-x)*f' - (1/4+i)*f = 0", "0", "1", at, 40, kummer);
    check("(1-x^2)*f'' - 2*x*f' + 3/4*f = 0", "1", "1", "-0.99 5 -3:1", 40, legendre);
}

TEST(high_precision)
{
    check("f'' + (1-x^2)*f = 0", "0", "1 0", "1 1/3:1/2", 10000, gaussian);
    check("f' = 1/(1+x^2)", "0", "0", "1:1/7", 2000, acb_atan);
    check("x*f'' + f' + x*f = 0", "0", "1", "3.14159265358979323846264338327950288419716939937511",
          2000, bessel_0);
}

static long random_terms[5];

/* exp(a x) (1 + x/(b + c i))^(d/2) + e x, whose principal branch is the straight continuation. */
static void random_solution(acb_t y, const acb_t x, slong prec)
{
    const long *c = random_terms;
    acb_t t;
    acb_init(t);
    acb_set_si_si(t, c[1], c[2]);
    acb_div(t, x, t, prec);
    acb_add_si(t, t, 1, prec);
    acb_sqrt(t, t, prec);
    acb_pow_si(t, t, c[3], prec);
    acb_mul_si(y, x, c[0], prec);
    acb_exp(y, y, prec);
    acb_mul(y, y, t, prec);
    acb_addmul_si(y, x, c[4], prec);
    acb_clear(t);
}

/* With g = f - e x and u = g'/g, the equation is g'' - (u' + u^2) g + v (g' - u g) = 0. */
TEST(random_equations_with_known_solutions)
{
    for (long round = test_rounds(40); round > 0; round--) {
        long *c = random_terms;
        for (size_t i = 0; i < COUNT(random_terms); i++)
            c[i] = random_integer(-4, 4);
        c[1] = 2 * c[1] + 1;
        char pole[40], u[100], text[700], initial[100], at[100];
        snprintf(pole, sizeof pole, "(x+(%ld)+(%ld)*i)", c[1], c[2]);
        snprintf(u, sizeof u, "(%ld+(%ld)/2/%s)", c[0], c[3], pole);
        snprintf(text, sizeof text,
                 "f'' - (%s^2-(%ld)/2/%s^2)*(f-(%ld)*x) + (%ld+x)*(f'-(%ld)-%s*(f-(%ld)*x)) = 0", u,
                 c[3], pole, c[4], random_integer(-9, 9), c[4], u, c[4]);
        long norm = 2 * (c[1] * c[1] + c[2] * c[2]);
        snprintf(initial, sizeof initial, "1 %ld/%ld:%ld/%ld", (c[0] + c[4]) * norm + c[3] * c[1],
                 norm, -c[3] * c[2], norm);
        snprintf(at, sizeof at, "%ld/101:%ld/103 -5/7", random_integer(-900, 900),
                 random_integer(1, 100) * random_integer(1, 5) * (round % 2 ? 1 : -1));
        check(text, "0", initial, at, random_integer(1, 60), random_solution);
    }
}

static bool pi(acb_ptr value, slong prec, const void *context, ct_error *error)
{
    (void)context;
    (void)error;
    acb_const_pi(value, prec);
    return true;
}

static bool root_two(acb_ptr value, slong prec, const void *context, ct_error *error)
{
    (void)error;
    acb_set_si(value, 2);
    acb_sqrt(value, value, prec);
    acb_mul(value, value, context, prec);
    return true;
}

TEST(a_ball_as_target_with_derivatives_and_zeros)
{
    fixture f;
    fixture_init(&f, "f'' + f = 0", "0", "0 1");
    ivp_target target = {.ball = pi};
    acb_ptr y = _acb_vec_init(6);
    expect(ivp_values(y, &f.problem, &target, 1, 5, 500, &f.error), "%s", f.error.message);
    for (slong d = 0; d < 6; d++) {
        arb_srcptr re = acb_realref(y + d);
        expect(acb_is_real(y + d) && arb_contains_si(re, d % 2 ? d % 4 - 2 : 0), "%ld", d);
        expect(mag_cmp_2exp_si(arb_radref(re), d % 2 ? -1665 : -3322) < 0, "%ld is wide", d);
    }
    _acb_vec_clear(y, 6);
    fixture_clear(&f);
}

TEST(a_ball_on_or_behind_a_singular_point_is_refused)
{
    fixture f;
    fixture_init(&f, "(x^2-2)*(x-1-i)*f' = f", "0", "1");
    acb_ptr v = _acb_vec_init(2);
    ivp_target target = {.ball = root_two, .context = v + 1};
    for (slong im = 0; im < 2; im++) {
        acb_set_si_si(v + 1, 1, im);
        expect(!ivp_values(v, &f.problem, &target, 1, 0, 10, &f.error), "accepted");
        expect(strstr(f.error.message, im ? "x = 1+i" : "x = 1.41421356"), "%s", f.error.message);
    }
    _acb_vec_clear(v, 2);
    fixture_clear(&f);
}

TEST(errors_name_their_cause)
{
    static const char *const cases[][4] = {
        {"(3*x-1)*(x-2)*f' = f", "1", "5", "x = 1/3"},
        {"(x-2)^3*f' = f", "1", "2", "x = 2"},
        {"(x^2-2)*f' = f", "1", "-2", "x = -1.4142135623731"},
        {"(1+4*x^2)*f' = f", "1", "0:-3", "x = -1/2*i"},
        {"x^2*f' = f", "0", "1", "irregular"},
        {"x*f' = 1", "0", "1", "inconsistent"},
        {"x^2*f' + x*f = 1", "0", "1", "no power series"},
        {"x*f'' + f' + x*f = 0", "1 1", "1", "initial value 2"},
        {"x^2*f'' + x*f' + (x^2-4)*f = 0", "0 0", "1", "needs 3"},
        {"f'' = f", "1", "1", "needs 2"},
        {"f'' = E*f", "1 0", "1", "eigenvalue"},
        {"(1-x)^2*f' = f", "1", "0.999999999999", "work limit"},
        {"f'' + f = 0", "1 0", "1e9", "work limit"},
        {"f'' + (1-x^2)*f = 0", "1 0", "-1e9", "work limit"},
    };
    acb_ptr v = _acb_vec_init(2);
    for (size_t i = 0; i < COUNT(cases); i++) {
        fixture f;
        fixture_init(&f, cases[i][0], "0", cases[i][1]);
        expect(!solve(v, v + 1, &f, cases[i][2], 20), "%s was solved", cases[i][0]);
        expect(strstr(f.error.message, cases[i][3]), "%s: %s", cases[i][0], f.error.message);
        fixture_clear(&f);
    }
    _acb_vec_clear(v, 2);
}
