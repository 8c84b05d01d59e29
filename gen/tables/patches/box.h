/* Where a box lies among the start and the singular points of a problem. */
#ifndef GEN_TABLES_PATCHES_BOX_H
#define GEN_TABLES_PATCHES_BOX_H

#include "gen/ode/ivp/rounded.h"

#include <certab/interval.h>

/* Finds the point of the box nearest to the start. The anchor is the pair of doubles nearest to
 * the start, if the start is in the box; otherwise it has a NaN. */
void box_enter(gaussian_number *nearest, double anchor[2], const gaussian_number *start,
               const ct_interval sides[2]);

/* Refuses a box that is too far out, or that holds a singular point other than the start. */
bool box_check(const ivp_problem *problem, const ct_interval sides[2], ct_error *error);

/* ivp_find_rounding at samples of the box or, with an imaginary side of [0, 0], of a real domain.
 */
ivp_rounding box_find_rounding(const ivp_problem *problem, const ivp_formulas *initial,
                               const ct_interval sides[2]);

#endif
