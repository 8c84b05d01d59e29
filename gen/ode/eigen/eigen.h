/* Eigenvalues and eigenfunctions of -c f'' + V f = E f on the line, with their indices proved. */
#ifndef GEN_ODE_EIGEN_EIGEN_H
#define GEN_ODE_EIGEN_EIGEN_H

#include "gen/ode/eigen/trial.h"

enum { EIGEN_MAX_INDEX = 10000 };

typedef struct {
    slong last; /* the highest index that will be asked for */
    slong digits;
    bool functions;
    double effort; /* the work allowed for each index, in 10^9 short multiplications */
} eigen_goal;

/* It points into itself, so do not copy it. */
typedef struct {
    eigen_goal goal;
    eigen_work work;
    slong most_states;       /* a proved bound on the number of bound states, or WORD_MAX */
    eigen_survey surveys[2]; /* one for each parity, if the potential is even */
    eigen_plan plans[2];     /* what served the last index there; size 0 if none */
} eigen_solver;

typedef struct {
    slong index;
    /* It has the digits, or contains 0 and is narrower than 10^(-2 digits). Indeterminate if
     * nothing is proved. */
    arb_t energy;
    /* If asked for: of norm 1 and positive towards +infinity, within `distance`. */
    spectral_expansion function;
} eigen_state;

void eigen_solver_init(eigen_solver *solver, const eigen_potential *w, eigen_goal goal);
void eigen_solver_clear(eigen_solver *solver);

/* Indices start at 0. Clear the state in any case. After a failure a finite energy is still an
 * enclosure, with fewer digits. */
bool eigen_state_init(eigen_state *state, eigen_solver *solver, slong index, ct_error *error);
void eigen_state_clear(eigen_state *state);

#endif
