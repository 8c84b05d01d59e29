/* The power series of 1F1. */
#ifndef CT_FUNCTIONS_CONFLUENT_SERIES_H
#define CT_FUNCTIONS_CONFLUENT_SERIES_H

#include "runtime/functions/shared/pfq.h"

static inline ct_scaled kummer_series(ct_scaled a, ct_scaled b, ct_scaled z, ct_precision precision,
                                      budget *work)
{
    return pfq_sum(&(pfq){&a, &b, 1, 1, z}, precision, work);
}

static inline ct_scaled kummer_series_regularized(ct_scaled a, ct_scaled b, ct_scaled z,
                                                  ct_precision precision, budget *work)
{
    return pfq_sum_regularized(&(pfq){&a, &b, 1, 1, z}, precision, work);
}

static inline bool kummer_has_pole(ct_scaled a, ct_scaled b)
{
    return pfq_has_pole(b, pfq_degree(a));
}

#endif
