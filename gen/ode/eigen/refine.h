/* Chooses the size, scale, shift and precision, until an isolated state has the digits asked for.
 * No proof depends on these choices. */
#ifndef GEN_ODE_EIGEN_REFINE_H
#define GEN_ODE_EIGEN_REFINE_H

#include "gen/ode/eigen/eigen.h"

/* Starts from *plan unless its size is 0, and leaves there the one that served. False at the work
 * limit. */
bool eigen_refine(eigen_state *state, eigen_plan *plan, const eigen_sector *sector,
                  const eigen_window *window, const eigen_goal *goal);

/* For states near lambda, which live within 2^log_reach of `middle`. Moves `middle` to the best
 * shift, and returns the logarithm of the scale to base 2. */
double eigen_choose_frame(arf_t middle, double log_reach, const eigen_sector *sector,
                          const arf_t lambda);

#endif
