/* Q is guessed from its images modulo primes, and then proved by exact multiplication.
 *
 * If x^shift Q solves the linear equations, P/Q is the fraction that all their solutions give. It
 * is in lowest terms: the true reduced denominator is no shorter than a modular one, and Q has the
 * modular degree. An approximant R/S with S(0) = 1 would equal P/Q, so there is one exactly when
 * f Q - P = O(x^(l+m+1)). Only finitely many primes give a wrong shape. */
#include "gen/series/pade/approximant.h"

#include "gen/series/pade/modular.h"

#include <flint/fmpz_vec.h>
#include <flint/nmod.h>
#include <flint/nmod_vec.h>

enum { PRIME_BITS = FLINT_BITS - 2, MARGIN_BITS = 24, MOST_PRIMES = 100000 };

/* Word operations on images: about a minute. */
#define MOST_WORK 3e10

/* Images of one shape. Their `probe`, a sum of all coefficients, tells when there are enough. */
typedef struct {
    pade_shape shape;
    slong count, room, width;
    ulong *primes, *words; /* `width` words for each prime */
    fmpz_t modulus, probe;
} image_list;

void pade_approximant_init(pade_approximant *a)
{
    *a = (pade_approximant){0};
    gaussian_poly_init(&a->numerator);
    gaussian_poly_init(&a->denominator);
}

void pade_approximant_clear(pade_approximant *a)
{
    gaussian_poly_clear(&a->numerator);
    gaussian_poly_clear(&a->denominator);
}

static void images_restart(image_list *images, pade_shape shape, slong parts)
{
    images->shape = shape;
    images->width = parts * (shape.degree + 1);
    images->count = images->room = 0;
    fmpz_one(images->modulus);
    fmpz_zero(images->probe);
}

static void images_add(image_list *images, const ulong *image, ulong prime)
{
    if (images->count == images->room) {
        images->room = 2 * images->room + 8;
        const size_t size = (size_t)images->room * sizeof(ulong);
        images->primes = flint_realloc(images->primes, size);
        images->words = flint_realloc(images->words, size * (size_t)images->width);
    }
    _nmod_vec_set(images->words + images->count * images->width, image, images->width);
    images->primes[images->count++] = prime;
    nmod_t mod;
    nmod_init(&mod, prime);
    ulong sum = 0;
    for (slong k = 0; k < images->width; k++)
        sum = nmod_add(sum, nmod_mul(image[k], (ulong)k + 1, mod), mod);
    if (images->count == 1)
        fmpz_set_ui(images->probe, sum);
    else
        fmpz_CRT_ui(images->probe, images->probe, images->modulus, sum, prime, 0);
    fmpz_mul_ui(images->modulus, images->modulus, prime);
}

/* Whether the residue is a fraction too short to be one by chance. */
static bool recognise(fmpq_t value, const fmpz_t residue, const fmpz_t modulus)
{
    return fmpq_reconstruct_fmpz(value, residue, modulus) &&
           fmpz_bits(fmpq_numref(value)) + fmpz_bits(fmpq_denref(value)) + MARGIN_BITS <
               fmpz_bits(modulus);
}

static void combine(fmpz *residues, const image_list *images)
{
    fmpz_comb_t comb;
    fmpz_comb_temp_t scratch;
    fmpz_comb_init(comb, images->primes, images->count);
    fmpz_comb_temp_init(scratch, comb);
    ulong *const column = flint_malloc((size_t)images->count * sizeof *column);
    for (slong k = 0; k < images->width; k++) {
        for (slong i = 0; i < images->count; i++)
            column[i] = images->words[i * images->width + k];
        fmpz_multi_CRT_ui(residues + k, column, comb, scratch, 0);
    }
    flint_free(column);
    fmpz_comb_temp_clear(scratch);
    fmpz_comb_clear(comb);
}

/* Turns residues into numerators over `common`, which grows as needed. */
static bool lift(fmpz *values, fmpz_t common, const image_list *images)
{
    fmpq_t value;
    fmpq_init(value);
    bool lifted = true;
    for (slong k = 0; k < images->width && lifted; k++) {
        fmpz_mul(values + k, values + k, common);
        fmpz_mod(values + k, values + k, images->modulus);
        lifted = recognise(value, values + k, images->modulus);
        if (lifted) {
            fmpz_set(values + k, fmpq_numref(value));
            _fmpz_vec_scalar_mul_fmpz(values, values, k, fmpq_denref(value));
            fmpz_mul(common, common, fmpq_denref(value));
        }
    }
    fmpq_clear(value);
    return lifted;
}

static void set_part(fmpq_poly_t p, const fmpz *numerators, slong length, const fmpz_t common)
{
    fmpq_poly_zero(p);
    for (slong k = length - 1; k >= 0; k--)
        fmpq_poly_set_coeff_fmpz(p, k, numerators + k);
    fmpq_poly_scalar_div_fmpz(p, p, common);
}

static bool guess(gaussian_poly *q, const image_list *images)
{
    fmpq_t probe;
    fmpq_init(probe);
    bool guessed = recognise(probe, images->probe, images->modulus);
    if (guessed) {
        const slong length = images->shape.degree + 1;
        fmpz *const values = _fmpz_vec_init(images->width);
        combine(values, images);
        guessed = lift(values, fmpq_denref(probe), images);
        if (guessed) {
            set_part(q->re, values, length, fmpq_denref(probe));
            set_part(q->im, values + length, images->width - length, fmpq_denref(probe));
        }
        _fmpz_vec_clear(values, images->width);
    }
    fmpq_clear(probe);
    return guessed;
}

/* Q(0) = 1 already, since that is so in every image. */
static bool prove(pade_approximant *a, const pade_series *f, slong shift)
{
    gaussian_poly_mullow(&a->numerator, &f->terms, &a->denominator, f->length);
    const slong whole_degree = gaussian_poly_degree(&a->numerator);
    pade_truncate(&a->numerator, f->length - shift);
    const slong degree = gaussian_poly_degree(&a->numerator);
    a->shift = shift;
    a->exists = degree == whole_degree;
    return degree < 0 || degree + shift <= a->l;
}

static bool solve(pade_approximant *a, const pade_series *f)
{
    const slong parts = gaussian_poly_is_real(&f->terms) ? 1 : 2;
    const slong words = gaussian_poly_bits(&f->terms) / FLINT_BITS;
    const double work = (double)(parts * f->length) * (double)(a->m + 1 + words);
    const slong most = (slong)FLINT_MIN(MOST_WORK / work, (double)MOST_PRIMES);
    ulong *const image = flint_malloc(2 * (size_t)(a->m + 1) * sizeof *image);
    ulong prime = UWORD(1) << PRIME_BITS;
    image_list images = {0};
    fmpz_init(images.modulus);
    fmpz_init(images.probe);
    bool solved = false;
    for (slong tried = 0, enough = 0; tried < most && !solved; tried++) {
        pade_shape shape;
        prime = pade_next_prime(prime);
        if (!pade_denominator_image(image, &shape, f, a->l, prime))
            continue;
        if (images.count == 0 || !pade_shape_equal(shape, images.shape)) {
            images_restart(&images, shape, parts);
            enough = 2;
        }
        images_add(&images, image, prime);
        if (images.count == enough) {
            solved = guess(&a->denominator, &images) && prove(a, f, shape.shift);
            enough += 1 + enough / 8;
        }
    }
    fmpz_clear(images.modulus);
    fmpz_clear(images.probe);
    flint_free(images.primes);
    flint_free(images.words);
    flint_free(image);
    return solved;
}

bool pade_approximate(pade_approximant *a, const pade_series *f, slong l, slong m, ct_error *error)
{
    if (l < 0 || m < 0 || l > PADE_MAX_DEGREE || m > PADE_MAX_DEGREE)
        return ct_fail(error, "L and M must be from 0 to %d", PADE_MAX_DEGREE);
    if (l + m >= f->length)
        return ct_fail(error, "[%ld/%ld] needs %ld terms, but the series has %ld", (long)l, (long)m,
                       (long)(l + m + 1), (long)f->length);
    pade_series used;
    pade_series_init(&used);
    used.length = l + m + 1;
    fmpq_poly_set_trunc(used.terms.re, f->terms.re, used.length);
    fmpq_poly_set_trunc(used.terms.im, f->terms.im, used.length);
    a->l = l;
    a->m = m;
    const bool solved = solve(a, &used);
    pade_series_clear(&used);
    return solved || ct_fail(error, "the exact coefficients of [%ld/%ld] are too long; lower M",
                             (long)l, (long)m);
}
