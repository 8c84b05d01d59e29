/* The counts that coefficients are products of, remembered for small arguments. A result is valid
 * until the next call. */
#ifndef GEN_COMBINATORICS_PARTITIONS_COMBINATORICS_H
#define GEN_COMBINATORICS_PARTITIONS_COMBINATORICS_H

#include "gen/support/flint.h"

typedef struct {
    size_t size;                              /* arguments below this are remembered */
    fmpz *factorials, *binomials, *groupings; /* 0 until first needed */
    fmpz_t large;
} combinatorics;

void combinatorics_init(combinatorics *numbers, unsigned largest_argument);
void combinatorics_clear(combinatorics *numbers);

const fmpz *combinatorics_factorial(combinatorics *numbers, unsigned n);

/* For k <= n. */
const fmpz *combinatorics_binomial(combinatorics *numbers, unsigned n, unsigned k);

/* The ways to split blocks * size things into unordered blocks of that size. */
const fmpz *combinatorics_groupings(combinatorics *numbers, unsigned blocks, unsigned size);

#endif
