/* The elementary functions of complex balls, scaled values and discs. Any input and any radius
 * give a sound result. Branches are principal; doc/proofs/elementary.md has the proofs. */
#ifndef CT_FUNCTIONS_ELEMENTARY_COMPLEX_H
#define CT_FUNCTIONS_ELEMENTARY_COMPLEX_H

#include "runtime/core/disc.h"
#include "runtime/functions/elementary/real.h"

/* Lean forms for hot paths, with the range of cball.h and no flag. Where there is an `exponent`,
 * the value is the result times 2^*exponent. A ball that meets the cut gets both sides. */
ct_cball cball_exp(ct_cball z, int64_t *exponent, ct_precision precision) CT_KERNEL(cball_exp);
ct_cball cball_sin(ct_cball z, int64_t *exponent, ct_precision precision) CT_KERNEL(cball_sin);
ct_cball cball_cos(ct_cball z, int64_t *exponent, ct_precision precision) CT_KERNEL(cball_cos);
ct_cball cball_log(ct_cball z, ct_precision precision) CT_KERNEL(cball_log);
ct_cball cball_sqrt(ct_cball z) CT_KERNEL(cball_sqrt);

/* exp(w log z); unknown if z may be zero. */
ct_cball cball_pow(ct_cball z, ct_cball w, int64_t *exponent, ct_precision precision)
    CT_KERNEL(cball_pow);

/* These use and keep the axis and the flag. */
ct_scaled scaled_sqr(ct_scaled z) CT_KERNEL(scaled_sqr);
ct_scaled scaled_sqrt(ct_scaled z) CT_KERNEL(scaled_sqrt);
ct_scaled scaled_abs(ct_scaled z) CT_KERNEL(scaled_abs);
ct_scaled scaled_exp(ct_scaled z, ct_precision precision) CT_KERNEL(scaled_exp);
ct_scaled scaled_expm1(ct_scaled z, ct_precision precision) CT_KERNEL(scaled_expm1);
ct_scaled scaled_log(ct_scaled z, ct_precision precision) CT_KERNEL(scaled_log);
ct_scaled scaled_log1p(ct_scaled z, ct_precision precision) CT_KERNEL(scaled_log1p);
ct_scaled scaled_sin(ct_scaled z, ct_precision precision) CT_KERNEL(scaled_sin);
ct_scaled scaled_cos(ct_scaled z, ct_precision precision) CT_KERNEL(scaled_cos);
ct_scaled scaled_tan(ct_scaled z, ct_precision precision) CT_KERNEL(scaled_tan);
ct_scaled scaled_asin(ct_scaled z, ct_precision precision) CT_KERNEL(scaled_asin);
ct_scaled scaled_acos(ct_scaled z, ct_precision precision) CT_KERNEL(scaled_acos);
ct_scaled scaled_atan(ct_scaled z, ct_precision precision) CT_KERNEL(scaled_atan);
ct_scaled scaled_sinh(ct_scaled z, ct_precision precision) CT_KERNEL(scaled_sinh);
ct_scaled scaled_cosh(ct_scaled z, ct_precision precision) CT_KERNEL(scaled_cosh);
ct_scaled scaled_tanh(ct_scaled z, ct_precision precision) CT_KERNEL(scaled_tanh);
ct_scaled scaled_asinh(ct_scaled z, ct_precision precision) CT_KERNEL(scaled_asinh);
ct_scaled scaled_acosh(ct_scaled z, ct_precision precision) CT_KERNEL(scaled_acosh);
ct_scaled scaled_atanh(ct_scaled z, ct_precision precision) CT_KERNEL(scaled_atanh);
ct_scaled scaled_pow(ct_scaled z, ct_scaled w, ct_precision precision) CT_KERNEL(scaled_pow);

/* The kernels behind certab/complex.h, which choose the precision themselves. */
ct_disc disc_sqr(ct_disc z) CT_KERNEL(disc_sqr);
ct_disc disc_sqrt(ct_disc z) CT_KERNEL(disc_sqrt);
ct_disc disc_abs(ct_disc z) CT_KERNEL(disc_abs);
ct_disc disc_exp(ct_disc z) CT_KERNEL(disc_exp);
ct_disc disc_expm1(ct_disc z) CT_KERNEL(disc_expm1);
ct_disc disc_log(ct_disc z) CT_KERNEL(disc_log);
ct_disc disc_log1p(ct_disc z) CT_KERNEL(disc_log1p);
ct_disc disc_sin(ct_disc z) CT_KERNEL(disc_sin);
ct_disc disc_cos(ct_disc z) CT_KERNEL(disc_cos);
ct_disc disc_tan(ct_disc z) CT_KERNEL(disc_tan);
ct_disc disc_asin(ct_disc z) CT_KERNEL(disc_asin);
ct_disc disc_acos(ct_disc z) CT_KERNEL(disc_acos);
ct_disc disc_atan(ct_disc z) CT_KERNEL(disc_atan);
ct_disc disc_sinh(ct_disc z) CT_KERNEL(disc_sinh);
ct_disc disc_cosh(ct_disc z) CT_KERNEL(disc_cosh);
ct_disc disc_tanh(ct_disc z) CT_KERNEL(disc_tanh);
ct_disc disc_asinh(ct_disc z) CT_KERNEL(disc_asinh);
ct_disc disc_acosh(ct_disc z) CT_KERNEL(disc_acosh);
ct_disc disc_atanh(ct_disc z) CT_KERNEL(disc_atanh);
ct_disc disc_pow(ct_disc z, ct_disc w) CT_KERNEL(disc_pow);
ct_disc disc_pow_integer(ct_disc z, int64_t n) CT_KERNEL(disc_pow_integer);
ct_disc disc_pi(void) CT_KERNEL(disc_pi);

#endif
