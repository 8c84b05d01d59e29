#include "runtime/formulas/evaluation/functions.h"

#include "runtime/core/decimal/read.h"
#include "runtime/formulas/evaluation/flag.h"
#include "runtime/formulas/evaluation/q.h"
#include "runtime/functions/elementary/complex.h"
#include "runtime/functions/elementary/interval.h"
#include "runtime/functions/kernels.h"

static ct_scaled disc_at(const expr_call *call, size_t index)
{
    return call->operands[index].z;
}

static ct_interval range_at(const expr_call *call, size_t index)
{
    return value_range(&call->operands[index]);
}

#define COMPLEX(name, result)                                                                      \
    static ct_scaled complex_##name(const expr_call *call)                                         \
    {                                                                                              \
        (void)call;                                                                                \
        return result;                                                                             \
    }
#define REAL(name, result)                                                                         \
    static ct_interval real_##name(const expr_call *call)                                          \
    {                                                                                              \
        return result;                                                                             \
    }
#define BINARY(name)                                                                               \
    COMPLEX(name, scaled_##name(disc_at(call, 0), disc_at(call, 1)))                               \
    REAL(name, interval_##name(range_at(call, 0), range_at(call, 1)))

BINARY(add)
BINARY(sub)
BINARY(mul)
BINARY(div)
COMPLEX(from_parts, scaled_add(disc_at(call, 0), scaled_mul_i(disc_at(call, 1))))

/* The algebraic family, in the shape of the others. */
#define scaled_sqr(z, precision) scaled_sqr(z)
#define scaled_sqrt(z, precision) scaled_sqrt(z)
#define scaled_abs(z, precision) scaled_abs(z)
#define interval_abs ct_interval_abs

#define DISC_AT(name, index) disc_at(call, index)
#define RANGE_AT(name, index) range_at(call, index)

#define FAMILIES ~Q_FAMILY
#define CONSTANT(ID, name, value, ...) COMPLEX(name, value)
#define FUNCTION(ID, name, operands, forms, ...)                                                   \
    COMPLEX(name, scaled_##name(CT_EACH(DISC_AT, operands), call->precision))                      \
    CT_FORMS(forms, ID, name, operands)
#define FORM_interval(ID, name, operands) REAL(name, interval_##name(CT_EACH(RANGE_AT, operands)))
#include "runtime/functions/list.def"

static ct_scaled complex_numeral(const expr_call *call)
{
    const ct_numeral numeral = ct_node_numeral(call->step->node);
    return scaled_from_numeral(&numeral);
}

/* IEEE 1788's pow leaves out x <= 0 with an integer y, where x^y is 0^0 = 1 or +-|x|^y. */
static ct_interval real_power(const expr_call *call)
{
    const ct_interval x = range_at(call, 0), y = range_at(call, 1);
    int64_t n;
    if (scaled_to_integer(&n, disc_at(call, 1)))
        return interval_pow_integer(x, n);
    const ct_interval power = interval_pow(x, y), integers = {ceil(y.lo), floor(y.hi)};
    if (x.lo > 0 || !interval_is_proper(x) || !interval_is_proper(integers))
        return power;
    if (integers.lo == integers.hi && fabs(integers.lo) < 0x1p63)
        return ct_interval_hull(power, interval_pow_integer(x, (int64_t)integers.lo));
    const ct_interval size = interval_pow((ct_interval){ct_max(-x.hi, 0), -x.lo}, integers);
    const ct_interval one = y.lo <= 0 && y.hi >= 0 ? interval_point(1) : interval_empty();
    const bool even = integers.lo == integers.hi; /* as every double past 2^63 is */
    return ct_interval_hull(ct_interval_hull(power, one),
                            even ? size : ct_interval_hull(size, interval_neg(size)));
}

static bool avoids_poles_of_gamma(ct_interval x)
{
    return ct_min(floor(x.hi), 0) < x.lo;
}

/* Whether a is one of 0, -1, -2, ... */
static bool ends_series(ct_interval a)
{
    return a.lo == a.hi && a.lo == floor(a.lo) && a.lo <= 0;
}

static bool has_power(ct_interval x, ct_interval y)
{
    return x.lo > 0 || (x.lo == 0 && y.lo > 0);
}

static bool nonzero_divisor(const expr_call *call)
{
    return interval_mignitude(range_at(call, 1)) > 0;
}

static bool real_base_or_integer(const expr_call *call)
{
    int64_t n;
    if (!scaled_to_integer(&n, disc_at(call, 1)))
        return has_power(range_at(call, 0), range_at(call, 1));
    return n >= 0 || interval_mignitude(range_at(call, 0)) > 0;
}

/* 0^0 is 1, and an integer exponent may be too large for scaled_to_integer. */
static bool power_is_defined(const expr_call *call, ct_scaled z, ct_interval range)
{
    (void)range;
    const ct_interval x = range_at(call, 0), y = range_at(call, 1);
    const bool integer = y.lo == y.hi && y.lo == floor(y.lo);
    return real_base_or_integer(call) || scaled_is_real(z) || (x.lo >= 0 && y.lo >= 0) ||
           (integer && (y.lo >= 0 || x.hi < 0));
}

/* Being pure, it costs nothing in the rows that do not use an operand. */
static __attribute__((pure, noinline)) ct_interval range_of_disc(const expr_value *x)
{
    return scaled_to_interval(x->z);
}

#define OPERAND(i)                                                                                 \
    (call->operands[i].ranged ? call->operands[i].range : range_of_disc(&call->operands[i]))

static bool listed_stays_real(const expr_call *call)
{
    switch (call->step->operation) {
#define FUNCTION CT_CASE
#define REAL_IF(condition) return condition;
#include "runtime/functions/list.def"
    default:
        break;
    }
    return false;
}

static bool listed_is_defined(const expr_call *call, ct_scaled f, ct_interval range)
{
    switch (call->step->operation) {
#define FUNCTION CT_CASE
#define DEFINED_IF(condition) return condition;
#include "runtime/functions/list.def"
    default:
        break;
    }
    return false;
}

#define GENERAL(name) .complex_form = complex_##name, .real_form = real_##name
#define Q_HOOKS                                                                                    \
    .complex_form = expr_q_complex, .real_form = expr_q_real, .stays_real = expr_q_stays_real,     \
    .obstacle = expr_q_obstacle, .flag = expr_q_flag, .defined = expr_q_is_defined,                \
    .gives_up = "the work or the value is too large; try certab-gen eval"

static const char cancellation[] = "the terms cancel";
static const char periodic[] = "the argument is near a zero or a pole, or too large for its bits";

const expr_function expr_functions[CT_OP_COUNT] = {
    [CT_OP_NUMERAL] = {.complex_form = complex_numeral},
    [CT_OP_ADD] = {GENERAL(add), .loss = cancellation},
    [CT_OP_SUBTRACT] = {GENERAL(sub), .loss = cancellation},
    [CT_OP_MULTIPLY] = {GENERAL(mul)},
    [CT_OP_DIVIDE] = {GENERAL(div), .stays_real = nonzero_divisor,
                      .singular = "the divisor may be zero", .domain = "the divisor is zero"},
    [CT_OP_POWER] =
        {.complex_form = complex_pow,
         .real_form = real_power,
         .stays_real = real_base_or_integer,
         .defined = power_is_defined,
         .flag = expr_flag_power,
         .singular = "the base may be zero or meet the cut (-inf, 0]",
         .domain =
             "a real result needs a positive base, or an integer exponent and no division by zero"},
#define CONSTANT(ID, name, ...) [CT_OP_##ID] = {.complex_form = complex_##name},
#define SPECIAL(ID, name, kinds, parameters, forms, ...) [CT_OP_##ID] = {__VA_ARGS__},
#define Q_FUNCTION(KIND, name, operands, forms, ...) [CT_OP_Q##KIND] = {Q_HOOKS, __VA_ARGS__},
#define FUNCTION(ID, name, operands, forms, ...)                                                   \
    [CT_OP_##                                                                                      \
        ID] = {.complex_form = complex_##name, CT_FORMS(forms, ID, name, operands) __VA_ARGS__},
#define FORM_interval(ID, name, operands) .real_form = real_##name,
#define REAL_DOMAIN(text, message) .domain = (message),
#define REAL_IF(condition) .stays_real = listed_stays_real,
#define DEFINED_IF(condition) .defined = listed_is_defined,
#define SINGULAR(message) .singular = (message),
#define RUNTIME(...) __VA_ARGS__,
#include "runtime/functions/list.def"
};
