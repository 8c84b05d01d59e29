/* What the walks over integer and multiset partitions share. */
#ifndef GEN_COMBINATORICS_PARTITIONS_WALK_H
#define GEN_COMBINATORICS_PARTITIONS_WALK_H

#include "gen/combinatorics/partitions/combinatorics.h"
#include "gen/combinatorics/partitions/terms.h"

typedef struct {
    const terms_polynomial *polynomial;
    terms_visitor *visit;
    void *context;
    bool omit_ones;
    combinatorics numbers;
    terms_factor *factors;
    size_t unchanged;
    fmpz *prefixes; /* [d]: what the first d factors contribute to the coefficient */
    fmpz_t coefficient;
    fmpz sums[2]; /* of the coefficients of the terms of even and of odd degree */
} partition_walk;

static inline void walk_set_factor(partition_walk *walk, size_t depth, terms_factor factor)
{
    walk->factors[depth] = factor;
    if (walk->unchanged > depth)
        walk->unchanged = depth;
}

/* Sets the coefficient to (-1)^(degree - 1) (degree - 1)! times a number of set partitions. */
static inline void walk_weigh_for_cumulant(partition_walk *walk, const fmpz_t ways, unsigned degree)
{
    fmpz_mul(walk->coefficient, ways, combinatorics_factorial(&walk->numbers, degree - 1));
    if (degree % 2 == 0)
        fmpz_neg(walk->coefficient, walk->coefficient);
}

/* Hands the term over. Like the walks, it returns false once the visitor has asked to stop. */
static inline bool walk_deliver(partition_walk *walk, size_t factor_count, unsigned degree)
{
    const terms_term term = {walk->coefficient, walk->factors, factor_count, walk->unchanged};
    fmpz_add(&walk->sums[degree % 2], &walk->sums[degree % 2], walk->coefficient);
    walk->unchanged = factor_count;
    return walk->visit(&term, walk->context);
}

/* Both need a positive weight. */
bool walk_integer_partitions(partition_walk *walk);
bool walk_multiset_partitions(partition_walk *walk);

/* Whether these are the sums of the coefficients of even and of odd degree. */
bool sums_hold(const terms_polynomial *polynomial, const fmpz_t even, const fmpz_t odd);

#endif
