/* How far the three functions move over a disc. doc/proofs/gamma.md has the proofs. */
#ifndef CT_FUNCTIONS_GAMMA_GROWTH_H
#define CT_FUNCTIONS_GAMMA_GROWTH_H

#include "runtime/functions/gamma/point.h"

/* The digamma function, to within 2^-30, at any point within 2u of x + iy. For x >= 1/2. */
ct_cball gamma_digamma_right(double x, double y) CT_KERNEL(gamma_digamma_right);

/* A bound g for the disc z, whose centre has Im >= 0 and the given offset from the nearest pole.
 * lgamma, continued from the centre, moves by at most g. Gamma and rgamma stay within
 * e^g - 1 of their central value, relative to it. If `without_pole`, which is only for centres on
 * the left, all this is about gamma(z) times z minus that pole. */
double gamma_growth(gamma_kind kind, ct_cball z, ct_cball offset, bool without_pole)
    CT_KERNEL(gamma_growth);

/* The same with the pole, a few times too large, and valid only if it is below 2^-50. */
CT_INLINE double gamma_rough_growth(ct_cball z, ct_cball offset)
{
    const double log_size = 0.7 * ct_exponent(cball_abs_upper(z) + 1);
    return ct_up(z.rad * (log_size + 10 + 1 / cball_abs_lower(offset)));
}

#endif
