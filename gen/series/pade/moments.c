#include "gen/series/pade/moments.h"

/* The bits of all the products together, and those of one result. */
#define MOST_WORK 1e10
#define MOST_BITS 1e7

/* sum += weight a b */
static void add_product(gaussian_number *sum, const fmpz_t weight, const gaussian_number *a,
                        const gaussian_number *b)
{
    fmpq_t part;
    fmpq_init(part);
    fmpq_mul_fmpz(part, a->re, weight);
    fmpq_addmul(sum->re, part, b->re);
    fmpq_addmul(sum->im, part, b->im);
    fmpq_mul_fmpz(part, a->im, weight);
    fmpq_submul(sum->re, part, b->im);
    fmpq_addmul(sum->im, part, b->re);
    fmpq_clear(part);
}

/* mu_n - kappa_n is the sum over 0 < j < n of C(n - 1, j - 1) kappa_j mu_(n-j). */
bool moments_convert(gaussian_number *result, const gaussian_number *given, slong order,
                     bool to_moments, ct_error *error)
{
    const gaussian_number *const kappa = to_moments ? given : result, *const mu = to_moments
                                                                                      ? result
                                                                                      : given;
    fmpz_t weight;
    fmpz_init(weight);
    double work = 0, bits = 0;
    slong n = 1;
    for (; n <= order && work <= MOST_WORK && bits <= MOST_BITS; n++) {
        gaussian_number *const sum = &result[n - 1];
        gaussian_set(sum, &given[n - 1]);
        fmpz_set_si(weight, to_moments ? 1 : -1);
        for (slong j = 1; j < n; j++) {
            add_product(sum, weight, &kappa[j - 1], &mu[n - j - 1]);
            fmpz_mul_si(weight, weight, n - j);
            fmpz_divexact_si(weight, weight, j);
        }
        bits = (double)(fmpq_height_bits(sum->re) + fmpq_height_bits(sum->im));
        work += (double)n * bits;
    }
    fmpz_clear(weight);
    return n > order || ct_fail(error, "the exact values grow too large after order %ld", n - 1);
}
