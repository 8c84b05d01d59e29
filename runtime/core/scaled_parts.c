#include "runtime/core/scaled_parts.h"

ct_scaled centre_of(ct_scaled z)
{
    return scaled_make(cball_centre(z.ball), z.exponent, CT_OFF_AXIS, true);
}

ct_scaled radius_of(ct_scaled z)
{
    return scaled_make(cball_exact(z.ball.rad, 0), z.exponent, CT_REAL_AXIS, true);
}

ct_scaled shifted(ct_scaled z, double x)
{
    return scaled_add(z, scaled_exact(x));
}

bool excludes_zero(ct_scaled z)
{
    return cball_abs_lower(scaled_normalise(z).ball) > 0;
}

ct_scaled scaled_project(ct_scaled z, ct_axis axis, bool holomorphic)
{
    if (axis == CT_REAL_AXIS)
        z.ball.im = (ct_dd){0, 0};
    if (axis == CT_IMAGINARY_AXIS)
        z.ball.re = (ct_dd){0, 0};
    return scaled_make(z.ball, z.exponent, axis, holomorphic);
}

ct_scaled scaled_abs_upper(ct_scaled z)
{
    z = scaled_normalise(z);
    return scaled_make(cball_exact(cball_abs_upper(z.ball), 0), z.exponent, CT_REAL_AXIS, true);
}

ct_scaled scaled_widen_by(ct_scaled z, ct_scaled error)
{
    error = scaled_normalise(error);
    const ct_cball around = {{0, 0}, {0, 0}, cball_abs_upper(error.ball)};
    return scaled_add(z, scaled_make(around, error.exponent, CT_OFF_AXIS, true));
}

ct_scaled scaled_narrower(ct_scaled a, ct_scaled b)
{
    if (!scaled_is_known(a) || !scaled_is_known(b))
        return scaled_is_known(a) ? a : b;
    return ct_ldexp(a.ball.rad, a.exponent - b.exponent) <= b.ball.rad && b.ball.rad > 0 ? a : b;
}
