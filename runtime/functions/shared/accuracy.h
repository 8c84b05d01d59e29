/* How narrow a value is: its radius over the size of its centre. This only steers the choice of
 * methods, and is no bound. */
#ifndef CT_FUNCTIONS_SHARED_ACCURACY_H
#define CT_FUNCTIONS_SHARED_ACCURACY_H

#include "runtime/core/rough.h"
#include "runtime/core/scaled_parts.h"

/* 0 for an exact value, and infinite for an unknown one. */
CT_INLINE double relative_width(ct_scaled z)
{
    return z.ball.rad == 0 ? 0 : z.ball.rad / centre_size(z.ball);
}

/* relative_width(z) <= width, without the division. */
CT_INLINE bool is_within(ct_scaled z, double width)
{
    return z.ball.rad <= width * centre_size(z.ball);
}

/* No wider than the rounding of a few double-double operations. */
CT_INLINE bool is_point(ct_scaled z)
{
    return is_within(z, 0x1p-90);
}

/* -log2 of the relative width: above 1000 for an exact value, and below -1000 for an unknown one.
 */
CT_INLINE double accurate_bits(ct_scaled z)
{
    return -guess_log2(relative_width(z));
}

#endif
