/* FLINT's LLL moves a few bits at a time, and every move costs as much as the entries are long.
 * So the leading bits are reduced first, recursively, as in a half-gcd. */
#include "gen/ode/solve/exact/reduce.h"

#include <flint/fmpz_lll.h>
#include <flint/fmpz_vec.h>

#include ARB_HEADER(arb_mat.h)

enum { DIRECT_BITS = 256, LEAST_GAIN = 16 };

static void apply(fmpz_mat_t gram, fmpz_mat_t change, const fmpz_mat_t step)
{
    fmpz_mat_t product;
    fmpz_mat_init_set(product, gram);
    fmpz_mat_mul_classical(product, step, gram);
    fmpz_mat_transpose(product, product);
    fmpz_mat_mul_classical(gram, step, product);
    fmpz_mat_mul_classical(product, step, change);
    fmpz_mat_swap(product, change);
    fmpz_mat_clear(product);
}

/* The sum of the vectors' squared lengths, each in bits. */
static slong diagonal_bits(const fmpz_mat_t gram)
{
    slong bits = 0;
    for (slong i = 0; i < fmpz_mat_nrows(gram); i++)
        bits += (slong)fmpz_bits(fmpz_mat_entry(gram, i, i));
    return bits;
}

/* Truncation moves each entry by less than 1; adding the order to the diagonal keeps the matrix
 * positive definite. */
static void leading_part(fmpz_mat_t part, const fmpz_mat_t gram, slong dropped)
{
    const slong order = fmpz_mat_nrows(gram);
    fmpz_mat_scalar_tdiv_q_2exp(part, gram, (ulong)dropped);
    for (slong i = 0; i < order; i++)
        fmpz_add_ui(fmpz_mat_entry(part, i, i), fmpz_mat_entry(part, i, i), (ulong)order);
}

static void reduce_directly(fmpz_mat_t gram, fmpz_mat_t change)
{
    fmpz_lll_t context;
    fmpz_lll_context_init(context, 0.99, 0.51, GRAM, EXACT);
    fmpz_mat_t copy, step;
    fmpz_mat_init_set(copy, gram);
    fmpz_mat_init_set(step, gram);
    fmpz_mat_one(step);
    /* The slow proof that the result is reduced is of no use here. */
    if (fmpz_lll_d(copy, step, context) == -1) {
        fmpz_mat_set(copy, gram);
        fmpz_mat_one(step);
        fmpz_lll_mpf(copy, step, context);
    }
    apply(gram, change, step);
    fmpz_mat_clear(copy);
    fmpz_mat_clear(step);
}

// NOLINTNEXTLINE(misc-no-recursion): each level halves the length of the entries
static void reduce_leading_bits(fmpz_mat_t gram, fmpz_mat_t change)
{
    const slong bits = labs(fmpz_mat_max_bits(gram));
    if (bits <= DIRECT_BITS) {
        reduce_directly(gram, change);
        return;
    }
    fmpz_mat_t part, step;
    fmpz_mat_init_set(part, change);
    fmpz_mat_init_set(step, change);
    for (slong gain = LEAST_GAIN; gain >= LEAST_GAIN;) {
        const slong dropped = labs(fmpz_mat_max_bits(gram)) - bits / 2;
        leading_part(part, gram, FLINT_MAX(dropped, 0));
        fmpz_mat_one(step);
        reduce_leading_bits(part, step);
        gain = diagonal_bits(gram);
        apply(gram, change, step);
        gain = dropped > 0 ? gain - diagonal_bits(gram) : 0;
    }
    fmpz_mat_clear(part);
    fmpz_mat_clear(step);
}

/* Subtracts from each vector its rounded projection on those before it. Beside a vastly shorter
 * vector, neither the leading bits nor FLINT's doubles can see that projection. */
static void reduce_sizes(fmpz_mat_t gram, fmpz_mat_t change)
{
    const slong order = fmpz_mat_nrows(gram), precision = labs(fmpz_mat_max_bits(gram)) + 64;
    arb_mat_t mu;
    arb_mat_init(mu, order, order);
    arb_mat_set_fmpz_mat(mu, gram);
    fmpz_mat_t step;
    fmpz_mat_init(step, order, order);
    fmpz_mat_one(step);
    fmpz_t multiple;
    fmpz_init(multiple);
    const bool factored = arb_mat_ldl(mu, mu, precision);
    for (slong i = 1; factored && i < order; i++)
        for (slong j = i - 1; j >= 0; j--) {
            arf_get_fmpz(multiple, arb_midref(arb_mat_entry(mu, i, j)), ARF_RND_NEAR);
            _fmpz_vec_scalar_submul_fmpz(fmpz_mat_entry(step, i, 0), fmpz_mat_entry(step, j, 0),
                                         order, multiple);
            arb_sub_fmpz(arb_mat_entry(mu, i, j), arb_mat_entry(mu, i, j), multiple, precision);
            for (slong m = 0; m < j; m++)
                arb_submul_fmpz(arb_mat_entry(mu, i, m), arb_mat_entry(mu, j, m), multiple,
                                precision);
        }
    apply(gram, change, step);
    fmpz_clear(multiple);
    fmpz_mat_clear(step);
    arb_mat_clear(mu);
}

void exact_reduce_lll(fmpz_mat_t gram, fmpz_mat_t change)
{
    fmpz_mat_one(change);
    for (slong gain = LEAST_GAIN; gain >= LEAST_GAIN;) {
        gain = diagonal_bits(gram);
        reduce_leading_bits(gram, change);
        reduce_sizes(gram, change);
        gain -= diagonal_bits(gram);
    }
    reduce_directly(gram, change);
    reduce_sizes(gram, change);
}
