/* Bounds from a recurrence: on tails, and on how far a step may go. See
 * doc/proofs/taylor-bounds.md. */
#ifndef GEN_ODE_IVP_BOUND_H
#define GEN_ODE_IVP_BOUND_H

#include "gen/ode/ivp/recurrence.h"

/* Bounds the sum of |a(n)| radius^n over n >= count, or gives infinity. Of the earlier coefficients
 * it needs only the last `depth`: a(count-1-i) is last[-i]. Without `forced`, the forcing is 0. */
void ivp_tail(mag_t tail, const ivp_recurrence *recurrence, bool forced, acb_srcptr last,
              slong count, const mag_t radius);

/* A radius at which the other terms of the leading coefficient sum to less than its first. */
void ivp_leading_radius(mag_t radius, const ivp_recurrence *recurrence);

/* A radius within which solutions grow or decay by about exp(growth) at most. No proof uses it. */
void ivp_growth_radius(mag_t radius, const ivp_recurrence *recurrence, slong growth);

#endif
