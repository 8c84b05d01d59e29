/* No system is solved in balls. Let P1/Q1 and P2/Q2 be [l/m] and [l-1/m+1] of g, each with its
 * shift. Every combination (P, D) has g D - P = O(x^(l+m+1)), deg P <= l and deg D <= m + 1. That
 * with D = Q2(c) Q1 - Q1(c) Q2 vanishes at c, so P / (D/(x - c)) is the approximant of (x - c) g.
 * It exists if D(0) is not 0, and its value at c is P(c)/D'(c).
 *
 * If the two are one fraction, the approximant is (x - c) P1/Q1. Its value is 0 unless c is a pole,
 * and c counts as one if Q1(c) cannot be told from 0 at the highest precision. */
#include "gen/series/pade/poles.h"

#include "gen/support/decimal.h"

enum { GUARD_BITS = 128, BITS_PER_DEGREE = 16, DOUBLINGS = 4 };

/* Where each value is, in the vector of one approximant. */
enum { P_VALUE, Q_VALUE, Q_SLOPE, Q_AT_ZERO, VALUE_COUNT };

static void evaluate(acb_ptr values, const pade_approximant *a, const acb_t c, slong precision)
{
    gaussian_poly shifted;
    gaussian_poly_init(&shifted);
    fmpq_poly_shift_left(shifted.re, a->numerator.re, a->shift);
    fmpq_poly_shift_left(shifted.im, a->numerator.im, a->shift);
    gaussian_poly_expand(values + P_VALUE, 1, &shifted, c, precision);
    fmpq_poly_shift_left(shifted.re, a->denominator.re, a->shift);
    fmpq_poly_shift_left(shifted.im, a->denominator.im, a->shift);
    gaussian_poly_expand(values + Q_VALUE, 2, &shifted, c, precision);
    acb_set_si(values + Q_AT_ZERO, a->shift == 0);
    gaussian_poly_clear(&shifted);
}

static void combine(acb_t result, acb_srcptr first, acb_srcptr second, slong which, slong precision)
{
    acb_mul(result, second + Q_VALUE, first + which, precision);
    acb_submul(result, first + Q_VALUE, second + which, precision);
}

static void estimate_from_two(acb_t result, acb_srcptr first, acb_srcptr second, slong precision)
{
    acb_t d;
    acb_init(d);
    combine(result, first, second, P_VALUE, precision);
    combine(d, first, second, Q_SLOPE, precision);
    acb_div(result, result, d, precision);
    combine(d, first, second, Q_AT_ZERO, precision);
    if (acb_contains_zero(d))
        acb_indeterminate(result);
    acb_clear(d);
}

static void estimate_from_one(acb_t result, acb_srcptr values, slong precision)
{
    if (acb_contains_zero(values + Q_AT_ZERO))
        acb_indeterminate(result);
    else if (acb_contains_zero(values + Q_VALUE))
        acb_div(result, values + P_VALUE, values + Q_SLOPE, precision);
    else
        acb_zero(result);
}

static bool equal(const gaussian_poly *a, const gaussian_poly *b)
{
    return fmpq_poly_equal(a->re, b->re) && fmpq_poly_equal(a->im, b->im);
}

static bool refine(acb_t result, const pade_approximant *a, const pade_approximant *b, pade_point c,
                   slong digits, ct_error *error)
{
    const bool same = a->shift == b->shift && equal(&a->numerator, &b->numerator) &&
                      equal(&a->denominator, &b->denominator);
    const slong room = 2 * VALUE_COUNT + 1;
    acb_ptr first = _acb_vec_init(room), second = first + VALUE_COUNT, point = first + room - 1;
    slong precision = digits * 10 / 3 + GUARD_BITS + BITS_PER_DEGREE * (a->l + a->m);
    bool known = true;
    for (int i = 0; i <= DOUBLINGS; i++, precision *= 2) {
        known = c.evaluate(point, precision, c.context, error);
        if (!known)
            break;
        evaluate(first, a, point, precision);
        evaluate(second, b, point, precision);
        if (same)
            estimate_from_one(result, first, precision);
        else
            estimate_from_two(result, first, second, precision);
        if (decimal_has_digits(result, digits) && (!same || acb_is_zero(result)))
            break;
    }
    _acb_vec_clear(first, room);
    return known;
}

bool pade_biased_residue(acb_t result, const pade_approximant *a, const pade_series *g,
                         pade_point c, slong digits, ct_error *error)
{
    pade_approximant neighbour;
    pade_approximant_init(&neighbour);
    /* This is [-1/m+1]. */
    fmpq_poly_one(neighbour.denominator.re);
    neighbour.shift = a->m + 1;
    const bool found = (a->l == 0 || pade_approximate(&neighbour, g, a->l - 1, a->m + 1, error)) &&
                       refine(result, a, &neighbour, c, digits, error);
    pade_approximant_clear(&neighbour);
    return found;
}
