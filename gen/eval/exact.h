/* The operations that can stay in Q(i). Each takes exact operands x[0], x[1], ... and sets re and
 * im of a separate result, which starts as zero; or returns false if the value is not in Q(i), is
 * too long or does not exist. */
#ifndef GEN_EVAL_EXACT_H
#define GEN_EVAL_EXACT_H

#include "gen/eval/value.h"

typedef bool exact_operation(eval_value *result, const eval_value *x);

exact_operation exact_negate, exact_add, exact_sub, exact_mul, exact_div, exact_pow, exact_sqr,
    exact_sqrt, exact_abs, exact_complex;

/* x = operation(x, y), both being exact. */
bool exact_update(eval_value *x, exact_operation *operation, const eval_value *y);

#endif
