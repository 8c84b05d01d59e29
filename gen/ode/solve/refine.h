/* Grows the sections of one part, choosing scale and shift on the way, until two runs agree. */
#ifndef GEN_ODE_SOLVE_REFINE_H
#define GEN_ODE_SOLVE_REFINE_H

#include "gen/ode/solve/survey.h"
#include "gen/ode/solve/trial.h"

/* The part has at least one solution. The residuals are followed to at least `evidence` bits, work
 * permitting, and `stalled` tells that they stopped falling short of their aim. After a failure
 * there is nothing to clear. */
bool refine_part(trial *best, bool *stalled, const solve_problem *problem, const survey_part *part,
                 double evidence);

#endif
