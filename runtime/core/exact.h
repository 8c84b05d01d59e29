/* Recognising results that are double-doubles. Each function returns true only if *result is the
 * exact value, and otherwise leaves it alone. */
#ifndef CT_CORE_EXACT_H
#define CT_CORE_EXACT_H

#include "runtime/core/ball.h"

bool dd_add_exactly(ct_dd *result, ct_dd a, ct_dd b) CT_KERNEL(dd_add_exactly);
bool dd_mul_exactly(ct_dd *result, ct_dd a, ct_dd b) CT_KERNEL(dd_mul_exactly);
bool dd_div_exactly(ct_dd *result, ct_dd a, ct_dd b) CT_KERNEL(dd_div_exactly);

#endif
