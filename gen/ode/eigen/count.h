/* Proved bounds on the number of eigenvalues below a level, by Sturm's oscillation theorem and
 * Dirichlet-Neumann bracketing. doc/proofs/eigen.md has the argument. */
#ifndef GEN_ODE_EIGEN_COUNT_H
#define GEN_ODE_EIGEN_COUNT_H

#include "gen/ode/eigen/march.h"

/* The states of H, or if W is even those of one parity. */
typedef struct {
    const eigen_potential *potential;
    bool odd;
    slong most; /* counts far above this are of no interest */
    eigen_work *work;
    slong guard_bits; /* of the steps of eigen_count; more make the cuts its only error */
} eigen_sector;

/* A bound on the number of eigenvalues below lambda, which is negative unless W is confining. It
 * is exact unless an eigenvalue is within about 2^-bits (lambda - floor). Past `most` or the work
 * limit it may be the trivial bound: 0 or WORD_MAX. */
slong eigen_count(const eigen_sector *sector, const arf_t lambda, eigen_side side, slong bits);

/* An upper bound on the number of all negative eigenvalues, or WORD_MAX. W is not confining. */
slong eigen_count_bound_states(const eigen_sector *sector);

/* A point a little past the last (direction 1) or the first (-1) where W < lambda: from it
 * outwards, W >= lambda. False at the work limit. */
bool eigen_turning_point(arf_t x, const eigen_sector *sector, const arf_t lambda, int direction);

#endif
