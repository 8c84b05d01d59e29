/* The kernels behind certab/sample.h. */
#ifndef CT_STATISTICS_SAMPLE_SAMPLE_H
#define CT_STATISTICS_SAMPLE_SAMPLE_H

#include "runtime/core/scaled.h"
#include "runtime/statistics/sample/moments.h"

/* k-statistics if `unbiased`, and otherwise sample cumulants, on the real axis and at any size. */
ct_sample_status sample_statistics(ct_scaled *result, size_t order, const ct_sample *sample,
                                   bool unbiased) CT_KERNEL(sample_statistics);

ct_sample_status sample_cumulants(ct_interval *result, size_t order, const double *data,
                                  size_t count) CT_KERNEL(sample_cumulants);
ct_sample_status sample_k_statistics(ct_interval *result, size_t order, const double *data,
                                     size_t count) CT_KERNEL(sample_k_statistics);
ct_sample_status interval_sample_cumulants(ct_interval *result, size_t order,
                                           const ct_interval *data, size_t count)
    CT_KERNEL(interval_sample_cumulants);
ct_sample_status interval_sample_k_statistics(ct_interval *result, size_t order,
                                              const ct_interval *data, size_t count)
    CT_KERNEL(interval_sample_k_statistics);

#endif
