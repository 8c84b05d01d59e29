#include "gen/eval/functions.h"

#include "gen/eval/airy.h"
#include "gen/eval/confluent.h"
#include "gen/eval/flag.h"
#include "gen/eval/power.h"
#include "gen/eval/q.h"
#include "gen/eval/q_calls.h"

#include ARB_HEADER(acb_hypgeom.h)

enum { MOST_SQUARINGS = 256, MOST_BITS_OF_SHORT_RATIONAL = 16 };

static acb_srcptr box_at(const eval_call *call, size_t index)
{
    return call->operands[index].box;
}

bool eval_oracle(acb_t result, ct_operation operation, acb_srcptr boxes, slong precision)
{
#define OPERAND(index) (boxes + (index))
    acb_indeterminate(result);
    switch (operation) {
#define CONSTANT(ID, name, value, forms, ...)                                                      \
    case CT_OP_##ID:                                                                               \
        __VA_ARGS__ break;
#define FUNCTION CT_CASE
#define ARB(...) __VA_ARGS__;
#define LIMITED_ARB(call) return call;
#include "runtime/functions/list.def"
    default:
        break;
    }
    return true;
#undef OPERAND
}

/* The copies share their digits with the operands, and are only read. */
bool eval_by_oracle(acb_t result, const eval_call *call)
{
    acb_struct boxes[CT_MOST_NAMED_OPERANDS];
    for (size_t i = 0; i < call->step->operands; i++)
        boxes[i] = *box_at(call, i);
    return eval_oracle(result, call->step->operation, boxes, call->precision);
}

#define BINARY(name)                                                                               \
    static void box_##name(acb_t result, const eval_call *call)                                    \
    {                                                                                              \
        acb_##name(result, box_at(call, 0), box_at(call, 1), call->precision);                     \
    }

BINARY(add)
BINARY(sub)
BINARY(mul)
BINARY(div)

static void box_complex(acb_t result, const eval_call *call)
{
    acb_mul_onei(result, box_at(call, 1));
    acb_add(result, result, box_at(call, 0), call->precision);
}

static void box_disc(acb_t result, const eval_call *call)
{
    const acb_srcptr radius = box_at(call, 1);
    acb_set(result, box_at(call, 0));
    arb_add_error(acb_realref(result), acb_realref(radius));
    arb_add_error(acb_imagref(result), acb_realref(radius));
    if (!acb_is_real(radius) || arb_is_negative(acb_realref(radius)))
        acb_indeterminate(result);
}

static void box_interval(acb_t result, const eval_call *call)
{
    const acb_srcptr lo = box_at(call, 0), hi = box_at(call, 1);
    acb_zero(result);
    ball_between(acb_realref(result), acb_realref(lo), acb_realref(hi), call->precision);
    if (!acb_is_real(lo) || !acb_is_real(hi) || arb_gt(acb_realref(lo), acb_realref(hi)))
        acb_indeterminate(result);
}

static void box_pow(acb_t result, const eval_call *call)
{
    const eval_value *const exponent = &call->operands[1];
    const fmpz *const n = fmpq_numref(exponent->number.re);
    const acb_srcptr z = box_at(call, 0);
    if (!eval_value_is_integer(exponent) || fmpz_bits(n) > MOST_SQUARINGS)
        box_power(result, z, exponent->box, call->precision);
    else if (!acb_is_real(z) || !box_power_near_zero(result, z, exponent->box, call->precision))
        acb_pow_fmpz(result, z, n, call->precision);
}

static void box_sqr(acb_t result, const acb_t z, slong precision)
{
    acb_set_ui(result, 2);
    if (!acb_is_real(z) || !box_power_near_zero(result, z, result, precision))
        acb_sqr(result, z, precision);
}

static void box_sqrt(acb_t result, const acb_t z, slong precision)
{
    acb_set_d(result, 0.5);
    if (!box_power_near_zero(result, z, result, precision))
        acb_sqrt(result, z, precision);
}

/* Arb's formulas can fail on a segment through a branch point. Along the axis of the cuts, both
 * parts of these functions are monotone, so the values at the ends bound the others. */
static void along_cuts(acb_t result, void (*f)(acb_t, const acb_t, slong), const acb_t z,
                       bool vertical, slong precision)
{
    f(result, z, precision);
    if (acb_is_finite(result) || !arb_is_zero(vertical ? acb_realref(z) : acb_imagref(z)))
        return;
    acb_ptr ends = _acb_vec_init(2);
    arb_get_interval_arf(arb_midref(vertical ? acb_imagref(ends) : acb_realref(ends)),
                         arb_midref(vertical ? acb_imagref(ends + 1) : acb_realref(ends + 1)),
                         vertical ? acb_imagref(z) : acb_realref(z), precision);
    f(result, ends, precision);
    f(ends, ends + 1, precision);
    acb_union(result, result, ends, precision);
    _acb_vec_clear(ends, 2);
}

#define ALONG_CUTS(name, vertical)                                                                 \
    static void box_##name(acb_t result, const acb_t z, slong precision)                           \
    {                                                                                              \
        along_cuts(result, acb_##name, z, vertical, precision);                                    \
    }

ALONG_CUTS(asin, false)
ALONG_CUTS(acos, false)
ALONG_CUTS(asinh, true)

/* Arb is far quicker at a rational that it knows to be one. */
static void box_gamma(acb_t result, const eval_call *call)
{
    const eval_value *const x = call->operands;
    acb_zero(result);
    if (x->exact && fmpq_is_zero(x->number.im) && !eval_value_is_integer(x) &&
        gaussian_bits(&x->number) <= MOST_BITS_OF_SHORT_RATIONAL)
        arb_gamma_fmpq(acb_realref(result), x->number.re, call->precision);
    else
        acb_gamma(result, x->box, call->precision);
}

/* For formulas that cancel in Arb. With exact operands, a second try wins the lost bits back. */
static void box_with_retry(acb_t result, const eval_call *call)
{
    (void)eval_by_oracle(result, call);
    const slong bits = acb_rel_accuracy_bits(result);
    bool again = bits > 0 && bits < call->precision - 32;
    for (size_t i = 0; i < call->step->operands; i++)
        again &= acb_is_exact(box_at(call, i)) != 0;
    if (again)
        (void)eval_by_oracle(result,
                             &(eval_call){call->step, call->operands, 2 * call->precision - bits});
}

/* Whether every point of x is above `bound` (side 1) or below it (side -1). */
static bool beyond(const arb_t x, slong bound, int side)
{
    arb_t b;
    arb_init(b);
    arb_set_si(b, bound);
    const bool result = side > 0 ? arb_gt(x, b) : arb_lt(x, b);
    arb_clear(b);
    return result;
}

/* Whether z avoids the cut (-inf, end]. */
static bool off_cut_to(const acb_t z, slong end)
{
    return !arb_contains_zero(acb_imagref(z)) || beyond(acb_realref(z), end, 1);
}

static bool off_cuts_from_ones(const acb_t z)
{
    return !arb_contains_zero(acb_imagref(z)) ||
           (beyond(acb_realref(z), -1, 1) && beyond(acb_realref(z), 1, -1));
}

static bool off_cuts_from_is(const acb_t z)
{
    return !arb_contains_zero(acb_realref(z)) ||
           (beyond(acb_imagref(z), -1, 1) && beyond(acb_imagref(z), 1, -1));
}

static bool listed_avoids_cuts(const eval_call *call)
{
#define OPERAND(index) box_at(call, index)
    switch (call->step->operation) {
#define FUNCTION CT_CASE
#define OFF_CUTS(condition) return condition;
#include "runtime/functions/list.def"
    default:
        break;
    }
    return false;
}

#define ALGEBRAIC(name) .exact = exact_##name, .any_size = true
#define SET(name)                                                                                  \
    .general = box_##name, .avoids_cuts = flag_##name, .any_size = true, .makes_set = true
#define POWER                                                                                      \
    .general = box_pow, .exact = exact_pow, .avoids_cuts = flag_power,                             \
    .singular = "the base may be zero, or the value is too large"
#define Q_HOOKS(poles)                                                                             \
    .refusal = q_call_refusal, .avoids_cuts = q_call_avoids_cuts,                                  \
    .singular = "|q| may reach 1, " poles "or the value is too large"

const eval_function eval_functions[CT_OP_COUNT] = {
    [CT_OP_NEGATE] = {.unary = acb_neg_round, ALGEBRAIC(negate)},
    [CT_OP_ADD] = {.general = box_add, ALGEBRAIC(add)},
    [CT_OP_SUBTRACT] = {.general = box_sub, ALGEBRAIC(sub)},
    [CT_OP_MULTIPLY] = {.general = box_mul, ALGEBRAIC(mul)},
    [CT_OP_DIVIDE] = {.general = box_div, ALGEBRAIC(div), .singular = "the divisor may be zero"},
    [CT_OP_POWER] = {POWER},
#define ROW(operation, name, kinds, parameters, forms, ...) [operation] = {__VA_ARGS__},
#define ARB(...) .has_oracle = true,
#define LIMITED_ARB ARB
#define OFF_CUTS(condition) .avoids_cuts = listed_avoids_cuts,
#define GENERATOR(...) __VA_ARGS__,
#include "runtime/functions/list.def"
};
