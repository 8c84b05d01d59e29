/* The public functions on samples. */
#include "runtime/core/entry.h"
#include "runtime/statistics/sample/sample.h"

static ct_sample_status decline(ct_interval *result, size_t order)
{
    interval_fill_entire(result, order);
    return CT_SAMPLE_ROUNDING_MODE;
}

#define SAMPLE_FUNCTION(name, datum)                                                               \
    CT_ENTRY(ct_sample_status, name,                                                               \
             (ct_interval * result, size_t order, const datum *data, size_t count),                \
             (result, order, data, count), decline(result, order))

SAMPLE_FUNCTION(sample_cumulants, double)
SAMPLE_FUNCTION(sample_k_statistics, double)
SAMPLE_FUNCTION(interval_sample_cumulants, ct_interval)
SAMPLE_FUNCTION(interval_sample_k_statistics, ct_interval)
