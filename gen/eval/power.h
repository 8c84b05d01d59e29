/* Principal powers in Arb, which has none of a box that holds 0. */
#ifndef GEN_EVAL_POWER_H
#define GEN_EVAL_POWER_H

#include "gen/support/flint.h"

#include <stdbool.h>

/* z^w for a box z that holds 0 and more, if Re w > 0 or w is real and not negative. Otherwise
 * false, and the result is untouched. It may be an operand. */
bool box_power_near_zero(acb_t result, const acb_t z, const acb_t w, slong precision);

/* That, or else acb_pow. */
void box_power(acb_t result, const acb_t z, const acb_t w, slong precision);

/* The real ball from lo to hi. Rounding does not carry it across 0. */
void ball_between(arb_t result, const arb_t lo, const arb_t hi, slong precision);

#endif
