/* Partitions of a multiset, whose blocks are multi-indices in falling lexicographic order.
 * One with m blocks has (-1)^(m-1) (m-1)! times the number of set partitions that become it when
 * the repeated variables are identified. */
#include "gen/combinatorics/partitions/walk.h"

#include <string.h>

typedef struct {
    size_t depth;    /* distinct blocks chosen */
    unsigned degree; /* blocks chosen */
    unsigned weight; /* left */
    unsigned *rest;  /* the variables left; then room for this depth's block, then the next depth */
} position;

/* Steps to the next smaller block within `rest`. It must keep the variable `first`, since no later
 * block could take that one. */
static bool lower_block(unsigned *block, const unsigned *rest, size_t first, size_t variables)
{
    size_t last = variables - 1;
    while (last > first && block[last] == 0)
        last--;
    if (last == first && block[first] <= 1)
        return false;
    block[last]--;
    memcpy(block + last + 1, rest + last + 1, (variables - last - 1) * sizeof *block);
    return true;
}

/* The largest block within `rest` that is smaller than `previous`, which may be null. */
static bool first_block(unsigned *block, const unsigned *rest, const unsigned *previous,
                        size_t first, size_t variables)
{
    memcpy(block, rest, variables * sizeof *block);
    if (previous == NULL)
        return true;
    for (size_t i = 0; i < variables; i++) {
        if (previous[i] > rest[i])
            return true;
        block[i] = previous[i];
    }
    return lower_block(block, rest, first, variables);
}

/* Takes `power` copies of the block, and counts the ways to do so. */
static position take_block(partition_walk *walk, position at, terms_factor block)
{
    const size_t variables = walk->polynomial->variables;
    const position next = {at.depth + 1, at.degree + block.power,
                           at.weight - block.part * block.power, at.rest + 2 * variables};
    fmpz *const ways = walk->prefixes + next.depth;
    fmpz_set(ways, ways - 1);
    memcpy(next.rest, at.rest, variables * sizeof *at.rest);
    for (unsigned copy = 1; copy <= block.power; copy++) {
        for (size_t i = 0; i < variables; i++) {
            const unsigned taken = block.index[i];
            if (taken > 0 && taken < next.rest[i])
                fmpz_mul(ways, ways, combinatorics_binomial(&walk->numbers, next.rest[i], taken));
            next.rest[i] -= taken;
        }
        if (copy > 1)
            fmpz_divexact_ui(ways, ways, copy);
    }
    walk_set_factor(walk, at.depth, block);
    return next;
}

static bool choose_block(partition_walk *walk, position at);

static bool choose_power(partition_walk *walk, position at, const unsigned *block)
{
    terms_factor factor = {0, at.weight, block};
    for (size_t i = 0; i < walk->polynomial->variables; i++) {
        factor.part += block[i];
        if (block[i] > 0 && block[i] * factor.power > at.rest[i])
            factor.power = at.rest[i] / block[i];
    }
    /* No smaller block holds the variable of a singleton, so that takes every copy. */
    if (factor.part == 1)
        return walk->omit_ones || choose_block(walk, take_block(walk, at, factor));
    for (; factor.power > 0; factor.power--)
        if (!choose_block(walk, take_block(walk, at, factor)))
            return false;
    return true;
}

static bool choose_block(partition_walk *walk, position at)
{
    if (at.weight == 0) {
        walk_weigh_for_cumulant(walk, walk->prefixes + at.depth, at.degree);
        return walk_deliver(walk, at.depth, at.degree);
    }
    const size_t variables = walk->polynomial->variables;
    const unsigned *const previous = at.depth > 0 ? at.rest - variables : NULL;
    unsigned *const block = at.rest + variables;
    size_t first = 0;
    while (at.rest[first] == 0)
        first++;
    for (bool more = first_block(block, at.rest, previous, first, variables); more;
         more = lower_block(block, at.rest, first, variables))
        if (!choose_power(walk, at, block))
            return false;
    return true;
}

bool walk_multiset_partitions(partition_walk *walk)
{
    const terms_polynomial *const polynomial = walk->polynomial;
    const size_t rows = 2 * ((size_t)polynomial->order + 1);
    unsigned *const stack = flint_calloc(rows * polynomial->variables, sizeof *stack);
    memcpy(stack, polynomial->index, polynomial->variables * sizeof *stack);
    const bool complete = choose_block(walk, (position){0, 0, polynomial->order, stack});
    flint_free(stack);
    return complete;
}
