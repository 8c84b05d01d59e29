/* The kernels behind certab/elementary.h that kernels.h lacks. */
#ifndef CT_FUNCTIONS_ELEMENTARY_INTERVAL_H
#define CT_FUNCTIONS_ELEMENTARY_INTERVAL_H

#include "runtime/core/interval.h"
#include "runtime/functions/kernels.h"

ct_interval interval_pi(void) CT_KERNEL(interval_pi);

ct_interval interval_pow_integer(ct_interval x, int64_t n) CT_KERNEL(interval_pow_integer);

#endif
