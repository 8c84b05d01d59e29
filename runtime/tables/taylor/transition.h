/* One Taylor step. With x = centre + 2^scale t, the state is f and its derivatives by t.
 * doc/proofs/stepping.md has the notation and the proof. */
#ifndef CT_TABLES_TAYLOR_TRANSITION_H
#define CT_TABLES_TAYLOR_TRANSITION_H

#include "runtime/core/ball.h"

#include <certab/ode.h>

/* An affine map of states: column `order` is the constant part. */
typedef struct {
    ct_ball at[CT_ODE_MAX_ORDER][CT_ODE_MAX_ORDER + 1];
} ode_map;

/* The equation in t, divided by the leading coefficient at the centre. */
typedef struct {
    int order, scale;
    int length[CT_ODE_MAX_ORDER + 2];
    ct_ball q[CT_ODE_MAX_ORDER + 2][CT_ODE_MAX_DEGREE + 1];
    uint64_t work; /* done so far; the caller starts it */
} ode_local;

/* The equation at the centre, with scale 0. */
void ode_localise(ode_local *local, const ct_ode *ode, ct_ball centre) CT_KERNEL(ode_localise);

/* The greatest scale up to `ceiling` at which the series converge fast. False if there is none. */
bool ode_choose_scale(int *scale, ode_local *local, int ceiling) CT_KERNEL(ode_choose_scale);

void ode_set_scale(ode_local *local, int scale) CT_KERNEL(ode_set_scale);

/* The map from the state at 0 to that at t[i], for each of `count` balls. It holds for the members
 * of t[i] that lie in [-1, 1]. */
void ode_transitions(ode_map *maps, ode_local *local, const ct_ball *t, int count)
    CT_KERNEL(ode_transitions);

#endif
