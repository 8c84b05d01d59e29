/* Powers. The base is <m; r>. */
#include "runtime/functions/elementary/complex_parts.h"

enum { BINOMIAL_TERMS = 200 };

static ct_scaled pow_by_log(ct_scaled z, ct_scaled w, ct_precision precision)
{
    return scaled_exp(scaled_mul(w, scaled_log(z, precision)), precision);
}

/* For Re w > 0 and |z| <= U, |z^w| <= |U^w| e^(pi |Im w|). Otherwise unknown. */
static ct_scaled pow_envelope(ct_scaled z, ct_scaled w, ct_precision precision)
{
    if (!scaled_is_known(z) || !excludes_zero(w) ||
        !(scaled_normalise(w).ball.re.hi > scaled_normalise(w).ball.rad))
        return scaled_unknown(false);
    if (scaled_is_zero(z))
        return scaled_project(z, CT_REAL_AXIS, false);
    const ct_interval y = scaled_to_interval(over_i(w));
    const ct_scaled turn = scaled_from_ball(ball_mul_double(ball_pi(), ct_max(-y.lo, y.hi)));
    const ct_scaled bound = scaled_exp(
        scaled_add(scaled_mul(w, scaled_log(scaled_abs_upper(z), precision)), turn), precision);
    const bool real = scaled_is_real(z) && scaled_is_real(w) && scaled_to_interval(z).lo >= 0;
    const ct_scaled half = scaled_ldexp(scaled_abs_upper(bound), -1);
    return real ? scaled_project(scaled_widen_by(half, half), CT_REAL_AXIS, false)
                : scaled_project(scaled_widen_by(scaled_exact(0), bound), CT_OFF_AXIS, false);
}

/* A bound of |(1 + h)^w - 1| for |h| <= ratio < 1, from the binomial series. From term k on, each
 * is at most `decay` times the one before, since |w - j|/(j + 1) <= max(1, (|w| + k)/(k + 1)). */
static double binomial_spread(ct_cball w, double ratio)
{
    const double size = cball_abs_upper(w);
    double term = 1, sum = 0, best = INFINITY;
    for (int k = 1; k <= BINOMIAL_TERMS && best > (1 + 0x1p-7) * sum; k++) {
        term = ct_up(term * ratio * cball_abs_upper(cball_add_double(w, 1 - k)) / k);
        const double decay = ct_up(ratio * ct_max(1, (size + k) / (k + 1)));
        if (decay < 1)
            best = ct_min(ct_up(sum + term / (1 - decay)), best);
        sum = ct_up(sum + term);
    }
    return best;
}

/* z^w = m^w (1 + h/m)^w, where log is continuous on the disc. */
static ct_scaled pow_by_series(ct_scaled z, ct_scaled w, ct_precision precision)
{
    const ct_cball base = scaled_normalise(z).ball;
    const double ratio = ct_up(base.rad / cball_abs_lower(cball_centre(base)));
    const ct_cball factor = {{1, 0}, {0, 0}, binomial_spread(scaled_to_cball(w), ratio)};
    return scaled_mul(pow_by_log(centre_of(z), w, precision), scaled_from_cball(factor));
}

/* On the left, z^w is (-z)^w e^(pi i w) above and on the cut, and (-z)^w e^(-pi i w) below it. The
 * disc <(a + b)/2; |a - b|/2 + max(r, s)> holds both <a; r> and <b; s>. */
static ct_scaled pow_across_cut(ct_scaled z, ct_scaled w, ct_precision precision)
{
    const ct_scaled minus = scaled_neg(z);
    const ct_scaled power =
        scaled_narrower(pow_by_series(minus, w, precision), pow_by_log(minus, w, precision));
    const ct_scaled turn = scaled_mul_i(scaled_mul(w, scaled_from_ball(ball_pi())));
    const ct_scaled above = scaled_mul(power, scaled_exp(turn, precision));
    const ct_scaled below = scaled_mul(power, scaled_exp(scaled_neg(turn), precision));
    if (!scaled_is_known(above) || !scaled_is_known(below))
        return scaled_unknown(false);
    const ct_scaled a = centre_of(above), b = centre_of(below);
    const ct_scaled hull = scaled_ldexp(scaled_widen_by(scaled_add(a, b), scaled_sub(a, b)), -1);
    const ct_scaled r = radius_of(above), s = radius_of(below);
    const ct_scaled twice_larger = scaled_add(scaled_add(r, s), scaled_abs(scaled_sub(r, s)));
    return scaled_widen_by(hull, scaled_ldexp(twice_larger, -1));
}

static ct_interval log_of_point(double x, int64_t exponent)
{
    return scaled_to_interval(scaled_log(scaled_ldexp(scaled_exact(x), exponent), CT_QUICK));
}

/* log |z^w| = Re w log |z| - Im w arg z, for a disc that leaves out zero. */
static ct_scaled pow_by_modulus(ct_scaled z, ct_scaled w)
{
    z = scaled_normalise(z);
    const ct_interval size = {log_of_point(cball_abs_lower(z.ball), z.exponent).lo,
                              log_of_point(cball_abs_upper(z.ball), z.exponent).hi};
    const ct_interval angles = scaled_to_interval(over_i(scaled_log(z, CT_QUICK)));
    const double pi = ball_abs_upper(ball_pi());
    const ct_interval angle = {ct_max(angles.lo, -pi), ct_min(angles.hi, pi)};
    const double most = interval_sub(interval_mul(scaled_to_interval(w), size),
                                     interval_mul(scaled_to_interval(over_i(w)), angle))
                            .hi;
    if (!ct_is_finite(most))
        return scaled_unknown(false);
    return scaled_widen_by(scaled_exact(0), scaled_exp(scaled_exact(most), CT_QUICK));
}

static bool is_wide(ct_scaled z)
{
    return z.ball.rad > 0x1p-6 * centre_size(z.ball);
}

static ct_scaled principal_pow(ct_scaled z, ct_scaled w, ct_precision precision)
{
    if (!excludes_zero(z))
        return pow_envelope(z, w, precision);
    const ct_scaled value = pow_by_log(z, w, precision);
    const bool across = z.ball.re.hi < 0 && !scaled_is_real(z) && half_plane(z.ball) == 0;
    if (!(across || is_wide(z) || is_wide(value)) || scaled_is_real(value))
        return value;
    ct_scaled best = scaled_narrower(pow_by_modulus(z, w), value);
    best = scaled_narrower((across ? pow_across_cut : pow_by_series)(z, w, precision), best);
    best.holomorphic = value.holomorphic;
    return best;
}

/* Whether w is exactly an integer, and if so its parity. A double of 2^53 or more is even. */
static bool is_integer(ct_scaled w, bool *odd)
{
    *odd = false;
    if (!scaled_is_real(w) || w.ball.rad != 0)
        return false;
    if (w.ball.re.lo == 0 && scaled_size_exponent(w) >= DBL_MANT_DIG)
        return true;
    const ct_cball n = scaled_to_cball(w);
    if (!cball_is_known(n) || n.rad != 0 || floor(n.re.hi) != n.re.hi || floor(n.re.lo) != n.re.lo)
        return false;
    *odd = (floor(0.5 * n.re.hi) != 0.5 * n.re.hi) != (floor(0.5 * n.re.lo) != 0.5 * n.re.lo);
    return true;
}

/* Squaring loses log2 n bits, which the logarithm does not near the base 1. Negating a base on the
 * left keeps it off the cut. */
static ct_scaled integer_pow(ct_scaled z, ct_scaled w, bool odd, ct_precision precision)
{
    const ct_cball n = scaled_to_cball(w);
    ct_scaled squared = scaled_unknown(false);
    if (cball_is_known(n) && fabs(n.re.hi) < 0x1p63)
        squared = scaled_pow_integer(z, (int64_t)n.re.hi + (int64_t)n.re.lo);
    if (cball_is_known(n) && fabs(n.re.hi) < 0x1p32)
        return scaled_project(squared, squared.axis, squared.holomorphic && w.holomorphic);
    const bool left = z.ball.re.hi < 0;
    const ct_scaled power = principal_pow(left ? scaled_neg(z) : z, w, precision);
    const ct_scaled best = scaled_narrower(squared, left && odd ? scaled_neg(power) : power);
    const bool holomorphic =
        z.holomorphic && w.holomorphic && (w.ball.re.hi > 0 || excludes_zero(z));
    return scaled_project(best, scaled_is_real(z) ? CT_REAL_AXIS : best.axis, holomorphic);
}

ct_scaled scaled_pow(ct_scaled z, ct_scaled w, ct_precision precision)
{
    bool odd;
    return is_integer(w, &odd) ? integer_pow(z, w, odd, precision) : principal_pow(z, w, precision);
}
