/* The gamma function, its reciprocal and its logarithm; certab/gamma.h says what they mean.
 * At a point of moderate size CT_QUICK gives about 56 bits and CT_FULL about 95. */
#ifndef CT_FUNCTIONS_GAMMA_GAMMA_H
#define CT_FUNCTIONS_GAMMA_GAMMA_H

#include "runtime/functions/kernels.h"

#endif
