/* Complex points: Stirling's series, after reflection and a shift away from the origin. */
#include "runtime/functions/elementary/complex.h"
#include "runtime/functions/gamma/point.h"

/* gamma(z) = exp(log)/product. */
typedef struct {
    ct_cball log, product;
    int factors;
} shifted_gamma;

/* From |z| = 16 doubles suffice for the quick series: three roundings and the low parts cost 4u.
 * The radius of z is only that of a rounding, far below |z|/2. */
CT_INLINE ct_cball inverse_for_series(ct_cball z, double modulus, ct_precision precision)
{
    if (precision == CT_FULL || modulus < 16)
        return cball_inv(z);
    const double norm = z.re.hi * z.re.hi + z.im.hi * z.im.hi;
    return (ct_cball){
        {z.re.hi / norm, 0}, {-z.im.hi / norm, 0}, ct_up((4 * CT_U * modulus + 2 * z.rad) / norm)};
}

/* (z - 1/2) log z - z + log sqrt(2 pi) + series/z, for Re z >= 0. */
CT_INLINE ct_cball stirling(gamma_kind kind, ct_cball z, ct_precision precision)
{
    const double modulus = ct_modulus(z.re.hi, z.im.hi);
    const ct_cball log = cball_log(z, gamma_log_precision(kind, modulus, precision));
    const ct_cball inverse = inverse_for_series(z, modulus, precision);
    const ct_cball series =
        series_at_cball(gamma_stirling_plan(modulus, precision), NULL, cball_sqr(inverse));
    const ct_cball rest =
        cball_add(cball_sub(cball_from_ball(CT_GAMMA_LOG_SQRT_2PI), z), cball_mul(series, inverse));
    return cball_add(cball_mul(cball_add_double(z, -0.5), log), rest);
}

/* An even shift, at most 14, after which the series reaches the precision. */
static int shift_for(ct_cball z, ct_precision precision)
{
    const double least = precision == CT_QUICK ? 8 : 13, room = least * least - z.im.hi * z.im.hi;
    return room > 0 && z.re.hi * z.re.hi < room ? 2 * (int)((sqrt(room) - z.re.hi) / 2 + 1) : 0;
}

/* z (z + 1) ... (z + n - 1) for even n > 0: factors k and n - 1 - k give a constant plus the
 * product of the outer two. */
static ct_cball rising_product(ct_cball z, int n)
{
    const ct_cball outer = cball_mul(z, cball_add_double(z, n - 1));
    ct_cball product = outer;
    for (int k = 1; k < n / 2; k++)
        product = cball_mul(product, cball_add_double(outer, k * (n - 1 - k)));
    return product;
}

/* For Re z >= 1/2. */
CT_INLINE shifted_gamma shifted(gamma_kind kind, ct_cball z, ct_precision precision)
{
    const int n = shift_for(z, precision);
    const ct_cball log = stirling(kind, n == 0 ? z : cball_add_double(z, n), precision);
    return (shifted_gamma){log, n == 0 ? cball_exact(1, 0) : rising_product(z, n), n};
}

/* The sum of the principal logs of the factors. For x > 0, (pi/2) y/(x + |y|) is within 0.072 of
 * the argument of x + iy. So turning the product back by the nearest whole number of quarter turns
 * leaves a sum of arguments below 14 (0.072) + pi/4 < pi, and the principal log finds that. */
static ct_cball log_of_product(ct_cball z, shifted_gamma parts, ct_precision precision)
{
    double estimate = 0;
    for (int k = 0; k < parts.factors; k++)
        estimate += z.im.hi / (z.re.hi + k + fabs(z.im.hi));
    const int quarters = (int)rint(estimate);
    ct_cball turned = parts.product;
    for (unsigned k = (unsigned)-quarters % 4; k > 0; k--)
        turned = cball_mul_i(turned);
    const ct_cball angle = cball_from_ball(ball_mul_double(ball_half_pi(), quarters));
    return cball_add(cball_log(turned, precision), cball_mul_i(angle));
}

/* A bound of |exp(2 pi i t)| <= 2^(-9 Im t) if that is negligible, and otherwise 0. */
static double negligible_wave(ct_cball t, ct_precision precision)
{
    if (t.im.hi > 14)
        return 0x1p-126;
    return precision == CT_QUICK && t.im.hi > 7 ? 0x1p-63 : 0;
}

ct_scaled gamma_reflection_factor(ct_cball t, ct_precision precision)
{
    const double wave = negligible_wave(t, precision);
    if (wave > 0)
        return scaled_from_cball(cball_widen(cball_exact(1, 0), wave));
    const ct_scaled turn = scaled_from_ball(ball_mul_double(ball_pi(), 2));
    return scaled_neg(scaled_expm1(scaled_mul(scaled_from_cball(cball_mul_i(t)), turn), precision));
}

static ct_cball mirrored(ct_cball z)
{
    return cball_add_double(cball_neg(z), 1);
}

/* For Im z >= 0, lgamma(z) = log(2 pi) + i pi (z - 1/2) - lgamma(1 - z) - log(1 - e^(2 pi i z)):
 * the exponentials agree, both sides are continuous there, and they are equal at 1/2.
 * This gives the first three terms. */
CT_INLINE ct_cball reflected(ct_cball z, ct_cball mirror_log)
{
    const ct_cball phase = cball_mul_i(cball_mul_ball(cball_add_double(z, -0.5), ball_pi()));
    const ct_cball constant = cball_from_ball(ball_mul_double(CT_GAMMA_LOG_SQRT_2PI, 2));
    return cball_sub(cball_add(constant, phase), mirror_log);
}

static ct_cball log_on_right(ct_cball z, ct_precision precision)
{
    const shifted_gamma parts = shifted(KIND_LGAMMA, z, precision);
    return parts.factors == 0 ? parts.log
                              : cball_sub(parts.log, log_of_product(z, parts, precision));
}

static ct_scaled log_gamma(ct_cball z, ct_cball offset, ct_precision precision)
{
    if (gamma_is_left(z)) {
        const ct_cball most = reflected(z, log_on_right(mirrored(z), precision));
        const ct_scaled factor = gamma_reflection_factor(offset, precision);
        return scaled_sub(scaled_from_cball(most), scaled_log(factor, precision));
    }
    const double zero = z.re.hi < 1.5 ? 1 : 2;
    const double distance = ct_modulus((z.re.hi - zero) + z.re.lo, z.im.hi);
    if (distance > GAMMA_NEAR_ZERO)
        return scaled_from_cball(log_on_right(z, precision));
    const ct_cball t = {ct_fast_two_sum(z.re.hi - zero, z.re.lo), z.im, 0};
    const ct_cball series =
        series_at_cball(gamma_near_zero_plan(zero, distance, precision), NULL, t);
    return scaled_mul(scaled_from_cball(series), scaled_from_cball(t));
}

/* exp(log) times the factor. Only scaled_exp encloses what underflows the exponent. */
CT_INLINE ct_scaled times_exp(ct_cball factor, ct_cball log, ct_precision precision)
{
    if (fabs(log.re.hi) > 0x1p40)
        return scaled_mul(scaled_exp(scaled_from_cball(log), precision), scaled_from_cball(factor));
    int64_t exponent = 0;
    const ct_cball power = cball_exp(log, &exponent, precision);
    const bool is_one = cball_is_double(factor) && factor.re.hi == 1 && factor.im.hi == 0;
    return scaled_make(is_one ? power : cball_mul(power, factor), exponent, CT_OFF_AXIS, true);
}

ct_scaled gamma_complex(gamma_kind kind, ct_cball z, ct_cball offset, ct_precision precision)
{
    if (kind == KIND_LGAMMA)
        return log_gamma(z, offset, precision);
    if (gamma_suits_cells(z, offset))
        return scaled_from_cball(gamma_by_cells(kind, z, precision));
    const bool left = gamma_is_left(z), reciprocal = kind == KIND_RGAMMA;
    const shifted_gamma parts = shifted(kind, left ? mirrored(z) : z, precision);
    /* |log(1 - q)| <= 2 |q|. */
    const double wave = negligible_wave(offset, precision);
    const ct_cball log = left ? cball_widen(reflected(z, parts.log), 2 * wave) : parts.log;
    const bool divide = left == reciprocal && parts.factors > 0;
    const ct_scaled most = times_exp(divide ? cball_inv(parts.product) : parts.product,
                                     reciprocal ? cball_neg(log) : log, precision);
    if (!left || wave > 0)
        return most;
    const ct_scaled factor = gamma_reflection_factor(offset, precision);
    return reciprocal ? scaled_mul(most, factor) : scaled_div(most, factor);
}
