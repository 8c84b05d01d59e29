#include "gen/ode/spectral/basis.h"

#include <flint/fmpz_vec.h>

void spectral_basis_init(spectral_basis *basis, slong level, spectral_parity parity)
{
    basis->level = level;
    basis->parity = parity;
    fmpq_init(basis->scale);
    fmpq_init(basis->shift);
    fmpq_one(basis->scale);
}

void spectral_basis_init_copy(spectral_basis *result, const spectral_basis *basis)
{
    spectral_basis_init(result, basis->level, basis->parity);
    fmpq_set(result->scale, basis->scale);
    fmpq_set(result->shift, basis->shift);
}

void spectral_basis_clear(spectral_basis *basis)
{
    fmpq_clear(basis->scale);
    fmpq_clear(basis->shift);
}

static slong lowest_frequency(const spectral_basis *basis, bool sine)
{
    if (basis->level % 2 == 0)
        return 1;
    return sine ? 2 : 0;
}

bool spectral_is_sine(const spectral_basis *basis, slong index)
{
    return basis->parity == SPECTRAL_BOTH ? index % 2 != 0 : basis->parity == SPECTRAL_ODD;
}

slong spectral_frequency(const spectral_basis *basis, slong index)
{
    const slong place = basis->parity == SPECTRAL_BOTH ? index / 2 : index;
    return lowest_frequency(basis, spectral_is_sine(basis, index)) + 2 * place;
}

slong spectral_index(const spectral_basis *basis, slong frequency, bool sine)
{
    const slong place = (frequency - lowest_frequency(basis, sine)) / 2;
    if (place < 0 || basis->parity == (sine ? SPECTRAL_EVEN : SPECTRAL_ODD))
        return -1;
    return basis->parity == SPECTRAL_BOTH ? 2 * place + sine : place;
}

slong spectral_weight(const spectral_basis *basis, slong index)
{
    return spectral_frequency(basis, index) == 0 ? 2 : 1;
}

/* The part of an inner product over the indices first .. end - 1; a and b point at `first`. */
static void weighted_dot(fmpz_t result, const fmpz *a, const fmpz *b, slong first, slong end,
                         const spectral_basis *basis)
{
    _fmpz_vec_dot(result, a, b, end - first);
    if (spectral_weight(basis, first) == 2)
        fmpz_addmul(result, a, b);
}

void spectral_dot(fmpz_t result, const fmpz *a, const fmpz *b, slong length,
                  const spectral_basis *basis)
{
    fmpz_zero(result);
    if (length > 0)
        weighted_dot(result, a, b, 0, length, basis);
}

void spectral_matrix_apply(fmpz *result, const spectral_matrix *matrix, const fmpz *vector)
{
    _fmpz_vec_zero(result, matrix->rows);
    for (slong j = 0; j < matrix->columns; j++)
        for (slong i = FLINT_MAX(0, j - matrix->above); i <= j + matrix->below; i++)
            fmpz_addmul(result + i, spectral_entry(matrix, i, j), vector + j);
}

void spectral_matrix_apply_adjoint(fmpz *result, const spectral_matrix *matrix, const fmpz *vector,
                                   slong length)
{
    for (slong j = 0; j < matrix->columns; j++) {
        const slong first = FLINT_MAX(0, j - matrix->above);
        const slong end = FLINT_MIN(length, j + matrix->below + 1);
        fmpz_zero(result + j);
        if (first < end)
            weighted_dot(result + j, spectral_entry(matrix, first, j), vector + first, first, end,
                         &matrix->row_basis);
    }
}

void spectral_matrix_gram(fmpz_t result, const spectral_matrix *a, slong i,
                          const spectral_matrix *b, slong j)
{
    const slong top = FLINT_MAX(i - a->above, j - b->above);
    const slong first = FLINT_MAX(0, top);
    const slong end = FLINT_MIN(i + a->below, j + b->below) + 1;
    fmpz_zero(result);
    if (first < end)
        weighted_dot(result, spectral_entry(a, first, i), spectral_entry(b, first, j), first, end,
                     &a->row_basis);
}
