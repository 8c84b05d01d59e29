/* The passes over the data: their moments about a centre near the mean. */
#ifndef CT_STATISTICS_SAMPLE_MOMENTS_H
#define CT_STATISTICS_SAMPLE_MOMENTS_H

#include "runtime/core/ball.h"

#include <certab/sample.h>

/* Exactly one of the arrays is given. */
typedef struct {
    const double *doubles;
    const ct_interval *intervals;
    const ct_ball *balls;
    size_t count;
} ct_sample;

/* Each datum is centre 2^centre_exponent + d 2^exponent, and moments[k] encloses the mean of
 * d^(k + 1). The largest d is near 1 in size, so that its powers stay in range. */
typedef struct {
    ct_dd centre;
    int centre_exponent, exponent;
    bool constant; /* every d is zero */
    ct_ball moments[CT_SAMPLE_MAX_ORDER];
} ct_sample_moments;

/* For count >= 1 and order <= CT_SAMPLE_MAX_ORDER. False if a datum is not finite. */
bool sample_moments(ct_sample_moments *result, size_t order, const ct_sample *sample)
    CT_KERNEL(sample_moments);

/* Fisher's k-statistics. Entry k of each array is of order k + 1. Needs order <=
 * CT_SAMPLE_MAX_ORDER and order <= count. */
void k_statistics_from_moments(ct_ball *statistics, const ct_ball *moments, size_t order,
                               size_t count) CT_KERNEL(k_statistics_from_moments);

#endif
