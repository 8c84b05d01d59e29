#include "gen/ode/solve/exact/exact.h"

#include "gen/ode/solve/exact/recurrence.h"
#include "gen/ode/solve/exact/run.h"

#include <math.h>

/* In the units of estimated_work: for a size that was asked for, and for doubling. */
#define MAX_WORK 4e14
#define MAX_DOUBLING_WORK 1e13
#define MAX_BITS 0x1p35

enum { FIRST_SIZE = 48, FAST_DIGITS = 40, MAX_WEIGHT = 128 };

/* The Gram matrix takes l^2 products for each coefficient, and the reduction about l^4 in all. */
static double estimated_work(const band_matrix *matrix, slong size)
{
    const double band = (double)(matrix->count - 1), bits = exact_entry_bits(matrix, size);
    return band * band * ((double)size + 8 * band * band) * bits * sqrt(bits);
}

static bool is_within(const band_matrix *matrix, slong size, double work)
{
    const double numbers = 2 * (double)(matrix->count - 1) * (double)size;
    return size <= EXACT_MAX_SIZE && estimated_work(matrix, size) <= work &&
           numbers * exact_entry_bits(matrix, size) <= MAX_BITS;
}

/* The digits to which one vector agrees with its projection: the sum of the differences, which
 * bounds them at every point, against the norm. */
static slong row_agreement(const acb_mat_t vectors, const acb_mat_t projections, slong row,
                           slong precision)
{
    mag_t difference, norm, term;
    mag_init(difference);
    mag_init(norm);
    mag_init(term);
    for (slong n = 0; n < acb_mat_ncols(vectors); n++) {
        acb_ptr entry = acb_mat_entry(projections, row, n);
        acb_sub(entry, entry, acb_mat_entry(vectors, row, n), precision);
        acb_get_mag(term, entry);
        mag_add(difference, difference, term);
        acb_get_mag(term, acb_mat_entry(vectors, row, n));
        mag_addmul(norm, term, term);
    }
    mag_sqrt(norm, norm);
    mag_div(difference, difference, norm);
    const double bits = fmin(-mag_get_d_log2_approx(difference) - 1, (double)precision);
    mag_clear(difference);
    mag_clear(norm);
    mag_clear(term);
    return (slong)(fmax(bits, 0) * log10(2));
}

/* How well the span of the shorter vectors holds the longer ones, up to `digits`. */
static slong agreement(const exact_vectors *shorter, const exact_vectors *longer, slong digits)
{
    const slong count = exact_count(longer);
    const slong precision = 4 * FLINT_MIN(digits, 4 * exact_length(longer)) + 64;
    acb_mat_t rounded, span, vectors, gram, weights, projections;
    exact_approximate(rounded, shorter, precision);
    exact_approximate(vectors, longer, precision);
    acb_mat_init(span, count, exact_length(longer));
    acb_mat_init(projections, count, exact_length(longer));
    for (slong i = 0; i < count; i++)
        _acb_vec_set(acb_mat_entry(span, i, 0), acb_mat_entry(rounded, i, 0),
                     exact_length(shorter));
    exact_inner_products(gram, span, span, precision);
    exact_inner_products(weights, vectors, span, precision);
    /* Any weights give a vector of the span, so they need no bounds. */
    if (!acb_mat_approx_inv(gram, gram, precision))
        digits = 0;
    acb_mat_mul_classical(weights, weights, gram, precision);
    acb_mat_mul_classical(projections, weights, span, precision);
    for (slong i = 0; i < count && digits > 0; i++) {
        const slong agreed = row_agreement(vectors, projections, i, precision);
        digits = FLINT_MIN(digits, agreed);
    }
    acb_mat_clear(rounded);
    acb_mat_clear(span);
    acb_mat_clear(vectors);
    acb_mat_clear(gram);
    acb_mat_clear(weights);
    acb_mat_clear(projections);
    return digits;
}

/* Replaces the solutions by those at a larger size, unless that run fails. */
static bool advance(exact_solutions *s, const exact_problem *problem, slong size, ct_error *error)
{
    exact_vectors next;
    if (!exact_run(&next, problem, size, error))
        return false;
    if (s->size > 0) {
        s->digits = agreement(&s->vectors, &next, problem->options->digits);
        exact_vectors_clear(&s->vectors);
    }
    s->vectors = next;
    s->size = size;
    s->length = exact_length(&next);
    return true;
}

static bool solve_at_size(exact_solutions *s, const exact_problem *problem, slong size,
                          ct_error *error)
{
    /* Without the run at half the size there is still an answer, though no digit is claimed. */
    if (size / 2 >= exact_least_size(problem))
        advance(s, problem, size / 2, error);
    if (advance(s, problem, size, error))
        return true;
    if (s->size > 0)
        exact_vectors_clear(&s->vectors);
    return false;
}

/* 0 at the work limit. Where digits come fast and the last run should have them all, a slightly
 * larger one is enough to confirm it. */
static slong next_size(const exact_solutions *s, const exact_problem *problem)
{
    const bool near = s->digits >= FAST_DIGITS && 3 * s->digits >= 2 * problem->options->digits;
    const slong size = near ? s->size + s->size / 4 : 2 * s->size;
    return is_within(problem->matrix, size, (near ? 4 : 1) * MAX_DOUBLING_WORK) ? size : 0;
}

static bool solve_by_doubling(exact_solutions *s, const exact_problem *problem, slong size,
                              ct_error *error)
{
    while (size > 0 && advance(s, problem, size, error) && s->digits < problem->options->digits)
        size = next_size(s, problem);
    return s->size > 0;
}

static bool solve(exact_solutions *s, const exact_problem *problem, ct_error *error)
{
    const band_matrix *const matrix = problem->matrix;
    const slong least = exact_least_size(problem), asked = problem->options->size;
    const slong size = asked != 0 ? asked : FLINT_MAX(2 * least, FIRST_SIZE);
    if (matrix->count - 1 > EXACT_MAX_BANDWIDTH)
        return ct_fail(error, "the half-bandwidth is %ld, and the exact method takes at most %d",
                       (long)matrix->count - 1, EXACT_MAX_BANDWIDTH);
    if (labs(matrix->weight) > MAX_WEIGHT)
        return ct_fail(error, "the exact method takes a weight of at most %d", MAX_WEIGHT);
    if (size < least || size > EXACT_MAX_SIZE)
        return ct_fail(error, "the exact method needs a size from %ld to %d for this equation",
                       (long)least, EXACT_MAX_SIZE);
    if (!is_within(matrix, size, asked != 0 ? MAX_WORK : MAX_DOUBLING_WORK))
        return ct_fail(error, "size %ld is past the exact method's work limit for this equation",
                       (long)size);
    return asked != 0 ? solve_at_size(s, problem, size, error)
                      : solve_by_doubling(s, problem, size, error);
}

/* Doubles the scale until the leading coefficient, which has few zeros, has none at u = +-i. */
static bool regular_matrix_init(band_matrix *matrix, const ode_equation *equation,
                                band_basis *basis, ct_error *error)
{
    while (band_matrix_init(matrix, equation, basis, error)) {
        if (exact_can_recur(matrix))
            return true;
        band_matrix_clear(matrix);
        fmpz_mul_ui(fmpq_numref(basis->scale), fmpq_numref(basis->scale), 2);
        _fmpq_canonicalise(fmpq_numref(basis->scale), fmpq_denref(basis->scale));
    }
    return false;
}

static bool is_real(const ode_equation *equation)
{
    for (slong m = 0; m <= equation->order; m++)
        if (!gaussian_poly_is_real(&equation->coefficients[m]))
            return false;
    return true;
}

bool exact_solve(exact_solutions *solutions, const ode_equation *equation, const band_basis *basis,
                 const exact_options *options, ct_error *error)
{
    if (equation->order < 1)
        return ct_fail(error, "the exact method needs an equation with a derivative");
    if (options->dimension < 1)
        return ct_fail(error, "the exact method needs a dimension of at least 1");
    if (fmpq_sgn(basis->scale) <= 0)
        return ct_fail(error, "the scale must be positive");
    *solutions = (exact_solutions){.dimension = options->dimension};
    band_basis_init(&solutions->basis);
    solutions->basis.weight = basis->weight;
    fmpq_set(solutions->basis.scale, basis->scale);
    fmpq_set(solutions->basis.shift, basis->shift);
    band_matrix matrix;
    bool ok = regular_matrix_init(&matrix, equation, &solutions->basis, error);
    if (ok) {
        const exact_problem problem = {&matrix, options, is_real(equation)};
        ok = solve(solutions, &problem, error);
        band_matrix_clear(&matrix);
    }
    if (!ok)
        band_basis_clear(&solutions->basis);
    return ok;
}

void exact_solutions_clear(exact_solutions *solutions)
{
    band_basis_clear(&solutions->basis);
    exact_vectors_clear(&solutions->vectors);
}
