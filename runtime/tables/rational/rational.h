/* The kernels behind certab/rational.h. */
#ifndef CT_TABLES_RATIONAL_RATIONAL_H
#define CT_TABLES_RATIONAL_RATIONAL_H

#include "runtime/core/disc.h"

#include <certab/rational.h>

/* Each is enclosed over a whole disc. A known value proves that the disc holds no pole. */
typedef struct {
    ct_scaled value, denominator;
} ct_quotient;

/* P/Q over z, or with `reversed` the same with each polynomial's terms in the opposite order. */
ct_quotient rational_quotient(const ct_rational *table, ct_scaled z, bool reversed)
    CT_KERNEL(rational_quotient);

ct_interval rational_eval(const ct_rational *table, ct_interval x) CT_KERNEL(rational_eval);
ct_disc rational_eval_disc(const ct_rational *table, ct_disc z) CT_KERNEL(rational_eval_disc);

static inline ct_scaled rational_centre(ct_scaled z)
{
    return scaled_make(cball_centre(z.ball), z.exponent, CT_OFF_AXIS, true);
}

/* The disc about zero with the radius of z. */
static inline ct_scaled rational_spread(ct_scaled z)
{
    return scaled_make((ct_cball){.rad = z.ball.rad}, z.exponent, CT_OFF_AXIS, true);
}

#endif
