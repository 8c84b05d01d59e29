/* A holomorphic function of wide operands, from its values at nodes. Ball arithmetic multiplies a
 * radius by the cancellation; this multiplies it by about the derivative. A majorant on larger
 * discs bounds the error, so its crudeness costs only nodes. */
#ifndef CT_FUNCTIONS_SHARED_INTERPOLATION_H
#define CT_FUNCTIONS_SHARED_INTERPOLATION_H

#include "runtime/core/budget.h"
#include "runtime/functions/shared/accuracy.h"

#include <stddef.h>

enum { MOST_WIDE_OPERANDS = 4, MOST_TAYLOR_TERMS = 100 };

/* For |t| <= 1, a function of t is within `tail` of the sum of term[k] t^k, all times 2^exponent.
 */
typedef struct {
    ct_cball term[MOST_TAYLOR_TERMS];
    int count;
    double tail;
    int64_t exponent;
} taylor_model;

typedef ct_scaled enclosure(const void *context, const ct_scaled x[], budget *work);

/* Each callback is given `context`. */
typedef struct {
    const void *context;
    size_t operands;

    /* `value` should be narrow at points. `majorant` is given wide operands, and only its size
     * matters; it may be NULL, and then `value` serves. That is dear on wide operands, so it is
     * called only at the full reach, over which the function should change by a moderate factor. */
    enclosure *value, *majorant;
    /* NULL, or the function at points x as a model in one more variable, which is cheaper than
     * nodes in that variable. Then `value` is for t = 0, and `majorant` and the result for all t.
     * False unless every field is known. */
    bool (*expand)(taylor_model *model, const void *context, const ct_scaled x[], budget *work);

    /* The largest radius for the majorant, in the units of each operand's own. The function must be
     * holomorphic in that operand on such a disc, wherever the majorant is known. */
    double reach[MOST_WIDE_OPERANDS];
} holomorphic_function;

/* Every value for known operands x; unknown if too many nodes are needed. A real operand stands for
 * its segment, and any other for its disc. The flag and the axis are left to the caller. Models, or
 * several wide operands, take up to 80 kB of stack. */
ct_scaled disc_by_interpolation(const holomorphic_function *f, const ct_scaled x[], budget *work)
    CT_KERNEL(disc_by_interpolation);

/* x/2^exponent. */
static inline ct_cball in_units(ct_scaled x, int64_t exponent)
{
    return scaled_to_cball(scaled_ldexp(x, -exponent));
}

#endif
