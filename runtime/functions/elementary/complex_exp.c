/* exp and expm1. A disc is <m; r> with m = x + iy. */
#include "runtime/functions/elementary/complex_parts.h"

/* Just inside the range of ball_exp. */
#define LEAST_LOGARITHM (-0.69 * (double)CT_MAX_EXPONENT)

/* Encloses e^z wherever Re z <= right. */
static CT_COLD ct_cball exp_envelope(double right, int64_t *exponent)
{
    return about_zero(ball_exp(ball_exact(ct_max(right, LEAST_LOGARITHM)), exponent, CT_QUICK));
}

/* |e^(m + h) - e^m| <= e^x (e^r - 1). */
CT_INLINE ct_cball exp_of_narrow(ct_cball z, int64_t *exponent, ct_precision precision)
{
    ct_ball sine, cosine;
    const ct_ball size = ball_exp(as_argument(centre_real(z)), exponent, precision);
    ball_sin_cos(&sine, &cosine, as_argument(centre_imag(z)), precision);
    const ct_cball value = join_parts(ball_mul(size, cosine), ball_mul(size, sine));
    return z.rad == 0 ? value
                      : cball_widen(value, ct_up(ball_abs_upper(size) * expm1_upper(z.rad)));
}

ct_cball cball_exp(ct_cball z, int64_t *exponent, ct_precision precision)
{
    *exponent = 0;
    if (!cball_is_known(z))
        return cball_unknown();
    if (z.rad >= CT_WIDE_RADIUS || z.re.hi < LEAST_LOGARITHM)
        return exp_envelope(ball_to_interval(cball_real(z)).hi, exponent);
    return exp_of_narrow(z, exponent, precision);
}

ct_disc disc_exp(ct_disc z)
{
    if (!is_ordinary_disc(z))
        return disc_evaluate(scaled_exp, z);
    int64_t exponent;
    const ct_cball value = exp_of_narrow(cball_of_plain(z), &exponent, CT_QUICK);
    return plain_disc(value, exponent, z.holomorphic);
}

ct_scaled scaled_exp(ct_scaled z, ct_precision precision)
{
    const ct_cball plain = scaled_to_cball(z);
    int64_t exponent = 0;
    ct_cball value = cball_unknown();
    if (scaled_is_real(z))
        value = cball_from_ball(ball_exp(cball_real(plain), &exponent, precision));
    else if (z.axis == CT_OFF_AXIS || plain.rad < 0.5)
        value = cball_exp(plain, &exponent, precision);
    if (!cball_is_known(value))
        value = exp_envelope(scaled_to_interval(z).hi, &exponent);
    return scaled_make(value, exponent, scaled_is_real(z) ? CT_REAL_AXIS : CT_OFF_AXIS,
                       z.holomorphic);
}

/* With v = 1 - cos y = 2 sin^2(y/2), e^m - 1 = (e^x - 1) - v e^x + i e^x sin y. No term is much
 * larger than the sum. The radius is that of exp. */
static ct_cball expm1_near_axis(ct_cball z, ct_precision precision)
{
    ct_ball sine, cosine;
    ball_sin_cos(&sine, &cosine, ball_ldexp(centre_imag(z), -1), precision);
    const ct_ball excess = ball_expm1(centre_real(z), precision), size = ball_add_double(excess, 1);
    const ct_ball factor = ball_mul(ball_mul_double(size, 2), sine);
    const ct_cball value =
        join_parts(ball_sub(excess, ball_mul(factor, sine)), ball_mul(factor, cosine));
    return cball_widen(value, ct_up(ball_abs_upper(size) * expm1_upper(z.rad)));
}

ct_scaled scaled_expm1(ct_scaled z, ct_precision precision)
{
    const ct_axis axis = scaled_is_real(z) ? CT_REAL_AXIS : CT_OFF_AXIS;
    if (is_tiny(z))
        return scaled_near_identity(z, axis);
    const ct_cball plain = scaled_to_cball(z);
    if (!cball_is_known(plain) || fabs(plain.re.hi) > 1 || plain.rad > 0x1p-8)
        return shifted(scaled_exp(z, precision), -1);
    return scaled_project(scaled_from_cball(expm1_near_axis(plain, precision)), axis,
                          z.holomorphic);
}
