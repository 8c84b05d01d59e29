/* A formula to a number of digits, by raising the precision. */
#ifndef GEN_EVAL_REFINE_H
#define GEN_EVAL_REFINE_H

#include "gen/eval/evaluate.h"

/* Each is defined by those before it, and is evaluated again at each precision. */
typedef struct {
    const ct_program **definitions;
    eval_value *values;
    size_t count;
    slong precision; /* of the values; 0 if they are out of date */
} eval_variables;

void eval_update_variables(eval_variables *v, slong precision);

/* Returns whether it ended at the limit of precision. */
bool eval_refine(eval_value *x, const ct_program *program, eval_variables *v, slong digits);

#endif
