/* Running a recurrence in balls, and summing it. */
#ifndef GEN_ODE_IVP_SERIES_H
#define GEN_ODE_IVP_SERIES_H

#include "gen/ode/ivp/recurrence.h"

#include ARB_HEADER(acb_mat.h)

/* One row of a recurrence, as ivp_recurrence_row gives it. */
typedef struct {
    const ivp_recurrence *recurrence;
    slong n;
    fmpz *re, *im;
} ivp_row;

void ivp_row_init(ivp_row *row, const ivp_recurrence *recurrence);
void ivp_row_clear(ivp_row *row);
void ivp_row_load(ivp_row *row, slong n);
/* The right side, w[0] a(n), where a(n-1-i) is last[-i]. The result is none of those. */
void ivp_row_apply(acb_t result, const ivp_row *row, bool forced, acb_srcptr last, slong prec);

/* Sums several solutions at t = 1. Row i of `seeds` holds the first coefficients of solution i, and
 * only the last solution has the forcing. Row i of `sums` gets its derivatives over d!, for d below
 * the order, with tails under 2^-goal of its largest term. Returns false once *work passes limit.
 */
bool ivp_series_sum(acb_mat_t sums, const ivp_recurrence *recurrence, const acb_mat_t seeds,
                    slong goal, slong prec, double *work, double limit);

/* The estimated work of one product at this precision. */
double ivp_product_work(slong prec);

/* Each row of `window` holds the `depth` terms of a solution before index `first`, which is past
 * the seeds and the forcing. Moves it on by `terms`, and adds binomial(n, d) a(n) for each new term
 * to column d of `sums`. `row` is scratch space. */
void ivp_split_advance(acb_mat_t window, acb_mat_t sums, ivp_row *row, slong first, slong terms,
                       slong prec);

#endif
