/* The examples and tables are Sakaguchi and Hayashi's. The oracles are closed forms. */
#include "gen/ode/solve/exact/recurrence.h"
#include "tests/support/harness.h"

#include ARB_HEADER(arb_hypgeom.h)
#include <flint/fmpq_vec.h>
#include <string.h>

enum { BITS = 1000 };

static const char rational[] = "(9*x^2-6*x+5)*f'' + (90*x-30)*f' + 126*f = 0";
static const char weber[] = "f'' + (1-x^2)*f = 0";

static bool try_solve(exact_solutions *s, const char *text, slong weight, slong scale,
                      exact_options options, ct_error *error)
{
    ode_equation equation;
    expect(ode_equation_parse(&equation, text, strlen(text), error), "%s", error->message);
    band_basis basis;
    band_basis_init(&basis);
    basis.weight = weight;
    fmpq_set_si(basis.scale, scale, 1);
    const bool ok = exact_solve(s, &equation, &basis, &options, error);
    band_basis_clear(&basis);
    ode_equation_clear(&equation);
    return ok;
}

static void solve(exact_solutions *s, const char *text, slong weight, slong scale,
                  exact_options options)
{
    ct_error error;
    expect(try_solve(s, text, weight, scale, options, &error), "%s: %s", text, error.message);
}

/* The two terms of one frequency nearly cancel, and only the first is too large for a word. */
TEST(a_coefficient_that_cancels_is_canonical)
{
    exact_solutions s = {.dimension = 1, .length = 2};
    band_basis_init(&s.basis);
    s.basis.weight = 0;
    exact_vectors_init(&s.vectors, 1, 2);
    fmpz_set_si(exact_im(&s.vectors, 0, 0), COEFF_MAX + 1);
    fmpz_set_si(exact_im(&s.vectors, 0, 1), COEFF_MAX);
    spectral_expansion f;
    exact_expansion_init(&f, &s, 0);
    expect(fmpz_is_pm1(f.coefficients + spectral_index(&f.basis, 1, false)), "not 1 or -1");
    spectral_expansion_clear(&f);
    exact_solutions_clear(&s);
}

static void expect_digits(const arb_t x, const arb_t truth, slong digits)
{
    arb_t error;
    arb_init(error);
    arb_sub(error, x, truth, BITS);
    arb_div(error, error, truth, BITS);
    mag_t bound;
    mag_init(bound);
    arb_get_mag(bound, error);
    const double found = -0.30103 * mag_get_d_log2_approx(bound);
    expect(found >= (double)digits, "%.1f digits, not %ld", found, (long)digits);
    mag_clear(bound);
    arb_clear(error);
}

static void expect_decimal(const arb_t x, const char *decimal, slong digits)
{
    arb_t truth;
    arb_init(truth);
    arb_set_str(truth, decimal, BITS);
    expect_digits(x, truth, digits);
    arb_clear(truth);
}

static void coefficient_ratio(acb_t ratio, const exact_vectors *v, slong n)
{
    acb_t first;
    acb_init(first);
    acb_set_fmpz_fmpz(first, exact_re(v, 0, 0), exact_im(v, 0, 0));
    acb_set_fmpz_fmpz(ratio, exact_re(v, 0, n), exact_im(v, 0, n));
    acb_div(ratio, ratio, first, BITS);
    acb_clear(first);
}

static void value(arb_t result, const exact_solutions *s, slong which, slong x)
{
    spectral_expansion f;
    exact_expansion_init(&f, s, which);
    fmpq_t point;
    fmpq_init(point);
    fmpq_set_si(point, x, 1);
    spectral_expansion_value(result, &f, point, BITS);
    fmpq_clear(point);
    spectral_expansion_clear(&f);
}

/* f(b) / f(a) = exp(exponent) numerator / denominator */
static void expect_ratio(const exact_solutions *s, slong a, slong b, double exponent,
                         slong numerator, slong denominator, slong digits)
{
    arb_ptr v = _arb_vec_init(3);
    value(v, s, 0, a);
    value(v + 1, s, 0, b);
    arb_div(v, v + 1, v, BITS);
    arb_set_d(v + 2, exponent);
    arb_exp(v + 2, v + 2, BITS);
    arb_mul_si(v + 2, v + 2, numerator, BITS);
    arb_div_si(v + 2, v + 2, denominator, BITS);
    expect_digits(v, v + 2, digits);
    _arb_vec_clear(v, 3);
}

TEST(the_rational_example_is_exact_at_size_48_by_either_reduction)
{
    for (int phases = 0; phases < 2; phases++) {
        exact_solutions s;
        solve(&s, rational, 2, 1,
              (exact_options){1, 48, 10, EXACT_CUT_A, phases ? EXACT_TWO_PHASES : EXACT_LLL});
        /* 28561 f_2 + (42251 + 41166i) f_0 = 0 */
        const slong factors[2][2] = {{42251, 41166}, {28561, 0}};
        exact_vectors term, sum;
        exact_vectors_init(&term, 1, 1);
        exact_vectors_init(&sum, 1, 1);
        for (slong i = 0; i < 2; i++) {
            fmpz_set(exact_re(&term, 0, 0), exact_re(&s.vectors, 0, 2 * i));
            fmpz_set(exact_im(&term, 0, 0), exact_im(&s.vectors, 0, 2 * i));
            exact_add_multiple(&sum, 0, &term, 0, &factors[i][0], &factors[i][1]);
        }
        expect(!fmpz_is_zero(exact_re(&term, 0, 0)), "f_2 is imaginary");
        expect(fmpz_mat_is_zero(sum.re) && fmpz_mat_is_zero(sum.im), "reduction %d", phases);
        exact_vectors_clear(&term);
        exact_vectors_clear(&sum);
        exact_solutions_clear(&s);
    }
}

/* The leading coefficients are exact, so the recurrence carries them on without diverging. */
TEST(table_5_follows_from_the_solution_at_size_48)
{
    static const char *const table[][2] = {{"-2.84538929863e-271", "-9.83514249870e-272"},
                                           {"5.40708023241e-550", "-7.83428979204e-549"},
                                           {"8.49092503337e-827", "-1.66804004343e-827"},
                                           {"2.95369741917e-1105", "6.01269219021e-1105"}};
    exact_solutions s;
    solve(&s, rational, 2, 1, (exact_options){1, 48, 10, EXACT_CUT_A, EXACT_LLL});
    ode_equation equation;
    band_matrix matrix;
    ct_error error;
    expect(ode_equation_parse(&equation, rational, strlen(rational), &error) &&
               band_matrix_init(&matrix, &equation, &s.basis, &error),
           "%s", error.message);
    exact_extend(&s.vectors, &matrix, 4001);
    acb_ptr f = _acb_vec_init(2), unit = f + 1;
    coefficient_ratio(unit, &s.vectors, 2);
    arb_inv(acb_realref(unit), acb_realref(unit), BITS);
    expect_decimal(acb_realref(unit), "-0.675984000378", 11);
    for (slong i = 0; i < 4; i++) {
        coefficient_ratio(f, &s.vectors, 1000 * (i + 1));
        acb_mul_arb(f, f, acb_realref(unit), BITS);
        expect_decimal(acb_realref(f), table[i][0], 11);
        expect_decimal(acb_imagref(f), table[i][1], 11);
    }
    _acb_vec_clear(f, 2);
    band_matrix_clear(&matrix);
    ode_equation_clear(&equation);
    exact_solutions_clear(&s);
}

TEST(the_rational_example_has_195_digits_at_size_1000)
{
    exact_solutions s;
    solve(&s, rational, 2, 1, (exact_options){1, 1000, 300, EXACT_CUT_A, EXACT_LLL});
    expect_ratio(&s, 1, 2, 0, 10240, 707281, 195);
    expect(s.digits > 90 && s.digits < 195, "%ld digits", (long)s.digits);
    exact_solutions_clear(&s);
}

/* 3 - 2 sqrt(2 pi e) erfc(1/sqrt 2) */
static void table_6_limit(arb_t limit)
{
    arb_t x;
    arb_init(x);
    arb_const_pi(x, BITS);
    arb_const_e(limit, BITS);
    arb_mul(limit, limit, x, BITS);
    arb_mul_ui(limit, limit, 8, BITS);
    arb_sqrt(limit, limit, BITS);
    arb_rsqrt_ui(x, 2, BITS);
    arb_hypgeom_erfc(x, x, BITS);
    arb_mul(x, x, limit, BITS);
    arb_set_ui(limit, 3);
    arb_sub(limit, limit, x, BITS);
    arb_clear(x);
}

TEST(the_weber_ratio_tends_to_the_limit_of_table_6)
{
    static const slong digits_at[][2] = {{100, 10}, {200, 18}, {300, 25}, {1000, 50}};
    acb_ptr ratio = _acb_vec_init(2);
    arb_ptr limit = acb_realref(ratio + 1);
    table_6_limit(limit);
    expect_decimal(limit, "0.3772818303248061138245150770767548664028706", 42);
    for (size_t i = 0; i < COUNT(digits_at); i++) {
        exact_solutions s;
        solve(&s, weber, 2, 1, (exact_options){1, digits_at[i][0], 10, EXACT_CUT_B, EXACT_LLL});
        coefficient_ratio(ratio, &s.vectors, 2);
        expect_digits(acb_realref(ratio), limit, digits_at[i][1]);
        exact_solutions_clear(&s);
    }
    _acb_vec_clear(ratio, 2);
}

/* f(2) = -3 exp(-2) f(0) + 4 exp(-3/2) f(1) */
static void expect_relation(const exact_solutions *s, slong which, slong digits)
{
    arb_ptr f = _arb_vec_init(5), factor = f + 3, sum = f + 4;
    for (slong x = 0; x < 3; x++)
        value(f + x, s, which, x);
    for (slong x = 0; x < 2; x++) {
        arb_set_d(factor, x == 0 ? -2 : -1.5);
        arb_exp(factor, factor, BITS);
        arb_mul_si(factor, factor, x == 0 ? -3 : 4, BITS);
        arb_addmul(sum, factor, f + x, BITS);
    }
    expect_digits(sum, f + 2, digits);
    _arb_vec_clear(f, 5);
}

TEST(the_two_dimensional_example_gives_two_orthogonal_solutions)
{
    exact_solutions s;
    solve(&s, "f'''' + (6-2*x^2)*f'' - 4*x*f' + (x^4-6*x^2+3)*f = 0", 0, 10,
          (exact_options){2, 500, 100, EXACT_CUT_B, EXACT_LLL});
    expect_relation(&s, 0, 65);
    expect_relation(&s, 1, 65);
    expect(s.digits > 25 && s.digits < 65, "%ld digits", (long)s.digits);
    acb_mat_t rounded, gram;
    exact_approximate(rounded, &s.vectors, BITS);
    exact_inner_products(gram, rounded, rounded, BITS);
    acb_ptr determinant = acb_mat_entry(rounded, 0, 0), diagonal = acb_mat_entry(rounded, 0, 1);
    acb_mat_det(determinant, gram, BITS);
    acb_mat_diag_prod(diagonal, gram, BITS);
    expect_digits(acb_realref(determinant), acb_realref(diagonal), 30);
    acb_mat_clear(rounded);
    acb_mat_clear(gram);
    exact_solutions_clear(&s);
}

/* The even solution is analytic and the odd one is not, so their tails differ greatly. */
TEST(a_smooth_solution_does_not_hide_a_rough_one)
{
    exact_solutions s;
    solve(&s, "x^2*f'' + x*f' + (-810000*x^4 + 19800*x^2 - 16)*f = 0", 0, 1,
          (exact_options){2, 1300, 10, EXACT_CUT_B, EXACT_LLL});
    expect(s.digits >= 2, "%ld digits", (long)s.digits);
    exact_solutions_clear(&s);
}

TEST(doubling_reaches_the_digits_at_every_weight_and_off_centre)
{
    for (slong weight = -2; weight <= 3; weight++) {
        exact_solutions s;
        solve(&s, "f' + (x-1)*f = 0", weight, 4, (exact_options){.dimension = 1, .digits = 25});
        expect(s.digits == 25, "%ld digits at weight %ld", (long)s.digits, (long)weight);
        expect_ratio(&s, 0, 3, -1.5, 1, 1, 25);
        exact_solutions_clear(&s);
    }
}

TEST(a_complex_equation_keeps_its_complex_solution)
{
    exact_solutions s;
    solve(&s, "(x+2*i)*f' + f = 0", 0, 1, (exact_options){.dimension = 1, .digits = 20});
    /* 1/(x+2i) has the coefficients 3^-t for t >= 0, and t(0,n) = -1, 0, -2, 1, ... */
    fmpq *const parts = _fmpq_vec_init(4);
    exact_coefficient(parts, parts + 1, &s, 0, 1);
    exact_coefficient(parts + 2, parts + 3, &s, 0, 3);
    expect(!fmpq_is_zero(parts) || !fmpq_is_zero(parts + 1), "zero");
    for (slong i = 0; i < 2; i++) {
        fmpq_mul_si(parts + 2 + i, parts + 2 + i, 3);
        expect(fmpq_equal(parts + i, parts + 2 + i), "part %ld", (long)i);
    }
    _fmpq_vec_clear(parts, 4);
    exact_solutions_clear(&s);
}

TEST(a_leading_coefficient_that_vanishes_at_i_is_rescaled)
{
    exact_solutions s;
    solve(&s, "(x^2+1)*f' + (2*x^3+4*x)*f = 0", 0, 1,
          (exact_options){.dimension = 1, .digits = 15});
    expect(!fmpq_is_one(s.basis.scale) && s.digits == 15, "%ld digits", (long)s.digits);
    expect_ratio(&s, 0, 1, -1, 1, 2, 15);
    exact_solutions_clear(&s);
}

TEST(no_digits_are_claimed_where_there_is_no_solution)
{
    exact_solutions s;
    solve(&s, "f'' + (2-x^2)*f = 0", 0, 1, (exact_options){1, 400, 10, EXACT_CUT_B, EXACT_LLL});
    expect(s.digits == 0, "%ld digits", (long)s.digits);
    exact_solutions_clear(&s);
}

TEST(coefficients_are_exact_and_the_largest_part_is_1)
{
    exact_solutions s;
    solve(&s, "(x^2+4)*f' + 2*x*f = 0", 0, 1, (exact_options){.dimension = 1, .digits = 10});
    static const slong denominators[] = {1, -1, 3, -3, 9, -9};
    fmpq *const parts = _fmpq_vec_init(2);
    for (slong n = 0; n < (slong)COUNT(denominators); n++) {
        exact_coefficient(parts, parts + 1, &s, 0, n);
        fmpq_mul_si(parts + 1, parts + 1, denominators[n]);
        expect(fmpq_is_zero(parts) && fmpq_is_one(parts + 1), "coefficient %ld", (long)n);
    }
    _fmpq_vec_clear(parts, 2);
    exact_solutions_clear(&s);
}

TEST(what_is_out_of_reach_is_refused)
{
    static const struct {
        const char *equation, *message;
        slong weight, dimension, size;
    } cases[] = {{weber, "size from", 0, 1, 5},
                 {weber, "size from", 0, 1, EXACT_MAX_SIZE + 1},
                 {weber, "at least 1", 0, 0, 0},
                 {weber, "fewer than 30", 0, 30, 0},
                 {weber, "weight of at most", 1000, 1, 0},
                 {"f' + x^99*f = 0", "half-bandwidth", 0, 1, 0},
                 {"f' + 10^900*x*f = 0", "work limit", 0, 1, 9000},
                 {"f' + x*f = 1", "homogeneous", 0, 1, 0}};
    for (size_t i = 0; i < COUNT(cases); i++) {
        exact_solutions s;
        ct_error error = {0};
        const exact_options options = {cases[i].dimension, cases[i].size, 9, EXACT_CUT_B,
                                       EXACT_LLL};
        expect(!try_solve(&s, cases[i].equation, cases[i].weight, 1, options, &error) &&
                   strstr(error.message, cases[i].message) != NULL,
               "case %zu: %s", i, error.message);
    }
}
