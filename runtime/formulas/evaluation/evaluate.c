/* Running whole programs. */
#include "runtime/formulas/evaluation/expr.h"

/* These only choose the precision. Inputs are narrow up to NARROW, and a result is wide past the
 * rounding of its type plus AMPLIFICATION times their width. */
static const double NARROW = 0x1p-48, AMPLIFICATION = 256;

static expr_value run(expr_value *stack, const ct_expr *expr, const expr_request *request)
{
    const expr_constant *constant = expr->constants;
    const char *fault;
    expr_value *end = stack;
    for (size_t i = 0; i < expr->program.count; i++, end++) {
        if (i == constant->first) {
            *end = request->real ? constant->as_real : constant->as_complex;
            i = constant++->last;
        } else {
            end -= expr->program.steps[i].operands;
            expr_step(end, &expr->program.steps[i], request, &fault);
        }
    }
    return *stack;
}

/* Apart, so that only a deep expression takes a large frame. */
static CT_COLD expr_value run_deep(const ct_expr *expr, const expr_request *request)
{
    expr_value stack[CT_PROGRAM_MAX_STACK];
    return run(stack, expr, request);
}

expr_value expr_evaluate(const ct_expr *expr, const expr_request *request)
{
    if (expr->program.stack_size > EXPR_SHALLOW_STACK)
        return run_deep(expr, request);
    expr_value stack[EXPR_SHALLOW_STACK];
    return run(stack, expr, request);
}

static bool is_worth_repeating(double input_width, double width, double rounding)
{
    return input_width <= NARROW && width > rounding + AMPLIFICATION * input_width;
}

/* The mean-value form gains only where the variable occurs more than once. */
static bool suits_mean_value(const ct_expr *expr, const ct_disc values[])
{
    if (expr->variable_count != 1 || expr->program.stack_size > EXPR_SHALLOW_STACK ||
        !values->holomorphic || values->rad == 0 || !ct_disc_is_bounded(*values))
        return false;
    size_t uses = 0;
    for (size_t i = 0; i < expr->program.count; i++)
        uses += expr->program.steps[i].operation == CT_OP_VARIABLE;
    return uses > 1;
}

ct_disc expr_eval_disc(const ct_expr *expr, const ct_disc values[])
{
    expr_request request = {.discs = values, .precision = CT_QUICK};
    const ct_scaled quick = expr_evaluate(expr, &request).z;
    if (!quick.holomorphic && suits_mean_value(expr, values)) {
        const ct_scaled narrowed = expr_mean_value(expr, scaled_from_disc(*values));
        if (narrowed.holomorphic)
            return scaled_to_disc(narrowed);
    }
    double width = expr->constant_width;
    for (size_t i = 0; i < expr->variable_count; i++)
        if (values[i].rad != 0)
            width = ct_max(width, values[i].rad / ct_max(fabs(values[i].re), fabs(values[i].im)));
    if (!is_worth_repeating(width, relative_width(quick), CT_U / 2))
        return scaled_to_disc(quick);
    request.precision = CT_FULL;
    return scaled_to_disc(expr_evaluate(expr, &request).z);
}

ct_interval expr_eval(const ct_expr *expr, const ct_interval values[])
{
    if (!expr->real)
        return interval_entire();
    expr_request request = {.intervals = values, .precision = CT_QUICK, .real = true};
    const ct_interval quick = expr_evaluate(expr, &request).range;
    double width = expr->constant_width;
    for (size_t i = 0; i < expr->variable_count; i++)
        width = ct_max(width, interval_relative_width(values[i]));
    if (!is_worth_repeating(width, interval_relative_width(quick), 16 * CT_U))
        return quick;
    request.precision = CT_FULL;
    return expr_evaluate(expr, &request).range;
}
