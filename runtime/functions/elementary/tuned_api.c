/* The public functions for the kernels of tuned.h. */
#include "runtime/core/entry.h"
#include "runtime/functions/elementary/tuned.h"

#include <certab/elementary.h>

#define FUNCTION_AND_ARRAY(name)                                                                   \
    CT_ENTRY(ct_interval, name, (ct_interval x), (x), interval_entire())                           \
    CT_VOID_ENTRY(name##_array, (ct_interval * result, const ct_interval *x, size_t count),        \
                  (result, x, count), interval_fill_entire(result, count))

FUNCTION_AND_ARRAY(interval_exp)
FUNCTION_AND_ARRAY(interval_log)
FUNCTION_AND_ARRAY(interval_sin)
FUNCTION_AND_ARRAY(interval_cos)
