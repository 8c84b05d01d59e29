#include "gen/series/differential/fit.h"

#include <flint/arith.h>
#include <flint/fmpz_mat.h>
#include <flint/fmpz_vec.h>
#include <flint/ulong_extras.h>

enum { CONFIRMING_TERMS = 3 };

static slong unknowns(const da_shape *shape)
{
    slong count = 0;
    for (slong k = 0; k <= shape->order; k++)
        count += shape->q[k] + 1;
    return count;
}

slong da_terms_needed(const da_shape *shape, const da_problem *problem)
{
    return unknowns(shape) + shape->p - (problem->bias != NULL);
}

/* The terms that a fit uses, free of the denominators of later ones. */
static void init_head(fmpq_poly_t head, const da_shape *shape, const da_problem *problem)
{
    fmpq_poly_init(head);
    fmpq_poly_set_trunc(head, problem->series, da_terms_needed(shape, problem));
}

/* Lifting takes about n * words steps of n^2 products, each of `words` words. */
double da_work(const da_shape *shape, const da_problem *problem)
{
    fmpq_poly_t head;
    init_head(head, shape, problem);
    const double n = (double)unknowns(shape);
    double bits = (double)labs(_fmpz_vec_max_bits(head->coeffs, head->length));
    fmpq_poly_clear(head);
    if (problem->bias)
        bits += (double)fmpq_height_bits(problem->bias);
    const double words = 1 + bits / FLINT_BITS;
    return n * n * n * words * words;
}

void da_equation_init(da_equation *equation)
{
    *equation = (da_equation){0};
    for (slong k = 0; k <= DA_MAX_ORDER; k++)
        fmpz_poly_init(equation->q[k]);
    fmpz_poly_init(equation->p);
}

void da_equation_clear(da_equation *equation)
{
    for (slong k = 0; k <= DA_MAX_ORDER; k++)
        fmpz_poly_clear(equation->q[k]);
    fmpz_poly_clear(equation->p);
}

/* The last row says that the highest Q, whose coefficients come last, vanishes at the point. */
static void add_bias(fmpz_mat_t system, slong degree, const fmpq_t point)
{
    fmpz_t power;
    fmpz_init(power);
    for (slong j = 0; j <= degree; j++) {
        fmpz *const entry = fmpz_mat_entry(system, system->r - 1, system->c - 1 - degree + j);
        fmpz_pow_ui(entry, fmpq_numref(point), (ulong)j);
        fmpz_pow_ui(power, fmpq_denref(point), (ulong)(degree - j));
        fmpz_mul(entry, entry, power);
    }
    fmpz_clear(power);
}

/* A row for each power of x above the degree of P; columns by rising k, then by rising power. */
static void fill_system(fmpz_mat_t system, const da_shape *shape, const da_problem *problem)
{
    fmpq_poly_t head;
    init_head(head, shape, problem);
    for (slong row = 0; row < system->r - (problem->bias != NULL); row++)
        for (slong k = 0, column = 0; k <= shape->order; k++)
            for (slong j = 0; j <= shape->q[k]; j++, column++) {
                const slong n = shape->p + 1 + row - j;
                if (n >= 0 && n < head->length)
                    fmpz_mul_ui(fmpz_mat_entry(system, row, column), head->coeffs + n,
                                n_pow((ulong)n, (ulong)k));
            }
    fmpq_poly_clear(head);
    if (problem->bias)
        add_bias(system, shape->q[shape->order], problem->bias);
}

/* FLINT's first null vector belongs to the first free column, so it ends earliest. */
static void solve(da_equation *equation, const da_shape *shape, const da_problem *problem)
{
    const slong count = unknowns(shape);
    fmpz_mat_t system, basis;
    fmpz_mat_init(system, count - 1, count);
    fmpz_mat_init(basis, count, count);
    fill_system(system, shape, problem);
    equation->unique = fmpz_mat_nullspace(basis, system) == 1;
    fmpz_t content;
    fmpz_init(content);
    for (slong i = 0; i < count; i++)
        fmpz_gcd(content, content, fmpz_mat_entry(basis, i, 0));
    for (slong k = 0, i = 0; k <= DA_MAX_ORDER; k++) {
        fmpz_poly_zero(equation->q[k]);
        for (slong j = 0; k <= shape->order && j <= shape->q[k]; j++)
            fmpz_poly_set_coeff_fmpz(equation->q[k], j, fmpz_mat_entry(basis, i++, 0));
        fmpz_poly_scalar_divexact_fmpz(equation->q[k], equation->q[k], content);
        if (!fmpz_poly_is_zero(equation->q[k]))
            equation->shape.order = k;
    }
    fmpz_clear(content);
    fmpz_mat_clear(system);
    fmpz_mat_clear(basis);
}

/* The first `terms` terms of the left side, applied to the numerator of the series. */
static void left_side(fmpz_poly_t sum, const da_equation *equation, const da_problem *problem,
                      slong terms)
{
    fmpz_poly_t f, product;
    fmpz_poly_init(f);
    fmpz_poly_init(product);
    fmpq_poly_get_numerator(f, problem->series);
    fmpz_poly_truncate(f, terms);
    fmpz_poly_zero(sum);
    for (slong k = 0; k <= equation->shape.order; k++) {
        fmpz_poly_mullow(product, equation->q[k], f, terms);
        fmpz_poly_add(sum, sum, product);
        fmpz_poly_derivative(f, f);
        fmpz_poly_shift_left(f, f, 1);
    }
    fmpz_poly_clear(f);
    fmpz_poly_clear(product);
}

static slong valuation(const fmpz_poly_t p, slong if_zero)
{
    for (slong n = 0; n < p->length; n++)
        if (!fmpz_is_zero(p->coeffs + n))
            return n;
    return if_zero;
}

/* Cancels the common factor, and makes the lowest coefficient of the highest Q positive. */
static void reduce(da_equation *equation)
{
    const slong order = equation->shape.order;
    fmpz_poly_t common;
    fmpz_poly_init(common);
    fmpz_poly_set(common, equation->p);
    for (slong k = 0; k <= order; k++)
        fmpz_poly_gcd(common, common, equation->q[k]);
    if (fmpz_sgn(common->coeffs + valuation(common, 0)) !=
        fmpz_sgn(equation->q[order]->coeffs + valuation(equation->q[order], 0)))
        fmpz_poly_neg(common, common);
    for (slong k = 0; k <= order; k++) {
        fmpz_poly_div(equation->q[k], equation->q[k], common);
        equation->shape.q[k] = fmpz_poly_degree(equation->q[k]);
    }
    fmpz_poly_div(equation->p, equation->p, common);
    equation->shape.p = fmpz_poly_degree(equation->p);
    fmpz_poly_clear(common);
}

static slong count_matched(const da_equation *equation, const da_problem *problem, slong terms)
{
    fmpz_poly_t residual;
    fmpz_poly_init(residual);
    left_side(residual, equation, problem, terms);
    fmpz_poly_scalar_submul_fmpz(residual, equation->p, problem->series->den);
    const slong matched = valuation(residual, terms);
    fmpz_poly_clear(residual);
    return matched;
}

/* Leading zeros, and the gaps of a series in a power of x, confirm nothing. */
static bool is_confirmed(const da_equation *equation, const da_problem *problem)
{
    const fmpz_poly_struct f = {.coeffs = problem->series->coeffs,
                                .length = problem->series->length};
    const slong first = valuation(&f, 0);
    ulong gap = 0;
    for (slong n = first + 1; n < f.length; n++)
        if (!fmpz_is_zero(f.coeffs + n))
            gap = n_gcd((ulong)(n - first), gap);
    const slong stride = FLINT_MAX((slong)gap, 1);
    slong freedom = (FLINT_MAX(equation->shape.p - first, -1) + stride) / stride - 1;
    for (slong k = 0; k <= equation->shape.order; k++)
        freedom += (equation->shape.q[k] + stride) / stride;
    return (equation->matched - first + stride - 1) / stride >= freedom + CONFIRMING_TERMS;
}

bool da_fit(da_equation *equation, const da_shape *shape, const da_problem *problem)
{
    solve(equation, shape, problem);
    const slong order = equation->shape.order, needed = da_terms_needed(shape, problem);
    fmpz_poly_zero(equation->p);
    if (shape->p != DA_HOMOGENEOUS)
        left_side(equation->p, equation, problem, shape->p + 1);
    for (slong k = 0; k <= order; k++)
        fmpz_poly_scalar_mul_fmpz(equation->q[k], equation->q[k], problem->series->den);
    reduce(equation);
    /* Most fits fail at the next term, so a long series is multiplied out only by doubling. */
    slong terms = needed + 1;
    do {
        equation->matched = count_matched(equation, problem, FLINT_MIN(terms, problem->length));
        terms *= 2;
    } while (equation->matched == terms / 2 && equation->matched < problem->length);
    equation->exact = equation->matched == problem->length && is_confirmed(equation, problem);
    /* The customary normalisation is Q(0) = 1 for the highest Q. */
    return equation->exact ||
           (equation->matched >= needed && valuation(equation->q[order], 0) == 0);
}

static void add_polynomial(buffer *out, const fmpz_poly_t p)
{
    char *const text = fmpz_poly_get_str_pretty(p, "x");
    buffer_add(out, text);
    flint_free(text);
}

/* (x d/dx)^k is the sum of S(k, j) x^j (d/dx)^j, with Stirling numbers of the second kind. */
void da_add_equation(buffer *out, const da_equation *equation)
{
    fmpz_poly_t coefficient;
    fmpz_t stirling;
    fmpz_poly_init(coefficient);
    fmpz_init(stirling);
    for (slong j = equation->shape.order; j >= 0; j--) {
        fmpz_poly_zero(coefficient);
        for (slong k = j; k <= equation->shape.order; k++) {
            arith_stirling_number_2(stirling, (ulong)k, (ulong)j);
            fmpz_poly_scalar_addmul_fmpz(coefficient, equation->q[k], stirling);
        }
        if (fmpz_poly_is_zero(coefficient))
            continue;
        fmpz_poly_shift_left(coefficient, coefficient, j);
        buffer_add(out, j == equation->shape.order ? "(" : " + (");
        add_polynomial(out, coefficient);
        buffer_printf(out, ")*f%.*s", (int)j, "'''");
    }
    buffer_add(out, " = ");
    add_polynomial(out, equation->p);
    fmpz_poly_clear(coefficient);
    fmpz_clear(stirling);
}
