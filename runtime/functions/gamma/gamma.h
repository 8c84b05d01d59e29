/* The gamma function, its reciprocal and its logarithm; certab/gamma.h says what they mean.
 * At a point of moderate size CT_QUICK gives about 56 bits and CT_FULL about 95. */
#ifndef CT_FUNCTIONS_GAMMA_GAMMA_H
#define CT_FUNCTIONS_GAMMA_GAMMA_H

#include "runtime/core/scaled.h"
#include "runtime/functions/elementary/real.h"

ct_scaled scaled_gamma(ct_scaled z, ct_precision precision) CT_KERNEL(scaled_gamma);
ct_scaled scaled_rgamma(ct_scaled z, ct_precision precision) CT_KERNEL(scaled_rgamma);
ct_scaled scaled_lgamma(ct_scaled z, ct_precision precision) CT_KERNEL(scaled_lgamma);

ct_interval interval_gamma(ct_interval x) CT_KERNEL(interval_gamma);
ct_interval interval_rgamma(ct_interval x) CT_KERNEL(interval_rgamma);
ct_interval interval_lgamma(ct_interval x) CT_KERNEL(interval_lgamma);

ct_disc disc_gamma(ct_disc z) CT_KERNEL(disc_gamma);
ct_disc disc_rgamma(ct_disc z) CT_KERNEL(disc_rgamma);
ct_disc disc_lgamma(ct_disc z) CT_KERNEL(disc_lgamma);

#endif
