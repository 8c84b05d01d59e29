/* Chooses the size, scale, shift and precision, until an isolated state has the digits asked for.
 * No proof depends on these choices. */
#ifndef GEN_ODE_EIGEN_REFINE_H
#define GEN_ODE_EIGEN_REFINE_H

#include "gen/ode/eigen/eigen.h"

/* Starts from *plan unless its size is 0, and leaves there the one that served. False at the work
 * limit. */
bool eigen_refine(eigen_state *state, eigen_plan *plan, const eigen_sector *sector,
                  const eigen_window *window, const eigen_goal *goal);

#endif
