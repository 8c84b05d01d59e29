/* The headline figures of Sakaguchi and Hayashi, each against its closed form. The equations carry
 * the paper's numbers. */
#include "gen/ode/solve/exact/exact.h"
#include "gen/ode/solve/section.h"
#include "tests/bench/bench.h"

#include ARB_HEADER(arb_hypgeom.h)
#include <flint/fmpq_vec.h>
#include <math.h>
#include <string.h>
#include <time.h>

typedef struct {
    const char *name, *text;
    slong weight;
    slong steepness; /* s, if the solution is exp(-(s x)^2 / 2); otherwise 0 */
} example;

static const example rational = {"(6)", "(9*x^2-6*x+5)*f'' + (90*x-30)*f' + 126*f = 0", 2, 0};
static const example weber = {"(7)", "f'' + (1-x^2)*f = 0", 2, 1};
static const example steep_weber = {"(9)", "(1/900)*f'' + (1-900*x^2)*f = 0", 6, 30};

typedef struct {
    double seconds;
    slong digits, size;
} outcome;

static void require(bool ok, const ct_error *error)
{
    if (!ok) {
        (void)fprintf(stderr, "ode solve: %s\n", error->message);
        abort();
    }
}

static void parse(ode_equation *equation, const example *e)
{
    ct_error error;
    require(ode_equation_parse(equation, e->text, strlen(e->text), &error), &error);
}

static double seconds_since(clock_t start)
{
    return (double)(clock() - start) / CLOCKS_PER_SEC;
}

static slong bits_for(slong digits)
{
    return (slong)((double)digits * log2(10)) + 512;
}

/* To how many digits pair[1] / pair[0] is `truth`. Overwrites the pair. */
static slong ratio_digits(arb_ptr pair, const arb_t truth, slong precision)
{
    arb_mul(pair, pair, truth, precision);
    arb_div(pair, pair + 1, pair, precision);
    arb_sub_ui(pair, pair, 1, precision);
    arf_t bound;
    arf_init(bound);
    arb_get_abs_ubound_arf(bound, pair, precision);
    const double bits = -(double)arf_abs_bound_lt_2exp_si(bound);
    arf_clear(bound);
    return (slong)(fmin(fmax(bits, 0), (double)precision) * log10(2));
}

/* The paper's two points: 1 and 2 for (6), and 0 and 1/s otherwise. */
static fmpq *points_init(const example *e)
{
    fmpq *const points = _fmpq_vec_init(2);
    fmpq_set_si(points, e->steepness == 0, 1);
    fmpq_set_si(points + 1, e->steepness == 0 ? 2 : 1, (ulong)FLINT_MAX(e->steepness, 1));
    return points;
}

static slong value_digits(const example *e, const spectral_expansion *f, slong precision)
{
    fmpq *const points = points_init(e);
    arb_ptr values = _arb_vec_init(3), truth = values + 2;
    for (slong i = 0; i < 2; i++)
        spectral_expansion_value(values + i, f, points + i, precision);
    if (e->steepness == 0) {
        arb_set_ui(truth, 10240);
        arb_div_ui(truth, truth, 707281, precision);
    } else {
        arb_const_e(truth, precision);
        arb_rsqrt(truth, truth, precision);
    }
    const slong digits = ratio_digits(values, truth, precision);
    _arb_vec_clear(values, 3);
    _fmpq_vec_clear(points, 2);
    return digits;
}

/* The automatic solver, with all its searching and its second run. */
static outcome fast_values(const example *e, slong digits)
{
    ode_equation equation;
    parse(&equation, e);
    fmpq *const points = points_init(e);
    const solve_options options = {
        .digits = digits, .weight = e->weight, .points = points, .point_count = 2};
    solve_result result;
    ct_error error = {.message = "the dimension is not 1"};
    const clock_t start = clock();
    require(solve_equation(&result, &equation, &options, &error) && result.dimension == 1, &error);
    const double seconds = seconds_since(start);
    const spectral_expansion *const f = &result.solutions->expansion;
    const outcome found = {seconds, value_digits(e, f, bits_for(digits)), f->length};
    solve_result_clear(&result);
    _fmpq_vec_clear(points, 2);
    ode_equation_clear(&equation);
    return found;
}

/* `ode solve --method exact`, which also stops when two runs agree. */
static outcome exact_values(const example *e, slong digits)
{
    ode_equation equation;
    parse(&equation, e);
    band_basis basis;
    band_basis_init(&basis);
    basis.weight = e->weight;
    const exact_options options = {.dimension = 1, .digits = digits};
    exact_solutions solutions;
    ct_error error;
    const clock_t start = clock();
    require(exact_solve(&solutions, &equation, &basis, &options, &error), &error);
    const double seconds = seconds_since(start);
    spectral_expansion f;
    exact_expansion_init(&f, &solutions, 0);
    const outcome found = {seconds, value_digits(e, &f, bits_for(2 * digits)), solutions.size};
    spectral_expansion_clear(&f);
    exact_solutions_clear(&solutions);
    band_basis_clear(&basis);
    ode_equation_clear(&equation);
    return found;
}

/* The mean of p(x^2) under the density proportional to exp(-(s x)^2 / 2). */
static void gaussian_mean(arb_t mean, const fmpz_poly_t p, slong s, slong precision)
{
    arb_zero(mean);
    for (slong j = fmpz_poly_degree(p); j >= 0; j--) {
        arb_mul_si(mean, mean, 2 * j + 1, precision);
        arb_div_si(mean, mean, s * s, precision);
        arb_add_fmpz(mean, mean, p->coeffs + j, precision);
    }
}

/* The mean of 1/(1+x^2) is sqrt(pi) r exp(r^2) erfc(r), with r = s / sqrt 2. */
static void lorentzian_mean(arb_t mean, slong s, slong precision)
{
    arb_t r, factor;
    arb_init(r);
    arb_init(factor);
    arb_set_d(r, (double)(s * s) / 2);
    arb_exp(mean, r, precision);
    arb_sqrt(r, r, precision);
    arb_mul(mean, mean, r, precision);
    arb_hypgeom_erfc(factor, r, precision);
    arb_mul(mean, mean, factor, precision);
    arb_const_sqrt_pi(factor, precision);
    arb_mul(mean, mean, factor, precision);
    arb_clear(r);
    arb_clear(factor);
}

/* For even k, the coefficients of the frequencies k + 1 and 1 are as the means of
 * Re (1+ix)^(k+1) / (1+x^2) and (1+x^2)^(k/2-1). This is f_k/f_0 but for its sign, and the first
 * such ratio that is irrational. */
static void true_coefficient_ratio(arb_t ratio, const example *e, slong precision)
{
    const slong k = e->weight;
    fmpz_poly_t p, divisor;
    fmpz_poly_init(p);
    fmpz_poly_init(divisor);
    fmpz_poly_set_str(divisor, "2  1 1");
    for (slong j = 0, term = 1; 2 * j <= k; j++) {
        fmpz_poly_set_coeff_si(p, j, term);
        term = -term * (k + 1 - 2 * j) * (k - 2 * j) / ((2 * j + 1) * (2 * j + 2));
    }
    fmpz_poly_div(p, p, divisor); /* the remainder is 2^k */
    arb_t mean;
    arb_init(mean);
    lorentzian_mean(ratio, e->steepness, precision);
    arb_mul_2exp_si(ratio, ratio, k);
    gaussian_mean(mean, p, e->steepness, precision);
    arb_add(ratio, ratio, mean, precision);
    fmpz_poly_pow(p, divisor, (ulong)(k / 2 - 1));
    gaussian_mean(mean, p, e->steepness, precision);
    arb_div(ratio, ratio, mean, precision);
    arb_clear(mean);
    fmpz_poly_clear(p);
    fmpz_poly_clear(divisor);
}

/* The first `count` entries of the near-null vector. Factored from the far end, the matrix gives
 * them by a few steps of back substitution, with no iteration. */
static void leading_entries(arb_ptr vector, slong count, const band_ldl *gram, slong precision)
{
    const slong last = gram->size - 1;
    band_ldl reversed;
    band_ldl_init(&reversed, gram->size, gram->width);
    for (slong i = 0; i <= last; i++)
        for (slong j = FLINT_MAX(i - gram->width, 0); j <= i; j++)
            arb_set(band_ldl_entry(&reversed, last - j, last - i), band_ldl_entry(gram, i, j));
    band_ldl_factor(&reversed, precision);
    arb_one(vector);
    for (slong i = 1; i < count; i++)
        for (slong j = FLINT_MAX(i - gram->width, 0); j < i; j++)
            arb_submul(vector + i, band_ldl_entry(&reversed, last - j, last - i), vector + j,
                       precision);
    band_ldl_clear(&reversed);
}

/* One factorisation in the paper's basis, since coefficients depend on the scale. The leading ones
 * are far more accurate than the values, which the automatic solver would wait for. */
static outcome fast_coefficients(const example *e, slong digits, slong size)
{
    const slong precision = bits_for(digits), count = e->weight / 2 + 1;
    ode_equation equation;
    parse(&equation, e);
    const solve_options options = {.digits = digits, .weight = e->weight};
    ct_error error;
    spectral_basis basis;
    spectral_basis_init(&basis, e->weight, SPECTRAL_EVEN);
    arb_ptr vector = _arb_vec_init(count + 1), truth = vector + count;
    const clock_t start = clock();
    solve_problem problem;
    solve_problem_init(&problem, &equation, false, &options, &error);
    section s;
    require(section_init(&s, &problem, &basis, size), &error);
    leading_entries(vector, count, &s.gram, precision);
    const double seconds = seconds_since(start);
    true_coefficient_ratio(truth, e, precision);
    arb_swap(vector + 1, vector + count - 1);
    const outcome found = {seconds, ratio_digits(vector, truth, precision), size};
    section_clear(&s);
    solve_problem_clear(&problem);
    _arb_vec_clear(vector, count + 1);
    spectral_basis_clear(&basis);
    ode_equation_clear(&equation);
    return found;
}

static void report(const example *e, const char *what, slong goal, outcome found)
{
    bench_remark("%s, %s: %ld correct digits from %ld terms in %.2f s; %ld %s", e->name, what,
                 (long)found.digits, (long)found.size, found.seconds, (long)goal,
                 found.digits >= goal ? "met" : "MISSED");
}

BENCH(ode_solve)
{
    enum { DIGITS = 500 };
    const outcome fast = fast_values(&steep_weber, DIGITS);
    const outcome exact = exact_values(&steep_weber, DIGITS);
    bench_row("ode solve, (9) to 500 digits", 1e9 * fast.seconds, "--method exact",
              1e9 * exact.seconds, 50);
    report(&steep_weber, "f(1/30)/f(0)", DIGITS, fast);
    report(&steep_weber, "the same, exact method", DIGITS, exact);
    report(&rational, "f(2)/f(1)", 1942, fast_values(&rational, 1942));
    report(&steep_weber, "f(1/30)/f(0)", 2599, fast_values(&steep_weber, 2599));
    report(&weber, "f_2/f_0", 340, fast_coefficients(&weber, 340, 6600));
    report(&steep_weber, "f_6/f_0", 8783, fast_coefficients(&steep_weber, 8783, 28000));
}
