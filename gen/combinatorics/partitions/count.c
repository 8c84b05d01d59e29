/* How many terms a polynomial has, without visiting them. */
#include "gen/combinatorics/partitions/terms.h"

#include <flint/arith.h>
#include <flint/fmpz_vec.h>

#include <math.h>

/* The most additions spent on counting the partitions of a multiset. */
static const double COUNTING_BUDGET = 2e7;

static void count_integer_partitions(fmpz_t count, ulong weight, bool omit_ones)
{
    arith_number_of_partitions(count, weight);
    if (omit_ones && weight > 0) {
        fmpz_t with_a_one;
        fmpz_init(with_a_one);
        arith_number_of_partitions(with_a_one, weight - 1);
        fmpz_sub(count, count, with_a_one);
        fmpz_clear(with_a_one);
    }
}

/* Those without singletons satisfy v(n) + v(n + 1) = Bell(n). */
static void count_set_partitions(fmpz_t count, ulong size, bool omit_ones)
{
    fmpz *const bell = _fmpz_vec_init((slong)size + 1);
    arith_bell_number_vec(bell, (slong)size + 1);
    fmpz_set(count, bell + (omit_ones ? 0 : size));
    for (ulong n = 0; omit_ones && n < size; n++)
        fmpz_sub(count, bell + n, count);
    _fmpz_vec_clear(bell, (slong)size + 1);
}

/* The multi-indices up to `top`, numbered in mixed radix so that their numbers add. */
typedef struct {
    unsigned variables;
    unsigned top[TERMS_MAX_VARIABLES];
    size_t strides[TERMS_MAX_VARIABLES + 1];
} index_box;

/* Lets the block numbered `block` be used any number of times in each count. */
static void admit_block(fmpz *counts, const index_box *box, size_t block, const unsigned *room,
                        unsigned variable)
{
    for (size_t i = 0; i <= room[variable]; i++) {
        fmpz *const from = counts + i * box->strides[variable];
        if (variable > 0)
            admit_block(from, box, block, room, variable - 1);
        else
            fmpz_add(from + block, from + block, from);
    }
}

static void count_multiset_partitions(fmpz_t count, index_box *box, bool omit_ones)
{
    box->strides[0] = 1;
    for (unsigned i = 0; i < box->variables; i++)
        box->strides[i + 1] = box->strides[i] * (box->top[i] + 1);
    const size_t size = box->strides[box->variables];
    fmpz *const counts = _fmpz_vec_init((slong)size);
    fmpz_one(counts);
    unsigned room[TERMS_MAX_VARIABLES] = {0};
    for (size_t block = 1; block < size; block++) {
        unsigned weight = 0;
        for (unsigned i = 0; i < box->variables; i++) {
            const unsigned taken = (unsigned)(block % box->strides[i + 1] / box->strides[i]);
            room[i] = box->top[i] - taken;
            weight += taken;
        }
        if (weight > 1 || !omit_ones)
            admit_block(counts, box, block, room, box->variables - 1);
    }
    fmpz_set(count, counts + size - 1);
    _fmpz_vec_clear(counts, (slong)size);
}

/* Lowering an index cannot raise the count: adding the variable back to the largest block is
 * one-to-one. So an index that is too costly to count is lowered, for a lower bound. */
static bool count_joint_terms(fmpz_t count, const terms_polynomial *polynomial)
{
    index_box box = {0};
    for (unsigned i = 0; i < polynomial->variables; i++)
        if (polynomial->index[i] > 0)
            box.top[box.variables++] = polynomial->index[i];
    for (bool exact = true;; exact = false) {
        double cost = 1;
        unsigned *largest = box.top;
        for (unsigned i = 0; i < box.variables; i++) {
            cost *= (box.top[i] + 1.0) * (box.top[i] + 2.0) / 2;
            if (box.top[i] > *largest)
                largest = box.top + i;
        }
        if (*largest == 1) {
            count_set_partitions(count, box.variables, terms_omit_ones(polynomial));
            return exact;
        }
        if (cost <= COUNTING_BUDGET) {
            count_multiset_partitions(count, &box, terms_omit_ones(polynomial));
            return exact;
        }
        --*largest;
    }
}

/* A second lower bound, better for many variables: set partitions that become the same term
 * differ by permuting the copies of each variable. */
static void raise_by_symmetry(fmpz_t count, const terms_polynomial *polynomial)
{
    fmpz_t bound, permutations;
    fmpz_init(bound);
    fmpz_init(permutations);
    count_set_partitions(bound, polynomial->order, terms_omit_ones(polynomial));
    for (unsigned i = 0; i < polynomial->variables; i++) {
        fmpz_fac_ui(permutations, polynomial->index[i]);
        fmpz_fdiv_q(bound, bound, permutations);
    }
    if (fmpz_cmp(bound, count) > 0)
        fmpz_swap(bound, count);
    fmpz_clear(bound);
    fmpz_clear(permutations);
}

bool terms_count(fmpz_t count, const terms_polynomial *polynomial)
{
    const terms_kind kind = polynomial->kind;
    if (polynomial->order == 0 && (kind == TERMS_CUMULANT || kind == TERMS_JOINT_CUMULANT)) {
        fmpz_zero(count);
    } else if (kind != TERMS_JOINT_CUMULANT) {
        count_integer_partitions(count, terms_weight(polynomial), terms_omit_ones(polynomial));
    } else if (!count_joint_terms(count, polynomial)) {
        raise_by_symmetry(count, polynomial);
        return false;
    }
    return true;
}

/* Hardy and Ramanujan's formula for p(n); Moser and Wyman's for Bell(n), where r e^r = n. */
double terms_count_magnitude(terms_kind kind, double order)
{
    if (kind != TERMS_JOINT_CUMULANT)
        return (acos(-1) * sqrt(2 * order / 3) - log(4 * sqrt(3) * order)) / log(10);
    double r = log(order);
    for (int i = 0; i < 40; i++)
        r = log(order / r);
    return (order * (r - 1 + 1 / r) - 1 - log(r + 1) / 2) / log(10);
}
