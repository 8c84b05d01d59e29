/* The basic hypergeometric series, term by term, and the choice of another method. */
#include "gen/eval/q_parts.h"

#include <math.h>

enum {
    GREAT_PEAK =
        1024, /* bits of the largest term; below this, more precision is the cheaper cure */
    PATIENT_PRECISION = 512,
};

/* What a sum took. */
typedef struct {
    slong terms;
    double peak; /* about log2 of the largest term */
} effort;

/* The lower parameters end with q. */
static acb_srcptr lower_parameter(const q_series *f, slong j)
{
    return j < f->s ? f->b + j : f->q;
}

/* 1 - c q^n */
static void factor_at(acb_t result, const acb_t c, const acb_t power, slong precision)
{
    acb_mul(result, c, power, precision);
    q_one_minus(result, result, precision);
}

/* The number of terms if some a q^n is exactly 1, and otherwise 0. */
static slong count_terms(const q_series *f, slong precision)
{
    slong terms = f->terms;
    acb_t w;
    acb_init(w);
    for (slong i = 0; i < f->r; i++) {
        if (!acb_is_exact(f->a + i) || acb_is_zero(f->a + i))
            continue;
        const double size = q_log_size(f->a + i), decay = -q_log_size(f->q);
        const double guess = size == 0 ? 0 : round(size / decay), tries = decay == 0 ? 4 : 1;
        if (!(guess >= 0 && guess < 0x1p60))
            continue;
        for (slong n = (slong)guess; n < (slong)guess + (slong)tries; n++) {
            acb_pow_si(w, f->q, n, precision);
            acb_mul(w, w, f->a + i, precision);
            if (acb_is_one(w) && (terms == 0 || n < terms))
                terms = n + 1;
        }
    }
    acb_clear(w);
    return terms;
}

/* Bounds |q^n/(1 - b q^n)| = 1/|q^-n - b| for all n >= N, where `power` is q^N and |q| < 1. For
 * positive q that falls with n once q^-n >= Re b; for any q it is at most 1/(|q|^-N - |b|). */
static void bound_pole(mag_t u, const acb_t b, const acb_t q, const acb_t power, slong precision)
{
    acb_t w;
    mag_t gap;
    acb_init(w);
    mag_init(gap);
    acb_mul(w, b, power, precision);
    if (!acb_is_real(q) || !arb_is_positive(acb_realref(q))) {
        acb_get_mag(u, w);
        acb_zero(w);
        arf_set_mag(arb_midref(acb_realref(w)), u);
    }
    q_one_minus(w, w, precision);
    if (arb_is_positive(acb_realref(w)))
        acb_get_mag_lower(gap, w);
    acb_get_mag(u, power);
    mag_div(u, u, gap);
    acb_clear(w);
    mag_clear(gap);
}

/* A lower bound of 1 - |z|, which is sharp next to the unit circle. */
static void gap_to_circle(mag_t gap, const acb_t z, slong precision)
{
    arf_t rest;
    arf_init(rest);
    acb_get_abs_ubound_arf(rest, z, precision);
    arf_sub_ui(rest, rest, 1, MAG_BITS, ARF_RND_DOWN);
    if (arf_sgn(rest) < 0)
        arf_get_mag_lower(gap, rest);
    else
        mag_zero(gap);
    arf_clear(rest);
}

static bool is_geometric(const q_series *f)
{
    return f->r == f->s + 1;
}

/* With `power` = q^N, the terms from T_N on add up to within |T_N| times this of 0, or of
 * T_N/(1 - z) if r = s + 1. Infinite if no bound is found.
 *
 * Write the D of doc/proofs/q-functions.md as |z| (1 + H) U, where 1 + H is the product of the
 * paired factors. The first bound is 1/(1 - D). If r = s + 1, then U = 1 and each later ratio of
 * terms is z (1 + h) with |h| <= H. So T_(N+k) is within |T_N| (D^k - |z|^k) of T_N z^k, and these
 * errors add up to |T_N| |z| H/((1 - |z|)(1 - |z| - |z| H)). */
static void bound_tail_factor(mag_t result, const q_series *f, const acb_t power, slong precision)
{
    acb_t difference;
    mag_t u, size, deviation;
    acb_init(difference);
    mag_init(u);
    mag_init(size);
    mag_init(deviation);
    acb_get_mag(result, f->z);
    bool bounded = f->r <= f->s + 1 && q_inside_unit_circle(f->q, precision);
    for (slong j = 0; j <= f->s; j++) {
        bound_pole(u, lower_parameter(f, j), f->q, power, precision);
        bounded = bounded && mag_is_finite(u);
        if (j < f->r) {
            acb_sub(difference, lower_parameter(f, j), f->a + j, MAG_BITS);
            acb_get_mag(size, difference);
            mag_mul(u, u, size);
            mag_add_ui(size, deviation, 1);
            mag_addmul(deviation, size, u);
        } else {
            mag_mul(result, result, u);
        }
    }
    if (is_geometric(f)) {
        mag_mul(result, result, deviation);
        gap_to_circle(size, f->z, precision);
        mag_sub_lower(u, size, result);
        mag_mul_lower(u, u, size);
        bounded = bounded && !mag_is_zero(u);
        mag_div(result, result, u);
    } else {
        mag_add_ui(deviation, deviation, 1);
        mag_mul(result, result, deviation);
        mag_geom_series(result, result, 0);
    }
    if (!bounded)
        mag_inf(result);
    acb_clear(difference);
    mag_clear(u);
    mag_clear(size);
    mag_clear(deviation);
}

/* T_(n+1)/T_n, where `power` is q^n. */
static void term_ratio(acb_t ratio, const q_series *f, const acb_t power, slong precision)
{
    acb_t below, factor;
    acb_init(below);
    acb_init(factor);
    acb_neg(ratio, power);
    acb_pow_si(ratio, ratio, 1 + f->s - f->r, precision);
    acb_mul(ratio, ratio, f->z, precision);
    for (slong i = 0; i < f->r; i++) {
        factor_at(factor, f->a + i, power, precision);
        acb_mul(ratio, ratio, factor, precision);
    }
    factor_at(below, f->q, power, precision);
    for (slong j = 0; j < f->s; j++) {
        factor_at(factor, f->b + j, power, precision);
        acb_mul(below, below, factor, precision);
    }
    acb_div(ratio, ratio, below, precision);
    acb_clear(below);
    acb_clear(factor);
}

bool q_series_is_real(const q_series *f)
{
    return _acb_vec_is_real(f->a, f->r) && _acb_vec_is_real(f->b, f->s) && acb_is_real(f->q) &&
           acb_is_real(f->z);
}

static slong most_terms(const q_series *f, slong precision)
{
    return q_most_steps(6 + 2 * (f->r + f->s), precision);
}

/* Adds `term` and all later ones, if their sum has a bound. */
static bool add_tail(acb_t sum, const q_series *f, const acb_t term, const acb_t power,
                     slong precision)
{
    acb_t rest;
    mag_t error, size;
    acb_init(rest);
    mag_init(error);
    mag_init(size);
    bound_tail_factor(error, f, power, precision);
    const bool bounded = mag_is_finite(error);
    if (bounded && is_geometric(f)) {
        q_one_minus(rest, f->z, precision);
        acb_div(rest, term, rest, precision);
        acb_add(sum, sum, rest, precision);
    }
    if (bounded) {
        acb_get_mag(size, term);
        mag_mul(error, error, size);
        q_widen(sum, error, q_series_is_real(f));
    }
    acb_clear(rest);
    mag_clear(error);
    mag_clear(size);
    return bounded;
}

/* Sums until the terms end or the error of the tail is negligible beside the largest of them. */
static bool sum_terms(acb_t sum, effort *taken, const q_series *f, slong terms, slong precision)
{
    const slong most = most_terms(f, precision);
    q_product term, power;
    acb_t ratio;
    mag_t size, largest, gap, error;
    acb_one(sum);
    q_product_init(&term, sum);
    q_product_init(&power, sum);
    acb_init(ratio);
    mag_init(size);
    mag_init(largest);
    mag_init(gap);
    mag_init(error);
    mag_one(largest);
    gap_to_circle(gap, f->z, precision);
    mag_mul(gap, gap, gap); /* as in the bound of a geometric tail */
    slong n = 1;
    for (; n != terms && n < most && acb_is_finite(sum); n++) {
        term_ratio(ratio, f, power.box, precision);
        q_product_mul(&term, ratio, precision);
        q_product_mul(&power, f->q, precision);
        acb_get_mag(size, term.box);
        mag_mul_2exp_si(error, size, precision);
        mag_max(largest, largest, size);
        if (is_geometric(f)) {
            acb_get_mag(size, power.box);
            mag_mul(error, error, size);
            mag_div(error, error, gap);
        }
        if (mag_cmp(error, largest) <= 0 && add_tail(sum, f, term.box, power.box, precision))
            break;
        acb_add(sum, sum, term.box, precision);
    }
    *taken = (effort){n, mag_get_d_log2_approx(largest)};
    q_product_clear(&term);
    q_product_clear(&power);
    acb_clear(ratio);
    mag_clear(size);
    mag_clear(largest);
    mag_clear(gap);
    mag_clear(error);
    return n < most;
}

/* Whether the sum may close within the limit of work. The error of a geometric tail falls like
 * |q z|^n. */
static bool is_within_reach(const q_series *f, slong precision)
{
    const slong n = most_terms(f, precision);
    if (is_geometric(f) &&
        (double)n * -(q_log_size(f->q) + q_log_size(f->z)) < 0.5 * (double)precision)
        return false;
    acb_t power;
    mag_t factor;
    acb_init(power);
    mag_init(factor);
    acb_pow_si(power, f->q, n, precision);
    bound_tail_factor(factor, f, power, precision);
    const bool found = mag_is_finite(factor);
    acb_clear(power);
    mag_clear(factor);
    return found;
}

static bool converges(const q_series *f, slong precision)
{
    return q_inside_unit_circle(f->q, precision) &&
           (f->r <= f->s || (f->r == f->s + 1 && q_inside_unit_circle(f->z, precision)));
}

/* Whether b q^n is 1 for no n >= 0, where |q| < 1. Only n = -log |b|/log |q| gives the modulus 1.
 */
static bool avoids_poles(const acb_t b, const acb_t q, slong precision)
{
    if (q_inside_unit_circle(b, precision))
        return true;
    acb_ptr power = _acb_vec_init(2), decay = power + 1;
    arb_struct *const place = acb_realref(power);
    fmpz_t n;
    fmpz_init(n);
    acb_log(power, b, precision);
    acb_log(decay, q, precision);
    arb_div(place, place, acb_realref(decay), precision);
    arb_neg(place, place);
    bool avoids = arb_is_finite(place) && !arb_contains_int(place);
    if (arb_is_finite(place) && arb_get_unique_fmpz(n, place)) {
        acb_pow_fmpz(power, q, n, precision);
        factor_at(power, b, power, precision);
        avoids = !acb_contains_zero(power);
    }
    fmpz_clear(n);
    _acb_vec_clear(power, 2);
    return avoids;
}

bool q_series_is_regular(const q_series *f, slong precision)
{
    bool regular = converges(f, precision);
    for (slong j = 0; regular && j < f->s; j++)
        regular = avoids_poles(f->b + j, f->q, precision);
    return regular;
}

/* Without lower parameters the sum is Euler's (z;q)_inf, or (a z;q)_inf/(z;q)_inf. */
static bool sum_as_product(acb_t sum, const q_series *f, slong precision)
{
    bool done = box_qpoch(sum, f->z, f->q, precision);
    if (f->r == 1) {
        acb_t above;
        acb_init(above);
        acb_mul(above, f->a, f->z, precision);
        done = done && box_qpoch(above, above, f->q, precision);
        acb_div(sum, above, sum, precision);
        acb_clear(above);
    }
    return done;
}

static slong known_terms(const q_series *f, slong precision)
{
    return acb_is_zero(f->z) ? 1 : count_terms(f, precision);
}

static bool sum_series(acb_t sum, effort *taken, const q_series *f, slong terms, slong precision)
{
    bool done = true;
    if (terms == 0 && !converges(f, precision))
        acb_indeterminate(sum);
    else if (terms == 0 && f->s == 0)
        done = sum_as_product(sum, f, precision);
    else
        done = ((terms > 0 && terms < most_terms(f, precision)) || is_within_reach(f, precision)) &&
               sum_terms(sum, taken, f, terms, precision);
    if (!done)
        acb_indeterminate(sum);
    return done;
}

bool q_defining_series(acb_t sum, const q_series *f, slong precision)
{
    return sum_series(sum, &(effort){0, 0}, f, known_terms(f, precision), precision);
}

static bool has_narrow_operands(const q_series *f, slong bits)
{
    bool narrow = acb_rel_accuracy_bits(f->q) > bits && acb_rel_accuracy_bits(f->z) > bits;
    for (slong k = 0; k < f->r + f->s; k++)
        narrow = narrow && acb_rel_accuracy_bits(k < f->r ? f->a + k : f->b + k - f->r) > bits;
    return narrow;
}

/* Whether the precision that a sum without a right bit is likely to need would pass the limit of
 * work. Cancellation levels off near 8/t bits, for t = -log |q|. */
static bool is_hopeless(const acb_t sum, const effort *taken, const q_series *f, slong precision)
{
    const double loss = fmin(fmin(taken->peak, 8 / fabs(q_log_size(f->q))), 0x1p30);
    return precision >= PATIENT_PRECISION && acb_contains_zero(sum) &&
           taken->terms > most_terms(f, (slong)loss) && has_narrow_operands(f, precision / 2);
}

bool box_qhyper(acb_t result, const q_series *series, slong precision)
{
    const slong terms = known_terms(series, precision);
    effort taken = {0, 0};
    acb_t sum, stepped;
    acb_init(sum);
    acb_init(stepped);
    bool done = sum_series(sum, &taken, series, terms, precision);
    const bool cancels =
        acb_is_finite(sum) && taken.peak > GREAT_PEAK && acb_rel_accuracy_bits(sum) < precision / 2;
    if (terms == 0 && series->s > 0 && (cancels || !done)) {
        q_series_by_steps(stepped, series, precision);
        q_keep_narrower(sum, stepped);
        done = (done || acb_is_finite(sum)) && !is_hopeless(sum, &taken, series, precision);
    }
    if (!done)
        acb_indeterminate(sum);
    acb_swap(result, sum);
    acb_clear(sum);
    acb_clear(stepped);
    return done;
}
