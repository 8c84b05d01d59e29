/* The terms of the polynomials that sum over partitions, streamed in constant memory.
 * After C. Kawabata and S. Hitotumatu, "Computation of the coefficients of the Padé expansion". */
#ifndef GEN_COMBINATORICS_PARTITIONS_TERMS_H
#define GEN_COMBINATORICS_PARTITIONS_TERMS_H

#include "gen/support/flint.h"

#include <stdbool.h>

enum { TERMS_MAX_ORDER = 100000, TERMS_MAX_VARIABLES = 256, TERMS_MAX_JOINT_ORDER = 1000 };

typedef enum {
    TERMS_PARTITIONS,    /* every coefficient is 1 */
    TERMS_LOGDERIV,      /* c_order of f'/f in the a_j of f, with a_0 = 1; of weight order + 1 */
    TERMS_CUMULANT,      /* a cumulant in the moments */
    TERMS_MOMENT,        /* a moment in the cumulants */
    TERMS_JOINT_CUMULANT /* a joint cumulant in the joint moments */
} terms_kind;

typedef enum { TERMS_PAPER_ORDER, TERMS_REVERSE_LEX } terms_partition_order;

typedef struct {
    terms_kind kind;
    unsigned order; /* of a joint cumulant: the sum of its index */
    /* The moments are central, so no factor has weight 1. The first cumulant alone stays as it is,
     * the mean. The first central moment, like the cumulant of order 0, has no terms. */
    bool central;
    terms_partition_order partition_order; /* a joint cumulant is always reverse-lexicographic */
    /* For a joint cumulant: how often each variable occurs. All 1 gives the set partitions. */
    unsigned variables;
    unsigned index[TERMS_MAX_VARIABLES];
} terms_polynomial;

/* Consecutive orders of one kind. Joint cumulants after the first have distinct variables. */
typedef struct {
    terms_polynomial first;
    unsigned last_order;
} terms_range;

/* The input number `part`, raised to `power`. */
typedef struct {
    unsigned part, power;
    /* In a joint cumulant: the moment's multi-index, whose sum is `part`. Otherwise null. */
    const unsigned *index;
} terms_factor;

/* Valid only during the visit. */
typedef struct {
    const fmpz *coefficient;
    const terms_factor *factors; /* distinct, by falling part or falling multi-index */
    size_t factor_count;
    size_t unchanged; /* at least so many leading factors are those of the previous term */
} terms_term;

/* Returns false to stop. */
typedef bool terms_visitor(const terms_term *term, void *context);

typedef enum { TERMS_COMPLETE, TERMS_STOPPED, TERMS_CHECK_FAILED } terms_outcome;

/* The number that is partitioned. */
static inline unsigned terms_weight(const terms_polynomial *polynomial)
{
    return polynomial->order + (polynomial->kind == TERMS_LOGDERIV);
}

/* Whether factors of weight 1 are left out. */
static inline bool terms_omit_ones(const terms_polynomial *polynomial)
{
    return polynomial->central && (polynomial->order > 1 || polynomial->kind == TERMS_MOMENT);
}

/* The joint cumulant of so many distinct variables, at most TERMS_MAX_VARIABLES. */
terms_polynomial terms_joint_cumulant(unsigned variables);

terms_polynomial terms_range_at(const terms_range *range, unsigned order);

/* False if `count` is only a lower bound, which happens for a multi-index with billions of terms.
 */
bool terms_count(fmpz_t count, const terms_polynomial *polynomial);

/* The asymptotic decimal logarithm of the count, for orders past the limits. */
double terms_count_magnitude(terms_kind kind, double order);

/* Visits each term. The coefficients are summed on the way, and the sums checked at the end. */
terms_outcome terms_visit(const terms_polynomial *polynomial, terms_visitor *visit, void *context);

/* Adds the terms of all orders to `total`. False if that is only a lower bound, as it is once it
 * has more than most_digits. */
bool terms_range_count(fmpz_t total, const terms_range *range, size_t most_digits);

#endif
