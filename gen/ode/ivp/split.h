/* Binary splitting: many rows of a recurrence as one exact matrix. */
#ifndef GEN_ODE_IVP_SPLIT_H
#define GEN_ODE_IVP_SPLIT_H

#include "gen/ode/ivp/series.h"

/* Each row of `window` holds the `depth` terms of a solution before index `first`, which is past
 * the seeds and the forcing. Moves it on by `terms`, and adds binomial(n, d) a(n) for each new term
 * to column d of `sums`. `row` is scratch space. */
void ivp_split_advance(acb_mat_t window, acb_mat_t sums, ivp_row *row, slong first, slong terms,
                       slong prec);

#endif
