#include "gen/eval/confluent.h"

#include "gen/eval/power.h"
#include "gen/eval/removable.h"

#include ARB_HEADER(acb_hypgeom.h)

enum { MOST_TERMS = 1 << 20, MOST_EXACT_TERMS = 2000, MOST_PARAMETER_EXPONENT = 20 };
enum { LARGE_Z_EXPONENT = 10, MOST_GROWTH_EXPONENT = 14 };

static bool is_nonpositive_integer(const acb_t x)
{
    return acb_is_int(x) && arf_sgn(arb_midref(acb_realref(x))) <= 0;
}

/* For a = 0, -1, -2, ...: the terms up to z^-a, which are finite unless a < b <= 0 is an integer.
 */
static void polynomial(acb_t result, const acb_t a, const acb_t b, const acb_t z, slong precision)
{
    if (arf_cmp_si(arb_midref(acb_realref(a)), -MOST_TERMS) < 0) {
        acb_indeterminate(result);
        return;
    }
    acb_t sum, factor;
    acb_init(sum);
    acb_init(factor);
    acb_one(sum);
    const slong degree = -arf_get_si(arb_midref(acb_realref(a)), ARF_RND_DOWN);
    for (slong k = degree - 1; k >= 0; k--) {
        acb_add_ui(factor, b, (ulong)k, precision);
        acb_mul_si(factor, factor, k + 1, precision);
        acb_mul_si(sum, sum, k - degree, precision);
        acb_mul(sum, sum, z, precision);
        acb_div(sum, sum, factor, precision);
        acb_add_ui(sum, sum, 1, precision);
    }
    acb_swap(result, sum);
    acb_clear(sum);
    acb_clear(factor);
}

/* With q = |z|/Re b, term k + 1 is at most q (|a| + k)/(k + 1) times term k. If q < 0.51, that is
 * below 0.76 from k = 4 q |a| on. Returns the terms needed, or 0 if they are too many. */
static slong falling_terms(const acb_t a, const acb_t b, const acb_t z, slong precision)
{
    mag_t q, size;
    mag_init(q);
    mag_init(size);
    acb_get_mag(q, z);
    arb_get_mag_lower(size, acb_realref(b));
    mag_div(q, q, size);
    acb_get_mag(size, a);
    mag_mul(size, size, q);
    const bool falls = arb_is_positive(acb_realref(b)) && mag_get_d(q) < 0.51 &&
                       mag_cmp_2exp_si(size, MOST_GROWTH_EXPONENT) < 0;
    const slong terms = falls ? (slong)(4 * mag_get_d(size)) + 3 * precision : 0;
    mag_clear(q);
    mag_clear(size);
    return terms;
}

/* Arb's bound of the tail pairs a with the first lower parameter. With b there, it needs more than
 * |z| terms, however fast they fall. */
static void falling_series(acb_t result, const acb_t a, const acb_t b, const acb_t z,
                           bool regularized, slong terms, slong precision)
{
    acb_ptr lower = _acb_vec_init(3), sum = lower + 2;
    acb_one(lower);
    acb_set(lower + 1, b);
    const slong guard = (slong)FLINT_BIT_COUNT((ulong)terms) + 4;
    acb_hypgeom_pfq_direct(sum, a, 1, lower, 2, z, terms, precision + guard);
    if (regularized)
        acb_rgamma(lower, b, precision);
    acb_mul(result, sum, lower, precision);
    _acb_vec_clear(lower, 3);
}

static void kummer(acb_t result, const acb_t a, const acb_t b, const acb_t z, bool regularized,
                   slong precision)
{
    const bool is_far = arf_cmpabs_2exp_si(arb_midref(acb_realref(z)), LARGE_Z_EXPONENT) > 0 ||
                        arf_cmpabs_2exp_si(arb_midref(acb_imagref(z)), LARGE_Z_EXPONENT) > 0;
    const slong terms = is_far ? falling_terms(a, b, z, precision) : 0;
    if (terms > 0)
        falling_series(result, a, b, z, regularized, terms, precision);
    else
        acb_hypgeom_m(result, a, b, z, regularized, precision);
}

/* Arb 2.23 applies Kummer's transformation even where b is a pole, where it is false. */
void box_hyp1f1(acb_t result, const acb_t a, const acb_t b, const acb_t z, slong precision)
{
    if (!acb_contains_int(b) || arb_is_positive(acb_realref(b)))
        kummer(result, a, b, z, false, precision);
    else if (is_nonpositive_integer(a))
        polynomial(result, a, b, z, precision);
    else
        acb_indeterminate(result);
}

/* The context is a and z. */
static void regularized_in_b(acb_t result, const acb_t b, const void *context, slong precision)
{
    const acb_srcptr *const fixed = context;
    const acb_srcptr a = fixed[0];
    if (is_nonpositive_integer(a) && is_nonpositive_integer(b) &&
        arb_le(acb_realref(b), acb_realref(a)))
        acb_zero(result);
    else
        kummer(result, a, b, fixed[1], true, precision);
}

void box_hyp1f1_regularized(acb_t result, const acb_t a, const acb_t b, const acb_t z,
                            slong precision)
{
    box_entire(result, regularized_in_b, b, (const acb_srcptr[]){a, z}, precision);
}

/* DLMF 13.2(iii): U(-n, b, 0) = (1 - b - n)_n, and otherwise there is a limit only if Re b < 1. */
static void hyperu_at_zero(acb_t result, const acb_t a, const acb_t b, slong precision)
{
    acb_t top, bottom;
    acb_init(top);
    acb_init(bottom);
    acb_sub_ui(top, b, 1, precision);
    acb_neg(top, top);
    acb_add(bottom, top, a, precision);
    if (is_nonpositive_integer(a)) {
        acb_neg(top, a);
        if (arf_cmp_si(arb_midref(acb_realref(top)), MOST_TERMS) > 0)
            acb_indeterminate(result);
        else
            acb_rising(result, bottom, top, precision);
    } else if (arb_is_positive(acb_realref(top))) {
        acb_gamma(top, top, precision);
        acb_rgamma(bottom, bottom, precision);
        acb_mul(result, top, bottom, precision);
    } else {
        acb_indeterminate(result);
    }
    acb_clear(top);
    acb_clear(bottom);
}

/* The context is a and z. For wide operands Arb may choose an asymptotic series that gives nothing,
 * although the convergent ones would. */
static void hyperu_in_b(acb_t result, const acb_t b, const void *context, slong precision)
{
    const acb_srcptr *const fixed = context;
    if (acb_is_int(b) &&
        arf_cmpabs_2exp_si(arb_midref(acb_realref(b)), MOST_PARAMETER_EXPONENT) > 0) {
        acb_indeterminate(result); /* Arb would sum |b| terms */
        return;
    }
    acb_hypgeom_u(result, fixed[0], b, fixed[1], precision);
    if (!acb_is_finite(result) && !acb_contains_int(b) && !acb_contains_zero(fixed[1]))
        acb_hypgeom_u_1f1(result, fixed[0], b, fixed[1], precision);
}

void box_hyperu(acb_t result, const acb_t a, const acb_t b, const acb_t z, slong precision)
{
    const bool real = acb_is_real(a) && acb_is_real(b) && acb_is_real(z) &&
                      (arb_is_positive(acb_realref(z)) || is_nonpositive_integer(a));
    const acb_srcptr fixed[] = {a, z};
    acb_t value;
    acb_init(value);
    if (acb_is_zero(z))
        hyperu_at_zero(value, a, b, precision);
    else if (acb_contains_zero(z))
        hyperu_in_b(value, b, fixed, precision);
    else
        box_entire(value, hyperu_in_b, b, fixed, precision);
    if (real && acb_is_finite(value))
        arb_zero(acb_imagref(value));
    acb_swap(result, value);
    acb_clear(value);
}

void box_hyperu_scaled(acb_t result, const acb_t a, const acb_t b, const acb_t z, slong precision)
{
    acb_t power;
    acb_init(power);
    box_power(power, z, a, precision);
    box_hyperu(result, a, b, z, precision);
    acb_mul(result, result, power, precision);
    acb_clear(power);
}

void confluent_to_bits(acb_t result, confluent_function *f, const acb_t a, const acb_t b,
                       const acb_t z, slong bits)
{
    acb_t value;
    acb_init(value);
    for (slong precision = 2 * bits; precision <= 64 * bits; precision *= 2) {
        f(value, a, b, z, precision);
        if (acb_is_finite(value) && acb_rel_accuracy_bits(value) >= bits)
            break;
    }
    acb_swap(result, value);
    acb_clear(value);
}

/* -a if the series ends there and its sum is short enough to keep exact; otherwise -1. */
static slong exact_degree(const eval_value *x)
{
    const fmpz *const a = fmpq_numref(x->number.re);
    if (!eval_value_is_integer(x) || fmpz_sgn(a) > 0 || fmpz_cmp_si(a, -MOST_EXACT_TERMS) < 0)
        return -1;
    const slong degree = -fmpz_get_si(a);
    const slong height = gaussian_bits(&x[1].number) + gaussian_bits(&x[2].number) + FLINT_BITS / 2;
    return degree * height <= EVAL_MAX_EXACT_BITS / 2 ? degree : -1;
}

/* With a = -n, U = sum C(n, k) z^k (-1)^(n - k) (b + k)_(n - k) (DLMF 13.2.7), by Horner's rule.
 * The constant term is left in `lowest`. */
static bool laguerre(eval_value *sum, eval_value *lowest, const eval_value *x)
{
    const slong n = exact_degree(x);
    eval_value *const work = eval_value_vec_init(3);
    eval_value *const total = work, *const term = work + 1, *const factor = work + 2;
    fmpq_one(total->number.re);
    fmpq_one(term->number.re);
    bool done = n >= 0;
    for (slong k = n - 1; done && k >= 0; k--) {
        fmpq_add_si(factor->number.re, x[1].number.re, k);
        fmpq_set(factor->number.im, x[1].number.im);
        done = exact_update(term, exact_mul, factor);
        fmpq_set_si(factor->number.re, -(k + 1), (ulong)(n - k));
        fmpq_zero(factor->number.im);
        done = done && exact_update(term, exact_mul, factor) &&
               exact_update(total, exact_mul, x + 2) && exact_update(total, exact_add, term);
    }
    eval_value_set(sum, total);
    eval_value_set(lowest, term);
    eval_value_vec_clear(work, 3);
    return done;
}

/* M is U divided by its constant term, which is zero at the poles. */
static bool exact_polynomial(eval_value *result, const eval_value *x, bool normalised)
{
    eval_value *const parts = eval_value_vec_init(2);
    bool done = laguerre(parts, parts + 1, x);
    if (done && normalised) {
        done = exact_div(result, parts);
    } else if (done) {
        fmpq_set(result->number.re, parts->number.re);
        fmpq_set(result->number.im, parts->number.im);
    }
    eval_value_vec_clear(parts, 2);
    return done;
}

bool exact_hyp1f1(eval_value *result, const eval_value *x)
{
    return exact_polynomial(result, x, true);
}

bool exact_hyperu(eval_value *result, const eval_value *x)
{
    return exact_polynomial(result, x, false);
}
