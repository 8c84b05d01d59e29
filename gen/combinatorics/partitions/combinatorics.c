#include "gen/combinatorics/partitions/combinatorics.h"

#include <flint/fmpz_vec.h>

/* Past the weight of any listing that can finish. */
enum { LARGEST_REMEMBERED = 160 };

void combinatorics_init(combinatorics *numbers, unsigned largest_argument)
{
    const slong size = FLINT_MIN(largest_argument, LARGEST_REMEMBERED) + 1;
    numbers->size = (size_t)size;
    numbers->factorials = _fmpz_vec_init(size);
    numbers->binomials = _fmpz_vec_init(size * size);
    numbers->groupings = _fmpz_vec_init(size * size);
    fmpz_init(numbers->large);
}

void combinatorics_clear(combinatorics *numbers)
{
    const slong size = (slong)numbers->size;
    _fmpz_vec_clear(numbers->factorials, size);
    _fmpz_vec_clear(numbers->binomials, size * size);
    _fmpz_vec_clear(numbers->groupings, size * size);
    fmpz_clear(numbers->large);
}

/* Where the entry is kept; zero if it has to be computed. */
static fmpz *slot(combinatorics *numbers, fmpz *table, unsigned row, unsigned column)
{
    if (row < numbers->size && column < numbers->size)
        return table + row * numbers->size + column;
    fmpz_zero(numbers->large);
    return numbers->large;
}

const fmpz *combinatorics_factorial(combinatorics *numbers, unsigned n)
{
    fmpz *const result = slot(numbers, numbers->factorials, 0, n);
    if (fmpz_is_zero(result))
        fmpz_fac_ui(result, n);
    return result;
}

const fmpz *combinatorics_binomial(combinatorics *numbers, unsigned n, unsigned k)
{
    fmpz *const result = slot(numbers, numbers->binomials, n, k);
    if (fmpz_is_zero(result))
        fmpz_bin_uiui(result, n, k);
    return result;
}

static void count_groupings(fmpz_t result, ulong blocks, ulong size)
{
    fmpz_t symmetries;
    fmpz_init(symmetries);
    fmpz_fac_ui(symmetries, size);
    fmpz_pow_ui(symmetries, symmetries, blocks);
    fmpz_fac_ui(result, blocks);
    fmpz_mul(symmetries, symmetries, result);
    fmpz_fac_ui(result, blocks * size);
    fmpz_divexact(result, result, symmetries);
    fmpz_clear(symmetries);
}

const fmpz *combinatorics_groupings(combinatorics *numbers, unsigned blocks, unsigned size)
{
    fmpz *const result = slot(numbers, numbers->groupings, blocks, size);
    if (fmpz_is_zero(result))
        count_groupings(result, blocks, size);
    return result;
}
