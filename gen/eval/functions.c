#include "gen/eval/functions.h"

#include "gen/eval/airy.h"
#include "gen/eval/confluent.h"
#include "gen/eval/flag.h"
#include "gen/eval/power.h"
#include "gen/eval/q_calls.h"

#include ARB_HEADER(acb_hypgeom.h)

enum { MOST_SQUARINGS = 256, MOST_BITS_OF_SHORT_RATIONAL = 16 };

static acb_srcptr box_at(const eval_call *call, size_t index)
{
    return call->operands[index].box;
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

static void box_pi(acb_t result, const eval_call *call)
{
    acb_const_pi(result, call->precision);
}

static void box_e(acb_t result, const eval_call *call)
{
    acb_zero(result);
    arb_const_e(acb_realref(result), call->precision);
}

static void box_i(acb_t result, const eval_call *call)
{
    (void)call;
    acb_onei(result);
}

static void box_unknown(acb_t result, const eval_call *call)
{
    (void)call;
    acb_indeterminate(result);
}

static void box_abs(acb_t result, const acb_t z, slong precision)
{
    acb_zero(result);
    acb_abs(acb_realref(result), z, precision);
}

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
    const fmpz *const n = fmpq_numref(exponent->re);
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
    if (x->exact && fmpq_is_zero(x->im) && !eval_value_is_integer(x) &&
        eval_value_height(x) <= MOST_BITS_OF_SHORT_RATIONAL)
        arb_gamma_fmpq(acb_realref(result), x->re, call->precision);
    else
        acb_gamma(result, x->box, call->precision);
}

/* Arb's formulas for these cancel. With exact operands, a second try wins the lost bits back. */
static void call_confluent(acb_t result, confluent_function *f, const eval_call *call)
{
    const acb_srcptr a = box_at(call, 0), b = box_at(call, 1), z = box_at(call, 2);
    acb_t value;
    acb_init(value);
    f(value, a, b, z, call->precision);
    const slong bits = acb_rel_accuracy_bits(value);
    if (acb_is_exact(a) && acb_is_exact(b) && acb_is_exact(z) && bits > 0 &&
        bits < call->precision - 32)
        f(value, a, b, z, 2 * call->precision - bits);
    acb_swap(result, value);
    acb_clear(value);
}

#define TERNARY(name)                                                                              \
    static void call_##name(acb_t result, const eval_call *call)                                   \
    {                                                                                              \
        call_confluent(result, box_##name, call);                                                  \
    }

TERNARY(hyp1f1)
TERNARY(hyp1f1_regularized)
TERNARY(hyperu)
TERNARY(hyperu_scaled)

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

/* The cuts lie on the axis `along`, where `across` is zero. */
#define CUTS(name, along_part, across_part, condition)                                             \
    static bool name(const eval_call *call)                                                        \
    {                                                                                              \
        const arb_srcptr along = along_part(box_at(call, 0));                                      \
        return !arb_contains_zero(across_part(box_at(call, 0))) || (condition);                    \
    }

CUTS(cut_to_zero, acb_realref, acb_imagref, beyond(along, 0, 1))
CUTS(cut_to_minus_one, acb_realref, acb_imagref, beyond(along, -1, 1))
CUTS(cut_to_one, acb_realref, acb_imagref, beyond(along, 1, 1))
CUTS(cuts_from_ones, acb_realref, acb_imagref, beyond(along, -1, 1) && beyond(along, 1, -1))
CUTS(cuts_from_is, acb_imagref, acb_realref, beyond(along, -1, 1) && beyond(along, 1, -1))

static bool nowhere(const eval_call *call)
{
    (void)call;
    return false;
}

#define ALGEBRAIC(name) .exact = exact_##name, .any_size = true
#define MEETS(what) .singular = "the argument may meet " what
#define POWER                                                                                      \
    .general = box_pow, .exact = exact_pow, .avoids_cuts = flag_power,                             \
    .singular = "the base may be zero, or the value is too large"
#define Q_FUNCTION(poles)                                                                          \
    .limited = q_call_box, .refusal = q_call_refusal, .avoids_cuts = q_call_avoids_cuts,           \
    .singular = "|q| may reach 1, " poles "or the value is too large"

const eval_function eval_functions[CT_OP_COUNT] = {
    [CT_OP_NEGATE] = {.unary = acb_neg_round, ALGEBRAIC(negate)},
    [CT_OP_ADD] = {.general = box_add, ALGEBRAIC(add)},
    [CT_OP_SUBTRACT] = {.general = box_sub, ALGEBRAIC(sub)},
    [CT_OP_MULTIPLY] = {.general = box_mul, ALGEBRAIC(mul)},
    [CT_OP_DIVIDE] = {.general = box_div, ALGEBRAIC(div), .singular = "the divisor may be zero"},
    [CT_OP_POWER] = {POWER},
    [CT_OP_PI] = {.general = box_pi},
    [CT_OP_E] = {.general = box_e},
    [CT_OP_I] = {.general = box_i},
    [CT_OP_INF] = {.general = box_unknown, .singular = "this set is unbounded", .makes_set = true},
    [CT_OP_COMPLEX] = {.general = box_complex, ALGEBRAIC(complex)},
    [CT_OP_DISC] = {.general = box_disc,
                    .avoids_cuts = flag_disc,
                    .singular = "a radius must be real and not negative",
                    .any_size = true,
                    .makes_set = true},
    [CT_OP_INTERVAL] = {.general = box_interval,
                        .avoids_cuts = flag_interval,
                        .singular = "the ends must be real and in rising order",
                        .any_size = true,
                        .makes_set = true},
    [CT_OP_SQR] = {.unary = box_sqr, ALGEBRAIC(sqr)},
    [CT_OP_SQRT] = {.unary = box_sqrt, ALGEBRAIC(sqrt), .avoids_cuts = cut_to_zero},
    [CT_OP_EXP] = {.unary = acb_exp},
    [CT_OP_EXPM1] = {.unary = acb_expm1},
    [CT_OP_LOG] = {.unary = acb_log, .avoids_cuts = cut_to_zero, MEETS("0"), .any_size = true},
    [CT_OP_LOG1P] = {.unary = acb_log1p, .avoids_cuts = cut_to_minus_one, MEETS("-1")},
    [CT_OP_POW] = {POWER},
    [CT_OP_SIN] = {.unary = acb_sin},
    [CT_OP_COS] = {.unary = acb_cos},
    [CT_OP_TAN] = {.unary = acb_tan, MEETS("a pole, an odd multiple of pi/2")},
    [CT_OP_ASIN] = {.unary = box_asin, .avoids_cuts = cuts_from_ones},
    [CT_OP_ACOS] = {.unary = box_acos, .avoids_cuts = cuts_from_ones},
    [CT_OP_ATAN] = {.unary = acb_atan, .avoids_cuts = cuts_from_is, MEETS("i or -i")},
    [CT_OP_SINH] = {.unary = acb_sinh},
    [CT_OP_COSH] = {.unary = acb_cosh},
    [CT_OP_TANH] = {.unary = acb_tanh, MEETS("a pole, an odd multiple of i pi/2")},
    [CT_OP_ASINH] = {.unary = box_asinh, .avoids_cuts = cuts_from_is},
    [CT_OP_ACOSH] = {.unary = acb_acosh, .avoids_cuts = cut_to_one},
    [CT_OP_ATANH] = {.unary = acb_atanh, .avoids_cuts = cuts_from_ones, MEETS("1 or -1")},
    [CT_OP_ABS] = {.unary = box_abs, ALGEBRAIC(abs), .avoids_cuts = nowhere},
    [CT_OP_AIRY_AI] = {.unary = box_airy_ai},
    [CT_OP_AIRY_AI_PRIME] = {.unary = box_airy_ai_prime},
    [CT_OP_AIRY_BI] = {.unary = box_airy_bi},
    [CT_OP_AIRY_BI_PRIME] = {.unary = box_airy_bi_prime},
    [CT_OP_HYP1F1] = {.general = call_hyp1f1,
                      .exact = exact_hyp1f1,
                      .avoids_cuts = flag_hyp1f1,
                      .singular =
                          "b may meet a pole at 0, -1, -2, ..., or an argument is too large"},
    [CT_OP_HYP1F1_REGULARIZED] = {.general = call_hyp1f1_regularized},
    [CT_OP_HYPERU] = {.general = call_hyperu,
                      .exact = exact_hyperu,
                      .avoids_cuts = flag_hyperu,
                      .singular = "z may be 0, or an argument is too large"},
    [CT_OP_HYPERU_SCALED] = {.general = call_hyperu_scaled,
                             .avoids_cuts = flag_hyperu,
                             .singular = "z may be 0, or an argument is too large"},
    [CT_OP_GAMMA] = {.general = box_gamma,
                     MEETS("a pole at 0, -1, -2, ..., or the value is too large")},
    [CT_OP_RGAMMA] = {.unary = acb_rgamma},
    [CT_OP_LGAMMA] = {.unary = acb_lgamma, .avoids_cuts = cut_to_zero, MEETS("0, -1, -2, ...")},
    [CT_OP_QPOCH] = {Q_FUNCTION("z may meet a pole, "), .exact_general = q_call_exact},
    [CT_OP_QGAMMA] = {Q_FUNCTION("z may meet a pole, ")},
    [CT_OP_QHYPER] = {Q_FUNCTION("the series may diverge or meet a pole, "),
                      .exact_general = q_call_exact},
    [CT_OP_QBESSEL1] = {Q_FUNCTION("x may meet 0 or a pole, ")},
    [CT_OP_QBESSEL2] = {Q_FUNCTION("x may meet 0, ")},
    [CT_OP_QBESSEL3] = {Q_FUNCTION("x may meet 0, ")},
    [CT_OP_QAIRY_HKW] = {Q_FUNCTION("")},
    [CT_OP_QAIRY_RAMANUJAN] = {Q_FUNCTION("")},
};
