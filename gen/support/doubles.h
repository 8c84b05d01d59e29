/* Between doubles, balls and exact points. */
#ifndef GEN_SUPPORT_DOUBLES_H
#define GEN_SUPPORT_DOUBLES_H

#include "gen/support/gaussian.h"

#include <certab/interval.h>

/* x is finite. */
void rational_set_double(fmpq_t result, double x);
void gaussian_set_double(gaussian_number *result, double x);

double rational_nearest_double(const fmpq_t q);

/* The tightest interval of doubles that holds x. */
ct_interval doubles_around(const arb_t x);

/* log2 of a bound, roughly; -infinity for zero and infinity for no bound. */
double bound_log2(const mag_t x);

#endif
