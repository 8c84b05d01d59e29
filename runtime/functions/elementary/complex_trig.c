/* sin, cos, tan and their hyperbolic forms. A disc is <m; r> with m = x + iy. */
#include "runtime/functions/elementary/complex_parts.h"

/* sinh y and cosh y, both over 2^exponent. */
typedef struct {
    ct_ball sinh, cosh;
    int64_t exponent;
} hyperbolic_pair;

/* With t = e^y - 1 and q = t/(1 + t), 2 sinh y = t + q and 2 cosh y = 2 + tq. Where e^y = s 2^k
 * with k > 200, e^-y 2^-k is below 2^-390. */
CT_INLINE hyperbolic_pair hyperbolic(ct_ball y, ct_precision precision)
{
    const bool negative = y.mid.hi < 0;
    const ct_ball height = negative ? ball_neg(y) : y;
    hyperbolic_pair pair;
    if (height.mid.hi < 0.25) {
        const ct_ball t = ball_expm1(height, precision), q = ball_div(t, ball_add_double(t, 1));
        pair = (hyperbolic_pair){ball_add(t, q), ball_add_double(ball_mul(t, q), 2), -1};
    } else {
        int64_t k = 0;
        const ct_ball rising = ball_exp(as_argument(height), &k, precision);
        const ct_ball falling = k > 200 ? (ct_ball){{0, 0}, 0x1p-390}
                                        : ball_div(ball_exact(ct_power_of_two(-2 * k)), rising);
        pair = (hyperbolic_pair){ball_sub(rising, falling), ball_add(rising, falling), k - 1};
    }
    pair.sinh = negative ? ball_neg(pair.sinh) : pair.sinh;
    return pair;
}

/* Encloses sin z and cos z wherever Im z is in y: neither exceeds cosh Im z. */
static CT_COLD ct_cball wave_envelope(ct_interval y, int64_t *exponent)
{
    const hyperbolic_pair pair = hyperbolic(ball_exact(interval_magnitude(y)), CT_QUICK);
    *exponent = pair.exponent;
    return about_zero(pair.cosh);
}

/* |f(m + h) - f(m)| <= |f(m)| (cosh r - 1) + |f'(m)| sinh r for f = sin or cos. Both factors
 * increase with t = e^r - 1. */
static double wave_spread(double value, double slope, double r)
{
    const double t = expm1_upper(r), q = t / (1 + t);
    return ct_up(0.5 * (value * t * q + slope * (t + q)));
}

/* f(m) = f(x) cosh y + i f'(x) sinh y, and f'(m) = f'(x) cosh y - i f(x) sinh y. */
CT_INLINE ct_cball wave(ct_cball z, bool is_cosine, int64_t *exponent, ct_precision precision)
{
    *exponent = 0;
    if (!cball_is_known(z))
        return cball_unknown();
    if (z.rad >= CT_WIDE_RADIUS)
        return wave_envelope(ball_to_interval(cball_imag(z)), exponent);
    ct_ball sine, cosine;
    ball_sin_cos(&sine, &cosine, as_argument(centre_real(z)), precision);
    const ct_ball f = is_cosine ? cosine : sine, slope = is_cosine ? ball_neg(sine) : cosine;
    const hyperbolic_pair pair = hyperbolic(centre_imag(z), precision);
    *exponent = pair.exponent;
    const ct_cball value = join_parts(ball_mul(f, pair.cosh), ball_mul(slope, pair.sinh));
    if (z.rad == 0)
        return value;
    const double steepness = ct_up(ct_modulus(ball_abs_upper(slope) * ball_abs_upper(pair.cosh),
                                              ball_abs_upper(f) * ball_abs_upper(pair.sinh)));
    return cball_widen(value, wave_spread(cball_abs_upper(value), steepness, z.rad));
}

ct_cball cball_wave(ct_cball z, bool is_cosine, int64_t *exponent, ct_precision precision)
{
    return wave(z, is_cosine, exponent, precision);
}

CT_INLINE ct_disc disc_wave(ct_disc z, bool is_cosine)
{
    if (!is_ordinary_disc(z))
        return disc_evaluate(is_cosine ? scaled_cos : scaled_sin, z);
    int64_t exponent;
    const ct_cball value = wave(cball_of_plain(z), is_cosine, &exponent, CT_QUICK);
    return plain_disc(value, exponent, z.holomorphic);
}

ct_disc disc_sin(ct_disc z)
{
    return disc_wave(z, false);
}

ct_disc disc_cos(ct_disc z)
{
    return disc_wave(z, true);
}

static ct_scaled scaled_wave(ct_scaled z, bool is_cosine, ct_precision precision)
{
    const ct_cball plain = scaled_to_cball(z);
    if (scaled_is_real(z)) {
        ct_ball sine, cosine;
        ball_sin_cos(&sine, &cosine, cball_real(plain), precision);
        return scaled_make(cball_from_ball(is_cosine ? cosine : sine), 0, z.axis, z.holomorphic);
    }
    int64_t exponent;
    ct_cball value = cball_wave(plain, is_cosine, &exponent, precision);
    if (!cball_is_known(value))
        value = wave_envelope(scaled_to_interval(over_i(z)), &exponent);
    const ct_axis axis = is_cosine && z.axis == CT_IMAGINARY_AXIS ? CT_REAL_AXIS : z.axis;
    return scaled_project(scaled_make(value, exponent, CT_OFF_AXIS, true), axis, z.holomorphic);
}

static ct_scaled sin_of_disc(ct_scaled z, ct_precision precision)
{
    return is_tiny(z) ? scaled_near_identity(z, z.axis) : scaled_wave(z, false, precision);
}

ct_scaled scaled_sin(ct_scaled z, ct_precision precision)
{
    return scaled_is_real(z) ? sin_of_disc(z, precision)
                             : scaled_by_ends(sin_of_disc, z, precision);
}

ct_scaled scaled_cos(ct_scaled z, ct_precision precision)
{
    return scaled_wave(z, true, precision);
}

ct_scaled scaled_sinh(ct_scaled z, ct_precision precision)
{
    return over_i(scaled_sin(scaled_mul_i(z), precision));
}

ct_scaled scaled_cosh(ct_scaled z, ct_precision precision)
{
    return scaled_cos(scaled_mul_i(z), precision);
}

/* tan m = (sin x cos x + i sinh y cosh y)/(cos^2 x + sinh^2 y), in which nothing cancels. */
static ct_cball tan_of_centre(ct_cball z, ct_precision precision)
{
    ct_ball sine, cosine;
    ball_sin_cos(&sine, &cosine, as_argument(centre_real(z)), precision);
    const hyperbolic_pair pair = hyperbolic(centre_imag(z), precision);
    sine = ball_ldexp(sine, -pair.exponent);
    cosine = ball_ldexp(cosine, -pair.exponent);
    const ct_ball norm = ball_add(ball_sqr(cosine), ball_sqr(pair.sinh));
    return join_parts(ball_div(ball_mul(sine, cosine), norm),
                      ball_div(ball_mul(pair.sinh, pair.cosh), norm));
}

/* tan(m + h) = t + (1 + t^2) s/(1 - ts) with t = tan m and |s| = |tan h| <= T = tan r. If
 * g = 1 - |t|^2 T^2 > 0, the last fraction ranges over <conj(t) T^2/g; T/g>. */
static ct_cball tan_by_addition(ct_cball z, ct_precision precision)
{
    if (!cball_is_known(z) || z.rad > 1.57)
        return cball_unknown();
    const ct_cball t = tan_of_centre(z, precision);
    if (z.rad == 0)
        return t;
    ct_ball sine, cosine;
    ball_sin_cos(&sine, &cosine, ball_exact(z.rad), CT_QUICK);
    const double reach = ball_abs_upper(ball_div(sine, cosine));
    const ct_ball gap = ball_sub(ball_exact(1), ball_sqr(ball_mul_double(cball_abs(t), reach)));
    if (!(gap.mid.hi > 0))
        return cball_unknown();
    const ct_ball radius = ball_div(ball_exact(reach), gap);
    const ct_cball fraction = cball_widen(
        cball_mul_ball(cball_conj(t), ball_mul_double(radius, reach)), ball_abs_upper(radius));
    return cball_add(t, cball_mul(cball_add_double(cball_sqr(t), 1), fraction));
}

/* tan maps Im z >= h > 0 onto <i coth 2h; 1/sinh 2h>. Past h = 300 that is below rounding. */
static ct_cball tan_of_half_plane(ct_interval y, ct_precision precision)
{
    const double height = ct_min(ct_max(y.lo, -y.hi), 300);
    if (!(height > 0))
        return cball_unknown();
    const hyperbolic_pair pair = hyperbolic(ball_exact(2 * height), precision);
    const ct_cball centre = cball_mul_i(cball_from_ball(ball_div(pair.cosh, pair.sinh)));
    const double radius = ball_abs_upper(ball_ldexp(ball_inv(pair.sinh), -pair.exponent));
    return cball_widen(y.lo > 0 ? centre : cball_neg(centre), radius);
}

/* At distance d from the poles |cos z| >= 2d/pi, and |tan z|^2 <= 1 + 1/|cos z|^2. */
static ct_cball tan_between_poles(ct_cball z)
{
    if (!cball_is_known(z))
        return cball_unknown();
    int quadrant;
    ct_ball offset = ball_reduce(&quadrant, centre_real(z));
    if (quadrant % 2 == 0)
        offset = ball_sub(ball_half_pi(), offset.mid.hi < 0 ? ball_neg(offset) : offset);
    const double distance = cball_abs_lower(cball_widen(join_parts(offset, centre_imag(z)), z.rad));
    return (ct_cball){{0, 0}, {0, 0}, ct_up(ct_modulus(1, 1.6 / distance))};
}

static ct_cball narrower(ct_cball a, ct_cball b)
{
    return cball_is_known(a) && !(cball_is_known(b) && b.rad < a.rad) ? a : b;
}

/* A finite bound shows that there is no pole. */
static ct_scaled tan_of_disc(ct_scaled z, ct_precision precision)
{
    if (is_tiny(z))
        return scaled_near_identity(z, z.axis);
    const ct_cball plain = scaled_to_cball(z);
    ct_cball value = tan_by_addition(plain, precision);
    if (!cball_is_known(value) || plain.rad > 0x1p-4 || value.rad > 1) {
        value = narrower(value, tan_of_half_plane(scaled_to_interval(over_i(z)), precision));
        value = narrower(value, tan_between_poles(plain));
    }
    return scaled_project(scaled_from_cball(value), z.axis, z.holomorphic && cball_is_known(value));
}

ct_scaled scaled_tan(ct_scaled z, ct_precision precision)
{
    return scaled_is_real(z) ? tan_of_disc(z, precision)
                             : scaled_by_ends(tan_of_disc, z, precision);
}

ct_scaled scaled_tanh(ct_scaled z, ct_precision precision)
{
    return over_i(scaled_tan(scaled_mul_i(z), precision));
}
