/* Entire functions whose formulas divide by zero at integers, on a box that holds one. */
#ifndef GEN_EVAL_REMOVABLE_H
#define GEN_EVAL_REMOVABLE_H

#include "gen/support/flint.h"

/* It must have a way of its own at an exact integer. `context` holds the other operands; for each
 * of their members, the function must be entire in t. */
typedef void entire_function(acb_t result, const acb_t t, const void *context, slong precision);

/* Calls f, and if that fails on a box with an integer, encloses it from the values around. That
 * reaches up to 4 from the integer nearest the centre. The result may be an operand. */
void box_entire(acb_t result, entire_function *f, const acb_t t, const void *context,
                slong precision);

#endif
