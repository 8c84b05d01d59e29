/* Where a box lies among the start and the singular points of a problem. */
#ifndef GEN_TABLES_PATCHES_BOX_H
#define GEN_TABLES_PATCHES_BOX_H

#include "gen/ode/ivp/ivp.h"

#include <certab/interval.h>

/* x is finite. */
void box_rational(fmpq_t result, double x);

/* Finds the point of the box nearest to the start. The anchor is the pair of doubles nearest to
 * the start, if the start is in the box; otherwise it has a NaN. */
void box_enter(ivp_point *nearest, double anchor[2], const ivp_point *start,
               const ct_interval sides[2]);

/* Refuses a box that is too far out, or that holds a singular point other than the start. */
bool box_check(const ivp_problem *problem, const ct_interval sides[2], ct_error *error);

#endif
