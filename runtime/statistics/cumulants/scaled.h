/* Cumulants and moments of any size, for the certab program. */
#ifndef CT_STATISTICS_CUMULANTS_SCALED_H
#define CT_STATISTICS_CUMULANTS_SCALED_H

#include "runtime/core/scaled.h"
#include "runtime/statistics/cumulants/series.h"

/* As series_balls, but with exponents: these sequences grow like factorials. */
void series_scaled(ct_scaled *result, const ct_scaled *input, series_problem problem);

#endif
