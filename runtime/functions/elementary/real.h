/* Elementary functions of real balls, sound for any input and radius. Exact arguments with exact
 * values (exp 0, log 1, sin 0, cos 0, atan 0) give exact results. Results below 2^-890 lose bits
 * to CT_TINY, so callers treat tiny arguments themselves. */
#ifndef CT_FUNCTIONS_ELEMENTARY_REAL_H
#define CT_FUNCTIONS_ELEMENTARY_REAL_H

#include "generated/ct_elementary.h"
#include "runtime/core/ball.h"

/* The relative accuracy at an exact argument: about 63 bits, or about 100. */
typedef enum { CT_QUICK, CT_FULL } ct_precision;

CT_INLINE ct_ball ball_pi(void)
{
    return (ct_ball)CT_ELEMENTARY_PI;
}

CT_INLINE ct_ball ball_half_pi(void)
{
    return (ct_ball)CT_ELEMENTARY_HALF_PI;
}

CT_INLINE ct_ball ball_log_2(void)
{
    return (ct_ball)CT_ELEMENTARY_LOG_2;
}

/* e^x = result 2^*exponent, with the result's centre from 1/2 to 2. Unknown if |x| may exceed
 * 2^60 log 2, or if the radius is in the hundreds. */
ct_ball ball_exp(ct_ball x, int64_t *exponent, ct_precision precision) CT_KERNEL(ball_exp);
ct_ball ball_expm1(ct_ball x, ct_precision precision) CT_KERNEL(ball_expm1);

/* Unknown unless the whole ball is inside the domain. */
ct_ball ball_log(ct_ball x, ct_precision precision) CT_KERNEL(ball_log);
ct_ball ball_log1p(ct_ball x, ct_precision precision) CT_KERNEL(ball_log1p);

/* x = (4n + *quadrant) pi/2 + result, with *quadrant from 0 to 3 and a centre below 0.79 in size.
 */
ct_ball ball_reduce(int *quadrant, ct_ball x) CT_KERNEL(ball_reduce);

/* Each keeps its relative accuracy near its zeros. An unknown x gives 0 +/- 1. */
void ball_sin_cos(ct_ball *sine, ct_ball *cosine, ct_ball x, ct_precision precision)
    CT_KERNEL(ball_sin_cos);

/* Of pi x; exact at the multiples of 1/2. */
void ball_sin_cos_pi(ct_ball *sine, ct_ball *cosine, ct_ball x, ct_precision precision)
    CT_KERNEL(ball_sin_cos_pi);

ct_ball ball_atan(ct_ball x, ct_precision precision) CT_KERNEL(ball_atan);

/* The argument of x + iy, in (-pi, pi]. An exactly zero y with x < 0 gives pi. Across the cut, or
 * around the origin, the result covers [-pi, pi]. */
ct_ball ball_atan2(ct_ball y, ct_ball x, ct_precision precision) CT_KERNEL(ball_atan2);

#endif
