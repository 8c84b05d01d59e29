/* The public functions on samples. */
#include "runtime/core/entry.h"
#include "runtime/statistics/sample/sample.h"

static ct_sample_status decline(ct_interval *result, size_t order)
{
    interval_fill_entire(result, order);
    return CT_SAMPLE_ROUNDING_MODE;
}

/* The guarded way in, which the public functions share. */
static ct_sample_status ct_sample_enclose(ct_interval *result, size_t order,
                                          const ct_sample *sample, bool unbiased);
CT_ENTRY(ct_sample_status, sample_enclose,
         (ct_interval * result, size_t order, const ct_sample *sample, bool unbiased),
         (result, order, sample, unbiased), decline(result, order))

#define SAMPLE_FUNCTION(name, datum, array, unbiased)                                              \
    ct_sample_status name(ct_interval *result, size_t order, const datum *data, size_t count)      \
    {                                                                                              \
        return ct_sample_enclose(result, order, &(ct_sample){.array = data, .count = count},       \
                                 unbiased);                                                        \
    }

SAMPLE_FUNCTION(ct_sample_cumulants, double, doubles, false)
SAMPLE_FUNCTION(ct_sample_k_statistics, double, doubles, true)
SAMPLE_FUNCTION(ct_interval_sample_cumulants, ct_interval, intervals, false)
SAMPLE_FUNCTION(ct_interval_sample_k_statistics, ct_interval, intervals, true)
