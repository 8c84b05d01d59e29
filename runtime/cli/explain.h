/* Why a result is unknown, empty, not proved defined or holomorphic, or wide although its inputs
 * were narrow. */
#ifndef CT_CLI_EXPLAIN_H
#define CT_CLI_EXPLAIN_H

#include "runtime/formulas/evaluation/expr.h"

/* Writes the reason and the place of the subexpression at fault, or leaves `note` alone if the
 * result needs none. `request` gives the variables as values. */
void explain_result(ct_error *note, const expr_value *result, const ct_expr *expr,
                    const expr_request *request);

/* Refuses a formula with a constant part that has no finite complex value, such as 1/0. */
bool explain_constants(const ct_expr *expr, ct_error *error);

#endif
