/* doc/proofs/patches.md has the proof. Every mag_t is an upper bound, unless its name says
 * otherwise. */
#include "gen/tables/patches/fit.h"

#include "gen/support/doubles.h"
#include "gen/tables/numbers.h"

#include <math.h>

enum {
    QUICK_TERMS = 18,
    TERMS_PAST_ZEROS = 12,
    TINY_BITS = 30,
    QUICK_BITS = 58,    /* of truncation in the quick path */
    TAIL_BITS = 70,     /* of the rest, on twice the reach */
    CAREFUL_BITS = 106, /* near a zero */
    GREATEST_EXPONENT_BITS = 56,
};

static void add_power(mag_t sum, const mag_t size, double base, slong power, ulong factor)
{
    mag_t term;
    mag_init(term);
    mag_set_d(term, base);
    mag_pow_ui(term, term, (ulong)power);
    mag_mul_ui(term, term, factor);
    mag_addmul(sum, term, size);
    mag_clear(term);
}

/* The Taylor coefficient number `order` (0 to 2) of the terms from `first` on, rest included, is at
 * most this within the reach. Cauchy's estimate bounds the rest's by tail/reach^order, and at order
 * 0 Schwarz's lemma by tail/2^PATCH_TERMS. */
static void bound_from(mag_t bound, const patch_series *series, slong first, slong order)
{
    mag_t size;
    mag_init(size);
    mag_mul_2exp_si(bound, series->tail, order == 0 ? -PATCH_TERMS : order);
    for (slong k = FLINT_MAX(first, order); k < PATCH_TERMS; k++) {
        acb_get_mag(size, series->c + k);
        const slong binomial = order == 0 ? 1 : order == 1 ? k : k * (k - 1) / 2;
        add_power(bound, size, series->reach, k - order, (ulong)binomial);
    }
    mag_clear(size);
}

/* On the reach, the terms from `first` on are s^first times a number of at most this size. */
static void bound_quotient(mag_t bound, const patch_series *series, slong first)
{
    mag_t least;
    mag_init(least);
    bound_from(bound, series, first, 0);
    mag_set_d_lower(least, series->reach);
    mag_pow_ui_lower(least, least, (ulong)first);
    mag_div(bound, bound, least);
    mag_clear(least);
}

static bool is_negligible(const mag_t part, const patch_series *series, slong bits)
{
    mag_t whole;
    mag_init(whole);
    bound_from(whole, series, 0, 0);
    mag_mul_2exp_si(whole, whole, -bits);
    const bool negligible = mag_cmp(part, whole) <= 0;
    mag_clear(whole);
    return negligible;
}

bool patch_is_precise(const patch_series *series)
{
    mag_t noise;
    mag_init(noise);
    for (slong k = 0; k < PATCH_TERMS; k++) {
        add_power(noise, arb_radref(acb_realref(series->c + k)), series->reach, k, 1);
        add_power(noise, arb_radref(acb_imagref(series->c + k)), series->reach, k, 1);
    }
    const bool precise = is_negligible(noise, series, CAREFUL_BITS + 4);
    mag_clear(noise);
    return precise;
}

/* At a zero of high order, no patch is small enough for the usual number of terms. If that zero is
 * no double, the first terms are only tiny. */
static slong quick_terms(const patch_series *series)
{
    mag_t size, least;
    mag_init(size);
    mag_init(least);
    for (slong k = 0; k < PATCH_TERMS; k++) {
        acb_get_mag(size, series->c + k);
        mag_max(least, least, size);
    }
    mag_mul_2exp_si(least, least, -TINY_BITS);
    slong zeros = 0;
    for (; zeros + TERMS_PAST_ZEROS < PATCH_TERMS; zeros++) {
        acb_get_mag(size, series->c + zeros);
        if (mag_cmp(size, least) > 0)
            break;
    }
    mag_clear(size);
    mag_clear(least);
    return FLINT_MAX(QUICK_TERMS, zeros + TERMS_PAST_ZEROS);
}

bool patch_converges(const patch_series *series)
{
    mag_t rest;
    mag_init(rest);
    bound_from(rest, series, quick_terms(series), 0);
    const bool converges = mag_is_finite(rest) && is_negligible(rest, series, QUICK_BITS) &&
                           is_negligible(series->tail, series, TAIL_BITS);
    mag_clear(rest);
    return converges;
}

/* mag_get_d rounds up, and to 2^-1000 below that. */
static double bound_as_double(const patch_series *series, slong first, slong order)
{
    mag_t bound;
    mag_init(bound);
    bound_from(bound, series, first, order);
    const double result = mag_get_d(bound);
    mag_clear(bound);
    return result;
}

/* The fewest terms, and at least `least`, that leave out no more than about `tolerance`. */
static slong terms_needed(const patch_series *series, slong least, double tolerance)
{
    slong low = least, high = PATCH_TERMS;
    while (low < high) {
        const slong middle = (low + high) / 2;
        if (bound_as_double(series, middle, 0) <= tolerance)
            high = middle;
        else
            low = middle + 1;
    }
    return low;
}

/* Brings the bound of the function between 1/2 and 1. */
static bool normalise(int64_t *exponent, patch_series *series)
{
    mag_t size;
    mag_init(size);
    bound_from(size, series, 0, 0);
    const bool fits = fmpz_bits(MAG_EXPREF(size)) <= GREATEST_EXPONENT_BITS;
    *exponent = fits ? fmpz_get_si(MAG_EXPREF(size)) : 0;
    for (slong k = 0; k < PATCH_TERMS; k++)
        acb_mul_2exp_si(series->c + k, series->c + k, -*exponent);
    mag_mul_2exp_si(series->tail, series->tail, -*exponent);
    mag_clear(size);
    return fits;
}

/* Sets `rounding` to the distance of the high part from the coefficient. */
static ct_patch_term round_term(mag_t rounding, const acb_t coefficient)
{
    acb_t rest;
    acb_init(rest);
    acb_set(rest, coefficient);
    ct_patch_term term;
    term.re = take_double(acb_realref(rest));
    term.im = take_double(acb_imagref(rest));
    acb_get_mag(rounding, rest);
    term.re_low = take_double(acb_realref(rest));
    term.im_low = take_double(acb_imagref(rest));
    term.rad = modulus_bound(rest);
    acb_clear(rest);
    return term;
}

/* A term that is multiplied by s^k in doubles meets 3k + 2 roundings: k of s, and two in each of
 * k + 1 steps. In the derivative it meets fewer. They change it by less than (3k + 2 + 2^-20) u. */
static void add_evaluation_error(mag_t error, double re, double im, slong k)
{
    mag_t size, other;
    mag_init(size);
    mag_init(other);
    mag_set_d(size, re);
    mag_set_d(other, im);
    mag_hypot(size, size, other);
    add_power(error, size, 0x1p-53 * ((double)(3 * k + 2) + 0x1p-20), 1, 1);
    mag_clear(size);
    mag_clear(other);
}

/* rounding[k] is that of terms[k]'s high part, and is used up. */
static void bound_quick_path(ct_patch *patch, const ct_patch_term *terms, mag_ptr rounding,
                             const patch_series *series)
{
    const slong count = patch->quick_count;
    mag_ptr error = _mag_vec_init(4);
    mag_set_d(error, terms[0].rad);
    add_evaluation_error(error, terms[0].re_low, terms[0].im_low, 0);
    bound_quotient(rounding + count, series, count);
    bound_from(error + 3, series, count, 1);
    for (slong k = 1; k <= count; k++) {
        if (k < count) {
            add_evaluation_error(rounding + k, terms[k].re, terms[k].im, k);
            add_power(error + 3, rounding + k, series->reach, k - 1, (ulong)k);
        }
        const slong slot = FLINT_MIN(k, 2);
        add_power(error + slot, rounding + k, series->reach, k - slot, 1);
    }
    for (int i = 0; i < 3; i++)
        patch->error[i] = mag_get_d(error + i);
    patch->derivative_error = mag_get_d(error + 3);
    _mag_vec_clear(error, 4);
}

bool patch_fit(ct_patch *patch, ct_patch_term *terms, patch_series *series)
{
    if (!normalise(&patch->exponent, series))
        return false;
    const double moving = bound_as_double(series, 1, 0);
    const double least_value = bound_as_double(series, 0, 0) - 2 * moving; /* only steers */
    const double tolerance = FLINT_MAX(ldexp(least_value, -QUICK_BITS), ldexp(1, -CAREFUL_BITS));
    const slong quick_count = terms_needed(series, 2, ldexp(1, -QUICK_BITS));
    const slong count = terms_needed(series, quick_count, tolerance);
    patch->reach = series->reach;
    patch->quick_count = (uint32_t)quick_count;
    patch->term_count = (uint32_t)count + 1;
    patch->slope = bound_as_double(series, 0, 1);
    patch->curvature = bound_as_double(series, 0, 2);
    mag_ptr rounding = _mag_vec_init(count + 1);
    for (slong k = 0; k < count; k++)
        terms[k] = round_term(rounding + k, series->c + k);
    bound_quotient(rounding + count, series, count);
    terms[count] = (ct_patch_term){.rad = mag_get_d(rounding + count)};
    mag_set_d(rounding + count, moving);
    mag_add(rounding, rounding, rounding + count);
    patch->variation = mag_get_d(rounding);
    bound_quick_path(patch, terms, rounding, series);
    _mag_vec_clear(rounding, count + 1);
    return true;
}
