/* The limit of work. One budget serves a whole call, through every method and every piece of a box.
 * A method that cannot pay gives a wide or unknown result, so costs play no part in any bound. */
#ifndef CT_FUNCTIONS_Q_BUDGET_H
#define CT_FUNCTIONS_Q_BUDGET_H

#include <stdbool.h>
#include <stdint.h>

/* A unit is about a nanosecond of the AVX2 build. */
typedef struct {
    int64_t left;
} q_budget;

#define Q_FULL_BUDGET (&(q_budget){80000000})

/* Prices. Arithmetic off the real axis costs Q_PLANE times as much. */
enum {
    Q_PLANE = 3,
    Q_LANE_FACTOR = 3,     /* one factor 1 - x q^n, among others in lanes */
    Q_BALL_OPERATION = 8,  /* one sum or product of balls */
    Q_SCALED_FACTOR = 150, /* one such factor in scaled arithmetic, on or off the axis */
    Q_SETUP = 1500,        /* a few logarithms and exponentials */
};

static inline int64_t q_price(int64_t on_axis, bool plane)
{
    return plane ? Q_PLANE * on_axis : on_axis;
}

/* Pays for work to come. If that is too dear, the budget stays for cheaper methods. */
static inline bool q_spend(q_budget *budget, int64_t cost)
{
    if (cost > budget->left)
        return false;
    budget->left -= cost;
    return true;
}

/* Pays for brief work that is done in any case. */
static inline void q_charge(q_budget *budget, int64_t cost)
{
    budget->left -= cost;
}

/* Takes out one of so many parts for later work. The caller adds it back. */
static inline int64_t q_set_aside(q_budget *budget, int64_t parts)
{
    const int64_t part = budget->left / parts;
    budget->left -= part;
    return part;
}

#endif
