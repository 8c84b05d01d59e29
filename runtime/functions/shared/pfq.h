/* The hypergeometric series pFq(a; b; z), whose terms are t_0 = 1 and
 *     t_(k+1) = t_k z (a_0 + k) ... (a_(p-1) + k)/((b_0 + k) ... (b_(q-1) + k) (k + 1)).
 * The sums are sound for any radii, and set the flag and the axis. Before cancellation CT_FULL
 * gives about 96 bits and CT_QUICK about 60. They are wide or unknown if too many terms are needed.
 * For example, 0F1(; b; z) is pfq_sum(&(pfq){.b = &b, .q = 1, .z = z}, CT_FULL, work). */
#ifndef CT_FUNCTIONS_SHARED_PFQ_H
#define CT_FUNCTIONS_SHARED_PFQ_H

#include "runtime/core/budget.h"
#include "runtime/core/scaled.h"
#include "runtime/functions/elementary/real.h"

#include <stddef.h>

/* A longer list gives an unknown result. */
enum { PFQ_MAX_PARAMETERS = 32, PFQ_MAX_TERMS = 1 << 18 };

typedef struct {
    const ct_scaled *a, *b;
    size_t p, q;
    ct_scaled z;
} pfq;

/* n if a is exactly the integer -n <= 0, so that t_n is the last term, and otherwise infinity. */
double pfq_degree(ct_scaled a) CT_KERNEL(pfq_degree);

/* Whether one of t_1, ..., t_last may divide by zero through the lower parameter b. */
bool pfq_has_pole(ct_scaled b, double last) CT_KERNEL(pfq_has_pole);

/* Unknown, and without the flag, at a pole or where the series may diverge. It converges if it
 * ends, if p <= q, or if p = q + 1 and |z| < 1. At z = 0 it is 1, except at a pole. */
ct_scaled pfq_sum(const pfq *f, ct_precision precision, budget *work) CT_KERNEL(pfq_sum);

/* The same divided by each Gamma(b_j), which leaves no poles. */
ct_scaled pfq_sum_regularized(const pfq *f, ct_precision precision, budget *work)
    CT_KERNEL(pfq_sum_regularized);

/* t_0 + ... + t_(n-1) and *next = t_n, for any p, q and z. An asymptotic series bounds its
 * remainder by a multiple of the latter. */
ct_scaled pfq_partial_sum(ct_scaled *next, const pfq *f, int n, budget *work)
    CT_KERNEL(pfq_partial_sum);

#endif
