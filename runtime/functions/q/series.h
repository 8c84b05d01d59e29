/* The basic hypergeometric series r-phi-s, in the notation of Gasper and Rahman. */
#ifndef CT_FUNCTIONS_Q_SERIES_H
#define CT_FUNCTIONS_Q_SERIES_H

#include "runtime/core/budget.h"
#include "runtime/core/scaled.h"
#include "runtime/functions/elementary/real.h"

#include <stddef.h>

enum { CT_QHYPER_MAX_PARAMETERS = 32 }; /* in each of the two lists */

/* By the series, a closed form or a transformation, whichever is narrow. Where the series may
 * diverge or meet a pole, the result is unknown and its flag is cleared. */
ct_scaled scaled_qhyper(const ct_scaled *a, size_t r, const ct_scaled *b, size_t s, ct_scaled q,
                        ct_scaled z, ct_precision precision, budget *work) CT_KERNEL(scaled_qhyper);

/* The same by the defining series alone, for callers that have their own transformations. It is
 * wide where the terms cancel. */
ct_scaled scaled_qhyper_series(const ct_scaled *a, size_t r, const ct_scaled *b, size_t s,
                               ct_scaled q, ct_scaled z, ct_precision precision, budget *work)
    CT_KERNEL(scaled_qhyper_series);

/* Why these operands have no value, as a static phrase for users; NULL if no cause is found. */
const char *qhyper_obstacle(const ct_scaled *a, size_t r, const ct_scaled *b, size_t s, ct_scaled q,
                            ct_scaled z) CT_KERNEL(qhyper_obstacle);

#endif
