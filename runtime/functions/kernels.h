/* The kernels that the rows of list.def promise, apart from the algebraic and the q-functions.
 * Each is sound for any input and any radius; those on ct_scaled use and keep the axis and the
 * flag. */
#ifndef CT_FUNCTIONS_KERNELS_H
#define CT_FUNCTIONS_KERNELS_H

#include "runtime/core/disc.h"
#include "runtime/functions/elementary/real.h"

#define FAMILIES ~(ALGEBRAIC_FAMILY | Q_FAMILY)
#define FUNCTION(ID, name, operands, forms, ...)                                                   \
    ct_scaled scaled_##name(CT_EACH(CT_A_SCALED, operands), ct_precision precision)                \
        CT_KERNEL(scaled_##name);                                                                  \
    CT_FORMS(forms, ID, name, operands)
#define FORM_interval(ID, name, operands)                                                          \
    ct_interval interval_##name(CT_EACH(CT_AN_INTERVAL, operands)) CT_KERNEL(interval_##name);
#define FORM_disc(ID, name, operands)                                                              \
    ct_disc disc_##name(CT_EACH(CT_A_DISC, operands)) CT_KERNEL(disc_##name);
#define FORM_array(ID, name, operands)                                                             \
    void interval_##name##_array(ct_interval *result, const ct_interval *x, size_t count)          \
        CT_KERNEL(interval_##name##_array);
#include "runtime/functions/list.def"

#endif
