/* 1F1 at narrow arguments: the methods are tried from the cheapest, until one is narrow enough. */
#include "runtime/functions/confluent/kummer.h"

#include "runtime/core/rough.h"
#include "runtime/functions/confluent/confluent.h"
#include "runtime/functions/elementary/complex.h"
#include "runtime/functions/kernels.h"
#include "runtime/functions/shared/methods.h"
#include "runtime/functions/shared/pfq.h"

/* A result with DOUBLE_BITS fills a double; only cheap methods are tried for more. */
enum { DOUBLE_BITS = 53, FULL_BITS = 80, RECURRENCE_BITS = 72 };
enum { CALL_COST = 300, FAR_LEFT = -64, LOW_DEGREE = 64 };
/* The sizes of z from which the expansion may serve, and from which it comes first. */
enum { MODERATE_Z = 30, LARGE_Z = 200 };
/* The bits that radii must leave for a costly method, and those that it may lose. */
enum { FEWEST_BITS = 24, LOST_BITS = 8 };
/* The two forms of a method. */
enum { UNLIKELY, LIKELY };

struct problem {
    search found;
    const kummer_call *call;
    int most_bits; /* that a costly method can hope for */
};

static double plain_size(const ct_scaled *x)
{
    return ct_ldexp(fabs(x->ball.re.hi) + fabs(x->ball.im.hi), x->exponent);
}

/* Whether b may be one of 0, -1, ..., where the function is at most a polynomial. */
static bool b_is_singular(const kummer_call *call)
{
    return !call->regularized && pfq_has_pole(call->b, INFINITY);
}

static ct_scaled direct(const kummer_call *call, const ct_scaled *a, const ct_scaled *z,
                        budget *work)
{
    const pfq f = {a, &call->b, 1, 1, *z};
    return (call->regularized ? pfq_sum_regularized : pfq_sum)(&f, call->precision, work);
}

/* M(a, b, z) = e^z M(b - a, b, -z). At a singular b see transformed_polynomial. */
static ct_scaled transformed(const kummer_call *call, budget *work)
{
    const ct_scaled a = scaled_sub(call->b, call->a), z = scaled_neg(call->z);
    const ct_scaled sum = direct(call, &a, &z, work);
    return scaled_is_zero(sum) ? sum : scaled_mul(sum, scaled_exp(call->z, call->precision));
}

/* What becomes of the transformation for a = -n, as b tends to -m <= -n. The zero factors of
 * (b - a)_k and (b)_k cancel, so the terms past z^m survive:
 *     e^-z M(-n, -m, z) = M(n - m, -m, -z)
 *                         + (-1)^n (m - n)! n!/(m! (m + 1)!) (-z)^(m+1) M(n + 1, m + 2, -z). */
static CT_COLD ct_scaled transformed_polynomial(const kummer_call *call, budget *work)
{
    const double n = pfq_degree(call->a), m = pfq_degree(call->b);
    if (!(n <= m && m < PFQ_MAX_TERMS))
        return scaled_unknown(true);
    const ct_scaled z = scaled_neg(call->z);
    ct_scaled rest = kummer_value(
        &(kummer_call){scaled_exact(n + 1), scaled_exact(m + 2), z, true, CT_FULL}, work);
    rest = scaled_mul(rest, scaled_pow_integer(z, (int64_t)m + 1));
    rest = scaled_mul(rest, scaled_gamma(scaled_exact(m - n + 1), CT_FULL));
    rest = scaled_mul(rest, scaled_gamma(scaled_exact(n + 1), CT_FULL));
    rest = scaled_mul(rest, scaled_rgamma(scaled_exact(m + 1), CT_FULL));
    const ct_scaled a = scaled_exact(n - m),
                    head = pfq_sum(&(pfq){&a, &call->b, 1, 1, z}, CT_FULL, work);
    return scaled_mul(scaled_add(head, (int)n % 2 ? scaled_neg(rest) : rest),
                      scaled_exp(call->z, CT_FULL));
}

ct_scaled kummer_by_series(const kummer_call *call, int bits, budget *work)
{
    const bool is_polynomial = pfq_degree(call->a) < INFINITY;
    const bool transform = !is_polynomial && ct_ldexp(call->z.ball.re.hi, call->z.exponent) < -4;
    const ct_scaled best =
        transform ? transformed(call, work) : direct(call, &call->a, &call->z, work);
    if (accurate_bits(best) >= bits)
        return best;
    return scaled_narrower(best, transform             ? direct(call, &call->a, &call->z, work)
                                 : b_is_singular(call) ? transformed_polynomial(call, work)
                                                       : transformed(call, work));
}

/* The radius, relative to the centre if that is above 1. */
static double spread_of(const ct_scaled *x)
{
    const double size = fabs(x->ball.re.hi) + fabs(x->ball.im.hi);
    return x->ball.rad == 0 ? 0 : ct_min(x->ball.rad / size, ct_ldexp(x->ball.rad, x->exponent));
}

/* About the bits that the arguments' radii leave; no method is worth trying for more. */
static int attainable_bits(const kummer_call *call)
{
    const double spread = spread_of(&call->a) + spread_of(&call->b) + spread_of(&call->z);
    return spread > 0x1p-200 ? -ct_exponent(spread) - LOST_BITS : 200;
}

static int least(int a, int b)
{
    return a < b ? a : b;
}

static void offer_regularized(problem *p, ct_scaled value)
{
    if (!p->call->regularized && scaled_is_known(value))
        value = scaled_mul(value, scaled_gamma(p->call->b, CT_FULL));
    offer(&p->found, value);
}

static void by_expansion(problem *p, int unused)
{
    (void)unused;
    offer_regularized(p, kummer_by_expansion(p->call, p->found.work));
}

static void by_series(problem *p, int wanted)
{
    if (accurate_bits(p->found.best) < wanted)
        offer(&p->found, kummer_by_series(p->call, (int)p->found.enough, p->found.work));
}

/* The diagonal recurrence is the likelier one for Re z >= 0. */
static void descend(problem *p, int longest, bool likely)
{
    const bool diagonal = likely == (p->call->z.ball.re.hi >= 0);
    const int bits = least(RECURRENCE_BITS, p->most_bits);
    offer_regularized(p, kummer_by_recurrence(p->call, diagonal, bits, longest, p->found.work));
}

static void by_short_descent(problem *p, int likely)
{
    descend(p, SHORT_DESCENT, likely);
}

static void by_long_descent(problem *p, int likely)
{
    descend(p, LONGEST_DESCENT, likely);
}

/* With k = a - b/2, U is far from a multiple of the small solution at 0 if |arg k| + |arg z| < pi.
 * Otherwise that holds for -k and -z. */
static bool suits_transformed_mirror(const kummer_call *call)
{
    const rough z = rough_of(scaled_to_cball(call->z));
    const rough k = rough_sub(rough_of(scaled_to_cball(call->a)),
                              rough_scale(rough_of(scaled_to_cball(call->b)), 0.5));
    return k.re * rough_upper(z) + z.re * rough_upper(k) * (1 + 0x1p-20) < 0;
}

static void by_mirror(problem *p, int likely)
{
    const bool transform = likely == suits_transformed_mirror(p->call);
    offer_regularized(p, kummer_by_mirror(p->call, transform, p->found.work));
}

static void by_steps(problem *p, int bits)
{
    offer_regularized(p, kummer_by_steps(p->call, least(bits, p->most_bits), p->found.work));
}

static void by_tricomi(problem *p, int unused)
{
    (void)unused;
    offer_regularized(p, kummer_by_tricomi(p->call, p->found.work));
}

static ct_scaled narrowest(const kummer_call *call, int wanted, bool with_u, budget *work)
{
    const int attainable = attainable_bits(call);
    const int bits = least(call->precision == CT_QUICK ? DOUBLE_BITS : FULL_BITS, attainable);
    const double z = plain_size(&call->z);
    const bool is_far = z > LARGE_Z && z > plain_size(&call->a) + plain_size(&call->b);
    const bool may_expand = z > MODERATE_Z && !b_is_singular(call);
    problem p = {new_search(bits, work), call, attainable - LOST_BITS};
    const method cheap[] = {
        {may_expand && is_far && pfq_degree(call->a) > LOW_DEGREE, by_expansion, 0},
        {true, by_series, wanted},
        {may_expand && !is_far, by_expansion, 0},
    };
    TRY_METHODS(&p, cheap);
    if (p.found.done || attainable <= FEWEST_BITS || b_is_singular(call))
        return p.found.best;
    const bool far_left = scaled_to_cball(call->b).re.hi < FAR_LEFT;
    aim_for(&p.found, least(wanted, p.most_bits));
    const method costly[] = {
        {true, by_short_descent, LIKELY},
        {far_left, by_mirror, LIKELY},
        {far_left, by_mirror, UNLIKELY},
        {true, by_steps, FULL_BITS},
        {true, by_long_descent, UNLIKELY},
        {true, by_long_descent, LIKELY},
        /* U may have to call on all of the above. */
        {with_u, by_tricomi, 0},
    };
    TRY_METHODS(&p, costly);
    return p.found.best;
}

ct_scaled kummer_directly(const kummer_call *call, int wanted, budget *work)
{
    return narrowest(call, wanted, false, work);
}

/* Away from the poles the function is holomorphic, whatever cuts a method met. It is real for real
 * arguments, and dropping the centre's imaginary part then only brings it nearer. */
ct_scaled kummer_value(const kummer_call *call, budget *work)
{
    if (!call->regularized && pfq_has_pole(call->b, pfq_degree(call->a)))
        return scaled_unknown(false);
    const bool holomorphic = call->a.holomorphic && call->b.holomorphic && call->z.holomorphic;
    if (!scaled_is_known(call->a) || !scaled_is_known(call->b) || !scaled_is_known(call->z) ||
        !spend(work, 1, CALL_COST))
        return scaled_unknown(holomorphic);
    const bool real = scaled_is_real(call->a) && scaled_is_real(call->b) && scaled_is_real(call->z);
    ct_scaled value = narrowest(call, DOUBLE_BITS, true, work);
    if (real)
        value.ball.im = (ct_dd){0, 0};
    return scaled_make(value.ball, value.exponent, real ? CT_REAL_AXIS : CT_OFF_AXIS, holomorphic);
}

ct_scaled narrow_hyp1f1(ct_scaled a, ct_scaled b, ct_scaled z, ct_precision precision)
{
    return kummer_value(&(kummer_call){a, b, z, false, precision}, NEW_BUDGET);
}

ct_scaled narrow_hyp1f1_regularized(ct_scaled a, ct_scaled b, ct_scaled z, ct_precision precision)
{
    return kummer_value(&(kummer_call){a, b, z, true, precision}, NEW_BUDGET);
}
