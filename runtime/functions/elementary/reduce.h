/* Reduction modulo pi/2. */
#ifndef CT_FUNCTIONS_ELEMENTARY_REDUCE_H
#define CT_FUNCTIONS_ELEMENTARY_REDUCE_H

#include "runtime/functions/elementary/taylor.h"

/* As ball_reduce, for any known x, by the digits of 2/pi. */
ct_ball ball_reduce_by_digits(int *quadrant, ct_ball x) CT_KERNEL(ball_reduce_by_digits);

/* For a known x. Three parts of pi/2 serve unless x is large, or too much cancels. */
CT_INLINE ct_ball reduce_by_quarter_turns(int *quadrant, ct_ball x, ct_precision precision)
{
    if (CT_LIKELY(fabs(x.mid.hi) <= CT_MODERATE)) {
        const double count = nearest_integer(x.mid.hi, ct_elementary_quarter_turn.inverse);
        const ct_ball r = subtract_steps(x.mid, count, &ct_elementary_quarter_turn, precision);
        const double tolerance = precision == CT_QUICK ? 0x1p-66 : 0x1p-103;
        *quadrant = (int)((unsigned)(int)count % 4);
        if (CT_LIKELY(r.rad <= tolerance * fabs(r.mid.hi) + x.rad))
            return ball_widen(r, x.rad);
    }
    return ball_reduce_by_digits(quadrant, x);
}

/* Bit q is set if x may hold a point (4n + q) pi/2, for some integer n. x must be proper. */
unsigned interval_quarter_turns(ct_interval x) CT_KERNEL(interval_quarter_turns);

#endif
