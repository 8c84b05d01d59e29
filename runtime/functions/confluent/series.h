/* The power series of 1F1, whose terms are t_0 = 1 and t_(k+1) = t_k (a + k) z/((b + k)(k + 1)).
 * These are sound for any radii and set the flag and the axis. Before cancellation CT_FULL gives
 * about 96 bits and CT_QUICK about 60. Unknown if too many terms are needed. */
#ifndef CT_FUNCTIONS_CONFLUENT_SERIES_H
#define CT_FUNCTIONS_CONFLUENT_SERIES_H

#include "runtime/core/scaled.h"
#include "runtime/functions/elementary/real.h"
#include "runtime/functions/shared/budget.h"

enum { KUMMER_MAX_TERMS = 1 << 18 };

ct_scaled kummer_series(ct_scaled a, ct_scaled b, ct_scaled z, ct_precision precision, budget *work)
    CT_KERNEL(kummer_series);

/* 1F1(a, b, z)/Gamma(b), for any b. */
ct_scaled kummer_series_regularized(ct_scaled a, ct_scaled b, ct_scaled z, ct_precision precision,
                                    budget *work) CT_KERNEL(kummer_series_regularized);

/* n if a is exactly the integer -n <= 0, so that t_n is the last term, and otherwise infinity. */
double kummer_degree(ct_scaled a) CT_KERNEL(kummer_degree);

/* Whether a term may divide by zero. */
bool kummer_has_pole(ct_scaled a, ct_scaled b) CT_KERNEL(kummer_has_pole);

#endif
