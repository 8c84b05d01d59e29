/* The tail of a series whose terms fall at least geometrically. */
#ifndef CT_FUNCTIONS_SHARED_GEOMETRIC_H
#define CT_FUNCTIONS_SHARED_GEOMETRIC_H

#include "runtime/core/fp.h"

/* At least 1 + ratio + ratio^2 + ..., for ratio >= 0. Infinite unless the ratio is below 1. */
static inline double geometric_sum(double ratio)
{
    return ct_up(1 / ct_down(1 - ratio));
}

#endif
