/* Integer partitions, depth first by falling part. A partition of n with k_j parts j, m in all, has
 *     in c_(n-1)      (-1)^(m-1) n/m times m!/prod k_j!, the orderings of its parts;
 *     in a moment     n!/prod (k_j! j!^k_j), the set partitions of its shape;
 *     in a cumulant   (-1)^(m-1) (m-1)! times that.
 * Both counts grow factor by factor, so a term costs a few multiplications at any weight. */
#include "gen/combinatorics/partitions/walk.h"

typedef struct {
    size_t depth;    /* factors chosen */
    unsigned degree; /* parts chosen */
    unsigned rest;   /* weight left */
} position;

static void extend_prefix(partition_walk *walk, position at, unsigned part, unsigned power)
{
    const fmpz *const before = walk->prefixes + at.depth;
    fmpz *const after = walk->prefixes + at.depth + 1;
    combinatorics *const numbers = &walk->numbers;
    if (walk->polynomial->kind == TERMS_LOGDERIV) {
        fmpz_mul(after, before, combinatorics_binomial(numbers, at.degree + power, power));
    } else if (walk->polynomial->kind != TERMS_PARTITIONS) {
        fmpz_mul(after, before, combinatorics_binomial(numbers, at.rest, part * power));
        if (power > 1)
            fmpz_mul(after, after, combinatorics_groupings(numbers, power, part));
    }
}

/* Completes the partition with ones, which leave the number of set partitions as it is. */
static bool finish(partition_walk *walk, position at)
{
    const fmpz *const prefix = walk->prefixes + at.depth;
    const unsigned degree = at.degree + at.rest;
    fmpz *const coefficient = walk->coefficient;
    if (walk->polynomial->kind == TERMS_LOGDERIV) {
        const slong weight = terms_weight(walk->polynomial);
        fmpz_mul(coefficient, prefix, combinatorics_binomial(&walk->numbers, degree, at.rest));
        fmpz_mul_si(coefficient, coefficient, degree % 2 ? weight : -weight);
        fmpz_divexact_ui(coefficient, coefficient, degree);
    } else if (walk->polynomial->kind == TERMS_CUMULANT) {
        walk_weigh_for_cumulant(walk, prefix, degree);
    } else if (walk->polynomial->kind == TERMS_MOMENT) {
        fmpz_set(coefficient, prefix);
    }
    if (at.rest > 0)
        walk_set_factor(walk, at.depth++, (terms_factor){1, at.rest, NULL});
    return walk_deliver(walk, at.depth, degree);
}

static bool choose_part(partition_walk *walk, position at, unsigned largest);

static bool choose_power(partition_walk *walk, position at, unsigned part)
{
    if (part == 1)
        return walk->omit_ones || finish(walk, at);
    const bool rising = walk->polynomial->partition_order == TERMS_PAPER_ORDER;
    const unsigned most = at.rest / part;
    for (unsigned i = 0; i < most; i++) {
        const unsigned power = rising ? i + 1 : most - i;
        const position next = {at.depth + 1, at.degree + power, at.rest - part * power};
        if (walk->omit_ones && next.rest > 0 && (part == 2 || next.rest == 1))
            continue;
        extend_prefix(walk, at, part, power);
        walk_set_factor(walk, at.depth, (terms_factor){part, power, NULL});
        const unsigned largest = FLINT_MIN(part - 1, next.rest);
        const bool only_ones_left = next.rest == 0 || largest == 1;
        if (!(only_ones_left ? finish(walk, next) : choose_part(walk, next, largest)))
            return false;
    }
    return true;
}

/* In the paper's order the first part falls, and what follows it rises lexicographically. */
static bool choose_part(partition_walk *walk, position at, unsigned largest)
{
    const bool rising = walk->polynomial->partition_order == TERMS_PAPER_ORDER && at.depth > 0;
    for (unsigned i = 0; i < largest; i++)
        if (!choose_power(walk, at, rising ? i + 1 : largest - i))
            return false;
    return true;
}

bool walk_integer_partitions(partition_walk *walk)
{
    const unsigned weight = terms_weight(walk->polynomial);
    return choose_part(walk, (position){.rest = weight}, weight);
}
