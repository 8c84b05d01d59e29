/* Floating-point work on the midpoints of Arb numbers. */
#ifndef GEN_ODE_SOLVE_VECTORS_H
#define GEN_ODE_SOLVE_VECTORS_H

#include "gen/support/doubles.h"

/* log2 |x|, and -infinity for zero. */
double log2_of(const arb_t x);
/* About 2^exponent. */
void mag_from_log2(mag_t result, double exponent);

/* vector -= factor other. */
void vector_submul(arb_ptr vector, arb_srcptr other, slong length, const arb_t factor,
                   slong precision);
/* vector /= sqrt(square), unless that is zero. */
void vector_divide_by_root(arb_ptr vector, slong length, const arb_t square, slong precision);

#endif
