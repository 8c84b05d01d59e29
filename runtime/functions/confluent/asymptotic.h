/* The expansion of z^a U(a, b, z) at infinity, with Olver's bound of the remainder. */
#ifndef CT_FUNCTIONS_CONFLUENT_ASYMPTOTIC_H
#define CT_FUNCTIONS_CONFLUENT_ASYMPTOTIC_H

#include "runtime/core/budget.h"
#include "runtime/core/cball.h"

/* How many terms bring the remainder below about `tolerance`, or 0 if none do. A cheap guess. */
int asymptotic_terms(ct_cball a, ct_cball b, ct_cball z, double tolerance, budget *work)
    CT_KERNEL(asymptotic_terms);

/* z^a U(a, b, z) from that many terms, on both sides of the cut if z meets it. Unknown where there
 * is no bound. On the negative axis the remainder is not real. */
ct_cball asymptotic_sum(ct_cball a, ct_cball b, ct_cball z, int terms, budget *work)
    CT_KERNEL(asymptotic_sum);

#endif
