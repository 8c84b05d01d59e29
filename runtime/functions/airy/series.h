/* The coefficients and the remainder of the asymptotic series, for the line and the plane alike.
 *
 * They are 2F0 series, but Horner's rule on a table gives the even and odd terms at once. Summing
 * by pfq_partial_sum takes 43 times the instructions on the line and 15 times in the plane at
 * CT_QUICK. At CT_FULL it takes 2.3 times on the line, and 1.7 times for both waves in the plane.
 */
#ifndef CT_FUNCTIONS_AIRY_SERIES_H
#define CT_FUNCTIONS_AIRY_SERIES_H

#include "generated/ct_airy.h"

/* After n terms a series errs by at most this times the next term. Olver's factor beyond the
 * Stokes line, 4 chi(n) exp(7 pi/(36 |Re zeta|))/|cos arg zeta|^n, exceeds those of the inner
 * sectors. Here 1 <= n <= 63, so chi(n) <= 10; |zeta| > 38; and |arg zeta| < pi + 2^-40. */
#define AIRY_REMAINDER_FACTOR 41
_Static_assert(CT_AIRY_TERMS <= 64, "Olver's factor grows with the number of terms");

CT_INLINE const ct_ball *airy_coefficients(bool is_derivative)
{
    return is_derivative ? ct_airy_v : ct_airy_u;
}

/* The coefficient's radius, with its low part, counts as one rounding. */
CT_INLINE double airy_remainder(const ct_ball *coefficient, double power)
{
    return AIRY_REMAINDER_FACTOR * fabs(coefficient->mid.hi) * power;
}

/* An odd number of terms, at least 3, that leaves less than `goal` if any does. `size` is at least
 * 1/|zeta| and 2^-301, so no power underflows; the remainder has at most 65 roundings. */
CT_INLINE int airy_count_terms(double *remainder, const ct_ball *terms, double size, double goal)
{
    const double square = size * size;
    double power = square * size;
    int count = 3;
    for (; count + 2 < CT_AIRY_TERMS && airy_remainder(terms + count, power) > goal; count += 2)
        power *= square;
    *remainder = ct_up(airy_remainder(terms + count, power));
    return count;
}

#endif
