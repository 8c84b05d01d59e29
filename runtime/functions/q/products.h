/* The q-Pochhammer symbols and q-gamma. Any input and any radius give a sound result.
 * CT_QUICK may stop at about 54 bits. doc/proofs/q-functions.md has the methods and proofs. */
#ifndef CT_FUNCTIONS_Q_PRODUCTS_H
#define CT_FUNCTIONS_Q_PRODUCTS_H

#include "runtime/core/budget.h"
#include "runtime/core/scaled.h"
#include "runtime/functions/elementary/real.h"

/* (z; q)_inf. Unknown, with the flag cleared, unless |q| < 1 on the whole disc. */
ct_scaled scaled_qpoch(ct_scaled z, ct_scaled q, ct_precision precision, budget *work)
    CT_KERNEL(scaled_qpoch);

/* (q; q)_inf, which is cheaper and narrower than passing an inexact q twice. */
ct_scaled scaled_qpoch_euler(ct_scaled q, ct_precision precision, budget *work)
    CT_KERNEL(scaled_qpoch_euler);

/* (z; q)_n for any q; for n < 0 it is 1/(z q^n; q)_-n. */
ct_scaled scaled_qpoch_finite(ct_scaled z, ct_scaled q, int64_t n, ct_precision precision,
                              budget *work) CT_KERNEL(scaled_qpoch_finite);

/* (1 - q)^(1 - z) (q; q)_inf/(q^z; q)_inf, with principal powers. For |q| > 1 it is
 * q^((z - 1)(z - 2)/2) times the value in base 1/q. */
ct_scaled scaled_qgamma(ct_scaled z, ct_scaled q, ct_precision precision, budget *work)
    CT_KERNEL(scaled_qgamma);

#endif
