/* The limit of work. One budget serves a whole call, through every method and every piece of a box.
 * A method that cannot pay gives a wide or unknown result, so costs play no part in any bound. */
#ifndef CT_CORE_BUDGET_H
#define CT_CORE_BUDGET_H

#include <stdbool.h>
#include <stdint.h>

/* A unit is about a nanosecond of the AVX2 build. */
typedef struct {
    int64_t left;
} budget;

/* The reserve is an overdraft for crude bounds, which serve when all else has failed. */
enum { FULL_BUDGET = 72000000, BUDGET_RESERVE = 4000000 };

#define NEW_BUDGET (&(budget){FULL_BUDGET})

static inline bool can_afford(const budget *work, int64_t cost)
{
    return cost <= work->left;
}

/* Pays for brief work that is done in any case. */
static inline void charge(budget *work, int64_t cost)
{
    work->left -= cost;
}

/* Pays for `count` steps to come. If that is too dear, the budget stays for cheaper methods. */
static inline bool spend(budget *work, int64_t count, int64_t cost_of_one)
{
    if (!can_afford(work, count * cost_of_one))
        return false;
    charge(work, count * cost_of_one);
    return true;
}

static inline bool spend_reserve(budget *work, int64_t cost)
{
    charge(work, cost);
    return work->left >= -BUDGET_RESERVE;
}

/* Takes out one of so many parts for later work. The caller adds it back. */
static inline int64_t set_aside(budget *work, int64_t parts)
{
    const int64_t part = work->left / parts;
    charge(work, part);
    return part;
}

#endif
