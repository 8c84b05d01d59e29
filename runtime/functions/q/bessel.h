/* The q-Bessel and q-Airy functions, with principal powers. Any input and any radius give a sound
 * result: unknown, with the flag cleared, unless |q| < 1. Large x, and q near 1, need q > 0. */
#ifndef CT_FUNCTIONS_Q_BESSEL_H
#define CT_FUNCTIONS_Q_BESSEL_H

#include "runtime/core/budget.h"
#include "runtime/core/scaled.h"
#include "runtime/functions/elementary/real.h"

/* Jackson's first function, continued past |x| = 2; his second; and Hahn and Exton's. */
ct_scaled scaled_qbessel1(ct_scaled nu, ct_scaled x, ct_scaled q, ct_precision precision,
                          budget *work) CT_KERNEL(scaled_qbessel1);
ct_scaled scaled_qbessel2(ct_scaled nu, ct_scaled x, ct_scaled q, ct_precision precision,
                          budget *work) CT_KERNEL(scaled_qbessel2);
ct_scaled scaled_qbessel3(ct_scaled nu, ct_scaled x, ct_scaled q, ct_precision precision,
                          budget *work) CT_KERNEL(scaled_qbessel3);

/* phi(0; -q; q, -x), of Hamamoto, Kajiwara and Witte, and Ramanujan's phi(; 0; q, -qx). */
ct_scaled scaled_qairy_hkw(ct_scaled x, ct_scaled q, ct_precision precision, budget *work)
    CT_KERNEL(scaled_qairy_hkw);
ct_scaled scaled_qairy_ramanujan(ct_scaled x, ct_scaled q, ct_precision precision, budget *work)
    CT_KERNEL(scaled_qairy_ramanujan);

#endif
