#include "tests/gen/ode/ivp/fixture.h"

#include "gen/ode/ivp/series.h"
#include "gen/ode/ivp/step.h"

#include <math.h>

enum { PREC = 200, TERMS = 400 };

/* The sum of |a(n)| [n]_d radius^(n-d) over count <= n < TERMS, from below. */
static void true_tail(mag_t sum, acb_srcptr a, slong count, const mag_t radius, slong d)
{
    mag_t term, power;
    mag_init(term);
    mag_init(power);
    mag_zero(sum);
    for (slong n = count; n < TERMS; n++) {
        acb_get_mag_lower(term, a + n);
        mag_pow_ui_lower(power, radius, (ulong)(n - d));
        mag_mul_lower(term, term, power);
        for (slong i = 0; i < d; i++)
            mag_mul_ui_lower(term, term, (ulong)(n - i));
        mag_add_lower(sum, sum, term);
    }
    mag_clear(term);
    mag_clear(power);
}

/* Checks each derivative's bound, and returns the worst ratio to the truth up to the order. */
static double check_tails(const char *equation, const char *initial, slong count, double size)
{
    fixture f;
    ivp_solution s;
    fixture_init(&f, equation, "0", initial);
    expect(ivp_solution_init(&s, &f.problem, 1000, &f.error), "%s", f.error.message);
    acb_ptr a = _acb_vec_init(TERMS);
    mag_ptr v = _mag_vec_init(3), radius = v, bound = v + 1, truth = v + 2;
    mag_set_d(radius, size);
    ivp_solution_expand(a, NULL, NULL, &s, TERMS, radius);
    double worst = 0;
    for (slong d = 0; d <= f.equation.order + 2; d++) {
        ivp_solution_tail(bound, &s, a, count, radius, d);
        true_tail(truth, a, count, radius, d);
        expect(mag_cmp(truth, bound) <= 0, "%s: %ld terms, radius %g, derivative %ld", equation,
               count, size, d);
        if (d <= f.equation.order)
            worst = fmax(worst, mag_get_d(bound) / mag_get_d(truth));
    }
    _acb_vec_clear(a, TERMS);
    _mag_vec_clear(v, 3);
    ivp_solution_clear(&s);
    fixture_clear(&f);
    return worst;
}

/* Within a factor of 2, so that half of any of these bounds would be wrong. */
TEST(tail_bounds_are_sharp)
{
    static const struct {
        const char *equation, *initial;
        slong count;
        double radius;
    } cases[] = {
        {"f' = f", "1", 10, 1},
        {"f' = f", "1", 40, 30},
        {"(1-x)*f' = f", "1", 20, 0.75},
        {"f'' = x*f", "1 1", 30, 2},
        {"f' = x^20", "0", 21, 0.5},
        {"f' = i*f", "1:1", 12, 2},
        {"x*f'' + f' + x*f = 0", "1", 20, 3},
    };
    for (size_t i = 0; i < COUNT(cases); i++) {
        double ratio =
            check_tails(cases[i].equation, cases[i].initial, cases[i].count, cases[i].radius);
        expect(ratio < 1.9, "%s: %g times too large", cases[i].equation, ratio);
    }
}

TEST(tail_bounds_hold_for_random_equations)
{
    for (long round = test_rounds(100); round > 0; round--) {
        long c[8];
        for (size_t i = 0; i < COUNT(c); i++)
            c[i] = random_integer(-5, 5);
        char text[200];
        if (round % 2)
            snprintf(text, sizeof text,
                     "(3+(%ld)*x+(%ld)*i*x^2)^2*f'' + (%ld+(%ld)*x^3)*f' + (%ld+(%ld)*x)*f = "
                     "(%ld)*x^%ld",
                     c[0], c[1], c[2], c[3], c[4], c[5], c[6], c[7] + 5);
        else
            snprintf(text, sizeof text, "x*(2+(%ld)*x)*f'' + (%ld+(%ld)*i+x)*f' + (%ld)*f = x^%ld",
                     c[0], 6 * c[1] + 1, c[2], c[3], c[4] + 5);
        check_tails(text, round % 2 ? "1 -2" : "1", random_integer(2, 40),
                    random_uniform(0.01, 0.6));
    }
}

/* With a coarse goal the tails are nearly the whole radius, in plain sums and in split ones. */
TEST(sums_include_their_tails)
{
    fixture f;
    ivp_recurrence recurrence;
    fixture_init(&f, "f'' = 100*f", "0", "");
    expect(ivp_recurrence_init(&recurrence, &f.equation, &f.problem.start, &f.error), "ordinary");
    acb_mat_t seeds, sums;
    acb_ptr truth = _acb_vec_init(2);
    acb_mat_init(seeds, 1, 2);
    acb_mat_init(sums, 1, 2);
    acb_mat_one(seeds);
    for (slong goal = 4; goal < 3000; goal *= 3) {
        double work = 0;
        slong prec = goal < 100 ? PREC : 6000;
        expect(ivp_series_sum(sums, &recurrence, seeds, goal, prec, &work, 1e9), "converges");
        acb_set_si(truth, 10);
        acb_sinh_cosh(truth + 1, truth, truth, 2 * prec);
        acb_mul_si(truth + 1, truth + 1, 10, 2 * prec);
        for (slong d = 0; d < 2; d++)
            expect(acb_contains(acb_mat_entry(sums, 0, d), truth + d), "goal %ld", goal);
    }
    acb_mat_clear(seeds);
    acb_mat_clear(sums);
    _acb_vec_clear(truth, 2);
    ivp_recurrence_clear(&recurrence);
    fixture_clear(&f);
}

/* Plain balls would lose more than a thousand bits on the way. */
TEST(many_short_steps_lose_few_bits)
{
    fixture f;
    ivp_solution s, copy;
    gaussian_number x;
    acb_t truth;
    fixture_init(&f, "f'' + 10000*f = 0", "0", "1/3 0");
    gaussian_init(&x);
    acb_init(truth);
    expect(ivp_solution_init(&s, &f.problem, PREC, &f.error), "%s", f.error.message);
    for (slong i = 1; i <= 2560; i++) {
        fmpq_set_si(x.re, i, 256);
        expect(ivp_solution_walk(&s, &x, &f.error), "%s", f.error.message);
    }
    ivp_solution_init_copy(&copy, &s);
    ivp_solution_clear(&s);
    acb_set_si(truth, 1000);
    acb_cos(truth, truth, PREC + 100);
    acb_div_si(truth, truth, 3, PREC + 100);
    expect(acb_contains(copy.seeds, truth) && acb_is_real(copy.seeds), "cos(1000) / 3");
    expect(acb_rel_accuracy_bits(copy.seeds) > PREC - 30, "%ld", acb_rel_accuracy_bits(copy.seeds));
    ivp_solution_clear(&copy);
    gaussian_clear(&x);
    acb_clear(truth);
    fixture_clear(&f);
}

TEST(singular_points_are_listed_once)
{
    fixture f;
    fixture_init(&f, "(x-2*i)^3*(x^2-2)*f' = f", "0", "1");
    slong count;
    acb_ptr points = ivp_singular_points(&count, &f.equation, PREC);
    expect(count == 3 && arb_contains_si(acb_imagref(points + 2), 2), "%ld points", count);
    _acb_vec_clear(points, count);
    fixture_clear(&f);
}
