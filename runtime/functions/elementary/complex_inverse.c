/* The inverse circular and hyperbolic functions, whose branch points are turned to 1 and -1.
 * A disc is <m; r>. */
#include "runtime/functions/elementary/complex_parts.h"

static ct_scaled half_pi(void)
{
    return scaled_from_ball(ball_half_pi());
}

static bool is_real_within(ct_scaled z, double low, double high)
{
    const ct_interval x = scaled_to_interval(z);
    return scaled_is_real(z) && low <= x.lo && x.hi <= high;
}

/* Whether the value avoids the real numbers from `end` on, in the direction of `sign`. */
static bool avoids_ray(ct_scaled z, double end, int sign)
{
    const ct_scaled offset = shifted(z, -end);
    return excludes_zero(offset) && (half_plane(z.ball) != 0 || sign * offset.ball.re.hi <= 0);
}

static bool avoids_outer_cuts(ct_scaled z)
{
    return avoids_ray(z, 1, 1) && avoids_ray(z, -1, -1);
}

/* Whether asin, acos and acosh are continuous on z because it is a real segment without 1 or -1. */
static bool is_plain_segment(ct_scaled z)
{
    return scaled_is_real(z) && excludes_zero(shifted(z, 1)) && excludes_zero(shifted(z, -1));
}

/* acosh(1 + t) = log1p(t + sqrt(t) sqrt(t + 2)), for Im t >= 0. The terms do not cancel. On the
 * left sqrt(t) = i sqrt(-t), which rounding cannot push across the cut. */
static ct_scaled acosh1p(ct_scaled t, ct_precision precision)
{
    const ct_scaled root =
        t.ball.re.hi < 0 ? scaled_mul_i(scaled_sqrt(scaled_neg(t))) : scaled_sqrt(t);
    return scaled_log1p(scaled_add(t, scaled_mul(root, scaled_sqrt(shifted(t, 2)))), precision);
}

/* Reflects the point into the first quadrant: above the axis, acosh(-conj m) = conj acosh m + pi i.
 */
static ct_scaled acosh_of_point(ct_scaled m, ct_precision precision)
{
    const bool below = m.ball.im.hi < 0, left = m.ball.re.hi < 0;
    m = below != left ? scaled_conj(m) : m;
    ct_scaled value = acosh1p(shifted(left ? scaled_neg(m) : m, -1), precision);
    if (left)
        value = scaled_add(scaled_conj(value), scaled_mul_i(scaled_from_ball(ball_pi())));
    return below ? scaled_conj(value) : value;
}

static ct_scaled acos_of_point(ct_scaled m, ct_precision precision)
{
    const bool below = m.ball.im.hi < 0 || (m.ball.im.hi == 0 && shifted(m, -1).ball.re.hi > 0);
    const ct_scaled value = acosh_of_point(m, precision);
    return below ? scaled_mul_i(value) : over_i(value);
}

/* For |m| < 1: asin m = -i log1p(im - m^2/(1 + sqrt(1 - m^2))). */
static ct_scaled asin_of_small_point(ct_scaled m, ct_precision precision)
{
    const ct_scaled square = scaled_sqr(m), root = scaled_sqrt(shifted(scaled_neg(square), 1));
    return over_i(
        scaled_log1p(scaled_sub(scaled_mul_i(m), scaled_div(square, shifted(root, 1))), precision));
}

/* Widens f(m) to f(z), where |f'(z)| = 1/sqrt|z^2 - 1|. With a, b = |m +- 1| > r, the integral of
 * 1/sqrt((a - t)(b - t)) over [0, r] is 2 log1p(D/N), where N = sqrt(a - r) + sqrt(b - r) and
 * D = sqrt a + sqrt b - N. */
static ct_scaled with_arc_spread(ct_scaled value, ct_scaled z)
{
    if (z.ball.rad == 0)
        return value;
    const ct_scaled r = radius_of(z);
    ct_scaled near = scaled_exact(0), drop = scaled_exact(0);
    for (int end = -1; end <= 1; end += 2) {
        const ct_scaled distance = scaled_abs(shifted(centre_of(z), end));
        const ct_scaled root = scaled_sqrt(scaled_sub(distance, r));
        near = scaled_add(near, root);
        drop = scaled_add(drop, scaled_div(r, scaled_add(scaled_sqrt(distance), root)));
    }
    return scaled_widen_by(value, scaled_ldexp(scaled_log1p(scaled_div(drop, near), CT_QUICK), 1));
}

/* For any disc. With A, B = (|z + 1| +- |z - 1|)/2, which move by no more than z does,
 * Re acos z = acos B and |Im acos z| = acosh A. The result is the disc around that box. */
static ct_scaled acos_across_cut(ct_scaled z)
{
    if (z.ball.re.hi < 0)
        return scaled_sub(scaled_from_ball(ball_pi()), acos_across_cut(scaled_neg(z)));
    const ct_scaled far = scaled_ldexp(scaled_abs(shifted(centre_of(z), 1)), -1);
    const ct_scaled near = scaled_ldexp(scaled_abs(shifted(centre_of(z), -1)), -1);
    const ct_scaled reach = scaled_add(near, radius_of(z)), excess = shifted(far, -1);
    const ct_scaled height = acosh1p(scaled_abs_upper(scaled_add(reach, excess)), CT_QUICK);
    const ct_scaled fall = scaled_abs_upper(scaled_sub(reach, excess));
    const ct_scaled middle = scaled_abs_upper(
        scaled_to_interval(fall).hi < 1.99 ? scaled_ldexp(acosh1p(scaled_neg(fall), CT_QUICK), -1)
                                           : half_pi());
    return scaled_widen_by(middle, scaled_add(middle, scaled_mul_i(scaled_abs_upper(height))));
}

static ct_scaled acos_of_disc(ct_scaled z, ct_precision precision)
{
    if (!scaled_is_known(z))
        return scaled_unknown(false);
    const bool clear = avoids_outer_cuts(z);
    const ct_scaled value = clear || z.ball.rad == 0 || is_plain_segment(z)
                                ? with_arc_spread(acos_of_point(centre_of(z), precision), z)
                                : acos_across_cut(z);
    const ct_axis axis = is_real_within(z, -1, 1)         ? CT_REAL_AXIS
                         : is_real_within(z, 1, INFINITY) ? CT_IMAGINARY_AXIS
                                                          : CT_OFF_AXIS;
    return scaled_project(value, axis, z.holomorphic && clear);
}

static ct_scaled asin_of_disc(ct_scaled z, ct_precision precision)
{
    if (is_tiny(z))
        return scaled_near_identity(z, z.axis);
    if (cball_abs_upper(scaled_to_cball(z)) < 0.5) {
        const ct_scaled value = with_arc_spread(asin_of_small_point(centre_of(z), precision), z);
        return scaled_project(value, z.axis, z.holomorphic);
    }
    const ct_scaled value = scaled_sub(half_pi(), acos_of_disc(z, precision));
    return scaled_project(value, z.axis == CT_IMAGINARY_AXIS ? z.axis : value.axis,
                          value.holomorphic);
}

/* Across the cut, acosh z = +-i acos z. */
static ct_scaled acosh_of_disc(ct_scaled z, ct_precision precision)
{
    if (!scaled_is_known(z))
        return scaled_unknown(false);
    const bool clear = avoids_ray(z, 1, -1) && excludes_zero(shifted(z, 1));
    const ct_scaled value = clear || z.ball.rad == 0 || is_plain_segment(z)
                                ? with_arc_spread(acosh_of_point(centre_of(z), precision), z)
                                : scaled_widen_by(scaled_exact(0), acos_of_disc(z, precision));
    const ct_axis axis = is_real_within(z, 1, INFINITY) ? CT_REAL_AXIS
                         : is_real_within(z, -1, 1)     ? CT_IMAGINARY_AXIS
                                                        : CT_OFF_AXIS;
    return scaled_project(value, axis, z.holomorphic && clear);
}

static ct_scaled atanh_by_logs(ct_scaled z, ct_precision precision)
{
    return scaled_ldexp(
        scaled_sub(scaled_log1p(z, precision), scaled_log1p(scaled_neg(z), precision)), -1);
}

/* Off the cuts the radius is also at most r/((|m - 1| - r)(|m + 1| - r)). */
static ct_scaled atanh_near_origin(ct_scaled z, ct_precision precision)
{
    const ct_scaled value = atanh_by_logs(z, precision);
    if (z.ball.rad == 0 || !scaled_is_known(value) || !avoids_outer_cuts(z))
        return value;
    const ct_scaled spread =
        scaled_mul(scaled_div(radius_of(z), shifted(z, 1)), scaled_inv(shifted(z, -1)));
    ct_scaled best =
        scaled_narrower(scaled_widen_by(atanh_by_logs(centre_of(z), precision), spread), value);
    best.holomorphic = value.holomorphic;
    return best;
}

/* Narrow, of ordinary size, and well off the real axis. */
static bool is_ordinary(ct_scaled z)
{
    const double height = fabs(z.ball.im.hi);
    return z.exponent == 0 && height > 0x1p-100 && centre_size(z.ball) < 0x1p100 &&
           z.ball.rad < 0x1p-20 * height;
}

/* For m = x + iy with x >= 0, 4 Re atanh m = log1p(4x/|1 - m|^2) and
 * 2 Im atanh m = arg(1 - x^2 - y^2 + 2iy). The radius is that of atanh_near_origin. */
static ct_cball atanh_of_ordinary(ct_cball z, ct_precision precision)
{
    if (z.re.hi < 0)
        return cball_neg(atanh_of_ordinary(cball_neg(z), precision));
    const ct_ball x = centre_real(z), y = centre_imag(z), square = ball_sqr(y);
    const ct_ball gap = ball_add_double(ball_neg(x), 1);
    const ct_ball size =
        ball_log1p(ball_div(ball_mul_double(x, 4), ball_add(ball_sqr(gap), square)), precision);
    const ct_ball angle = ball_atan2(
        ball_mul_double(y, 2), ball_sub(ball_mul(gap, ball_add_double(x, 1)), square), precision);
    const ct_cball value = join_parts(ball_mul_double(size, 0.25), ball_mul_double(angle, 0.5));
    if (z.rad == 0)
        return value;
    return cball_widen(value, ct_up(z.rad / (cball_abs_lower(cball_add_double(z, 1)) *
                                             cball_abs_lower(cball_add_double(z, -1)))));
}

/* Outside [-1, 1], atanh z = atanh(1/z) +- pi i/2, with the sign of Im z. */
static ct_scaled atanh_of_disc(ct_scaled z, ct_precision precision)
{
    if (is_tiny(z))
        return scaled_near_identity(z, z.axis);
    if (!scaled_is_known(z))
        return scaled_unknown(false);
    if (z.axis == CT_OFF_AXIS && is_ordinary(z))
        return scaled_make(atanh_of_ordinary(z.ball, precision), 0, CT_OFF_AXIS, z.holomorphic);
    const int half = half_plane(z.ball);
    const bool far = scaled_size_exponent(centre_of(z)) >= 1;
    if (!far || (half == 0 && !(cball_abs_upper(scaled_to_cball(scaled_inv(z))) < 1))) {
        const ct_scaled value = atanh_near_origin(z, precision);
        const bool stays = z.axis == CT_IMAGINARY_AXIS || is_real_within(z, -1, 1);
        return scaled_project(value, stays ? z.axis : CT_OFF_AXIS, value.holomorphic);
    }
    const ct_scaled inner = atanh_near_origin(scaled_inv(z), precision),
                    turn = scaled_mul_i(half_pi());
    const int side = scaled_is_real(z) ? (z.ball.re.hi < 0 ? 1 : -1) : half;
    const ct_scaled value = side == 0 ? scaled_widen_by(inner, turn)
                                      : scaled_add(inner, side > 0 ? turn : scaled_neg(turn));
    return scaled_project(value, z.axis == CT_IMAGINARY_AXIS ? z.axis : CT_OFF_AXIS,
                          z.holomorphic && half != 0);
}

ct_scaled scaled_asin(ct_scaled z, ct_precision precision)
{
    return scaled_by_ends(asin_of_disc, z, precision);
}

ct_scaled scaled_acos(ct_scaled z, ct_precision precision)
{
    return scaled_by_ends(acos_of_disc, z, precision);
}

ct_scaled scaled_acosh(ct_scaled z, ct_precision precision)
{
    return scaled_by_ends(acosh_of_disc, z, precision);
}

ct_scaled scaled_atanh(ct_scaled z, ct_precision precision)
{
    return scaled_by_ends(atanh_of_disc, z, precision);
}

ct_scaled scaled_asinh(ct_scaled z, ct_precision precision)
{
    return over_i(scaled_asin(scaled_mul_i(z), precision));
}

ct_scaled scaled_atan(ct_scaled z, ct_precision precision)
{
    return over_i(scaled_atanh(scaled_mul_i(z), precision));
}
