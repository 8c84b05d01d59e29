/* Products for q = exp(-t) near 1: Euler-Maclaurin and the modular transformation. */
#include "generated/ct_q.h"
#include "runtime/functions/q/product_parts.h"

/* Terms this far above the tolerance need double-double. */
#define ROUGH_GAIN 0x1p46

/* Below pi, and above 77.4/(2 pi), by more than the roundings of the tests that use them. */
#define PI_BELOW 3.14
#define LEAST_BRACKET 12.33

/* The largest t at which that leaves room for |Im x| = pi. */
#define LONGEST_STEP 0.25

CT_INLINE ct_cball plus_ball(ct_cball a, ct_ball b)
{
    const ct_ball re = ball_add(cball_real(a), b);
    return (ct_cball){re.mid, a.im, re.rad};
}

CT_INLINE ct_cball plus(ct_cball a, ct_cball b)
{
    return b.im.hi == 0 ? plus_ball(a, cball_real(b)) : cball_add(a, b);
}

CT_INLINE ct_cball times_double(ct_cball a, double b)
{
    return a.im.hi == 0 ? cball_from_ball(ball_mul_double(cball_real(a), b))
                        : cball_mul_double(a, b);
}

static ct_cball logarithm(ct_cball z, bool real)
{
    return real ? cball_from_ball(ball_log(cball_real(z), CT_FULL)) : cball_log(z, CT_FULL);
}

/* The sum of c[j] x^j for j < count, with the terms from `fine` on in doubles. Let S be the
 * majorant of those n terms. Each step of Horner's rule errs by (2 sqrt(2) + 1)u S, dropping the
 * low part of x by n u S in all, and those of the coefficients by u S: under 6n u S together. S'
 * bounds the derivative. */
CT_INLINE ct_cball polynomial(const ct_ball *c, int count, int fine, ct_cball x)
{
    const double reach = cball_abs_upper(x);
    double re = 0, im = 0, majorant = 0, slope = 0;
    for (int j = count - 1; j >= fine; j--) {
        const double next = re * x.re.hi - im * x.im.hi + c[j].mid.hi;
        im = re * x.im.hi + im * x.re.hi;
        re = next;
        slope = slope * reach + majorant;
        majorant = majorant * reach + fabs(c[j].mid.hi);
    }
    ct_cball sum = {{re, 0}, {im, 0}, ct_up(slope * x.rad + 6 * (count - fine) * CT_U * majorant)};
    for (int j = fine - 1; j >= 0; j--)
        sum = plus_ball(times(sum, x), c[j]);
    return sum;
}

/* Li_2(1 - e^-x) = x - x^2/4 + the sum of B_2k x^(2k + 1)/(2k + 1)!. Each of these coefficients is
 * less than 1/(4 pi^2) < 1/39 of the one before. */
static ct_cball bernoulli_dilogarithm(ct_cball x, double tolerance)
{
    const double reach = cball_abs_upper(x);
    if (!(reach <= 2))
        return cball_unknown();
    const double reach_squared = ct_up(reach * reach);
    double power = ct_up(reach * reach_squared), term;
    int count = 0, fine = 0;
    while ((term = power * fabs(ct_q_dilogarithm[count].mid.hi)) > tolerance &&
           count < CT_Q_DILOGARITHM_ROWS - 1) {
        count++;
        fine += term > tolerance * ROUGH_GAIN;
        power = ct_up(power * reach_squared);
    }
    const ct_cball square = times(x, x);
    const ct_cball odd = times(polynomial(ct_q_dilogarithm, count, fine, square), x);
    const ct_cball sum = plus(x, times(plus_ball(odd, ball_exact(-0.25)), square));
    return cball_widen(sum, ct_up(term / (1 - reach_squared / 39)));
}

/* For |z| < 1, given log(1 - z). Euler's reflection keeps the series' argument below pi/3. */
static ct_cball dilogarithm(ct_cball z, ct_cball log_rest, bool real, double tolerance)
{
    if (z.re.hi <= 0.5)
        return bernoulli_dilogarithm(cball_neg(log_rest), tolerance);
    const ct_cball x = cball_neg(logarithm(z, real));
    const ct_cball mirrored = bernoulli_dilogarithm(x, tolerance);
    return plus_ball(plus(times(x, log_rest), cball_neg(mirrored)), CT_Q_ZETA_2);
}

/* The sum over k >= 1 of B_2k/(2k)! t^(2k - 1) Li_(2 - 2k)(z), which is z P_k(z) h^(2k - 1) for
 * h = t/(1 - z). The remainder is at most the first omitted term at |z|. */
static ct_cball corrections(ct_cball z, ct_cball h, double h_bound, double tolerance)
{
    double bounds[CT_Q_CORRECTION_ROWS], power = ct_up(h_bound * cball_abs_upper(z));
    int count = 0;
    while ((bounds[count] = ct_up(power * ct_q_corrections[count].weight)) > tolerance &&
           count < CT_Q_CORRECTION_ROWS - 1) {
        count++;
        power = ct_up(power * h_bound * h_bound);
    }
    const ct_cball square = times(h, h);
    ct_cball sum = cball_exact(0, 0);
    for (int k = count - 1; k >= 0; k--) {
        const ct_q_correction *const row = &ct_q_corrections[k];
        const int fine = bounds[k] > tolerance * ROUGH_GAIN ? row->count : 0;
        sum = plus(times(sum, square), polynomial(ct_q_eulerian + row->first, row->count, fine, z));
    }
    return cball_widen(times(sum, times(z, h)), bounds[count]);
}

ct_cball qpoch_log_near_one(const ct_cball *z, bool real, const ct_q_base *base)
{
    const double z_gap = gap_to_circle(*z);
    const ct_ball t = base_step(base);
    if (z_gap == 0 || !ball_is_known(t))
        return cball_unknown();
    const ct_cball rest = cball_add_double(cball_neg(*z), 1), log_rest = logarithm(rest, real);
    const ct_cball h =
        real ? cball_from_ball(ball_div(t, cball_real(rest))) : cball_mul_ball(cball_inv(rest), t);
    const ct_cball integral = times(dilogarithm(*z, log_rest, real, base->tolerance * t.mid.hi),
                                    cball_from_ball(ball_inv(t)));
    const ct_cball later = corrections(*z, h, ct_up(ball_abs_upper(t) / z_gap), base->tolerance);
    return plus(times_double(log_rest, 0.5), cball_neg(plus(integral, later)));
}

/* The factors that the transformations below leave out are 1 - v with the |v| summing to less than
 * 2.1 exp(-77.4), so their product is within 2^-110 of 1. */
static ct_scaled exp_with_omitted_factors(ct_cball x, bool real, ct_precision precision)
{
    return scaled_exp(value_of(cball_widen(x, 0x1p-109), 0, real), precision);
}

/* exp((x^2/2 + multiple pi^2/6)/t + x/2 + t/12). */
static ct_scaled gaussian(ct_scaled x, double multiple, ct_ball t, ct_precision precision)
{
    const ct_cball half = times_double(scaled_to_cball(x), 0.5);
    const ct_cball above =
        plus_ball(times(half, scaled_to_cball(x)), ball_mul_double(CT_Q_ZETA_2, multiple));
    const ct_cball sum = plus(times(above, cball_from_ball(ball_inv(t))), half);
    return exp_with_omitted_factors(plus_ball(sum, ball_div_double(t, 12)), scaled_is_real(x),
                                    precision);
}

static double largest_angle(ct_scaled log_z)
{
    return scaled_is_real(log_z) ? 0 : ball_abs_upper(cball_imag(scaled_to_cball(log_z)));
}

/* With x = log z, this is -2 sin(pi x/t) gaussian(x, -2), but for factors with
 * |v| <= exp(-2 pi (2 pi - |Im x|)/t). Away from the positive axis, half of the sine joins them:
 * with x = log(-z) it is gaussian(x, 1), and |v| <= exp(-2 pi (pi - |Im x|)/t).
 * Both bounds are below exp(-77.4) when the bracket is at least LEAST_BRACKET t. */
ct_scaled qpoch_theta(ct_scaled z, const ct_q_base *base)
{
    const ct_ball t = base_step(base);
    const double t_bound = ball_abs_upper(t);
    if (!(t_bound <= LONGEST_STEP))
        return scaled_unknown(true);
    if (z.ball.re.hi < 0 || fabs(z.ball.im.hi) > 16 * t_bound * z.ball.re.hi) {
        const ct_scaled x = scaled_log(scaled_neg(z), CT_FULL);
        if (largest_angle(x) + LEAST_BRACKET * t_bound <= PI_BELOW)
            return gaussian(x, 1, t, base->precision);
    }
    const ct_scaled x = scaled_log(z, CT_FULL);
    if (!(largest_angle(x) + LEAST_BRACKET * LONGEST_STEP <= 2 * PI_BELOW))
        return scaled_unknown(true);
    const ct_scaled angle = scaled_mul(x, scaled_from_ball(ball_div(ball_neg(ball_pi()), t)));
    return scaled_mul(scaled_ldexp(scaled_sin(angle, base->precision), 1),
                      gaussian(x, -2, t, base->precision));
}

/* sqrt(2 pi/t) e^x, given 1/t. */
static ct_scaled eta_with_exponent(ct_cball x, bool real, ct_ball inverse, const ct_q_base *base)
{
    const ct_ball root = ball_sqrt(ball_mul(ball_mul_double(ball_pi(), 2), inverse));
    return scaled_mul(scaled_from_ball(root), exp_with_omitted_factors(x, real, base->precision));
}

/* sqrt(2 pi/t) exp(t/24 - pi^2/(6t)), but for factors with |v| <= exp(-4 pi^2/t). */
ct_scaled qpoch_eta(const ct_q_base *base)
{
    const ct_ball t = base_step(base), inverse = ball_inv(t);
    if (!(ball_abs_upper(t) <= 0.5))
        return scaled_unknown(true);
    const ct_ball x = ball_sub(ball_div_double(t, 24), ball_mul(CT_Q_ZETA_2, inverse));
    return eta_with_exponent(cball_from_ball(x), true, inverse, base);
}

/* The two logarithms share the term -pi^2/(6t), which is left out of both: it would amplify the
 * radius of q by 1/t^2. With x = s t and w = exp(-x), what is left of their difference is
 * log sqrt(2 pi/t) + t/24 + (s - 1/2) log(1 - w) - Li_2(1 - w)/t + the corrections. */
ct_scaled qpoch_eta_ratio(ct_scaled s, const ct_q_base *base)
{
    const bool real = scaled_is_real(s);
    const ct_ball t = base_step(base), inverse = ball_inv(t);
    const ct_cball plain = scaled_to_cball(s), x = times(plain, cball_from_ball(t));
    const ct_cball rest =
        cball_neg(scaled_to_cball(scaled_expm1(value_of(cball_neg(x), 0, real), CT_FULL)));
    const ct_cball w = cball_add_double(cball_neg(rest), 1);
    const double w_gap = gap_to_circle(w);
    if (w_gap == 0 || !(ball_abs_upper(t) <= 0.5))
        return scaled_unknown(true);
    const ct_cball leading = times(cball_add_double(plain, -0.5), logarithm(rest, real));
    const ct_cball integral =
        times(bernoulli_dilogarithm(x, base->tolerance * t.mid.hi), cball_from_ball(inverse));
    const ct_cball later = corrections(w, times(cball_inv(rest), cball_from_ball(t)),
                                       ct_up(ball_abs_upper(t) / w_gap), base->tolerance);
    const ct_cball sum = plus(plus(leading, cball_neg(integral)), later);
    return eta_with_exponent(plus_ball(sum, ball_div_double(t, 24)), real, inverse, base);
}
