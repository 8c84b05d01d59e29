/* The Airy functions on the real line: compiled tables near the origin, and the asymptotic series
 * beyond them. */
#ifndef CT_FUNCTIONS_AIRY_LINE_H
#define CT_FUNCTIONS_AIRY_LINE_H

#include "generated/ct_ai.h"
#include "generated/ct_bi.h"
#include "runtime/functions/airy/airy.h"

/* The tables in generated/local.mk cover |x| <= AIRY_SEAM. */
#define AIRY_SEAM 16.0

CT_INLINE const ct_piecewise *airy_table(airy_function f)
{
    const ct_piecewise *const tables[] = {&ct_ai_table, &ct_ai_derivative_table, &ct_bi_table,
                                          &ct_bi_derivative_table};
    return tables[f];
}

/* ball 2^exponent. */
typedef struct {
    ct_ball ball;
    int64_t exponent;
} line_value;

/* Functions `first` to `last`, into values[0] onwards. Unknown unless |x| is from about 15.4 to
 * 2^80, with a radius of at most about u |x|. CT_QUICK turns to CT_FULL where it would give fewer
 * than 54 bits. */
void airy_line_far(line_value values[], airy_function first, airy_function last, const ct_ball *x,
                   ct_precision precision) CT_KERNEL(airy_line_far);

/* The phase psi/pi at -x, for x >= AIRY_SEAM. */
ct_ball airy_line_phase(airy_function f, double x) CT_KERNEL(airy_line_phase);

/* The range over any interval. */
ct_interval airy_line_range(airy_function f, ct_interval x) CT_KERNEL(airy_line_range);

/* For x on the real axis, of any size and radius. */
ct_scaled airy_line_scaled(airy_function f, ct_scaled x, ct_precision precision)
    CT_KERNEL(airy_line_scaled);

#endif
