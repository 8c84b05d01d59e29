/* The mean-value form, which sees through cancellation such as that of z - sin z. If g is
 * holomorphic on the disc <c; r>, then g(z) - g(c) is z - c times an average of values of g'. A
 * disc around those values holds their average, so g(z) lies in g(c) + g'(<c; r>) <0; r>. A
 * constant that is a set stands for any one of its members. */
#include "runtime/core/scaled_parts.h"
#include "runtime/formulas/evaluation/expr.h"
#include "runtime/functions/elementary/complex.h"
#include "runtime/functions/kernels.h"

static ct_scaled plus(ct_scaled z, double n)
{
    return scaled_add(z, scaled_exact(n));
}

#define OPERAND(index) operand[index]
#define INDEX(name, index) index_of_##name = (index)

ct_scaled expr_derivative(ct_operation operation, const ct_scaled operand[], size_t index,
                          ct_scaled f)
{
    switch (operation) {
#define FUNCTION(ID, name, operands, forms, ...)                                                   \
    CT_CASE(ID, name, operands, forms, enum {CT_EACH(INDEX, operands)}; __VA_ARGS__)
#define BY(name, derivative)                                                                       \
    if (index == index_of_##name)                                                                  \
        return derivative;
#include "runtime/functions/list.def"
    default:
        break;
    }
    return scaled_unknown(false);
}

/* A subexpression over the disc, at its centre, and its derivative over the disc. */
typedef struct {
    expr_value value[EXPR_SHALLOW_STACK], centre[EXPR_SHALLOW_STACK];
    ct_scaled slope[EXPR_SHALLOW_STACK];
} stacks;

/* The sum over the operands that vary. One with an unknown derivative makes it unknown. */
static ct_scaled sum_of_partials(ct_operation operation, const ct_scaled x[],
                                 const ct_scaled slope[], size_t count, ct_scaled f)
{
    ct_scaled sum = scaled_exact(0);
    for (size_t i = 0; i < count && scaled_is_known(sum); i++) {
        if (scaled_is_zero(slope[i]))
            continue;
        const ct_scaled term = scaled_mul(expr_derivative(operation, x, i, f), slope[i]);
        sum = scaled_is_zero(sum) ? term : scaled_add(sum, term);
    }
    return sum;
}

/* The derivative of a holomorphic step with the operands x and the value f. */
static ct_scaled chain_rule(const ct_step *step, const ct_scaled x[], const ct_scaled slope[],
                            ct_scaled f)
{
    switch (step->operation) {
    case CT_OP_NEGATE:
        return scaled_neg(slope[0]);
    case CT_OP_ADD:
        return scaled_add(slope[0], slope[1]);
    case CT_OP_SUBTRACT:
        return scaled_sub(slope[0], slope[1]);
    case CT_OP_MULTIPLY:
        return scaled_add(scaled_mul(slope[0], x[1]), scaled_mul(x[0], slope[1]));
    case CT_OP_DIVIDE:
        return scaled_div(scaled_sub(slope[0], scaled_mul(f, slope[1])), x[1]);
    case CT_OP_POWER:
        return sum_of_partials(CT_OP_POW, x, slope, step->operands, f);
    default:
        return sum_of_partials(step->operation, x, slope, step->operands, f);
    }
}

/* Replaces the operands from `top` on by the step's result. False if it is not holomorphic. */
static bool apply(stacks *s, size_t top, const ct_step *step, ct_scaled offset)
{
    const expr_request request = {.precision = CT_QUICK};
    ct_scaled operands[CT_MOST_NAMED_OPERANDS] = {0}; /* no derivative reads more */
    for (size_t i = 0; i < step->operands && i < CT_MOST_NAMED_OPERANDS; i++)
        operands[i] = s->value[top + i].z;
    const char *fault;
    expr_step(s->value + top, step, &request, &fault);
    ct_scaled *const value = &s->value[top].z;
    if (!value->holomorphic)
        return false;
    expr_step(s->centre + top, step, &request, &fault);
    s->slope[top] = chain_rule(step, operands, s->slope + top, *value);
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
