/* A value of the expression language: a box of Arb, and the exact number while that is known. */
#ifndef GEN_EVAL_VALUE_H
#define GEN_EVAL_VALUE_H

#include "gen/support/gaussian.h"
#include "runtime/formulas/syntax/expression.h"

enum {
    EVAL_MAX_EXACT_BITS = 1 << 18, /* a longer numerator or denominator is rounded */
    EVAL_MAX_EXPONENT_BITS = 62,
};

typedef struct {
    acb_t box;              /* contains the value; not finite if that is unknown */
    gaussian_number number; /* the value, if it is `exact` */
    bool exact;
    bool holomorphic;
    bool is_set; /* it depends on an interval or a disc */

    /* Why and where it became unknown, and whether more precision is certain not to help. */
    const char *fault;
    const ct_node *culprit;
    bool hopeless;
} eval_value;

/* Starts as the exact zero. */
void eval_value_init(eval_value *x);
void eval_value_clear(eval_value *x);
eval_value *eval_value_vec_init(size_t count);
void eval_value_vec_clear(eval_value *vector, size_t count);
void eval_value_set(eval_value *result, const eval_value *x);

bool eval_value_is_integer(const eval_value *x);

#endif
