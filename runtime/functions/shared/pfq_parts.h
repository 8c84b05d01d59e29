/* What pfq.c is built from: runs of consecutive terms, summed in lanes, and the tail's bound. */
#ifndef CT_FUNCTIONS_SHARED_PFQ_PARTS_H
#define CT_FUNCTIONS_SHARED_PFQ_PARTS_H

#include "runtime/functions/shared/pfq.h"

/* The operands without exponents. */
typedef struct {
    size_t p, q;
    bool plane;   /* whether any centre is off the real axis */
    bool b_plane; /* the same for the b_j alone */
    bool exact;   /* whether all radii are 0 */
    ct_cball z, a[PFQ_MAX_PARAMETERS], b[PFQ_MAX_PARAMETERS];
} pfq_balls;

/* The k >= 0 that brings b + k nearest to 0. */
static inline double pfq_nearest_pole(const ct_cball *b)
{
    return b->re.hi < 0 ? rint(-b->re.hi) : 0;
}

/* How many terms from t_first to sum in one run: at most `limit`, and 0 if they do not suit lanes.
 * The run ends when they fall below `tolerance` times the largest, or `negligible` times the first.
 * No bound depends on those two. */
int pfq_run_length(const pfq_balls *f, int first, double limit, double tolerance, double negligible)
    CT_KERNEL(pfq_run_length);

/* Both are divided by the run's first term. */
typedef struct {
    ct_cball sum, next_term;
} pfq_run;

/* Takes a positive length from pfq_run_length. */
void pfq_run_sum(pfq_run *run, const pfq_balls *f, int first, int length) CT_KERNEL(pfq_run_sum);

/* F with |t_n| + |t_(n+1)| + ... <= F |t_n|. It may be infinite. */
double pfq_tail_factor(const pfq_balls *f, double n) CT_KERNEL(pfq_tail_factor);

#endif
