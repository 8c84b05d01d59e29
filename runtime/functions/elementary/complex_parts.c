#include "runtime/functions/elementary/complex_parts.h"

ct_scaled scaled_near_identity(ct_scaled z, ct_axis axis)
{
    return scaled_project(scaled_widen_by(z, scaled_ldexp(z, -198)), axis, z.holomorphic);
}

ct_scaled scaled_by_ends(scaled_function *f, ct_scaled z, ct_precision precision)
{
    if (z.axis == CT_OFF_AXIS || !(z.ball.rad > 0x1p-20 * centre_size(z.ball)))
        return f(z, precision);
    const ct_scaled step = scaled_is_real(z) ? radius_of(z) : scaled_mul_i(radius_of(z));
    const ct_scaled low = f(scaled_sub(centre_of(z), step), precision);
    const ct_scaled high = f(scaled_add(centre_of(z), step), precision);
    const ct_scaled sum = scaled_add(low, high);
    if (sum.axis == CT_OFF_AXIS ||
        (low.axis != high.axis && !scaled_is_zero(low) && !scaled_is_zero(high)))
        return f(z, precision);
    const ct_scaled hull = scaled_ldexp(scaled_widen_by(sum, scaled_sub(high, low)), -1);
    return scaled_project(hull, scaled_is_zero(low) ? high.axis : low.axis,
                          z.holomorphic && sum.holomorphic);
}

ct_scaled scaled_sqr(ct_scaled z)
{
    return scaled_mul(z, z);
}

ct_scaled scaled_abs(ct_scaled z)
{
    z = scaled_normalise(z);
    ct_ball size = cball_abs(z.ball);
    if (size.rad > size.mid.hi)
        size = ball_from_interval((ct_interval){0, ball_to_interval(size).hi});
    return scaled_make(cball_from_ball(size), z.exponent, CT_REAL_AXIS, false);
}
