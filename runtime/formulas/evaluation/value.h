/* The values that expressions compute with: a disc and, beside it, a real range. The disc has the
 * bits and the exponent that doubles lack; the range follows wide inputs closely. */
#ifndef CT_FORMULAS_EVALUATION_VALUE_H
#define CT_FORMULAS_EVALUATION_VALUE_H

#include "runtime/core/disc.h"
#include "runtime/functions/shared/accuracy.h"

typedef struct {
    ct_scaled z;
    ct_interval range; /* if `ranged`, the value is real and lies here too */
    bool ranged;       /* always in real evaluation; in complex, only downstream of interval() */
    /* Real evaluation clears this unless every step so far is proved defined on the whole of its
     * operands. It is the decoration def of IEEE 1788. */
    bool defined;
} expr_value;

CT_INLINE expr_value value_from_scaled(ct_scaled z)
{
    return (expr_value){z, interval_entire(), false, true};
}

CT_INLINE expr_value value_from_range(ct_interval range, bool holomorphic)
{
    return (expr_value){scaled_unknown(holomorphic), range, true, true};
}

CT_INLINE bool value_is_real(const expr_value *x)
{
    return x->ranged || scaled_is_real(x->z);
}

/* For a real value. */
static inline ct_interval value_range(const expr_value *x)
{
    return x->ranged ? x->range : scaled_to_interval(x->z);
}

/* A real value that lies in `range`, and is the real part of a member of z. Each narrows the other.
 */
expr_value value_from_both(ct_scaled z, ct_interval range) CT_KERNEL(value_from_both);

/* As relative_width; the empty set is exact. */
CT_INLINE double interval_relative_width(ct_interval x)
{
    return x.lo >= x.hi ? 0 : ct_min((x.hi - x.lo) / fabs(x.hi + x.lo), INFINITY);
}

/* Whether every member has a positive real part. */
bool scaled_is_right_of_zero(ct_scaled x) CT_KERNEL(scaled_is_right_of_zero);

/* Whether x is one integer that fits. */
bool scaled_to_integer(int64_t *n, ct_scaled x) CT_KERNEL(scaled_to_integer);

/* interval(lo, hi) and disc(centre, radius). Where there is no such set, they set *fault. */
expr_value value_interval(const expr_value *lo, const expr_value *hi, const char **fault)
    CT_KERNEL(value_interval);
expr_value value_disc(const expr_value *centre, const expr_value *radius, const char **fault)
    CT_KERNEL(value_disc);

#endif
