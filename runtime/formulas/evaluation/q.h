/* The rows of the q-functions, which all share these. */
#ifndef CT_FORMULAS_EVALUATION_Q_H
#define CT_FORMULAS_EVALUATION_Q_H

#include "runtime/formulas/evaluation/functions.h"

ct_scaled expr_q_complex(const expr_call *call) CT_KERNEL(expr_q_complex);
ct_interval expr_q_real(const expr_call *call) CT_KERNEL(expr_q_real);
bool expr_q_stays_real(const expr_call *call) CT_KERNEL(expr_q_stays_real);
bool expr_q_is_defined(const expr_call *call, ct_scaled z, ct_interval range)
    CT_KERNEL(expr_q_is_defined);
bool expr_q_flag(const expr_call *call, ct_scaled value) CT_KERNEL(expr_q_flag);
const char *expr_q_obstacle(const expr_call *call) CT_KERNEL(expr_q_obstacle);

#endif
