/* Where the backward recurrence starts, and what is known there.
 *
 * Put A = a + k, C = c + k and s_k = U_(k-1)/U_k - (A - 1). The recurrence (DLMF 13.3.7) reads
 * s_k = z + C s_(k+1)/(A + s_(k+1)). This map has the fixed points h +- d_k, where
 * h = (z + c - a)/2, d_k = w sqrt(kappa + k), w = sqrt z and kappa = a + h^2/z. With E = A + h and
 * x = d_k/E, it multiplies xi = (s - h - d_k)/(s - h + d_k) by lambda = (1 - x)/(1 + x). Going from
 * d_(k+1) to d_k turns xi into (xi + eta)/(1 + xi eta), with eta = z/(d_k + d_(k+1))^2.
 *
 * For k >= n, let Re E > 0 and 0 < K = k + constant <= k + Re kappa. Then |eta| <= 1/(4K), and
 *  - Re x >= gamma |x|: the arguments of kappa + k and E move monotonically to 0, so the least of
 *    the four extreme cosines serves as gamma, if it is positive (|arg x| < 5 pi/4, so a
 *    positive cosine means an angle below pi/2);
 *  - |w|/(mu sqrt K) <= |x| <= X, with mu = max(1, |E|/K) and
 *    X^2 = |z| max(1, |kappa + n|/Re E)/Re E, both taken at n;
 *  - |lambda|^2 = (1 - y)/(1 + y) for y = 2 Re x/(1 + |x|^2) <= 1, so |lambda| <= e^-y <= 1 - y/2.
 * A step keeps |xi| <= R if |eta| (1 + R^2) <= R y/2. The bound of |eta|/y falls with k, so
 * R = 17 |eta|/(8y) at n will do if it is at most 1/4.
 *
 * As gamma > 0, z is off the cut. There Gamma(A) U_k is a constant times A^(b/2 - 3/4)
 * exp(-2 w sqrt A) times an asymptotic series in A^(-1/2), by Laplace's method (DLMF 13.8(iii)). So
 * U_(k-1)/U_k = (A - 1)(1 + w/sqrt A + O(1/A)), s_k/d_k tends to 1 and xi to 0, and |xi| <= R holds
 * all the way down to n. Hence s_k and s_(k+1) are h + d_k t with |t - 1| <= tau = 2R'/(1 - R'),
 * R' = (R + |eta|)/(1 - R |eta|).
 *
 * The sum. As A C = E^2 - d_k^2, |u_(k+1)/u_k| = sqrt|A C lambda| |1 + x|/((k + 1) |1 + x t|). With
 * m = (|A| + |C|)/2 - k - 1 at n, its logarithm is at most m/(k + 1) - G |x|, for
 * G = gamma/(1 + X^2) - tau/(1 - X tau). If G > 0 that is at most -p/(k + 1), for
 * p = G |w| sqrt K min(1, (n + 1)/K)/mu - m at n. So |u_k/u_n| <= ((n + 1)/(k + 1))^p, and the
 * terms after u_n add up to at most (n + 1)/(p - 1). */
#include "runtime/functions/confluent/miller.h"

CT_INLINE double cosine_lower(rough z)
{
    return ct_down(rough_real_lower(z) / rough_upper(z));
}

bool miller_start(rough *ratio, rough *sum, rough a, rough c, rough z, int n)
{
    const rough h = rough_scale(rough_add(z, rough_sub(c, a)), 0.5), w = rough_sqrt(z);
    const rough first = rough_shift(a, n), e = rough_add(first, h);
    const rough square = rough_add(first, rough_mul(rough_mul(h, h), rough_inv(z)));
    const rough d = rough_mul(w, rough_sqrt(square));
    const double k = rough_real_lower(square), e_real = rough_real_lower(e);
    const double gamma = ct_min(ct_min(cosine_lower(w), cosine_lower(rough_mul(w, rough_conj(e)))),
                                ct_min(cosine_lower(d), cosine_lower(rough_mul(d, rough_conj(e)))));
    if (!(k > 0 && e_real > 0 && gamma > 0))
        return false;
    const double x_square =
        ct_up(rough_upper(z) * ct_max(1, rough_upper(square) / e_real) / e_real);
    const double pull = ct_down(gamma / (1 + x_square));
    const double x_least = ct_down(rough_lower(w) / (ct_max(1, rough_upper(e) / k) * sqrt(k)));
    const double eta = ct_up(0.25 / k), radius = ct_up(1.0625 * eta / (pull * x_least));
    if (!(radius <= 0.25))
        return false;
    const double moved = ct_up((radius + eta) / ct_down(1 - radius * eta));
    const double tau = ct_up(2 * moved / ct_down(1 - moved));
    *ratio = rough_add(rough_shift(e, -1), d);
    ratio->rad = ct_up(ratio->rad + tau * rough_upper(d));
    if (!sum)
        return true;
    const double gain = ct_down(pull - ct_up(tau / ct_down(1 - ct_up(sqrt(x_square) * tau))));
    const double mean = ct_up(0.5 * (rough_upper(first) + rough_upper(rough_shift(c, n))));
    const double excess = ct_down(ct_down(gain * x_least * ct_min(k, n + 1) + n) - mean);
    if (!(gain > 0 && excess > 0))
        return false;
    *sum = (rough){1, 0, ct_up((n + 1) / excess)};
    return true;
}

/* The rest only guides choices. The real part of w log z, in bits. */
CT_INLINE double guess_power(rough z, rough w)
{
    const double slope = z.im / (rough_size(z) + CT_TINY);
    const double angle = slope * (1.06 + fabs(slope) * (1.53 - 1.02 * fabs(slope)));
    const double full = z.re >= 0 ? angle : copysign(3.14, z.im) - angle;
    return 0.5 * w.re * guess_log2(rough_norm(z) + CT_TINY) - 1.44 * w.im * full;
}

/* From the saddle t = a/(d_0 + h) of the integral of e^(-z t) t^(a-1) (1 + t)^-c. */
double tricomi_guess_size(rough a, rough b, rough z)
{
    const rough c = rough_shift(rough_sub(a, b), 1), inverse = rough_inv(z);
    const rough h = rough_scale(rough_shift(rough_sub(z, b), 1), 0.5);
    const rough kappa = rough_add(a, rough_mul(rough_mul(h, h), inverse));
    const rough s = rough_add(h, rough_mul(rough_sqrt(z), rough_sqrt(kappa)));
    const rough t = rough_mul(a, rough_inv(s));
    const double size = 1.44 * (a.re - rough_mul(z, t).re) - guess_power(rough_mul(s, inverse), a) -
                        guess_power(rough_shift(t, 1), c);
    return ct_is_finite(size) ? size : 0;
}

/* Follows log2 |u_k/u_0| in strides, with E + d_k for U_k/U_(k+1); the whole sum is 2^-size. */
miller_plan miller_choose(rough a, rough b, rough z, double size, double bits, int longest)
{
    const rough c = rough_shift(rough_sub(a, b), 1), w = rough_sqrt(z);
    const rough h = rough_scale(rough_shift(rough_sub(z, b), 1), 0.5), e = rough_add(a, h);
    const rough kappa = rough_add(a, rough_mul(rough_mul(h, h), rough_inv(z)));
    const double least = 6 + 1.25 * ct_max(ct_max(-kappa.re, -e.re), 0);
    double weight = 0, peak = 0, head = 1;
    if (!(least < longest && w.re * sqrt(longest) > 8))
        return (miller_plan){0};
    for (int k = 0, stride = 1; k < longest; k += stride, stride = 2 + k / 3) {
        const double middle = k + 0.5 * (stride - 1);
        const rough d = rough_mul(w, rough_sqrt(rough_shift(kappa, middle)));
        const double above =
            (rough_norm(rough_shift(a, middle)) + 0.1) * (rough_norm(rough_shift(c, middle)) + 0.1);
        const double below = rough_norm(rough_add(rough_shift(e, middle), d));
        const double slope = 0.5 * guess_log2(above / (below * (middle + 1) * (middle + 1)));
        const double before = weight;
        weight += stride * slope;
        peak = ct_max(weight, peak);
        const double level = ct_min(-size, peak + 2), rough_below = level + 46 - bits;
        const double goal = level - bits - guess_log2(k + 4) + 2;
        if (peak - level > 52)
            break;
        if (weight > rough_below)
            head = k + stride + 1;
        else if (before > rough_below)
            head = k + 1 + (rough_below - before) / slope;
        if (weight < goal && slope < 0 && k + stride >= least) {
            const double length = ct_max(k + 1 + ct_max((goal - before) / slope, 0), least);
            return (miller_plan){(int)length, (int)ct_min(head, length), longest,
                                 91 - (peak - level)};
        }
    }
    return (miller_plan){0};
}

enum { MOST_LOST_BITS = 40 };

/* Follows log2 of the product of the |lambda|, the factor by which an error at k reaches 0. */
miller_plan miller_choose_for_ratio(rough a, rough b, rough z, double bits, int longest)
{
    const rough h = rough_scale(rough_shift(rough_sub(z, b), 1), 0.5), e = rough_add(a, h);
    const rough kappa = rough_add(a, rough_mul(rough_mul(h, h), rough_inv(z))), w = rough_sqrt(z);
    const double least = 6 + 1.25 * ct_max(ct_max(-kappa.re, -e.re), 0);
    double weight = 0;
    int head = 0;
    for (int k = 0, stride = 1; k < longest && weight < MOST_LOST_BITS;
         k += stride, stride = 2 + k / 8) {
        const double middle = k + 0.5 * (stride - 1);
        const rough d = rough_mul(w, rough_sqrt(rough_shift(kappa, middle)));
        const rough at = rough_shift(e, middle);
        const double above = rough_norm(rough_sub(at, d)) + 0.1,
                     below = rough_norm(rough_add(at, d)) + 0.1;
        const double y = (above - below) / (above + below);
        if (weight > 36 - bits)
            head = k + stride;
        weight += stride * (fabs(y) < 0.5 ? 1.44 * y : 0.5 * guess_log2(above / below));
        if (weight < -bits && k + stride >= least)
            return (miller_plan){k + stride, head, longest, bits};
    }
    return (miller_plan){0};
}
