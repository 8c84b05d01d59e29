#include "gen/support/doubles.h"

#include <math.h>

void rational_set_double(fmpq_t result, double x)
{
    arf_t exact;
    arf_init(exact);
    arf_set_d(exact, x);
    arf_get_fmpq(result, exact);
    arf_clear(exact);
}

void gaussian_set_double(gaussian_number *result, double x)
{
    rational_set_double(result->re, x);
    fmpq_zero(result->im);
}

double rational_nearest_double(const fmpq_t q)
{
    arf_t x;
    arf_init(x);
    arf_set_fmpq(x, q, 128, ARF_RND_NEAR);
    const double nearest = arf_get_d(x, ARF_RND_NEAR);
    arf_clear(x);
    return nearest;
}

/* The bounds are rounded twice, to 64 bits and then to a double. Every double has at most 53 bits
 * and both roundings go the same way, so the result is that of rounding once. */
ct_interval doubles_around(const arb_t x)
{
    ct_interval result = {-INFINITY, INFINITY};
    if (!arb_is_finite(x))
        return result;
    arf_t lo, hi;
    arf_init(lo);
    arf_init(hi);
    arb_get_interval_arf(lo, hi, x, 64);
    result = (ct_interval){arf_get_d(lo, ARF_RND_FLOOR), arf_get_d(hi, ARF_RND_CEIL)};
    arf_clear(lo);
    arf_clear(hi);
    return result;
}

double bound_log2(const mag_t x)
{
    if (mag_is_special(x))
        return mag_is_zero(x) ? -INFINITY : INFINITY;
    return fmpz_get_d(MAG_EXPREF(x)) + log2((double)MAG_MAN(x)) - MAG_BITS;
}

double nearest_double(const arb_t x)
{
    return arf_get_d(arb_midref(x), ARF_RND_NEAR);
}

double modulus_bound(const acb_t z)
{
    mag_t bound;
    mag_init(bound);
    acb_get_mag(bound, z);
    const double result = mag_get_d(bound);
    mag_clear(bound);
    return result;
}

double log_modulus(const acb_t z)
{
    arb_t size;
    arb_init(size);
    acb_abs(size, z, 64);
    arb_log(size, size, 64);
    const double result = nearest_double(size);
    arb_clear(size);
    return result;
}
