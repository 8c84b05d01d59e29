/* The mean-value form, which sees through cancellation such as that of z - sin z. If g is
 * holomorphic on the disc <c; r>, then g(z) - g(c) is z - c times an average of values of g'. A
 * disc around those values holds their average, so g(z) lies in g(c) + g'(<c; r>) <0; r>. A
 * constant that is a set stands for any one of its members. */
#include "runtime/core/scaled_parts.h"
#include "runtime/formulas/evaluation/expr.h"
#include "runtime/functions/airy/airy.h"
#include "runtime/functions/elementary/complex.h"

static ct_scaled plus_one(ct_scaled z)
{
    return scaled_add(z, scaled_exact(1));
}

/* f'(u) from u and f(u), wherever f is holomorphic. Unknown is always true. */
static ct_scaled derivative(ct_operation operation, ct_scaled u, ct_scaled f)
{
    switch (operation) {
    case CT_OP_NEGATE:
        return scaled_exact(-1);
    case CT_OP_SQR:
        return scaled_ldexp(u, 1);
    case CT_OP_SQRT:
        return scaled_inv(scaled_ldexp(f, 1));
    case CT_OP_EXP:
        return f;
    case CT_OP_EXPM1:
        return plus_one(f);
    case CT_OP_LOG:
        return scaled_inv(u);
    case CT_OP_LOG1P:
        return scaled_inv(plus_one(u));
    case CT_OP_SIN:
        return scaled_cos(u, CT_QUICK);
    case CT_OP_COS:
        return scaled_neg(scaled_sin(u, CT_QUICK));
    case CT_OP_TAN:
        return plus_one(scaled_sqr(f));
    case CT_OP_SINH:
        return scaled_cosh(u, CT_QUICK);
    case CT_OP_COSH:
        return scaled_sinh(u, CT_QUICK);
    case CT_OP_TANH:
        return plus_one(scaled_neg(scaled_sqr(f)));
    case CT_OP_ASIN:
        return scaled_inv(scaled_cos(f, CT_QUICK));
    case CT_OP_ACOS:
        return scaled_inv(scaled_neg(scaled_sin(f, CT_QUICK)));
    case CT_OP_ATAN:
        return scaled_inv(plus_one(scaled_sqr(u)));
    case CT_OP_ASINH:
        return scaled_inv(scaled_cosh(f, CT_QUICK));
    case CT_OP_ACOSH:
        return scaled_inv(scaled_sinh(f, CT_QUICK));
    case CT_OP_ATANH:
        return scaled_inv(plus_one(scaled_neg(scaled_sqr(u))));
    case CT_OP_AIRY_AI:
        return scaled_airy_ai_prime(u, CT_QUICK);
    case CT_OP_AIRY_AI_PRIME:
        return scaled_mul(u, scaled_airy_ai(u, CT_QUICK));
    case CT_OP_AIRY_BI:
        return scaled_airy_bi_prime(u, CT_QUICK);
    case CT_OP_AIRY_BI_PRIME:
        return scaled_mul(u, scaled_airy_bi(u, CT_QUICK));
    default:
        return scaled_unknown(false);
    }
}

/* A subexpression over the disc, at its centre, and its derivative over the disc. */
typedef struct {
    expr_value value[EXPR_SHALLOW_STACK], centre[EXPR_SHALLOW_STACK];
    ct_scaled slope[EXPR_SHALLOW_STACK];
} stacks;

/* An exponent that varies leaves the flag only where log u is holomorphic or u is fixed. */
static ct_scaled power_slope(ct_scaled u, ct_scaled w, const ct_scaled slope[], ct_scaled power)
{
    const ct_scaled lower = scaled_pow(u, scaled_sub(w, scaled_exact(1)), CT_QUICK);
    const ct_scaled by_base = scaled_mul(scaled_mul(w, lower), slope[0]);
    if (scaled_is_zero(slope[1]))
        return by_base;
    return scaled_add(by_base, scaled_mul(scaled_mul(power, scaled_log(u, CT_QUICK)), slope[1]));
}

/* The derivative of a holomorphic step with the value f. Its first and last operands are u and w.
 */
static ct_scaled chain_rule(const ct_step *step, ct_scaled u, ct_scaled w, const ct_scaled slope[],
                            ct_scaled f)
{
    switch (step->operation) {
    case CT_OP_ADD:
        return scaled_add(slope[0], slope[1]);
    case CT_OP_SUBTRACT:
        return scaled_sub(slope[0], slope[1]);
    case CT_OP_MULTIPLY:
        return scaled_add(scaled_mul(slope[0], w), scaled_mul(u, slope[1]));
    case CT_OP_DIVIDE:
        return scaled_div(scaled_sub(slope[0], scaled_mul(f, slope[1])), w);
    case CT_OP_POWER:
    case CT_OP_POW:
        return power_slope(u, w, slope, f);
    default:
        return scaled_mul(derivative(step->operation, u, f), slope[0]);
    }
}

/* Replaces the operands from `top` on by the step's result. False if it is not holomorphic. */
static bool apply(stacks *s, size_t top, const ct_step *step, ct_scaled offset)
{
    const expr_request request = {.precision = CT_QUICK};
    const ct_scaled u = s->value[top].z, w = s->value[top + step->operands - 1].z;
    const char *fault;
    expr_step(s->value + top, step, &request, &fault);
    ct_scaled *const value = &s->value[top].z;
    if (!value->holomorphic)
        return false;
    expr_step(s->centre + top, step, &request, &fault);
    s->slope[top] = chain_rule(step, u, w, s->slope + top, *value);
    const ct_scaled mean = scaled_add(s->centre[top].z, scaled_mul(s->slope[top], offset));
    *value = scaled_narrower(*value, mean);
    value->holomorphic = true;
    return true;
}

static void push(stacks *s, size_t top, expr_value value, expr_value centre, double slope)
{
    s->value[top] = value;
    s->centre[top] = centre;
    s->slope[top] = scaled_exact(slope);
}

/* A step that is neither constant nor the variable has operands. */
ct_scaled expr_mean_value(const ct_expr *expr, ct_scaled z)
{
    const ct_cball around = {{0, 0}, {0, 0}, z.ball.rad};
    const ct_scaled offset = scaled_make(around, z.exponent, CT_OFF_AXIS, true);
    const expr_constant *constant = expr->constants;
    stacks s = {0};
    for (size_t i = 0, top = 0; i < expr->program.count; i++, top++) {
        const ct_step *const step = &expr->program.steps[i];
        if (i == constant->first) {
            push(&s, top, constant->as_complex, constant->as_complex, 0);
            i = constant++->last;
        } else if (step->operation == CT_OP_VARIABLE) {
            push(&s, top, value_from_scaled(z), value_from_scaled(centre_of(z)), 1);
        } else {
            top -= step->operands;
            if (!apply(&s, top, step, offset))
                return scaled_unknown(false);
        }
    }
    return s.value[0].z;
}
