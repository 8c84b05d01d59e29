/* The work left for one eigenvalue, in multiplications of short numbers. Counting it, and not the
 * time, gives the same answer on every machine. */
#ifndef GEN_ODE_EIGEN_WORK_H
#define GEN_ODE_EIGEN_WORK_H

#include "gen/support/flint.h"

#include <math.h>
#include <stdbool.h>

typedef struct {
    double left;
} eigen_work;

/* False, now and later, if that many multiplications are more than is left. */
static inline bool eigen_spend(eigen_work *work, double multiplications, slong precision)
{
    work->left -= multiplications * (1 + pow((double)precision / 64, 1.6) / 16);
    return work->left >= 0;
}

#endif
