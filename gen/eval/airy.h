/* The Airy functions on boxes of any width. The result must not be the operand. */
#ifndef GEN_EVAL_AIRY_H
#define GEN_EVAL_AIRY_H

#include "gen/support/flint.h"

void box_airy_ai(acb_t result, const acb_t z, slong precision);
void box_airy_ai_prime(acb_t result, const acb_t z, slong precision);
void box_airy_bi(acb_t result, const acb_t z, slong precision);
void box_airy_bi_prime(acb_t result, const acb_t z, slong precision);

#endif
