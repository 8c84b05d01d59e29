/* The kernels behind certab/expr.h. */
#ifndef CT_FORMULAS_EVALUATION_EXPR_H
#define CT_FORMULAS_EVALUATION_EXPR_H

#include "runtime/formulas/evaluation/functions.h"

#include <certab/expr.h>

enum { EXPR_SHALLOW_STACK = 32 };

/* A largest subexpression without variables: steps `first` to `last`. */
typedef struct {
    size_t first, last;
    expr_value as_complex, as_real;
} expr_constant;

struct ct_expr {
    ct_program program;
    expr_constant *constants; /* in the order of their steps, and then one that starts at no step */
    size_t variable_count;
    double constant_width; /* the largest relative width of a constant that was written as a set */
    bool real;             /* free of i, complex and disc */
};

/* Variables come from whichever array is not null. Real evaluation at CT_QUICK uses ranges alone.
 */
typedef struct {
    const expr_value *values;
    const ct_disc *discs;
    const ct_interval *intervals;
    ct_precision precision;
    bool real;
} expr_request;

/* Replaces the step's operands, which start at `top`, by its result. *fault is set only if they
 * make no interval or disc. */
void expr_step(expr_value *top, const ct_step *step, const expr_request *request,
               const char **fault) CT_KERNEL(expr_step);

/* Gives the constants their values. Refuses an interval or disc that does not exist. */
bool expr_fold(ct_expr *expr, ct_error *error) CT_KERNEL(expr_fold);

/* The derivative by one operand of a function with the value f, wherever it is holomorphic in that
 * operand. Unknown if its row states none. */
ct_scaled expr_derivative(ct_operation operation, const ct_scaled operand[], size_t index,
                          ct_scaled f) CT_KERNEL(expr_derivative);

/* For one variable, a known z and at most EXPR_SHALLOW_STACK values. Each step is narrowed by its
 * derivative. Unknown unless all are proved holomorphic. */
ct_scaled expr_mean_value(const ct_expr *expr, ct_scaled z) CT_KERNEL(expr_mean_value);

expr_value expr_evaluate(const ct_expr *expr, const expr_request *request) CT_KERNEL(expr_evaluate);
ct_disc expr_eval_disc(const ct_expr *expr, const ct_disc values[]) CT_KERNEL(expr_eval_disc);
ct_interval expr_eval(const ct_expr *expr, const ct_interval values[]) CT_KERNEL(expr_eval);

#endif
