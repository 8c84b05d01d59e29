/* The elementary functions of complex balls, scaled values and discs. Any input and any radius
 * give a sound result. Branches are principal; doc/proofs/elementary.md has the proofs. */
#ifndef CT_FUNCTIONS_ELEMENTARY_COMPLEX_H
#define CT_FUNCTIONS_ELEMENTARY_COMPLEX_H

#include "runtime/functions/kernels.h"

/* Lean forms for hot paths, with the range of cball.h and no flag. Where there is an `exponent`,
 * the value is the result times 2^*exponent. A ball that meets the cut gets both sides. */
ct_cball cball_exp(ct_cball z, int64_t *exponent, ct_precision precision) CT_KERNEL(cball_exp);
ct_cball cball_log(ct_cball z, ct_precision precision) CT_KERNEL(cball_log);
ct_cball cball_sqrt(ct_cball z) CT_KERNEL(cball_sqrt);

/* sin z or cos z. */
ct_cball cball_wave(ct_cball z, bool is_cosine, int64_t *exponent, ct_precision precision)
    CT_KERNEL(cball_wave);

/* kernels.h has the rest. These use and keep the axis and the flag. */
ct_scaled scaled_sqr(ct_scaled z) CT_KERNEL(scaled_sqr);
ct_scaled scaled_sqrt(ct_scaled z) CT_KERNEL(scaled_sqrt);
ct_scaled scaled_abs(ct_scaled z) CT_KERNEL(scaled_abs);

/* The kernels behind certab/complex.h, which choose the precision themselves. */
ct_disc disc_sqr(ct_disc z) CT_KERNEL(disc_sqr);
ct_disc disc_sqrt(ct_disc z) CT_KERNEL(disc_sqrt);
ct_disc disc_abs(ct_disc z) CT_KERNEL(disc_abs);
ct_disc disc_pow_integer(ct_disc z, int64_t n) CT_KERNEL(disc_pow_integer);
ct_disc disc_pi(void) CT_KERNEL(disc_pi);

#endif
