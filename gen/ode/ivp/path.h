/* Analytic continuation along a polygon, as a new problem that starts at its last corner. */
#ifndef GEN_ODE_IVP_PATH_H
#define GEN_ODE_IVP_PATH_H

#include "gen/ode/ivp/ivp.h"

typedef struct {
    const ivp_problem *origin;
    const gaussian_number
        *corners; /* after the origin's start; at least one, and the last is ordinary */
    slong count;
} ivp_path;

/* The result borrows the path and all that it points to, and needs no clearing. */
ivp_problem ivp_path_problem(const ivp_path *path);

#endif
