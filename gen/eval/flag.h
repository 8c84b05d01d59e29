/* The flag of a step with several operands: whether the function is holomorphic near their values
 * in those that have a variable, for every member of the others. Without any variable, it is
 * whether they avoid the cuts. Each may assume that the step's value is finite. */
#ifndef GEN_EVAL_FLAG_H
#define GEN_EVAL_FLAG_H

#include "gen/eval/functions.h"

bool flag_power(const eval_call *call);
bool flag_hyp1f1(const eval_call *call);
bool flag_hyperu(const eval_call *call);
bool flag_interval(const eval_call *call);
bool flag_disc(const eval_call *call);

/* Of z^w, for the operands z and w at these indices. */
bool flag_power_at(const eval_call *call, size_t base, size_t exponent);

bool operand_varies(const eval_call *call, size_t index);

#endif
