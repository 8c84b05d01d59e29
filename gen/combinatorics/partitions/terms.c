#include "gen/combinatorics/partitions/terms.h"

#include "gen/combinatorics/partitions/walk.h"

#include <flint/fmpz_vec.h>

terms_polynomial terms_joint_cumulant(unsigned variables)
{
    terms_polynomial polynomial = {
        .kind = TERMS_JOINT_CUMULANT, .order = variables, .variables = variables};
    for (unsigned i = 0; i < variables; i++)
        polynomial.index[i] = 1;
    return polynomial;
}

terms_polynomial terms_range_at(const terms_range *range, unsigned order)
{
    terms_polynomial polynomial = range->first;
    if (polynomial.kind == TERMS_JOINT_CUMULANT && order != polynomial.order)
        polynomial = terms_joint_cumulant(order);
    polynomial.order = order;
    polynomial.central = range->first.central;
    return polynomial;
}

static terms_outcome run_walk(partition_walk *walk)
{
    const terms_kind kind = walk->polynomial->kind;
    if (terms_weight(walk->polynomial) == 0) {
        const bool is_one = kind == TERMS_PARTITIONS || kind == TERMS_MOMENT;
        return !is_one || walk_deliver(walk, 0, 0) ? TERMS_COMPLETE : TERMS_STOPPED;
    }
    if (!(kind == TERMS_JOINT_CUMULANT ? walk_multiset_partitions : walk_integer_partitions)(walk))
        return TERMS_STOPPED;
    return sums_hold(walk->polynomial, &walk->sums[0], &walk->sums[1]) ? TERMS_COMPLETE
                                                                       : TERMS_CHECK_FAILED;
}

terms_outcome terms_visit(const terms_polynomial *polynomial, terms_visitor *visit, void *context)
{
    const unsigned weight = terms_weight(polynomial);
    partition_walk walk = {.polynomial = polynomial,
                           .visit = visit,
                           .context = context,
                           .omit_ones = terms_omit_ones(polynomial),
                           .factors = flint_calloc(weight + 1, sizeof *walk.factors),
                           .prefixes = _fmpz_vec_init(weight + 1)};
    combinatorics_init(&walk.numbers, weight);
    fmpz_one(walk.prefixes);
    fmpz_init_set_ui(walk.coefficient, 1);
    const terms_outcome outcome = run_walk(&walk);
    combinatorics_clear(&walk.numbers);
    flint_free(walk.factors);
    _fmpz_vec_clear(walk.prefixes, weight + 1);
    fmpz_clear(walk.coefficient);
    fmpz_clear(&walk.sums[0]);
    fmpz_clear(&walk.sums[1]);
    return outcome;
}

bool terms_range_count(fmpz_t total, const terms_range *range, size_t most_digits)
{
    fmpz_t count;
    fmpz_init(count);
    bool exact = true;
    for (unsigned order = range->last_order + 1; exact && order-- > range->first.order;) {
        const terms_polynomial polynomial = terms_range_at(range, order);
        exact = fmpz_sizeinbase(total, 10) <= most_digits;
        if (exact) {
            exact = terms_count(count, &polynomial);
            fmpz_add(total, total, count);
        }
    }
    fmpz_clear(count);
    return exact;
}
