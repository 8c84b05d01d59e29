/* A long product has three parts: the factors with |z q^k| near 1 are multiplied, and those on
 * either side come from the logarithm, by its series or by the Euler-Maclaurin formula. */
#include "gen/eval/q_parts.h"

#include <math.h>

enum { ENDLESS = -1, SHORT_PRODUCT = 32, OPERATIONS = 6, NARROW_BITS = 12, RESOLVED_BITS = 32 };

/* Roughly the greatest log |z| in the box; -2^40 if that is less. */
static void set_log_upper(arf_t result, const acb_t z, slong precision)
{
    arb_t size;
    arb_init(size);
    acb_get_abs_ubound_arf(arb_midref(size), z, precision);
    arb_log(size, size, 64);
    arf_set_d(result, -0x1p40);
    if (arb_is_finite(size))
        arf_max(result, result, arb_midref(size));
    arb_clear(size);
}

static double log_upper(const acb_t z, slong precision)
{
    arf_t size;
    arf_init(size);
    set_log_upper(size, z, precision);
    const double result = arf_get_d(size, ARF_RND_NEAR);
    arf_clear(size);
    return result;
}

/* Roughly the k with |z q^k| = 1. Both logarithms may be too small for doubles. */
static double crossing(const acb_t z, const acb_t q, slong precision)
{
    arf_t above, below;
    arf_init(above);
    arf_init(below);
    set_log_upper(above, z, precision);
    set_log_upper(below, q, precision);
    arf_div(above, above, below, 64, ARF_RND_NEAR);
    const double k = -arf_get_d(above, ARF_RND_NEAR);
    arf_clear(above);
    arf_clear(below);
    return k;
}

static bool is_near_one(const acb_t q, slong precision)
{
    return acb_is_real(q) && log_upper(q, precision) > -0x1p-14;
}

/* Each times_ function multiplies `result` by n factors, from 1 - z on. */
static bool times_factors(acb_t result, const acb_t z, const acb_t q, slong n, slong precision)
{
    if (n > q_most_steps(OPERATIONS, precision))
        return false;
    q_product product, w;
    q_product_init(&product, result);
    q_product_init(&w, z);
    for (slong k = 0; k < n; k++) {
        q_one_minus(result, w.box, precision);
        q_product_mul(&product, result, precision);
        q_product_mul(&w, q, precision);
    }
    acb_swap(result, product.box);
    q_product_clear(&product);
    q_product_clear(&w);
    return true;
}

/* The terms of the next series from k on add up to at most |z|^k/((1 - |z|)(1 - |q|)). */
static void bound_log_tail(mag_t tail, const acb_t z, const acb_t q, slong k, slong precision)
{
    arb_t size, bound;
    arb_init(size);
    arb_init(bound);
    acb_get_abs_ubound_arf(arb_midref(size), z, precision);
    arb_pow_ui(bound, size, (ulong)k, precision);
    arb_sub_ui(size, size, 1, precision);
    arb_div(bound, bound, size, MAG_BITS);
    arb_zero(size);
    acb_get_abs_ubound_arf(arb_midref(size), q, precision);
    arb_sub_ui(size, size, 1, precision);
    arb_div(bound, bound, size, MAG_BITS);
    arb_get_mag(tail, bound);
    if (!q_inside_unit_circle(z, precision))
        mag_inf(tail);
    arb_clear(size);
    arb_clear(bound);
}

/* log (z;q)_inf is the sum over k > 0 of z^k/(k (q^k - 1)), for |z|, |q| < 1. */
static bool log_product(acb_t sum, const acb_t z, const acb_t q, slong precision)
{
    const double terms = ceil(0.7 * (double)precision / -log_upper(z, precision));
    if (terms > (double)precision / 8 && is_near_one(q, precision) &&
        q_log_near_one(sum, z, acb_realref(q), precision))
        return true;
    if (!(terms >= 0 && terms <= (double)q_most_steps(OPERATIONS, precision)))
        return false;
    q_product z_power, q_power;
    acb_t term;
    mag_t tail;
    q_product_init(&z_power, z);
    q_product_init(&q_power, q);
    acb_init(term);
    mag_init(tail);
    bound_log_tail(tail, z, q, (slong)terms + 1, precision);
    acb_zero(sum);
    for (slong k = 1; k <= (slong)terms; k++) {
        acb_sub_ui(term, q_power.box, 1, precision);
        acb_mul_si(term, term, k, precision);
        acb_div(term, z_power.box, term, precision);
        acb_add(sum, sum, term, precision);
        q_product_mul(&z_power, z, precision);
        q_product_mul(&q_power, q, precision);
    }
    q_widen(sum, tail, acb_is_real(z) && acb_is_real(q));
    q_product_clear(&z_power);
    q_product_clear(&q_power);
    acb_clear(term);
    mag_clear(tail);
    return true;
}

static void shift(acb_t result, const acb_t z, const acb_t q, slong n, slong precision)
{
    acb_t power;
    acb_init(power);
    acb_pow_si(power, q, n, precision);
    acb_mul(result, z, power, precision);
    acb_clear(power);
}

/* (z;q)_n = (z;q)_inf/(z q^n;q)_inf. */
static bool times_small(acb_t result, const acb_t z, const acb_t q, slong n, slong precision)
{
    if (n != ENDLESS && n <= SHORT_PRODUCT)
        return times_factors(result, z, q, n, precision);
    acb_t whole, rest, w;
    acb_init(whole);
    acb_init(rest);
    acb_init(w);
    if (n != ENDLESS)
        shift(w, z, q, n, precision);
    const bool done =
        log_product(whole, z, q, precision) && (n == ENDLESS || log_product(rest, w, q, precision));
    acb_sub(whole, whole, rest, precision);
    acb_exp(whole, whole, precision);
    acb_mul(result, result, whole, precision);
    acb_clear(whole);
    acb_clear(rest);
    acb_clear(w);
    return done;
}

/* (z;q)_n = (-z)^n q^(n(n-1)/2) (q^(1-n)/z;q)_n. */
static bool times_large(acb_t result, const acb_t z, const acb_t q, slong n, slong precision)
{
    if (n <= SHORT_PRODUCT)
        return times_factors(result, z, q, n, precision);
    acb_t w;
    acb_init(w);
    acb_neg(w, z);
    shift(result, result, w, n, precision);
    acb_pow_si(w, q, n % 2 == 0 ? n - 1 : n, precision);
    shift(result, result, w, n / 2, precision);
    shift(w, z, q, n - 1, precision);
    acb_inv(w, w, precision);
    const bool done = times_small(result, w, q, n, precision);
    acb_clear(w);
    return done;
}

/* For |q| < 1. Any split is right; this margin about |z q^k| = 1 balances factors against terms. */
static bool times_three_parts(acb_t result, const acb_t z, const acb_t q, slong n, slong precision)
{
    const double middle = crossing(z, q, precision);
    double margin = sqrt((double)precision / fabs(log_upper(q, precision)));
    if (is_near_one(q, precision))
        margin = fmin(margin, (double)precision / 2 + 0x1p-48 * fabs(middle));
    const double most = n == ENDLESS ? 0x1p62 : (double)n;
    slong large = (slong)fmin(fmax(floor(middle - margin), 0), most);
    slong small = (slong)fmin(fmax(ceil(middle + margin), 0), most);
    if (n != ENDLESS) {
        large = (double)large == most ? n : large;
        small = (double)small == most ? n : small;
    }
    acb_t w;
    acb_init(w);
    shift(w, z, q, large, precision);
    if (acb_rel_accuracy_bits(w) < NARROW_BITS) { /* wide factors need not all be large */
        large = 0;
        acb_set(w, z);
    }
    bool done = times_large(result, z, q, large, precision) &&
                times_factors(result, w, q, small - large, precision);
    shift(w, z, q, small, precision);
    done = done && times_small(result, w, q, n == ENDLESS ? n : n - small, precision);
    acb_clear(w);
    return done;
}

/* Whether q is within a few digits in the last place of 1 or -1. More precision may then bring a
 * product within the limit of work. */
static bool is_unresolved(const acb_t q, slong precision)
{
    arf_t decay;
    arf_init(decay);
    set_log_upper(decay, q, precision);
    const bool close = arf_cmpabs_2exp_si(decay, RESOLVED_BITS - precision) < 0;
    arf_clear(decay);
    return close && acb_is_real(q);
}

static bool product(acb_t result, const acb_t z, const acb_t q, slong n, slong precision)
{
    acb_t value;
    acb_init(value);
    acb_one(value);
    bool done = true;
    if (!acb_is_finite(z) || !acb_is_finite(q))
        acb_indeterminate(value);
    else if ((n == ENDLESS || n > SHORT_PRODUCT) && q_inside_unit_circle(q, precision))
        done = times_three_parts(value, z, q, n, precision);
    else if (n != ENDLESS)
        done = times_factors(value, z, q, n, precision);
    if (!done || (n == ENDLESS && !q_inside_unit_circle(q, precision)))
        acb_indeterminate(value);
    done = done || is_unresolved(q, precision);
    acb_swap(result, value);
    acb_clear(value);
    return done;
}

bool box_qpoch(acb_t result, const acb_t z, const acb_t q, slong precision)
{
    return product(result, z, q, ENDLESS, precision);
}

/* If q^4 = 1 the factors repeat. */
static void periodic_product(acb_t result, const acb_t z, const acb_t q, slong n, slong precision)
{
    acb_t period;
    acb_init(period);
    (void)product(period, z, q, 4, precision);
    (void)product(result, z, q, n % 4, precision);
    shift(result, result, period, n / 4, precision);
    acb_clear(period);
}

/* Past the unit circle the factors are taken from the last to the first. */
bool box_qpoch_finite(acb_t result, const acb_t z, const acb_t q, slong n, slong precision)
{
    const slong count = FLINT_ABS(n);
    acb_t first, base;
    acb_init(first);
    acb_init(base);
    shift(first, z, q, FLINT_MIN(n, 0), precision);
    acb_pow_ui(base, q, 4, precision);
    bool done = true;
    if (acb_is_one(base)) {
        periodic_product(result, first, q, count, precision);
    } else if (count > SHORT_PRODUCT && q_log_size(q) > 0 && !acb_contains_zero(q)) {
        shift(first, first, q, count - 1, precision);
        acb_inv(base, q, precision);
        done = product(result, first, base, count, precision);
    } else {
        done = product(result, first, q, count, precision);
    }
    if (n < 0)
        acb_inv(result, result, precision);
    acb_clear(first);
    acb_clear(base);
    return done;
}

static bool gamma_inside_circle(acb_t result, const acb_t z, const acb_t q, slong precision)
{
    acb_t below, above, base, exponent;
    acb_init(below);
    acb_init(above);
    acb_init(base);
    acb_init(exponent);
    acb_pow(below, q, z, precision);
    const bool done = box_qpoch(below, below, q, precision) && box_qpoch(above, q, q, precision);
    q_one_minus(base, q, precision);
    q_one_minus(exponent, z, precision);
    acb_pow(result, base, exponent, precision);
    acb_mul(result, result, above, precision);
    acb_div(result, result, below, precision);
    if (!done)
        acb_indeterminate(result);
    acb_clear(below);
    acb_clear(above);
    acb_clear(base);
    acb_clear(exponent);
    return done;
}

/* For |q| > 1 it is q^((z-1)(z-2)/2) times the value in base 1/q. The conjugates change only the
 * negative axis of q, where they keep the value continuous from above. */
bool box_qgamma(acb_t result, const acb_t z, const acb_t q, slong precision)
{
    if (q_inside_unit_circle(q, precision))
        return gamma_inside_circle(result, z, q, precision);
    acb_ptr value = _acb_vec_init(3), part = value + 1, exponent = value + 2;
    acb_conj(value, z);
    acb_inv(part, q, precision);
    acb_conj(part, part);
    const bool done = gamma_inside_circle(value, value, part, precision);
    acb_conj(value, value);
    acb_sub_ui(part, z, 1, precision);
    acb_sub_ui(exponent, z, 2, precision);
    acb_mul(exponent, exponent, part, precision);
    acb_mul_2exp_si(exponent, exponent, -1);
    acb_pow(part, q, exponent, precision);
    acb_mul(result, value, part, precision);
    _acb_vec_clear(value, 3);
    return done;
}
