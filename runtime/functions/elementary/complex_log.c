/* log, log1p and sqrt. A disc is <m; r> with m = x + iy. One with x >= 0 that leaves out zero is
 * clear of the cut; any other is negated, and `side` (1 above or on the cut, -1 below, 0 across)
 * says how to turn back. The side is read before scaling, which can lose a tiny y. */
#include "runtime/functions/elementary/complex_parts.h"

/* Whether the squares of the parts are in range. */
CT_INLINE bool is_moderate(ct_cball z)
{
    return centre_size(z) > 0x1p-400 && centre_size(z) < 0x1p400;
}

CT_INLINE int side_of_ball(ct_cball z)
{
    return z.rad == 0 && z.im.hi == 0 ? 1 : half_plane(z);
}

static int side_of(ct_scaled z)
{
    return scaled_is_real(z) ? 1 : half_plane(z.ball);
}

/* |log(1 + h/m)| <= -log(1 - r/|m|) = log(1 + q) <= q, where q = r/(|m| - r). */
static double log_spread(ct_cball z)
{
    const double q = ct_up(z.rad / cball_abs_lower(z));
    return q < 0x1p-8 ? q : ball_abs_upper(ball_log1p(ball_exact(q), CT_QUICK));
}

CT_INLINE ct_ball halved(ct_ball x)
{
    return (ct_ball){{0.5 * x.mid.hi, 0.5 * x.mid.lo}, ct_up(0.5 * x.rad)};
}

/* log(1 + z) for |z| < 1/2, from |1 + m|^2 = 1 + x(2 + x) + y^2. */
static ct_cball log1p_of_small(ct_cball z, ct_precision precision)
{
    const ct_ball x = centre_real(z), y = centre_imag(z);
    const ct_ball excess = ball_add(ball_mul(x, ball_add_double(x, 2)), ball_sqr(y));
    const ct_cball value = join_parts(halved(ball_log1p(excess, precision)),
                                      ball_atan2(y, ball_add_double(x, 1), precision));
    return z.rad == 0 ? value : cball_widen(value, log_spread(cball_add_double(z, 1)));
}

/* Unknown if z may be zero, for then the spread is infinite. */
CT_INLINE ct_cball log_of_moderate(ct_cball z, int side, ct_precision precision)
{
    if (fabs(z.re.hi - 1) + fabs(z.im.hi) + z.rad < 0x1p-10)
        return log1p_of_small(cball_add_double(z, -1), precision);
    const bool left = z.re.hi < 0;
    const ct_cball right = left ? cball_neg(z) : z;
    const ct_ball x = centre_real(right), y = centre_imag(right);
    const ct_ball size =
        halved(ball_log(as_argument(ball_add(ball_sqr(x), ball_sqr(y))), precision));
    ct_ball angle = ball_atan2(as_argument(y), as_argument(x), precision);
    if (left && side == 0)
        angle = ball_widen(angle, ball_abs_upper(ball_pi()));
    else if (left)
        angle = ball_add(angle, side > 0 ? ball_pi() : ball_neg(ball_pi()));
    const ct_cball value = join_parts(size, angle);
    return z.rad == 0 ? value : cball_widen(value, log_spread(z));
}

static ct_ball log_of_power_of_two(int64_t n)
{
    const double high = (double)n;
    return ball_mul(ball_log_2(), (ct_ball){{high, (double)(n - (int64_t)high)}, 0});
}

/* `off_axis` says that the value is known not to be real. */
static ct_scaled log_on_side(ct_scaled z, int side, bool off_axis, ct_precision precision)
{
    z = scaled_normalise(z);
    if (!excludes_zero(z))
        return scaled_unknown(false);
    const bool right = z.ball.re.hi >= 0, real = right && scaled_is_real(z);
    ct_cball value = real ? cball_from_ball(ball_log(cball_real(z.ball), precision))
                          : log_of_moderate(z.ball, side, precision);
    if (z.exponent != 0)
        value = cball_add(value, cball_from_ball(log_of_power_of_two(z.exponent)));
    return scaled_make(value, 0, real ? CT_REAL_AXIS : CT_OFF_AXIS,
                       z.holomorphic && (right || off_axis));
}

ct_scaled scaled_log1p(ct_scaled z, ct_precision precision)
{
    const ct_axis axis = scaled_is_real(z) ? CT_REAL_AXIS : CT_OFF_AXIS;
    if (is_tiny(z))
        return scaled_near_identity(z, axis);
    const ct_cball plain = scaled_to_cball(z);
    if (!(cball_abs_upper(plain) < 0.5))
        return log_on_side(shifted(z, 1), side_of(z), half_plane(z.ball) != 0, precision);
    const ct_cball value = scaled_is_real(z)
                               ? cball_from_ball(ball_log1p(cball_real(plain), precision))
                               : log1p_of_small(plain, precision);
    return scaled_make(value, 0, axis, z.holomorphic);
}

ct_scaled scaled_log(ct_scaled z, ct_precision precision)
{
    if (ct_ldexp(z.ball.re.hi, z.exponent) == 1)
        return scaled_log1p(shifted(z, -1), precision);
    return log_on_side(z, side_of(z), half_plane(z.ball) != 0, precision);
}

ct_cball cball_log(ct_cball z, ct_precision precision)
{
    if (CT_LIKELY(is_moderate(z)))
        return log_of_moderate(z, side_of_ball(z), precision);
    return scaled_to_cball(scaled_log(scaled_from_cball(z), precision));
}

/* The short paths are for discs well off the real axis, and so clear of the cut. */
CT_INLINE bool has_short_path(ct_disc z)
{
    return is_ordinary_disc(z) && 2 * z.rad <= fabs(z.im);
}

ct_disc disc_log(ct_disc z)
{
    if (!has_short_path(z))
        return disc_evaluate(scaled_log, z);
    return plain_disc(log_of_moderate(cball_of_plain(z), z.im > 0 ? 1 : -1, CT_QUICK), 0,
                      z.holomorphic);
}

/* For x >= 0, sqrt m = s + iy/(2s) with s = sqrt((|m| + x)/2). The binomial series gives
 * |sqrt(m + h) - sqrt m| <= sqrt|m| - sqrt(|m| - r) = r/(sqrt|m| + sqrt(|m| - r)). */
static ct_cball sqrt_of_right(ct_cball z)
{
    const ct_ball size = cball_abs(cball_centre(z));
    const ct_ball root = ball_sqrt(halved(ball_add(size, centre_real(z))));
    const ct_cball value = join_parts(root, halved(ball_div(centre_imag(z), root)));
    if (z.rad == 0)
        return value;
    return cball_widen(value,
                       ct_up(z.rad / (sqrt(ball_abs_lower(size)) + sqrt(cball_abs_lower(z)))));
}

static ct_cball sqrt_of_moderate(ct_cball z, int side)
{
    const bool left = z.re.hi < 0;
    if ((left && side == 0) || (z.rad != 0 && cball_abs_lower(z) == 0))
        return (ct_cball){{0, 0}, {0, 0}, ct_up(sqrt(cball_abs_upper(z)))};
    if (!left)
        return sqrt_of_right(z);
    const ct_cball turned = cball_mul_i(sqrt_of_right(cball_neg(z)));
    return side > 0 ? turned : cball_neg(turned);
}

ct_scaled scaled_sqrt(ct_scaled z)
{
    if (!scaled_is_known(z))
        return scaled_unknown(false);
    const int side = side_of(z);
    const bool clear = excludes_zero(z) && (z.ball.re.hi >= 0 || half_plane(z.ball) != 0);
    z = scaled_normalise(z);
    const int64_t odd = z.exponent % 2, exponent = (z.exponent - odd) / 2;
    const ct_cball ball = odd ? cball_ldexp(z.ball, odd) : z.ball;
    if (scaled_is_real(z)) {
        const ct_interval ends = ball_to_interval(cball_real(ball));
        if (ends.lo >= 0)
            return scaled_make(cball_from_ball(ball_sqrt(cball_real(ball))), exponent, CT_REAL_AXIS,
                               z.holomorphic && clear);
        if (ends.hi <= 0)
            return scaled_make(cball_mul_i(cball_from_ball(ball_sqrt(ball_neg(cball_real(ball))))),
                               exponent, CT_IMAGINARY_AXIS, false);
    }
    return scaled_make(sqrt_of_moderate(ball, side), exponent, CT_OFF_AXIS, z.holomorphic && clear);
}

ct_cball cball_sqrt(ct_cball z)
{
    if (CT_LIKELY(is_moderate(z)))
        return sqrt_of_moderate(z, side_of_ball(z));
    return scaled_to_cball(scaled_sqrt(scaled_from_cball(z)));
}

ct_disc disc_sqrt(ct_disc z)
{
    if (!has_short_path(z))
        return scaled_to_disc(scaled_sqrt(scaled_from_disc(z)));
    return plain_disc(sqrt_of_moderate(cball_of_plain(z), z.im > 0 ? 1 : -1), 0, z.holomorphic);
}
