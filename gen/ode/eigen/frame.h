/* A first scale and shift for the basis, from the local wavelength. Nothing here is proved. */
#ifndef GEN_ODE_EIGEN_FRAME_H
#define GEN_ODE_EIGEN_FRAME_H

#include "gen/ode/eigen/count.h"

/* For states near lambda, which live within 2^log_reach of `middle`. Moves `middle` to the best
 * shift, and returns the logarithm of the scale to base 2. */
double eigen_choose_frame(arf_t middle, double log_reach, const eigen_sector *sector,
                          const arf_t lambda);

#endif
