/* Exact rationals, from and to text. */
#ifndef GEN_SUPPORT_RATIONAL_H
#define GEN_SUPPORT_RATIONAL_H

#include "gen/support/buffer.h"
#include "gen/support/flint.h"
#include "runtime/formulas/syntax/numeral.h"

#define RATIONAL_MAX_EXPONENT 1000000

/* False, with an error that has no place, if the exponent is past RATIONAL_MAX_EXPONENT. */
bool rational_from_numeral(fmpq_t result, const ct_numeral *numeral, ct_error *error);

/* Reads a whole text such as -1/3, 0.1 or 0x1.8p+1. */
bool rational_parse(fmpq_t result, const char *text, size_t length, ct_error *error);

/* Appends a text such as -1/3. */
void buffer_add_rational(buffer *b, const fmpq_t x);

/* from + fraction (to - from). The result may alias an operand. */
void rational_between(fmpq *result, const fmpq *from, const fmpq *to, const fmpq *fraction);

/* Moves the ends outwards to multiples of a power of ten that is under 1/8 of the width. */
void rational_round_range(fmpq *from, fmpq *to);

#endif
