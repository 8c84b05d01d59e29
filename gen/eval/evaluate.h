/* The expression language in Arb, with the conventions of doc/reference/formulas.md. Gaussian
 * rationals stay exact for as long as they can. */
#ifndef GEN_EVAL_EVALUATE_H
#define GEN_EVAL_EVALUATE_H

#include "gen/eval/value.h"
#include "runtime/formulas/syntax/program.h"

/* `variables` may be null if the program has none. */
void eval_program(eval_value *result, const ct_program *program, const eval_value *variables,
                  slong precision);

/* The bits to start from for that many digits, and those at which to give up. */
slong eval_first_precision(slong digits);
slong eval_last_precision(slong digits);

/* Evaluates a program of exact variables, from `precision` upwards until that many bits are proved
 * or, as for sin(pi), the box is smaller than 2^(-2 precision). False if it stays unknown. */
bool eval_constant(eval_value *result, const ct_program *program, const eval_value *variables,
                   slong precision, ct_error *error);

#endif
