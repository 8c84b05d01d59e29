#include "runtime/formulas/evaluation/functions.h"

#include "runtime/core/decimal/read.h"
#include "runtime/formulas/evaluation/flag.h"
#include "runtime/formulas/evaluation/q.h"
#include "runtime/functions/airy/airy.h"
#include "runtime/functions/confluent/confluent.h"
#include "runtime/functions/elementary/complex.h"
#include "runtime/functions/elementary/interval.h"
#include "runtime/functions/elementary/tuned.h"
#include "runtime/functions/gamma/gamma.h"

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
#define PLAIN(name, real)                                                                          \
    COMPLEX(name, scaled_##name(disc_at(call, 0)))                                                 \
    REAL(name, real(range_at(call, 0)))

BINARY(add)
BINARY(sub)
BINARY(mul)
BINARY(div)
PLAIN(sqr, interval_sqr)
PLAIN(sqrt, interval_sqrt)
PLAIN(abs, ct_interval_abs)
COMPLEX(pi, scaled_from_ball(ball_pi()))
COMPLEX(e, scaled_exp(scaled_exact(1), CT_FULL))
COMPLEX(i, scaled_mul_i(scaled_exact(1)))
COMPLEX(from_parts, scaled_add(disc_at(call, 0), scaled_mul_i(disc_at(call, 1))))
COMPLEX(pow, scaled_pow(disc_at(call, 0), disc_at(call, 1), call->precision))
REAL(pow, interval_pow(range_at(call, 0), range_at(call, 1)))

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

#define TERNARY(name)                                                                              \
    COMPLEX(name,                                                                                  \
            scaled_##name(disc_at(call, 0), disc_at(call, 1), disc_at(call, 2), call->precision))  \
    REAL(name, interval_##name(range_at(call, 0), range_at(call, 1), range_at(call, 2)))

TERNARY(hyp1f1)
TERNARY(hyp1f1_regularized)
TERNARY(hyperu)
TERNARY(hyperu_scaled)

static bool avoids_poles_of_gamma(ct_interval x)
{
    return ct_min(floor(x.hi), 0) < x.lo;
}

static bool avoids_poles_of_b(const expr_call *call)
{
    return avoids_poles_of_gamma(range_at(call, 1));
}

static bool positive_last(const expr_call *call)
{
    return range_at(call, 2).lo > 0;
}

#define DOMAIN(name, condition)                                                                    \
    static bool name(const expr_call *call)                                                        \
    {                                                                                              \
        const ct_interval x = range_at(call, 0);                                                   \
        return condition;                                                                          \
    }

DOMAIN(from_zero, x.lo >= 0)
DOMAIN(above_zero, x.lo > 0)
DOMAIN(above_minus_one, x.lo > -1)
DOMAIN(from_one, x.lo >= 1)
DOMAIN(up_to_one, interval_magnitude(x) <= 1)
DOMAIN(below_one, interval_magnitude(x) < 1)
DOMAIN(positive_base, x.lo > 0 || (x.lo == 0 && range_at(call, 1).lo > 0))

static bool nonzero_divisor(const expr_call *call)
{
    return interval_mignitude(range_at(call, 1)) > 0;
}

static bool real_base_or_integer(const expr_call *call)
{
    int64_t n;
    if (!scaled_to_integer(&n, disc_at(call, 1)))
        return positive_base(call);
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

static bool pow_is_defined(const expr_call *call, ct_scaled z, ct_interval range)
{
    (void)z, (void)range;
    return positive_base(call) || scaled_is_right_of_zero(disc_at(call, 0));
}

static bool tan_is_defined(const expr_call *call, ct_scaled z, ct_interval range)
{
    (void)call;
    return interval_is_bounded(range) || scaled_is_known(z);
}

static bool gamma_is_defined(const expr_call *call, ct_scaled z, ct_interval range)
{
    (void)range;
    return avoids_poles_of_gamma(range_at(call, 0)) || scaled_is_known(z);
}

/* U is a polynomial at a = 0, -1, -2, ..., and has a limit at 0 if b < 1; so has z^a U if a > 0. */
static bool hyperu_is_defined(const expr_call *call, ct_scaled z, ct_interval range)
{
    (void)range;
    const ct_interval a = range_at(call, 0);
    const bool plain = call->step->operation == CT_OP_HYPERU;
    return positive_last(call) || scaled_is_real(z) ||
           (plain && a.lo == a.hi && a.lo == floor(a.lo) && a.lo <= 0) ||
           (range_at(call, 2).lo == 0 && range_at(call, 1).hi < 1 && (plain || a.lo > 0));
}

#define UNARY(name) .complex_unary = scaled_##name, .real_unary = interval_##name
#define GENERAL(name) .complex_general = complex_##name, .real_general = real_##name
#define MEETS(what) .singular = "the argument may meet " what
#define NEEDS(what) .domain = "a real result needs " what
#define TRICOMI                                                                                    \
    .stays_real = positive_last, .defined = hyperu_is_defined, .flag = expr_flag_hyperu,           \
    MEETS("0 or the cut (-inf, 0)"), NEEDS("x > 0"), .loss = cancellation
#define Q_FUNCTION                                                                                 \
    .complex_general = expr_q_complex, .real_general = expr_q_real,                                \
    .stays_real = expr_q_stays_real, .obstacle = expr_q_obstacle, .flag = expr_q_flag,             \
    .defined = expr_q_is_defined,                                                                  \
    .gives_up = "the work or the value is too large; try certab-gen eval"
#define Q_BESSEL(poles)                                                                            \
    Q_FUNCTION, .singular = "x may meet " poles "0 or the cut (-inf, 0), or q may leave (0, 1)",   \
                NEEDS("0 < q < 1, and x > 0 or an integer order"), .loss = cancellation
#define Q_ENTIRE Q_FUNCTION, .singular = "|q| may reach 1", NEEDS("|q| < 1"), .loss = cancellation

static const char cancellation[] = "the terms cancel";
static const char gamma_poles[] = "gamma has poles at 0, -1, -2, ...";
static const char periodic[] = "the argument is near a zero or a pole, or too large for its bits";

const expr_function expr_functions[CT_OP_COUNT] = {
    [CT_OP_NUMERAL] = {.complex_general = complex_numeral},
    [CT_OP_ADD] = {GENERAL(add), .loss = cancellation},
    [CT_OP_SUBTRACT] = {GENERAL(sub), .loss = cancellation},
    [CT_OP_MULTIPLY] = {GENERAL(mul)},
    [CT_OP_DIVIDE] = {GENERAL(div), .stays_real = nonzero_divisor,
                      .singular = "the divisor may be zero", .domain = "the divisor is zero"},
    [CT_OP_POWER] = {.complex_general = complex_pow,
                     .real_general = real_power,
                     .stays_real = real_base_or_integer,
                     .defined = power_is_defined,
                     .flag = expr_flag_power,
                     .singular = "the base may be zero or meet the cut (-inf, 0]",
                     NEEDS("a positive base, or an integer exponent and no division by zero")},
    [CT_OP_PI] = {.complex_general = complex_pi},
    [CT_OP_E] = {.complex_general = complex_e},
    [CT_OP_I] = {.complex_general = complex_i},
    [CT_OP_COMPLEX] = {.complex_general = complex_from_parts},
    [CT_OP_SQR] = {GENERAL(sqr)},
    [CT_OP_SQRT] = {GENERAL(sqrt), .stays_real = from_zero, MEETS("the cut (-inf, 0]"),
                    NEEDS("x >= 0")},
    [CT_OP_EXP] = {UNARY(exp)},
    [CT_OP_EXPM1] = {UNARY(expm1)},
    [CT_OP_LOG] = {UNARY(log), .stays_real = above_zero, MEETS("0 or the cut (-inf, 0)"),
                   NEEDS("x > 0")},
    [CT_OP_LOG1P] = {UNARY(log1p), .stays_real = above_minus_one, MEETS("-1 or the cut (-inf, -1)"),
                     NEEDS("x > -1")},
    [CT_OP_POW] = {GENERAL(pow), .stays_real = positive_base, .defined = pow_is_defined,
                   .flag = expr_flag_power,
                   .singular = "the base may be zero or meet the cut (-inf, 0]",
                   NEEDS("x > 0, or x = 0 and y > 0; write an integer power as x^n")},
    [CT_OP_SIN] = {UNARY(sin), .loss = periodic},
    [CT_OP_COS] = {UNARY(cos), .loss = periodic},
    [CT_OP_TAN] = {UNARY(tan), .defined = tan_is_defined, MEETS("a pole, an odd multiple of pi/2"),
                   .domain = "tan has poles at the odd multiples of pi/2", .loss = periodic},
    [CT_OP_ASIN] = {UNARY(asin), .stays_real = up_to_one, MEETS("the cuts (-inf, -1] and [1, inf)"),
                    NEEDS("-1 <= x <= 1")},
    [CT_OP_ACOS] = {UNARY(acos), .stays_real = up_to_one, MEETS("the cuts (-inf, -1] and [1, inf)"),
                    NEEDS("-1 <= x <= 1")},
    [CT_OP_ATAN] = {UNARY(atan), MEETS("i, -i or the cuts beyond them")},
    [CT_OP_SINH] = {UNARY(sinh)},
    [CT_OP_COSH] = {UNARY(cosh)},
    [CT_OP_TANH] = {UNARY(tanh), MEETS("a pole, an odd multiple of i pi/2")},
    [CT_OP_ASINH] = {UNARY(asinh), MEETS("i, -i or the cuts beyond them")},
    [CT_OP_ACOSH] = {UNARY(acosh), .stays_real = from_one, MEETS("the cut (-inf, 1]"),
                     NEEDS("x >= 1")},
    [CT_OP_ATANH] = {UNARY(atanh), .stays_real = below_one, MEETS("1, -1 or the cuts beyond them"),
                     NEEDS("-1 < x < 1")},
    [CT_OP_ABS] = {GENERAL(abs), .singular = "abs is holomorphic nowhere"},
    [CT_OP_AIRY_AI] = {UNARY(airy_ai)},
    [CT_OP_AIRY_AI_PRIME] = {UNARY(airy_ai_prime)},
    [CT_OP_AIRY_BI] = {UNARY(airy_bi)},
    [CT_OP_AIRY_BI_PRIME] = {UNARY(airy_bi_prime)},
    [CT_OP_HYP1F1] = {GENERAL(hyp1f1), .stays_real = avoids_poles_of_b, .flag = expr_flag_hyp1f1,
                      .singular = "b may meet a pole at 0, -1, -2, ...",
                      .domain = "hyp1f1 has poles at b = 0, -1, -2, ...", .loss = cancellation},
    [CT_OP_HYP1F1_REGULARIZED] = {GENERAL(hyp1f1_regularized), .loss = cancellation},
    [CT_OP_HYPERU] = {GENERAL(hyperu), TRICOMI},
    [CT_OP_HYPERU_SCALED] = {GENERAL(hyperu_scaled), TRICOMI},
    [CT_OP_GAMMA] = {UNARY(gamma), .defined = gamma_is_defined, MEETS("a pole at 0, -1, -2, ..."),
                     .domain = gamma_poles},
    [CT_OP_RGAMMA] = {UNARY(rgamma)},
    [CT_OP_LGAMMA] = {UNARY(lgamma), .stays_real = above_zero, .defined = gamma_is_defined,
                      MEETS("0, -1, -2, ... or the cut (-inf, 0)"), .domain = gamma_poles},
    [CT_OP_QPOCH] = {Q_FUNCTION,
                     .singular =
                         "z may meet a pole at q, q^2, ..., q^-n, or q may be 0, or n varies",
                     .domain = "for n < 0 there are poles at z = q, q^2, ..., q^-n and at q = 0"},
    [CT_OP_QGAMMA] =
        {Q_FUNCTION,
         .singular = "z may meet a pole, where q^z is 1, 1/q, 1/q^2, ..., or q may be 1 or <= 0",
         NEEDS("q > 0 other than 1, and there are poles at 0, -1, -2, ...")},
    [CT_OP_QHYPER] = {Q_FUNCTION, .singular = "the series may diverge or meet a pole",
                      .domain = "the series is divergent or has a pole", .loss = cancellation},
    [CT_OP_QBESSEL1] = {Q_BESSEL("a pole, where x^2 = -4 q^-n, or ")},
    [CT_OP_QBESSEL2] = {Q_BESSEL("")},
    [CT_OP_QBESSEL3] = {Q_BESSEL("")},
    [CT_OP_QAIRY_HKW] = {Q_ENTIRE},
    [CT_OP_QAIRY_RAMANUJAN] = {Q_ENTIRE},
};
