#include "runtime/core/interval.h"
#include "runtime/core/interval_lanes.h"
#include "runtime/core/overlap.h"

CT_INLINE void apply(pairs_operation *quick, ct_interval (*single)(ct_interval, ct_interval),
                     ct_interval *result, const ct_interval *a, const ct_interval *b, size_t count)
{
    enum { STEP = CT_LANES / 2 };
    if (ct_runs_ahead(result, a, count * sizeof *a) ||
        ct_runs_ahead(result, b, count * sizeof *b)) {
        interval_fill_entire(result, count);
        return;
    }
    size_t i = 0;
    for (; i + STEP <= count; i += STEP) {
        ct_lanes pairs;
        if (CT_LIKELY(quick(&pairs, lanes_load(a + i), lanes_load(b + i))))
            lanes_store(result + i, pairs);
        else
            for (size_t j = i; j < i + STEP; j++)
                result[j] = single(a[j], b[j]);
    }
    if (i < count)
        result[i] = single(a[i], b[i]);
}

#define ARRAY_FORM(operation)                                                                      \
    void interval_##operation##_array(ct_interval *result, const ct_interval *a,                   \
                                      const ct_interval *b, size_t count)                          \
    {                                                                                              \
        apply(pairs_##operation, interval_##operation, result, a, b, count);                       \
    }

ARRAY_FORM(add)
ARRAY_FORM(sub)
ARRAY_FORM(mul)
ARRAY_FORM(div)
