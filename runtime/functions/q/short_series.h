/* The common case of real operands and a small base, where a call is so brief that scaled
 * arithmetic and a radius for each operation would take most of its time. */
#ifndef CT_FUNCTIONS_Q_SHORT_SERIES_H
#define CT_FUNCTIONS_Q_SHORT_SERIES_H

#include "runtime/functions/q/parts.h"

/* The sum over n of z^n d^(n(n-1)/2)/((b;q)_n (q;q)_n), where d is q or q^2. */
typedef struct {
    ct_ball z, b, d;
} short_series;

/* Euler's series for (z;q)_inf. */
CT_INLINE short_series short_product_series(ct_ball z, ct_ball q)
{
    return (short_series){ball_neg(z), ball_exact(0), q};
}

/* Whether z is real, is known to 80 bits, and has a moderate size. */
CT_INLINE bool is_short_operand(const ct_scaled *z)
{
    const double size = fabs(z->ball.re.hi);
    return scaled_is_real(*z) && z->exponent == 0 && size < 0x1p14 && size > 0x1p-100 &&
           z->ball.rad <= 0x1p-80 * size;
}

/* Past this limit the series cancel too much. */
CT_INLINE bool is_short_base(const ct_scaled *q, ct_precision precision)
{
    return precision == CT_QUICK && is_short_operand(q) && q->ball.re.hi > 0 &&
           q->ball.re.hi <= 0.8125;
}

/* Sums `count` series side by side, for 0 < q < 1. False unless q and each |b| are below 15/16,
 * and each sum has 57 bits. */
bool short_series_sum(ct_ball sums[], const short_series series[], int count, const ct_ball *q)
    CT_KERNEL(short_series_sum);

#endif
