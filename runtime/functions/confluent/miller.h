/* z^a U(a, b, z) by Miller's backward recurrence in a, which needs no gamma function and no care
 * for integer b. It is quick unless z is small or near the negative axis. */
#ifndef CT_FUNCTIONS_CONFLUENT_MILLER_H
#define CT_FUNCTIONS_CONFLUENT_MILLER_H

#include "runtime/core/budget.h"
#include "runtime/core/rough.h"
#include "runtime/core/scaled.h"

/* The recurrence starts at a + length, and runs in double-double from a + head on. */
typedef struct {
    int length, head;
    int longest;      /* the start may move out this far in search of a bound */
    double most_bits; /* about what cancellation leaves, however long the plan */
} miller_plan;

/* About log2 |z^a U|. */
double tricomi_guess_size(rough a, rough b, rough z) CT_KERNEL(tricomi_guess_size);

/* A plan for about that many bits, given the guess above; of length 0 if `longest` is too short. */
miller_plan miller_choose(rough a, rough b, rough z, double size, double bits, int longest)
    CT_KERNEL(miller_choose);

/* Sound for any plan. These two leave the axis and the flag to the caller. */
ct_scaled miller_run(ct_cball a, ct_cball b, ct_cball z, miller_plan plan, budget *work)
    CT_KERNEL(miller_run);

/* The same pair for U(a - 1, b, z)/U(a, b, z) alone, which takes far fewer steps if a is large. */
miller_plan miller_choose_for_ratio(rough a, rough b, rough z, double bits, int longest)
    CT_KERNEL(miller_choose_for_ratio);
ct_cball miller_ratio(ct_cball a, ct_cball b, ct_cball z, miller_plan plan, budget *work)
    CT_KERNEL(miller_ratio);

/* U(a - count, b, z)/U(a, b, z), given `ratio` = U(a - 1, b, z)/U(a, b, z). */
ct_scaled miller_descend(ct_cball a, ct_cball b, ct_cball z, ct_cball ratio, int count,
                         budget *work) CT_KERNEL(miller_descend);

/* With U_k = U(a + k, b, z) and c = a - b + 1: encloses U_(n-1)/U_n, and unless `sum` is null the
 * sum over k >= n of u_k = (a)_k (c)_k U_k/k! in units of u_n. False if n is too small. */
bool miller_start(rough *ratio, rough *sum, rough a, rough c, rough z, int n)
    CT_KERNEL(miller_start);

#endif
