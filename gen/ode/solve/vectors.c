#include "gen/ode/solve/vectors.h"

#include <math.h>

double log2_of(const arb_t x)
{
    mag_t size;
    mag_init(size);
    arf_get_mag(size, arb_midref(x));
    const double result = bound_log2(size);
    mag_clear(size);
    return result;
}

void mag_from_log2(mag_t result, double exponent)
{
    if (isfinite(exponent)) {
        mag_set_d(result, exp2(exponent - floor(exponent)));
        mag_mul_2exp_si(result, result, (slong)floor(exponent));
    } else {
        (exponent < 0 ? mag_zero : mag_inf)(result);
    }
}

void vector_submul(arb_ptr vector, arb_srcptr other, slong length, const arb_t factor,
                   slong precision)
{
    for (slong i = 0; i < length; i++)
        arf_submul(arb_midref(vector + i), arb_midref(other + i), arb_midref(factor), precision,
                   ARF_RND_DOWN);
}

void vector_divide_by_root(arb_ptr vector, slong length, const arb_t square, slong precision)
{
    if (arf_sgn(arb_midref(square)) <= 0)
        return;
    arf_t factor;
    arf_init(factor);
    arf_rsqrt(factor, arb_midref(square), precision, ARF_RND_DOWN);
    for (slong i = 0; i < length; i++)
        arf_mul(arb_midref(vector + i), arb_midref(vector + i), factor, precision, ARF_RND_DOWN);
    arf_clear(factor);
}
