#include "gen/tables/rational/rational.h"
#include "runtime/tables/rational/rational.h"
#include "tests/support/environment.h"
#include "tests/support/harness.h"
#include "tests/support/oracle.h"

#include ARB_HEADER(acb_poly.h)

enum { MOST_TERMS = 14 };

typedef struct {
    gaussian_poly *exact; /* P and Q */
    ct_rational_term terms[2][MOST_TERMS];
    ct_rational table;
} sample;

static void tabulate(sample *s)
{
    for (int side = 0; side < 2; side++)
        for (slong k = 0; k < MOST_TERMS; k++)
            s->terms[side][k] = rational_term(&s->exact[side], k);
    s->table = (ct_rational){CT_RATIONAL_FORMAT,
                             gaussian_poly_is_real(s->exact) && gaussian_poly_is_real(s->exact + 1),
                             (size_t)FLINT_MAX(gaussian_poly_degree(s->exact), 0),
                             (size_t)gaussian_poly_degree(s->exact + 1),
                             s->terms[0],
                             s->terms[1]};
}

static void set_text(sample *s, const char *p, const char *q)
{
    s->exact = gaussian_poly_vec_init(2);
    fmpq_poly_set_str(s->exact[0].re, p);
    fmpq_poly_set_str(s->exact[1].re, q);
    tabulate(s);
}

/* The coefficient of x^k is near 2^(k growth). */
static void random_poly(fmpq_poly_t p, long growth)
{
    fmpq_t c;
    fmpq_init(c);
    for (slong k = random_integer(0, MOST_TERMS - 1); k >= 0; k--) {
        fmpq_set_si(c, k == 0 ? 50 : random_integer(-99, 99), (ulong)random_integer(1, 99));
        (growth < 0 ? fmpq_div_2exp : fmpq_mul_2exp)(c, c, (ulong)(k * labs(growth)));
        fmpq_poly_set_coeff_fmpq(p, k, c);
    }
    fmpq_clear(c);
}

/* Returns the exponent of the arguments that matter. */
static int set_random(sample *s, bool real)
{
    const long growth = random_integer(0, 2) == 0 ? random_integer(-900, 900) : 0;
    s->exact = gaussian_poly_vec_init(2);
    for (int side = 0; side < 2; side++) {
        random_poly(s->exact[side].re, growth);
        if (!real)
            random_poly(s->exact[side].im, growth);
    }
    tabulate(s);
    return (int)-growth;
}

static bool holds_exact_value(ct_interval y, const sample *s, double x)
{
    fmpq_t at, p, q;
    arf_t point;
    fmpq_init(at), fmpq_init(p), fmpq_init(q), arf_init(point);
    arf_set_d(point, x);
    arf_get_fmpq(at, point);
    fmpq_poly_evaluate_fmpq(p, s->exact[0].re, at);
    fmpq_poly_evaluate_fmpq(q, s->exact[1].re, at);
    bool holds = !interval_is_bounded(y);
    if (!fmpq_is_zero(q)) {
        fmpq_div(p, p, q);
        holds = interval_holds_rational(y, p);
    }
    fmpq_clear(at), fmpq_clear(p), fmpq_clear(q), arf_clear(point);
    return holds;
}

static bool holds_at_member(ct_disc w, const sample *s, ct_disc z)
{
    acb_ptr v = _acb_vec_init(3);
    acb_poly_t p;
    acb_poly_init(p);
    random_in_disc(v + 2, z);
    for (int side = 0; side < 2; side++) {
        acb_poly_set2_fmpq_poly(p, s->exact[side].re, s->exact[side].im, 600);
        acb_poly_evaluate(v + side, p, v + 2, 600);
    }
    acb_div(v, v, v + 1, 600);
    const bool holds = disc_holds(w, v);
    acb_poly_clear(p);
    _acb_vec_clear(v, 3);
    return holds;
}

TEST(intervals_hold_the_exact_values)
{
    for (long round = test_rounds(300); round > 0; round--) {
        sample s;
        const int scale = set_random(&s, true);
        const double near = random_scaled(scale - 5, scale + 3);
        const ct_interval x = round % 4 == 0 ? random_interval() : random_interval_near(near);
        const ct_interval y = (round % 3 ? ct_rational_eval : rational_eval)(&s.table, x);
        for (int i = 0; i < 5; i++)
            expect(holds_exact_value(y, &s, random_in_interval(x)), "%s gave %s", show_interval(x),
                   show_interval(y));
        const ct_interval point = ct_rational_eval(&s.table, interval_point(near));
        expect(holds_exact_value(point, &s, near) && interval_ulps(point) <= 2, "%a gave %s", near,
               show_interval(point));
        gaussian_poly_vec_clear(s.exact, 2);
    }
}

TEST(discs_hold_the_values)
{
    for (long round = test_rounds(200); round > 0; round--) {
        sample s;
        const int scale = set_random(&s, round % 2);
        ct_disc z = random_disc_near(random_scaled(-5, 2), random_scaled(-5, 2));
        z.exponent = scale;
        const ct_disc w = (round % 3 ? ct_rational_eval_disc : rational_eval_disc)(&s.table, z);
        for (int i = 0; i < 8; i++)
            expect(holds_at_member(w, &s, z), "%s gave %s", show_disc(z), show_disc(w));
        expect(w.holomorphic == (z.holomorphic && ct_disc_is_bounded(w)), "%s", show_disc(w));
        expect(z.rad > 0 || disc_bits(w) > 51, "%s gave %s", show_disc(z), show_disc(w));
        gaussian_poly_vec_clear(s.exact, 2);
    }
}

TEST(wide_intervals_are_close_to_the_range)
{
    static const struct {
        const char *p, *q;
        ct_interval x, range;
    } cases[] = {
        {"1  1", "3  1 0 1", {-INFINITY, INFINITY}, {0, 1}},
        {"2  0 1", "3  1 0 1", {-1e300, 1e300}, {-0.5, 0.5}},
        {"2  1 2", "2  1 1", {0, INFINITY}, {1, 2}},
        {"1  1", "2  1 -1", {-1, 1 - 0x1p-40}, {0.5, 0x1p40}},
        {"1  1", "5  1 -4 6 -4 1", {0, 0.875}, {1, 4096}},
        {"0", "1  1", {-3, 5}, {0, 0}},
    };
    for (size_t i = 0; i < COUNT(cases); i++) {
        sample s;
        set_text(&s, cases[i].p, cases[i].q);
        const ct_interval y = ct_rational_eval(&s.table, cases[i].x), range = cases[i].range;
        expect(ct_interval_subset(range, y) && y.hi - y.lo <= 1.04 * (range.hi - range.lo),
               "case %zu gave %s", i, show_interval(y));
        gaussian_poly_vec_clear(s.exact, 2);
    }
}

TEST(the_radii_of_coefficients_count_in_full)
{
    const ct_rational_term p = {.re = 3, .rad = 1}, q = {.re = 2, .rad = 1};
    const ct_rational table = {CT_RATIONAL_FORMAT, true, 0, 0, &p, &q};
    const ct_interval y = ct_rational_eval(&table, interval_point(1));
    const ct_disc w = ct_rational_eval_disc(&table, ct_disc_make(0, 1, 0));
    expect(ct_interval_contains(y, 4) && y.hi < 4.01, "%s", show_interval(y));
    expect(ct_interval_contains(ct_disc_real(w), 4) && w.rad < 4, "%s", show_disc(w));
}

TEST(poles_and_bad_input_give_nothing)
{
    sample s;
    set_text(&s, "1  1", "3  1 -6 9");
    const ct_interval nothing[] = {{0, 1}, {-INFINITY, INFINITY}, {NAN, 0}};
    for (size_t i = 0; i < COUNT(nothing); i++)
        expect(ct_rational_eval(&s.table, nothing[i]).hi == INFINITY, "case %zu", i);
    expect(interval_is_empty(ct_rational_eval(&s.table, interval_empty())), "empty");
    expect(!ct_rational_eval_disc(&s.table, ct_disc_make(0, 0, 0.34)).holomorphic, "a pole");
    expect(!ct_rational_eval_disc(&s.table, ct_disc_make(NAN, 0, 0)).holomorphic, "NaN");
    const ct_disc z = ct_disc_make(0, 0, 0.25), w = ct_rational_eval_disc(&s.table, z);
    expect(w.holomorphic && w.re + w.rad >= 16 && w.rad < 25, "%s", show_disc(w));
    for (int number = 0; number < ENVIRONMENTS; number++) {
        environment_enter(number);
        const ct_interval y = ct_rational_eval(&s.table, interval_point(0.1));
        expect(environment_leave(number) && holds_exact_value(y, &s, 0.1), "mode %d", number);
    }
    s.table.format++;
    expect(!interval_is_bounded(ct_rational_eval(&s.table, interval_point(0))), "format");
    expect(!ct_disc_is_bounded(ct_rational_eval_disc(&s.table, z)), "format");
    gaussian_poly_vec_clear(s.exact, 2);
}
