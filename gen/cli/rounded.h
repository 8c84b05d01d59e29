/* A note when initial values look rounded, and their last digit decides the result's first. */
#ifndef GEN_CLI_ROUNDED_H
#define GEN_CLI_ROUNDED_H

#include "gen/cli/problem.h"

#include <certab/interval.h>

/* `route` is the problem's own, or one that continues it along a path. */
void rounded_note_at_points(const ode_problem *problem, const ivp_problem *route,
                            const ivp_target targets[], slong count, slong derivatives);

/* For a compiled box or, with an imaginary side of [0, 0], a real domain. */
void rounded_note_on_box(const ode_problem *problem, const ct_interval sides[2]);

#endif
