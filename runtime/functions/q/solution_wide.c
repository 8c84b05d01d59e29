/* An entire function on a wide disc, from its values at points of the rim. Ball arithmetic would
 * multiply the radius by the cancellation; this multiplies it by about the derivative. */
#include "runtime/functions/q/solution.h"

#include "runtime/functions/elementary/complex.h"

enum { MOST_NODES = 48 };

/* The least N for which the bound 4 M/stretch^N is far below the change over the disc, or 0. */
static int node_count(ct_scaled bound, ct_scaled middle, double stretch)
{
    const double excess = (double)(scaled_size_exponent(bound) - scaled_size_exponent(middle));
    const double count = (ct_max(excess, 0) + 10) / ct_exponent(stretch) + 2;
    return count < MOST_NODES + 1 ? (int)count : 0;
}

/* The mean of the values, widened by the other coefficients of their Fourier transform. */
static ct_cball transform_range(const ct_cball *value, const ct_cball *root, int count)
{
    ct_cball range = cball_exact(0, 0);
    for (int k = 0; k < count; k++) {
        ct_cball sum = cball_exact(0, 0);
        for (int j = 0; j < count; j++)
            sum = cball_add(sum, cball_mul(value[j], cball_conj(root[j * k % count])));
        range = k == 0 ? sum : cball_widen(range, cball_abs_upper(sum));
    }
    return cball_mul_ball(range, ball_inv(ball_exact(count)));
}

/* Write the function on the disc as the sum of c_n s^n, |s| <= 1. If it is at most M on the disc
 * `stretch` times as large, |c_n| <= M/stretch^n. Coefficient k of the transform of N values is
 * c_k + c_(k+N) + ..., so the polynomial with those coefficients errs by at most twice the sum of
 * |c_n| from N on, which is below 4 M/stretch^N as stretch >= 2. */
ct_scaled qsolution_sample(qsolution_function *f, const void *context, ct_scaled at, double scale)
{
    const double stretch = ct_min(ct_max(8, scale / at.ball.rad), 0x1p100);
    const ct_cball large = {at.ball.re, at.ball.im, ct_up(stretch * at.ball.rad)};
    const ct_scaled centre = scaled_make(cball_centre(at.ball), at.exponent, at.axis, true);
    const ct_scaled bound = f(context, value_of(large, at.exponent, false));
    const ct_scaled middle = scaled_is_known(bound) ? f(context, centre) : bound;
    const int count = scaled_is_known(middle) ? node_count(bound, middle, stretch) : 0;
    if (count == 0)
        return scaled_unknown(true);
    const int64_t exponent = scaled_size_exponent(middle);
    ct_cball root[MOST_NODES], value[MOST_NODES];
    for (int j = 0; j < count; j++) {
        ct_ball sine, cosine;
        ball_sin_cos_pi(&sine, &cosine, ball_div_double(ball_exact(2 * j), count), CT_FULL);
        root[j] = cball_from_parts(cosine, sine);
        const ct_cball step = cball_mul_double(root[j], at.ball.rad);
        const ct_scaled node = scaled_add(centre, value_of(step, at.exponent, false));
        value[j] = scaled_to_cball(scaled_ldexp(f(context, node), -exponent));
    }
    const ct_scaled error =
        scaled_div(scaled_ldexp(bound, 2), scaled_pow_integer(scaled_exact(stretch), count));
    const ct_scaled range = value_of(transform_range(value, root, count), exponent, false);
    return scaled_widen_by(range, error);
}
