#include "gen/ode/solve/exact/run.h"

#include "gen/ode/solve/exact/recurrence.h"
#include "gen/ode/solve/exact/reduce.h"
#include "gen/ode/solve/exact/select.h"

#include <flint/fmpz_vec.h>

/* The weight grows by this factor from each frequency to the next, between K and J. */
enum { WEIGHT_STEP = 100000000 };

typedef struct {
    slong last_kept, last_rising; /* K and J */
} cut_points;

static cut_points find_cut(const exact_problem *problem, slong size)
{
    const slong n = size - 1, k = problem->matrix->weight;
    if (problem->options->cut == EXACT_CUT_A)
        return (cut_points){2 * (3 * n / 8) + k, 2 * (7 * n / 16) + k};
    return (cut_points){2 * (7 * (n - k) / 16) + k, 2 * (15 * (n - k) / 32) + k};
}

/* A vector with a small tail can outweigh, in the plain norm, one with a large tail by the whole
 * range of the weights, and a reduced vector may be a sum of the two. */
static slong guide_precision(cut_points cut)
{
    return 256 + (slong)FLINT_BIT_COUNT(WEIGHT_STEP) * (cut.last_rising - cut.last_kept);
}

slong exact_least_size(const exact_problem *problem)
{
    const slong k = labs(problem->matrix->weight), band = problem->matrix->count - 1;
    return 2 + (problem->options->cut == EXACT_CUT_A ? 4 * k + 2 * band : 2 * k + 4 * band);
}

/* Adds weight * v_i[n] conj(v_j[n]), for from <= n < to, to the lower triangle of `gram`. */
static void add_products(exact_vectors *gram, const exact_vectors *v, slong from, slong to,
                         const fmpz_t weight)
{
    fmpz_t re, im;
    fmpz_init(re);
    fmpz_init(im);
    for (slong i = 0; i < exact_count(v); i++)
        for (slong j = 0; j <= i; j++) {
            fmpz_zero(re);
            fmpz_zero(im);
            for (slong n = from; n < to; n++) {
                fmpz_addmul(re, exact_re(v, i, n), exact_re(v, j, n));
                fmpz_addmul(re, exact_im(v, i, n), exact_im(v, j, n));
                if (j == i)
                    continue;
                fmpz_addmul(im, exact_im(v, i, n), exact_re(v, j, n));
                fmpz_submul(im, exact_re(v, i, n), exact_im(v, j, n));
            }
            fmpz_addmul(exact_re(gram, i, j), re, weight);
            fmpz_addmul(exact_im(gram, i, j), im, weight);
        }
    fmpz_clear(re);
    fmpz_clear(im);
}

/* The Gram matrix of v_1..v_d, iv_1..iv_d under the real part of the inner product. */
static void real_form_init(fmpz_mat_t result, const exact_vectors *gram)
{
    const slong d = exact_count(gram);
    fmpz_mat_init(result, 2 * d, 2 * d);
    for (slong i = 0; i < d; i++)
        for (slong j = 0; j < d; j++) {
            const slong row = FLINT_MAX(i, j), column = FLINT_MIN(i, j);
            fmpz_set(fmpz_mat_entry(result, i, j), exact_re(gram, row, column));
            fmpz_set(fmpz_mat_entry(result, i + d, j + d), exact_re(gram, row, column));
            fmpz_mul_si(fmpz_mat_entry(result, i, j + d), exact_im(gram, row, column),
                        i > j ? 1 : -1);
            fmpz_neg(fmpz_mat_entry(result, i + d, j), fmpz_mat_entry(result, i, j + d));
        }
}

/* K and J have the parity of k, so each begins a pair of opposite frequencies. */
static void grams_init(fmpz_mat_t plain, fmpz_mat_t weighted, const exact_vectors *space,
                       cut_points cut)
{
    exact_vectors gram;
    exact_vectors_init(&gram, exact_count(space), exact_count(space));
    fmpz_t weight;
    fmpz_init_set_ui(weight, 1);
    add_products(&gram, space, 0, cut.last_kept + 1, weight);
    real_form_init(plain, &gram);
    for (slong n = cut.last_kept + 1; n < exact_length(space); n++) {
        if ((n - cut.last_kept) % 2 == 0 && n <= cut.last_rising)
            fmpz_mul_ui(weight, weight, WEIGHT_STEP);
        add_products(&gram, space, n, n + 1, weight);
    }
    real_form_init(weighted, &gram);
    fmpz_clear(weight);
    exact_vectors_clear(&gram);
}

/* The complex inner products, under `plain`, of the vectors that the rows of `change` name. */
static void changed_gram_init(acb_mat_t result, const fmpz_mat_t plain, const fmpz_mat_t change,
                              slong precision)
{
    const slong order = fmpz_mat_nrows(plain), d = order / 2;
    fmpz_mat_t left, right, turned;
    fmpz_mat_init(left, order, order);
    fmpz_mat_init(right, order, order);
    fmpz_mat_init(turned, order, order);
    fmpz_mat_mul_classical(left, change, plain);
    fmpz_mat_transpose(right, change);
    for (slong i = 0; i < d; i++) {
        _fmpz_vec_neg(fmpz_mat_entry(turned, i, 0), fmpz_mat_entry(right, i + d, 0), order);
        _fmpz_vec_set(fmpz_mat_entry(turned, i + d, 0), fmpz_mat_entry(right, i, 0), order);
    }
    exact_vectors gram;
    exact_vectors_init(&gram, order, order);
    fmpz_mat_mul_classical(gram.re, left, right);
    fmpz_mat_mul_classical(gram.im, left, turned);
    exact_approximate(result, &gram, precision);
    exact_vectors_clear(&gram);
    fmpz_mat_clear(left);
    fmpz_mat_clear(right);
    fmpz_mat_clear(turned);
}

/* Fills `solutions` with the reduced vectors of least weighted norm against their plain norm. */
static bool combine_best(exact_vectors *solutions, const exact_vectors *space,
                         const fmpz_mat_t plain, const fmpz_mat_t weighted, const fmpz_mat_t change,
                         slong precision)
{
    const slong d = exact_count(space), count = exact_count(solutions);
    acb_mat_t gram;
    changed_gram_init(gram, plain, change, precision);
    fmpz *const costs = _fmpz_vec_init(2 * d);
    for (slong i = 0; i < 2 * d; i++)
        fmpz_set(costs + i, fmpz_mat_entry(weighted, i, i));
    slong *const chosen = flint_malloc((size_t)count * sizeof *chosen);
    const bool found = exact_choose(chosen, count, gram, costs, precision);
    for (slong i = 0; found && i < count; i++)
        for (slong j = 0; j < d; j++)
            exact_add_multiple(solutions, i, space, j, fmpz_mat_entry(change, chosen[i], j),
                               fmpz_mat_entry(change, chosen[i], j + d));
    flint_free(chosen);
    _fmpz_vec_clear(costs, 2 * d);
    acb_mat_clear(gram);
    return found;
}

static bool extract(exact_vectors *solutions, const exact_vectors *space,
                    const exact_problem *problem, cut_points cut, ct_error *error)
{
    fmpz_mat_t plain, weighted, change;
    grams_init(plain, weighted, space, cut);
    fmpz_mat_init_set(change, plain);
    const slong precision = guide_precision(cut);
    bool ok = true;
    if (problem->options->reduction == EXACT_LLL)
        exact_reduce_lll(weighted, change);
    else if (!exact_reduce_in_phases(weighted, change))
        ok = ct_fail(error, "the two phases reached their work limit at size %ld; use LLL",
                     (long)exact_length(space));
    if (ok &&
        !(combine_best(solutions, space, plain, weighted, change, precision) &&
          (!problem->real || exact_take_real_parts(solutions, problem->matrix->weight, precision))))
        ok = ct_fail(error, "size %ld gives fewer than %ld independent solutions",
                     (long)exact_length(space), (long)exact_count(solutions));
    fmpz_mat_clear(plain);
    fmpz_mat_clear(weighted);
    fmpz_mat_clear(change);
    return ok;
}

bool exact_run(exact_vectors *solutions, const exact_problem *problem, slong size, ct_error *error)
{
    const cut_points cut = find_cut(problem, size);
    exact_vectors space;
    exact_kernel(&space, problem->matrix, exact_first_regular_row(problem->matrix, size));
    exact_extend(&space, problem->matrix, size);
    /* A real function cannot keep coefficient K, whose partner is K + 1. */
    exact_vectors_init(solutions, problem->options->dimension, cut.last_kept + !problem->real);
    const bool ok = extract(solutions, &space, problem, cut, error);
    exact_vectors_clear(&space);
    if (!ok) {
        exact_vectors_clear(solutions);
        return false;
    }
    exact_orthogonalise(solutions, problem->real, guide_precision(cut));
    for (slong i = 0; i < exact_count(solutions); i++)
        exact_make_primitive(solutions, i);
    return true;
}
