/* One step of a program, in real or complex arithmetic. */
#include "runtime/formulas/evaluation/expr.h"

static expr_value load_variable(const expr_request *request, size_t index)
{
    if (request->values != NULL)
        return request->values[index];
    if (request->discs != NULL)
        return value_from_scaled(scaled_from_disc(request->discs[index]));
    const ct_interval given = request->intervals[index];
    const bool proper = interval_is_proper(given);
    const ct_interval x = proper ? given : interval_improper_result(given);
    expr_value value = request->precision == CT_FULL ? value_from_both(scaled_unknown(true), x)
                                                     : value_from_range(x, true);
    value.defined = proper;
    return value;
}

/* A complex result is known only if it has a value at every member of its operands. */
static bool is_defined(const expr_function *f, const expr_call *call, ct_scaled z,
                       ct_interval range)
{
    if (f->defined != NULL)
        return f->defined(call, z, range);
    return f->stays_real == NULL || scaled_is_real(z) || f->stays_real(call);
}

/* Each operand's disc holds every point of it that has stayed inside the real domains so far. So
 * the complex result holds the real function's values too, and may narrow their range. */
static expr_value apply_real(const expr_function *f, const expr_call *call, expr_value *operands)
{
    if (f->real_form == NULL) {
        for (size_t i = 0; i < call->step->operands; i++) /* CT_QUICK left their discs unknown */
            operands[i] = value_from_both(operands[i].z, operands[i].range);
        return value_from_both(f->complex_form(call), interval_entire());
    }
    const ct_interval range = f->real_form(call);
    expr_value value = value_from_range(range, false);
    if (call->precision == CT_FULL)
        value.z = f->complex_form(call);
    const bool defined = is_defined(f, call, value.z, range);
    if (call->precision == CT_FULL)
        value = value_from_both(value.z, range);
    value.defined = defined;
    return value;
}

static bool operands_are_holomorphic(const expr_call *call)
{
    for (size_t i = 0; i < call->step->operands; i++)
        if (!call->operands[i].z.holomorphic)
            return false;
    return true;
}

static bool has_range_to_keep(const expr_call *call)
{
    bool ranged = false;
    for (size_t i = 0; i < call->step->operands; i++) {
        const expr_value *const x = &call->operands[i];
        if (!value_is_real(x) || interval_is_empty(x->range))
            return false;
        ranged |= x->ranged;
    }
    return ranged;
}

/* Here no point may be dropped, so the real range counts only where the two functions are one. */
static expr_value apply_complex(const expr_function *f, const expr_call *call)
{
    ct_scaled z = f->complex_form(call);
    if (f->flag != NULL && !call->step->constant)
        z.holomorphic = operands_are_holomorphic(call) && f->flag(call, z);
    if (!has_range_to_keep(call) || f->real_form == NULL ||
        (f->stays_real != NULL && !f->stays_real(call)))
        return value_from_scaled(z);
    const ct_interval range = f->real_form(call);
    const bool may_have_poles = f->singular != NULL && f->stays_real == NULL;
    if (may_have_poles && !z.holomorphic && !interval_is_bounded(range))
        return value_from_scaled(z);
    return value_from_both(z, range);
}

/* The real points of [c +/- r] lie in the disc, and within the greatest r of some c. */
static expr_value real_ball(const expr_value *centre, const expr_value *radius, const char **fault)
{
    const double r = value_range(radius).hi;
    const ct_interval range =
        r >= 0 ? interval_add(value_range(centre), (ct_interval){-r, r}) : interval_empty();
    return value_from_both(value_disc(centre, radius, fault).z, range);
}

void expr_step(expr_value *top, const ct_step *step, const expr_request *request,
               const char **fault)
{
    const expr_function *const f = &expr_functions[step->operation];
    const expr_call call = {step, top, request->precision};
    bool defined = true;
    for (size_t i = 0; i < step->operands; i++)
        defined &= top[i].defined;
    switch (step->operation) {
    case CT_OP_VARIABLE:
        *top = load_variable(request, step->variable);
        break;
    case CT_OP_INF:
        *top = value_from_range(interval_point(INFINITY), true);
        break;
    case CT_OP_NEGATE:
        top->z = scaled_neg(top->z);
        top->range = interval_neg(top->range);
        break;
    case CT_OP_INTERVAL:
        *top = value_interval(top, top + 1, fault);
        top->z.holomorphic &= step->constant;
        break;
    case CT_OP_DISC:
        *top = request->real ? real_ball(top, top + 1, fault) : value_disc(top, top + 1, fault);
        top->z.holomorphic &= step[-1].constant;
        break;
    default:
        *top = request->real ? apply_real(f, &call, top) : apply_complex(f, &call);
    }
    top->defined &= defined;
}
