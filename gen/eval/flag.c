#include "gen/eval/flag.h"

bool operand_varies(const eval_call *call, size_t index)
{
    return !ct_operands_are_constant(call->step, index, index + 1);
}

/* Whether the operand may lie on a cut without harm. */
static bool is_bystander(const eval_call *call, size_t index)
{
    return !call->step->constant && !operand_varies(call, index);
}

static bool avoids_negative_axis(const acb_t z)
{
    return !arb_contains_zero(acb_imagref(z)) || arb_is_positive(acb_realref(z));
}

/* One that varies may be an integer here, but not beside this point. */
static bool is_fixed_integer(const eval_call *call, size_t index)
{
    return !operand_varies(call, index) && eval_value_is_integer(&call->operands[index]);
}

static bool ends_series(const eval_call *call)
{
    return is_fixed_integer(call, 0) && fmpq_sgn(call->operands->number.re) <= 0;
}

/* A fixed base has one logarithm, even on the cut; and 0^w is 0 for Re w > 0. */
bool flag_power_at(const eval_call *call, size_t base, size_t exponent)
{
    const acb_srcptr z = call->operands[base].box, w = call->operands[exponent].box;
    return is_fixed_integer(call, exponent) || avoids_negative_axis(z) ||
           (is_bystander(call, base) && (!acb_contains_zero(z) || arb_is_positive(acb_realref(w))));
}

bool flag_power(const eval_call *call)
{
    return flag_power_at(call, 0, 1);
}

/* An a that varies may end the series here, but every pole of b is back beside it. */
bool flag_hyp1f1(const eval_call *call)
{
    const acb_srcptr b = call->operands[1].box;
    return !operand_varies(call, 0) || !acb_contains_int(b) || arb_is_positive(acb_realref(b));
}

/* Whether a - b + 1 is 0, -1, -2, ..., which makes z^a U a polynomial in 1/z. */
static bool ends_at_infinity(const eval_call *call)
{
    const eval_value *const x = call->operands;
    if (!x[0].exact || !x[1].exact || !ct_operands_are_constant(call->step, 0, 2))
        return false;
    eval_value difference;
    eval_value_init(&difference);
    const bool ends = exact_sub(&difference, x) && eval_value_is_integer(&difference) &&
                      fmpq_sgn(difference.number.re) < 0;
    eval_value_clear(&difference);
    return ends;
}

/* U and z^a U are entire in a and b at a fixed z other than 0. U(a, b, 0) is holomorphic for
 * Re b < 1, and z^a U is then too where z^a is. */
bool flag_hyperu(const eval_call *call)
{
    const acb_srcptr z = call->operands[2].box;
    const bool scaled = call->step->operation == CT_OP_HYPERU_SCALED;
    if (ends_series(call) || avoids_negative_axis(z))
        return true;
    if (!acb_contains_zero(z))
        return is_bystander(call, 2) ||
               (ends_at_infinity(call) && (scaled || is_fixed_integer(call, 0)));
    arb_t excess;
    arb_init(excess);
    arb_sub_ui(excess, acb_realref(call->operands[1].box), 1, call->precision);
    const bool has_limit = arb_is_negative(excess);
    arb_clear(excess);
    return is_bystander(call, 2) && has_limit && (!scaled || flag_power_at(call, 2, 0));
}

/* Ends and radii are real, so they cannot move in the plane. */
bool flag_interval(const eval_call *call)
{
    return call->step->constant;
}

bool flag_disc(const eval_call *call)
{
    return !operand_varies(call, 1);
}
