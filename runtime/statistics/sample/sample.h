/* The kernels behind certab/sample.h. */
#ifndef CT_STATISTICS_SAMPLE_SAMPLE_H
#define CT_STATISTICS_SAMPLE_SAMPLE_H

#include "runtime/core/scaled.h"
#include "runtime/statistics/sample/moments.h"

/* k-statistics if `unbiased`, and otherwise sample cumulants, on the real axis and at any size. */
ct_sample_status sample_statistics(ct_scaled *result, size_t order, const ct_sample *sample,
                                   bool unbiased) CT_KERNEL(sample_statistics);

/* The same as intervals. The result is written last, so it may overlap the data. */
ct_sample_status sample_enclose(ct_interval *result, size_t order, const ct_sample *sample,
                                bool unbiased) CT_KERNEL(sample_enclose);

#endif
