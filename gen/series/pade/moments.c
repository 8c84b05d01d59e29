#include "gen/series/pade/moments.h"

/* The bits of all the products together, and those of one result. */
#define MOST_WORK 1e10
#define MOST_BITS 1e7

/* sum += weight a b, on pairs. */
static void add_product(fmpq *sum, const fmpz_t weight, const fmpq *a, const fmpq *b)
{
    fmpq_t part;
    fmpq_init(part);
    fmpq_mul_fmpz(part, a, weight);
    fmpq_addmul(sum, part, b);
    fmpq_addmul(sum + 1, part, b + 1);
    fmpq_mul_fmpz(part, a + 1, weight);
    fmpq_submul(sum, part, b + 1);
    fmpq_addmul(sum + 1, part, b);
    fmpq_clear(part);
}

/* mu_n - kappa_n is the sum over 0 < j < n of C(n - 1, j - 1) kappa_j mu_(n-j). */
bool moments_convert(fmpq *result, const fmpq *given, slong order, bool to_moments, ct_error *error)
{
    const fmpq *const kappa = to_moments ? given : result, *const mu = to_moments ? result : given;
    fmpz_t weight;
    fmpz_init(weight);
    double work = 0, bits = 0;
    slong n = 1;
    for (; n <= order && work <= MOST_WORK && bits <= MOST_BITS; n++) {
        fmpq *const sum = result + 2 * (n - 1);
        fmpq_set(sum, given + 2 * (n - 1));
        fmpq_set(sum + 1, given + 2 * (n - 1) + 1);
        fmpz_set_si(weight, to_moments ? 1 : -1);
        for (slong j = 1; j < n; j++) {
            add_product(sum, weight, kappa + 2 * (j - 1), mu + 2 * (n - j - 1));
            fmpz_mul_si(weight, weight, n - j);
            fmpz_divexact_si(weight, weight, j);
        }
        bits = (double)(fmpq_height_bits(sum) + fmpq_height_bits(sum + 1));
        work += (double)n * bits;
    }
    fmpz_clear(weight);
    return n > order || ct_fail(error, "the exact values grow too large after order %ld", n - 1);
}
