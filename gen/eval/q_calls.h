/* The q-functions as operations of the language: what exact operands decide, and the boxes. */
#ifndef GEN_EVAL_Q_CALLS_H
#define GEN_EVAL_Q_CALLS_H

#include "gen/eval/functions.h"

/* Why there is certainly no value, or null. */
const char *q_call_refusal(const eval_call *call);

/* As an exact_operation, for qpoch and qhyper. */
bool q_call_exact(eval_value *result, const eval_call *call);

/* False at the limit of work. */
bool q_call_product(acb_t result, const eval_call *call);
bool q_call_series(acb_t result, const eval_call *call);
bool q_call_bessel(acb_t result, const eval_call *call);

bool q_call_avoids_cuts(const eval_call *call);

#endif
