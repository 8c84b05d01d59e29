#include "runtime/functions/gamma/growth.h"

#include "runtime/functions/elementary/complex.h"

enum { DIGAMMA_TERMS = 4 };

/* psi(z) = psi(z + 1) - 1/z, and psi(z) = log z - 1/(2z) - sum B_2k/(2k z^2k). The remainder is at
 * most sec^11(arg z/2) times the fifth term (DLMF 5.11(ii)): below 2^-31 for |z| >= 8.
 * Fewer than 200 roundings, of at most 20u each, and the error of z take less than 2^-40. */
ct_cball gamma_digamma_right(double x, double y)
{
    double re = 0, im = 0, norm = x * x + y * y;
    for (int k = 0; k < 8 && norm < 64; k++) {
        re -= x / norm;
        im += y / norm;
        x += 1;
        norm = x * x + y * y;
    }
    const double a = x / norm, b = -y / norm, square_re = a * a - b * b, square_im = 2 * a * b;
    double series_re = 0, series_im = 0;
    for (int k = DIGAMMA_TERMS - 1; k >= 0; k--) {
        const double sum = series_re + (2 * k + 1) * ct_gamma_stirling[k].coefficient.hi;
        series_re = sum * square_re - series_im * square_im;
        series_im = sum * square_im + series_im * square_re;
    }
    const ct_cball rest = {{re - a / 2 - series_re, 0}, {im - b / 2 - series_im, 0}, 0x1p-30};
    return cball_add(cball_log(cball_exact(x, y), CT_QUICK), rest);
}

/* pi cot(pi t) = i pi (1 - 2/(1 - e^(2 pi i t))), less 1/t if the pole is left out. That
 * difference is below 4|t| for |t| <= 1/4. */
static ct_cball cotangent_term(ct_cball t, bool without_pole)
{
    const double size = cball_abs_upper(t);
    if (without_pole && size < 0x1p-20)
        return cball_widen(cball_exact(0, 0), 4 * size);
    const ct_cball inverse = cball_inv(scaled_to_cball(gamma_reflection_factor(t, CT_QUICK)));
    const ct_cball ratio = cball_add_double(cball_mul_double(inverse, -2), 1);
    const ct_cball cotangent = cball_mul_i(cball_mul_ball(ratio, ball_pi()));
    return without_pole ? cball_sub(cotangent, cball_inv(t)) : cotangent;
}

/* A bound of |psi| at the centre; psi(z) = psi(1 - z) - pi cot(pi z). */
static double slope(ct_cball z, ct_cball offset, bool without_pole)
{
    if (!gamma_is_left(z))
        return cball_abs_upper(gamma_digamma_right(z.re.hi, z.im.hi));
    const ct_cball mirror = gamma_digamma_right(1 - z.re.hi, -z.im.hi);
    return cball_abs_upper(cball_sub(mirror, cotangent_term(offset, without_pole)));
}

/* Of a set of poles: the sum of their inverse squared distances, and the least distance. */
typedef struct {
    double weight, nearest;
} pole_set;

/* Adds poles at the distances |x + k + iy| for k >= 0, where x > 0. After the first, the sum is
 * below the integral atan(y/x)/y, which is at most 1/x and at most pi/(2 |x + iy|). */
static pole_set with_row(pole_set poles, double x, double y)
{
    const double distance = ct_down(sqrt(x * x + y * y));
    const double weight = 1 / (distance * distance) + ct_min(1 / x, 1.58 / distance);
    return (pole_set){poles.weight + weight, ct_min(poles.nearest, distance)};
}

static pole_set poles_around(ct_cball z, ct_cball offset, bool without_pole)
{
    pole_set poles = {0, INFINITY};
    if (!without_pole) {
        const double distance = cball_abs_lower(offset);
        poles = (pole_set){1 / (distance * distance), distance};
    }
    poles = with_row(poles, 1 + offset.re.hi, offset.im.hi);
    return z.re.hi <= -0.5 ? with_row(poles, 1 - offset.re.hi, offset.im.hi) : poles;
}

/* A bound of (-log(1 - p) - p)/p^2 = 1/2 + p/3 + ...; infinite unless p < 1. */
static double log_curvature(double p)
{
    if (p < 0.25)
        return 0.5 + p / (3 * (1 - p));
    const ct_ball excess = ball_add_double(ball_log1p(ball_exact(-p), CT_QUICK), p);
    return ball_abs_upper(excess) / (p * p);
}

/* Above the negative axis the poles' terms mostly cancel. This bounds |psi'| on a disc there, by
 * psi'(z) = (pi/sin(pi z))^2 - psi'(1 - z) and |sin(pi z)|/pi >= y + 1.64 y^3 + 0.81 y^5. */
static double trigamma_above_poles(ct_cball z)
{
    const double x = ball_abs_lower(ball_add_double(cball_real(z), -1));
    const double y = ball_abs_lower(cball_imag(z));
    if (!gamma_is_left(z) || x < 0.5 || y < 0.5)
        return INFINITY;
    const double sine = y * (1 + y * y * (1.64 + 0.81 * y * y));
    return 1 / (sine * sine) + with_row((pole_set){0, INFINITY}, x, y).weight;
}

double gamma_growth(gamma_kind kind, ct_cball z, ct_cball offset, bool without_pole)
{
    const pole_set poles = poles_around(z, offset, without_pole);
    const double curvature =
        kind == KIND_RGAMMA ? 0.75 : log_curvature(ct_up(z.rad / poles.nearest));
    const double by_reflection = without_pole ? INFINITY : trigamma_above_poles(z) / 2;
    const double second_order = z.rad * ct_min(poles.weight * curvature, by_reflection);
    return ct_min(ct_up(z.rad * (slope(z, offset, without_pole) + second_order)), INFINITY);
}
