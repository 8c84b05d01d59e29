/* The kernels behind certab/elementary.h that are built on the balls of real.h. */
#ifndef CT_FUNCTIONS_ELEMENTARY_INTERVAL_H
#define CT_FUNCTIONS_ELEMENTARY_INTERVAL_H

#include "runtime/core/interval.h"
#include "runtime/functions/elementary/tuned.h"

ct_interval interval_pi(void) CT_KERNEL(interval_pi);

ct_interval interval_pow(ct_interval x, ct_interval y) CT_KERNEL(interval_pow);
ct_interval interval_pow_integer(ct_interval x, int64_t n) CT_KERNEL(interval_pow_integer);

ct_interval interval_expm1(ct_interval x) CT_KERNEL(interval_expm1);
ct_interval interval_log1p(ct_interval x) CT_KERNEL(interval_log1p);
ct_interval interval_tan(ct_interval x) CT_KERNEL(interval_tan);
ct_interval interval_asin(ct_interval x) CT_KERNEL(interval_asin);
ct_interval interval_acos(ct_interval x) CT_KERNEL(interval_acos);
ct_interval interval_atan(ct_interval x) CT_KERNEL(interval_atan);
ct_interval interval_sinh(ct_interval x) CT_KERNEL(interval_sinh);
ct_interval interval_cosh(ct_interval x) CT_KERNEL(interval_cosh);
ct_interval interval_tanh(ct_interval x) CT_KERNEL(interval_tanh);
ct_interval interval_asinh(ct_interval x) CT_KERNEL(interval_asinh);
ct_interval interval_acosh(ct_interval x) CT_KERNEL(interval_acosh);
ct_interval interval_atanh(ct_interval x) CT_KERNEL(interval_atanh);

#endif
