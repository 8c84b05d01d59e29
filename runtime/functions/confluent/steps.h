/* Taylor steps along Kummer's equation, z y'' + (b - z) y' - a y = 0. */
#ifndef CT_FUNCTIONS_CONFLUENT_STEPS_H
#define CT_FUNCTIONS_CONFLUENT_STEPS_H

#include "runtime/core/budget.h"
#include "runtime/core/scaled.h"

/* The solution with the given value and slope at path[0], continued along straight lines to
 * path[count - 1]. Only that last point may have low parts or a radius. Unknown if the path comes
 * too near 0 or takes too many steps. The caller sets the result's axis and flag. */
ct_scaled kummer_continue(ct_cball a, ct_cball b, ct_scaled value, ct_scaled slope,
                          const ct_cball *path, int count, budget *work) CT_KERNEL(kummer_continue);

#endif
