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
 * R = 17 |eta|/(8y) at n will do if it is at most 1/4, for then 1 + R^2 <= 17/16.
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
 * p = G |w| min(K, n + 1)/(mu sqrt K) - m at n. So |u_k/u_n| <= ((n + 1)/(k + 1))^p, and the
 * terms after u_n add up to at most (n + 1)/(p - 1). */
#include "runtime/functions/confluent/miller.h"

CT_INLINE double cosine_lower(rough z)
{
    return ct_down(rough_real_lower(z) / rough_upper(z));
}

bool miller_start(rough *ratio, rough *sum, rough a, rough c, rough z, int n)
{
    const rough h = rough_scale(rough_add(z, rough_sub(c, a)), 0.5), w = rough_sqrt(z);
    const rough A = rough_shift(a, n), C = rough_shift(c, n), E = rough_add(A, h);
    const rough kappa_n = rough_add(A, rough_mul(rough_mul(h, h), rough_inv(z))); /* kappa + n */
    const rough d = rough_mul(w, rough_sqrt(kappa_n));
    const double K = rough_real_lower(kappa_n), re_E = rough_real_lower(E);
    const double gamma = ct_min(ct_min(cosine_lower(w), cosine_lower(rough_mul(w, rough_conj(E)))),
                                ct_min(cosine_lower(d), cosine_lower(rough_mul(d, rough_conj(E)))));
    if (!(K > 0 && re_E > 0 && gamma > 0))
        return false;
    const double mu = ct_max(1, rough_upper(E) / K);
    const double x_least = ct_down(rough_lower(w) / (mu * sqrt(K)));
    const double X2 = ct_up(rough_upper(z) * ct_max(1, rough_upper(kappa_n) / re_E) / re_E);
    const double y = ct_down(2 * gamma * x_least / (1 + X2));
    const double eta = ct_up(1 / (4 * K)), R = ct_up(17 * eta / (8 * y));
    if (!(R <= 0.25))
        return false;
    const double R_prime = ct_up((R + eta) / ct_down(1 - R * eta));
    const double tau = ct_up(2 * R_prime / ct_down(1 - R_prime));
    *ratio = rough_add(rough_shift(E, -1), d);
    ratio->rad = ct_up(ratio->rad + tau * rough_upper(d));
    if (!sum)
        return true;
    const double G =
        ct_down(ct_down(gamma / (1 + X2)) - ct_up(tau / ct_down(1 - ct_up(sqrt(X2) * tau))));
    const double mean = ct_up((rough_upper(A) + rough_upper(C)) / 2); /* m + n + 1 */
    const double p_minus_1 = ct_down(ct_down(G * x_least * ct_min(K, n + 1) + n) - mean);
    if (!(G > 0 && p_minus_1 > 0))
        return false;
    *sum = (rough){1, 0, ct_up((n + 1) / p_minus_1)};
    return true;
}

/* The rest only guides choices: a poor guess costs time or width, and no bound rests on it. */
enum {
    ROUGH_BITS = 46,       /* what a step in doubles keeps of 53, after 2^7 roundings */
    ROUGH_RATIO_BITS = 36, /* the same with 10 bits to spare, for a ratio */
    FINE_BITS = 91,        /* what a whole run in double-double keeps, if nothing cancels */
    MOST_CANCELLED = 52,   /* past this under 40 bits are left, and other methods do better */
    MOST_MAGNIFIED = 40    /* the same for the growth of an error in a ratio */
};
#define LOG2_E 1.44
#define OFF_ZERO 0.1 /* added to a norm, so that one small factor does not count for a stride */

/* The symbols of the proof at k = 0. A start needs Re kappa + k and Re E + k well above 0, which
 * holds from about k = `least` on. */
typedef struct {
    rough c, h, w, E, kappa;
    double least;
} symbols;

CT_INLINE symbols symbols_of(rough a, rough b, rough z)
{
    const rough h = rough_scale(rough_shift(rough_sub(z, b), 1), 0.5), E = rough_add(a, h);
    const rough kappa = rough_add(a, rough_mul(rough_mul(h, h), rough_inv(z)));
    const double least = 6 + 1.25 * ct_max(ct_max(-kappa.re, -E.re), 0);
    return (symbols){rough_shift(rough_sub(a, b), 1), h, rough_sqrt(z), E, kappa, least};
}

CT_INLINE rough d_at(const symbols *s, double k)
{
    return rough_mul(s->w, rough_sqrt(rough_shift(s->kappa, k)));
}

/* The real part of power log z, in bits. The cubic is a fit of atan(t/(1 - |t|)). */
CT_INLINE double guess_power(rough z, rough power)
{
    const double t = z.im / (rough_size(z) + CT_TINY), pi = 3.14;
    const double angle = t * (1.06 + fabs(t) * (1.53 - 1.02 * fabs(t)));
    const double arg = z.re >= 0 ? angle : copysign(pi, z.im) - angle;
    return 0.5 * power.re * guess_log2(rough_norm(z) + CT_TINY) - LOG2_E * power.im * arg;
}

/* From the saddle t = a/(d_0 + h) of the integral of e^(-z t) t^(a-1) (1 + t)^-c. */
double tricomi_guess_size(rough a, rough b, rough z)
{
    const symbols s = symbols_of(a, b, z);
    const rough divisor = rough_add(s.h, rough_mul(s.w, rough_sqrt(s.kappa)));
    const rough t = rough_mul(a, rough_inv(divisor));
    const double size = LOG2_E * (a.re - rough_mul(z, t).re) -
                        guess_power(rough_mul(divisor, rough_inv(z)), a) -
                        guess_power(rough_shift(t, 1), s.c);
    return ct_is_finite(size) ? size : 0;
}

/* Follows weight = log2 |u_k/u_0| in strides, with E + d_k for U_k/U_(k+1). The whole sum is about
 * 2^level: 2^-size, but not far above its largest term. Terms fall like exp(-2 Re w sqrt k), so
 * there is no hope if Re w sqrt k stays below 8. The tail from k is about k/4 times its first term.
 */
miller_plan miller_choose(rough a, rough b, rough z, double size, double bits, int longest)
{
    const symbols s = symbols_of(a, b, z);
    double weight = 0, peak = 0, head = 1;
    if (!(s.least < longest && s.w.re * sqrt(longest) > 8))
        return (miller_plan){0};
    for (int k = 0, stride = 1; k < longest; k += stride, stride = 2 + k / 3) {
        const double middle = k + 0.5 * (stride - 1);
        const double above = (rough_norm(rough_shift(a, middle)) + OFF_ZERO) *
                             (rough_norm(rough_shift(s.c, middle)) + OFF_ZERO);
        const double below = rough_norm(rough_add(rough_shift(s.E, middle), d_at(&s, middle)));
        const double slope = 0.5 * guess_log2(above / (below * (middle + 1) * (middle + 1)));
        const double before = weight;
        weight += stride * slope;
        peak = ct_max(weight, peak);
        const double level = ct_min(-size, peak + 2), cancelled = peak - level;
        const double rough_below = level + ROUGH_BITS - bits;
        const double goal = level - bits - guess_log2(k + 4) + 2;
        if (cancelled > MOST_CANCELLED)
            break;
        if (weight > rough_below)
            head = k + stride + 1;
        else if (before > rough_below)
            head = k + 1 + (rough_below - before) / slope;
        if (weight < goal && slope < 0 && k + stride >= s.least) {
            const double length = ct_max(k + 1 + ct_max((goal - before) / slope, 0), s.least);
            return (miller_plan){(int)length, (int)ct_min(head, length), longest,
                                 FINE_BITS - cancelled};
        }
    }
    return (miller_plan){0};
}

/* Follows log2 of the product of the |lambda|, the factor by which an error at k reaches 0. For a
 * small y, log |lambda| is about -y, which is sharper than guess_log2. */
miller_plan miller_choose_for_ratio(rough a, rough b, rough z, double bits, int longest)
{
    const symbols s = symbols_of(a, b, z);
    double weight = 0;
    int head = 0;
    for (int k = 0, stride = 1; k < longest && weight < MOST_MAGNIFIED;
         k += stride, stride = 2 + k / 8) {
        const double middle = k + 0.5 * (stride - 1);
        const rough d = d_at(&s, middle), E = rough_shift(s.E, middle);
        const double above = rough_norm(rough_sub(E, d)) + OFF_ZERO,
                     below = rough_norm(rough_add(E, d)) + OFF_ZERO;
        const double y = (below - above) / (above + below);
        if (weight > ROUGH_RATIO_BITS - bits)
            head = k + stride;
        weight += stride * (fabs(y) < 0.5 ? -LOG2_E * y : 0.5 * guess_log2(above / below));
        if (weight < -bits && k + stride >= s.least)
            return (miller_plan){k + stride, head, longest, bits};
    }
    return (miller_plan){0};
}
