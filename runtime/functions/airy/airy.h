/* The Airy functions; certab/airy.h says what they mean. doc/proofs/airy.md has the proofs. */
#ifndef CT_FUNCTIONS_AIRY_AIRY_H
#define CT_FUNCTIONS_AIRY_AIRY_H

#include "runtime/functions/kernels.h"

#include <certab/airy.h>

typedef enum { AIRY_AI, AIRY_AI_PRIME, AIRY_BI, AIRY_BI_PRIME } airy_function;
enum { AIRY_FUNCTIONS = 4 };

CT_INLINE bool airy_is_derivative(airy_function f)
{
    return f == AIRY_AI_PRIME || f == AIRY_BI_PRIME;
}

CT_INLINE bool airy_decays(airy_function f)
{
    return f == AIRY_AI || f == AIRY_AI_PRIME;
}

ct_airy_discs disc_airy(ct_disc z) CT_KERNEL(disc_airy);
ct_airy_intervals interval_airy(ct_interval x) CT_KERNEL(interval_airy);

#endif
