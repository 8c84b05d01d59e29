/* Quasi-orthogonalisation of a lattice that is known only by its Gram matrix. The vectors v_1..v_d
 * over the Gaussian integers appear as the real lattice v_1..v_d, iv_1..iv_d. */
#ifndef GEN_ODE_SOLVE_EXACT_REDUCE_H
#define GEN_ODE_SOLVE_EXACT_REDUCE_H

#include "gen/ode/solve/exact/exact.h"

/* Each replaces the positive definite `gram` by that of the new vectors, and sets the rows of
 * `change` to their coordinates in the old ones. */
void exact_reduce_lll(fmpz_mat_t gram, fmpz_mat_t change);
/* The paper's own two phases. False if they reach their work limit. */
bool exact_reduce_in_phases(fmpz_mat_t gram, fmpz_mat_t change);

#endif
