/* The flag of a step that has a variable among several operands. The library's flag takes an exact
 * operand as fixed, and every other as moving; in a formula, those with a variable move. Each of
 * these says whether the function is holomorphic in them near their values, for every member of
 * the others. `value` is the library's result. */
#ifndef CT_FORMULAS_EVALUATION_FLAG_H
#define CT_FORMULAS_EVALUATION_FLAG_H

#include "runtime/formulas/evaluation/functions.h"

bool expr_flag_power(const expr_call *call, ct_scaled value) CT_KERNEL(expr_flag_power);
bool expr_flag_hyp1f1(const expr_call *call, ct_scaled value) CT_KERNEL(expr_flag_hyp1f1);
bool expr_flag_hyperu(const expr_call *call, ct_scaled value) CT_KERNEL(expr_flag_hyperu);

/* Whether exp(w log z) is, for the operands z and w at these indices. */
bool expr_flag_principal_power(const expr_call *call, size_t base, size_t exponent)
    CT_KERNEL(expr_flag_principal_power);

CT_INLINE bool expr_varies(const expr_call *call, size_t index)
{
    return !ct_operands_are_constant(call->step, index, index + 1);
}

#endif
