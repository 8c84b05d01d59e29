/* Exact cumulants from moments, and back, over Q(i). */
#ifndef GEN_SERIES_PADE_MOMENTS_H
#define GEN_SERIES_PADE_MOMENTS_H

#include "gen/support/gaussian.h"
#include "runtime/formulas/syntax/error.h"

/* Both arrays hold orders 1 to `order`. Fails if the numbers grow too large. */
bool moments_convert(gaussian_number *result, const gaussian_number *given, slong order,
                     bool to_moments, ct_error *error);

#endif
