#include "gen/ode/solve/exact/select.h"

#include "runtime/tables/band/band.h"

#include <flint/fmpz_vec.h>

enum { COSINE_BITS = 64, GUIDE_BITS = 256 };

/* Leaves the Gram matrix of the parts orthogonal to the pivot. */
static void project_away(acb_mat_t gram, slong pivot, slong precision)
{
    const slong count = acb_mat_nrows(gram);
    acb_t factor;
    acb_init(factor);
    for (slong i = 0; i < count; i++) {
        if (i == pivot)
            continue;
        acb_div(factor, acb_mat_entry(gram, i, pivot), acb_mat_entry(gram, pivot, pivot),
                precision);
        _acb_vec_scalar_submul(acb_mat_entry(gram, i, 0), acb_mat_entry(gram, pivot, 0), count,
                               factor, precision);
    }
    _acb_vec_zero(acb_mat_entry(gram, pivot, 0), count);
    acb_clear(factor);
}

static slong best_candidate(const acb_mat_t gram, const fmpz *costs)
{
    slong best = -1;
    arb_t merit, record;
    arb_init(merit);
    arb_init(record);
    for (slong i = 0; i < acb_mat_nrows(gram); i++) {
        arb_div_fmpz(merit, acb_realref(acb_mat_entry(gram, i, i)), costs + i, GUIDE_BITS);
        if (arb_gt(merit, record)) {
            arb_swap(merit, record);
            best = i;
        }
    }
    arb_clear(merit);
    arb_clear(record);
    return best;
}

bool exact_choose(slong *chosen, slong count, acb_mat_t gram, const fmpz *costs, slong precision)
{
    for (slong i = 0; i < count; i++) {
        chosen[i] = best_candidate(gram, costs);
        if (chosen[i] < 0)
            return false;
        project_away(gram, chosen[i], precision);
    }
    return true;
}

/* Twice the real and imaginary parts, in rows 2i and 2i + 1. The conjugate of psi(k,t) is
 * psi(k,-t-k-1). */
static void split_parts(exact_vectors *parts, const exact_vectors *v, slong k)
{
    exact_vectors_init(parts, 2 * exact_count(v), exact_length(v));
    for (slong i = 0; i < exact_count(v); i++)
        for (slong n = 0; n < exact_length(v); n++) {
            const slong m = (slong)band_position(k, -band_index(k, (size_t)n) - k - 1);
            fmpz_add(exact_re(parts, 2 * i, n), exact_re(v, i, n), exact_re(v, i, m));
            fmpz_sub(exact_im(parts, 2 * i, n), exact_im(v, i, n), exact_im(v, i, m));
            fmpz_add(exact_re(parts, 2 * i + 1, n), exact_im(v, i, n), exact_im(v, i, m));
            fmpz_sub(exact_im(parts, 2 * i + 1, n), exact_re(v, i, m), exact_re(v, i, n));
        }
}

static void approximate_gram(acb_mat_t gram, const exact_vectors *v, slong precision)
{
    acb_mat_t rounded;
    exact_approximate(rounded, v, precision);
    exact_inner_products(gram, rounded, rounded, precision);
    acb_mat_clear(rounded);
}

static arb_srcptr squared_norm(const acb_mat_t gram, slong i)
{
    return acb_realref(acb_mat_entry(gram, i, i));
}

bool exact_take_real_parts(exact_vectors *v, slong weight, slong precision)
{
    const slong count = exact_count(v), length = exact_length(v);
    exact_vectors parts;
    split_parts(&parts, v, weight);
    acb_mat_t gram;
    approximate_gram(gram, &parts, precision);
    /* A part has the error of the whole vector, so it is measured against the whole. */
    fmpz *const costs = _fmpz_vec_init(2 * count);
    for (slong i = 0; i < 2 * count; i += 2) {
        arf_get_fmpz(costs + i, arb_midref(squared_norm(gram, i)), ARF_RND_UP);
        arf_get_fmpz(costs + i + 1, arb_midref(squared_norm(gram, i + 1)), ARF_RND_UP);
        fmpz_add(costs + i, costs + i, costs + i + 1);
        fmpz_set(costs + i + 1, costs + i);
    }
    slong *const chosen = flint_malloc((size_t)count * sizeof *chosen);
    const bool found = exact_choose(chosen, count, gram, costs, precision);
    for (slong i = 0; found && i < count; i++) {
        _fmpz_vec_swap(exact_re(v, i, 0), exact_re(&parts, chosen[i], 0), length);
        _fmpz_vec_swap(exact_im(v, i, 0), exact_im(&parts, chosen[i], 0), length);
    }
    flint_free(chosen);
    _fmpz_vec_clear(costs, 2 * count);
    acb_mat_clear(gram);
    exact_vectors_clear(&parts);
    return found;
}

/* v_j becomes 2^e v_j - round(2^e c) v_i, with c v_i its projection and e large enough. False, with
 * no change, if the rounded multiple is negligible. */
static bool orthogonalise_pair(exact_vectors *v, slong j, slong i, bool real)
{
    acb_mat_t gram;
    approximate_gram(gram, v, GUIDE_BITS);
    const slong lead = arf_abs_bound_lt_2exp_si(arb_midref(squared_norm(gram, j))) -
                       arf_abs_bound_lt_2exp_si(arb_midref(squared_norm(gram, i)));
    const slong e = FLINT_MAX(COSINE_BITS - lead / 2, 0);
    acb_ptr c = acb_mat_entry(gram, j, i);
    acb_div_arb(c, c, squared_norm(gram, i), GUIDE_BITS);
    acb_mul_2exp_si(c, c, e);
    acb_neg(c, c);
    fmpz_t re, im;
    fmpz_init(re);
    fmpz_init(im);
    arf_get_fmpz(re, arb_midref(acb_realref(c)), ARF_RND_NEAR);
    if (!real)
        arf_get_fmpz(im, arb_midref(acb_imagref(c)), ARF_RND_NEAR);
    const bool oblique = FLINT_MAX(fmpz_bits(re), fmpz_bits(im)) >
                         (ulong)FLINT_MAX(lead / 2 + e - COSINE_BITS, 0) + 4;
    if (oblique) {
        _fmpz_vec_scalar_mul_2exp(exact_re(v, j, 0), exact_re(v, j, 0), exact_length(v), (ulong)e);
        _fmpz_vec_scalar_mul_2exp(exact_im(v, j, 0), exact_im(v, j, 0), exact_length(v), (ulong)e);
        exact_add_multiple(v, j, v, i, re, im);
    }
    fmpz_clear(re);
    fmpz_clear(im);
    acb_mat_clear(gram);
    return oblique;
}

void exact_orthogonalise(exact_vectors *v, bool real, slong precision)
{
    for (slong j = 1; j < exact_count(v); j++) {
        /* A pass widens a small angle by about COSINE_BITS bits. */
        bool changed = true;
        for (slong gained = 0; changed && gained < precision; gained += COSINE_BITS / 2) {
            changed = false;
            for (slong i = 0; i < j; i++)
                changed |= orthogonalise_pair(v, j, i, real);
        }
    }
}
