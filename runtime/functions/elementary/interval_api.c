/* The public functions for the kernels of interval.h. */
#include "runtime/core/entry.h"
#include "runtime/functions/elementary/interval.h"

#include <certab/elementary.h>

#define INTERVAL_FUNCTION(name) CT_ENTRY(ct_interval, name, (ct_interval x), (x), interval_entire())

INTERVAL_FUNCTION(interval_expm1)
INTERVAL_FUNCTION(interval_log1p)
INTERVAL_FUNCTION(interval_tan)
INTERVAL_FUNCTION(interval_asin)
INTERVAL_FUNCTION(interval_acos)
INTERVAL_FUNCTION(interval_atan)
INTERVAL_FUNCTION(interval_sinh)
INTERVAL_FUNCTION(interval_cosh)
INTERVAL_FUNCTION(interval_tanh)
INTERVAL_FUNCTION(interval_asinh)
INTERVAL_FUNCTION(interval_acosh)
INTERVAL_FUNCTION(interval_atanh)

CT_ENTRY(ct_interval, interval_pi, (void), (), interval_entire())
CT_ENTRY(ct_interval, interval_pow, (ct_interval x, ct_interval y), (x, y), interval_entire())
CT_ENTRY(ct_interval, interval_pow_integer, (ct_interval x, int64_t n), (x, n), interval_entire())
