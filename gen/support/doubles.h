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

/* The double nearest to the centre of x. */
double nearest_double(const arb_t x);

/* An upper bound of |z|, good to about nine digits. */
double modulus_bound(const acb_t z);

/* log |z|, roughly; NaN if z may be zero. */
double log_modulus(const acb_t z);

#endif
