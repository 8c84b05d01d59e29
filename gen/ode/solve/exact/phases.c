/* Sakaguchi and Hayashi's quasi-orthogonalisation. It works on pairs only, and may crawl. */
#include "gen/ode/solve/exact/reduce.h"

#include <flint/fmpz_vec.h>
#include <math.h>

/* Limbs of the Gram matrix touched, roughly. */
#define MAX_WORK 2e9

enum { LEAST_SECANT = 20 };

typedef struct {
    fmpz_mat_struct *gram, *change;
    slong count; /* d; the vector i v_j has the number j + d */
    double work;
} lattice;

static fmpz *product(const lattice *l, slong i, slong j)
{
    return fmpz_mat_entry(l->gram, i, j);
}

/* Real vector j gains `factor` times vector i, which may be itself. */
static void add_multiple(lattice *l, slong j, slong i, const fmpz_t factor)
{
    const slong order = 2 * l->count;
    _fmpz_vec_scalar_addmul_fmpz(fmpz_mat_entry(l->change, j, 0), fmpz_mat_entry(l->change, i, 0),
                                 order, factor);
    _fmpz_vec_scalar_addmul_fmpz(product(l, j, 0), product(l, i, 0), order, factor);
    for (slong m = 0; m < order; m++)
        fmpz_addmul(product(l, m, j), product(l, m, i), factor);
    l->work += 3 * (double)order * (double)(fmpz_size(product(l, j, j)) + 16);
}

/* The nearest integer to -a/b, with ties towards zero; b is positive. */
static void negated_quotient(fmpz_t result, const fmpz_t a, const fmpz_t b)
{
    fmpz_t remainder;
    fmpz_init(remainder);
    fmpz_tdiv_qr(result, remainder, a, b);
    fmpz_mul_2exp(remainder, remainder, 1);
    if (fmpz_cmpabs(remainder, b) > 0)
        fmpz_add_si(result, result, fmpz_sgn(a));
    fmpz_neg(result, result);
    fmpz_clear(remainder);
}

/* v_j -= round(<v_j,v_i> / <v_i,v_i>) v_i. True if that changed anything. */
static bool reduce_pair(lattice *l, slong j, slong i)
{
    const slong d = l->count;
    fmpz_t re, im;
    fmpz_init(re);
    fmpz_init(im);
    negated_quotient(re, product(l, j, i), product(l, i, i));
    negated_quotient(im, product(l, j, i + d), product(l, i, i));
    l->work += 8 * (double)(fmpz_size(product(l, j, j)) + 16);
    const bool changed = !fmpz_is_zero(re) || !fmpz_is_zero(im);
    if (changed) {
        add_multiple(l, j, i, re);
        add_multiple(l, j + d, i + d, re);
        add_multiple(l, j, i + d, im);
        fmpz_neg(im, im);
        add_multiple(l, j + d, i, im);
    }
    fmpz_clear(re);
    fmpz_clear(im);
    return changed;
}

static void swap_vectors(lattice *l, slong i, slong j)
{
    fmpz_mat_swap_rows(l->change, NULL, i, j);
    fmpz_mat_swap_rows(l->gram, NULL, i, j);
    for (slong m = 0; m < 2 * l->count; m++)
        fmpz_swap(product(l, m, i), product(l, m, j));
}

static void sort_by_norm(lattice *l)
{
    for (slong i = 1; i < l->count; i++)
        for (slong j = i; j > 0 && fmpz_cmp(product(l, j, j), product(l, j - 1, j - 1)) < 0; j--) {
            swap_vectors(l, j, j - 1);
            swap_vectors(l, j + l->count, j - 1 + l->count);
        }
}

/* Doubles v_j if the cosine of its angle with v_i is 1/h or more, and says whether it did. */
static bool double_if_oblique(lattice *l, slong j, slong i)
{
    const slong h = FLINT_MAX(LEAST_SECANT, l->count);
    const fmpz *const re = product(l, j, i), *const im = product(l, j, i + l->count);
    fmpz_t x;
    fmpz_init(x);
    fmpz_fmma(x, re, re, im, im);
    fmpz_mul_si(x, x, h * h);
    fmpz_submul(x, product(l, i, i), product(l, j, j));
    l->work += 16 * pow((double)fmpz_size(product(l, j, j)), 1.5);
    const bool oblique = fmpz_sgn(x) >= 0;
    if (oblique) {
        fmpz_one(x);
        add_multiple(l, j, j, x);
        add_multiple(l, j + l->count, j + l->count, x);
    }
    fmpz_clear(x);
    return oblique;
}

static bool run_phase(lattice *l, bool second)
{
    while (l->work < MAX_WORK) {
        bool changed = false;
        if (!second)
            sort_by_norm(l);
        for (slong j = 1; j < l->count; j++)
            for (slong i = 0; i < j; i++) {
                changed |= second && double_if_oblique(l, j, i);
                changed |= reduce_pair(l, j, i);
            }
        if (!changed)
            return true;
    }
    return false;
}

bool exact_reduce_in_phases(fmpz_mat_t gram, fmpz_mat_t change)
{
    lattice l = {gram, change, fmpz_mat_nrows(gram) / 2, 0};
    fmpz_mat_one(change);
    return run_phase(&l, false) && run_phase(&l, true);
}
