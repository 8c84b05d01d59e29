/* From short vectors to a basis of solutions. Floating point only guides the choices here; every
 * result is an exact integer combination of its inputs. */
#ifndef GEN_ODE_SOLVE_EXACT_SELECT_H
#define GEN_ODE_SOLVE_EXACT_SELECT_H

#include "gen/ode/solve/exact/vectors.h"

/* Picks `count` vectors, each time the one whose squared distance from the span of those before is
 * largest against its cost. Overwrites `gram`. False if there are not so many independent ones. */
bool exact_choose(slong *chosen, slong count, acb_mat_t gram, const fmpz *costs, slong precision);

/* Replaces the vectors by as many of their real and imaginary parts, as functions. The length must
 * not separate a frequency from its negative. False if too few are independent. */
bool exact_take_real_parts(exact_vectors *v, slong weight, slong precision);

/* Makes the cosines of all angles tiny. With `real`, by real combinations only. `precision` is
 * enough to tell the vectors apart. */
void exact_orthogonalise(exact_vectors *v, bool real, slong precision);

#endif
