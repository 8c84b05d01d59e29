/* The self-check of a stream of terms. */
#ifndef GEN_COMBINATORICS_PARTITIONS_SUMS_H
#define GEN_COMBINATORICS_PARTITIONS_SUMS_H

#include "gen/combinatorics/partitions/terms.h"

/* Whether these are the sums of the coefficients of even and of odd degree. */
bool sums_hold(const terms_polynomial *polynomial, const fmpz_t even, const fmpz_t odd);

#endif
