/* exp, log, sin and cos of intervals, which have a path in plain doubles and an array form. */
#ifndef CT_FUNCTIONS_ELEMENTARY_TUNED_H
#define CT_FUNCTIONS_ELEMENTARY_TUNED_H

#include "runtime/core/interval.h"

ct_interval interval_exp(ct_interval x) CT_KERNEL(interval_exp);
ct_interval interval_log(ct_interval x) CT_KERNEL(interval_log);
ct_interval interval_sin(ct_interval x) CT_KERNEL(interval_sin);
ct_interval interval_cos(ct_interval x) CT_KERNEL(interval_cos);

void interval_exp_array(ct_interval *result, const ct_interval *x, size_t count)
    CT_KERNEL(interval_exp_array);
void interval_log_array(ct_interval *result, const ct_interval *x, size_t count)
    CT_KERNEL(interval_log_array);
void interval_sin_array(ct_interval *result, const ct_interval *x, size_t count)
    CT_KERNEL(interval_sin_array);
void interval_cos_array(ct_interval *result, const ct_interval *x, size_t count)
    CT_KERNEL(interval_cos_array);

#endif
