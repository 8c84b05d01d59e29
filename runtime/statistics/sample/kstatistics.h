/* Fisher's k-statistics from the moments of a sample. */
#ifndef CT_STATISTICS_SAMPLE_KSTATISTICS_H
#define CT_STATISTICS_SAMPLE_KSTATISTICS_H

#include "runtime/core/ball.h"

/* Entry k of each array is of order k + 1. Needs order <= CT_SAMPLE_MAX_ORDER and order <= count.
 */
void k_statistics_from_moments(ct_ball *statistics, const ct_ball *moments, size_t order,
                               size_t count) CT_KERNEL(k_statistics_from_moments);

#endif
