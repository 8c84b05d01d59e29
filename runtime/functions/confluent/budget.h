/* The work that one call of a confluent function may do, shared by all the methods under it. A unit
 * is about a nanosecond of the AVX2 build. No bound depends on the costs: a method that cannot pay
 * gives an unknown result. */
#ifndef CT_FUNCTIONS_CONFLUENT_BUDGET_H
#define CT_FUNCTIONS_CONFLUENT_BUDGET_H

#include <stdbool.h>
#include <stdint.h>

/* The reserve is for the majorants, which give a crude result when all else has failed. */
enum { FULL_BUDGET = 72000000, BUDGET_RESERVE = 4000000 };

typedef struct {
    int64_t left;
} budget;

#define NEW_BUDGET (&(budget){FULL_BUDGET})

static inline bool can_afford(const budget *work, int64_t cost)
{
    return work->left - cost >= BUDGET_RESERVE;
}

/* Pays for `count` steps, or for none. */
static inline bool spend(budget *work, int64_t count, int64_t cost_of_one)
{
    if (!can_afford(work, count * cost_of_one))
        return false;
    work->left -= count * cost_of_one;
    return true;
}

static inline bool spend_reserve(budget *work, int64_t cost)
{
    work->left -= cost;
    return work->left >= 0;
}

#endif
