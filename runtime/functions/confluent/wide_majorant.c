/* Upper bounds of the confluent functions over discs of any size. */
#include "runtime/functions/confluent/wide.h"
#include "runtime/functions/kernels.h"

enum { LONG_SERIES = 1024, MOST_STEPS = 1 << 14, SPARE_STEPS = 24, RESCALING = 300 };
enum { CALL_COST = 1000, BETA_COST = 4000, TERM_COST = 30 };

/* Each is above what it names by more than any rounding. */
#define HALF_PI_ABOVE 1.5708
#define HALF_LOG_2_ABOVE 0.35

/* Upper bounds of a term and a sum, both times 2^exponent. */
typedef struct {
    double term, sum;
    int64_t exponent;
} running_sum;

static void add_term(running_sum *s, double ratio)
{
    s->term = ct_up(s->term * ratio);
    s->sum = ct_up(s->sum + s->term);
    if (s->sum > ct_power_of_two(RESCALING)) {
        s->term = ct_up(ct_ldexp(s->term, -RESCALING));
        s->sum = ct_ldexp(s->sum, -RESCALING);
        s->exponent += RESCALING;
    }
}

static ct_scaled up_to(double size, int64_t exponent)
{
    return scaled_make((ct_cball){{0, 0}, {0, 0}, size}, exponent, CT_OFF_AXIS, true);
}

static ct_scaled times_e_to(ct_scaled bound, double x)
{
    return scaled_mul(bound, scaled_exp(scaled_from_ball(ball_exact(x)), CT_QUICK));
}

static double shifted_size(ct_scaled x, int k)
{
    return cball_abs_upper(cball_add_double(x.ball, k));
}

static double imaginary_size(ct_scaled x)
{
    return scaled_is_real(x) ? 0 : ball_abs_upper(cball_imag(x.ball));
}

/* The sum of the moduli of the terms of M for |z| <= size, times |(b)_shift|, which takes the
 * first poles away. From term k on, term j + 1 is at most growth/(j + 1) times term j. So the rest
 * is at most term k if that ratio is below 1/2, and e^growth times it in any case. */
static ct_scaled series_bound(ct_scaled a, ct_scaled b, double size, int shift, budget *work)
{
    const double gap = cball_abs_upper(cball_sub(a.ball, b.ball)),
                 lowest = scaled_to_interval(b).lo;
    running_sum s = {1, 1, 0};
    for (int k = 0; k < MOST_STEPS && spend_reserve(work, TERM_COST); k++) {
        const double top = shifted_size(a, k);
        if (k < shift) {
            s.sum = ct_up(s.sum * shifted_size(b, k));
            add_term(&s, ct_up(top * size / (k + 1)));
            continue;
        }
        if (top == 0)
            return up_to(s.sum, s.exponent);
        const double growth = lowest + k > 0 ? ct_up(size * (1 + gap / (lowest + k))) : INFINITY;
        if (2 * growth <= k + 1)
            return up_to(ct_up(s.sum + s.term), s.exponent);
        if (k >= LONG_SERIES && growth < INFINITY)
            return times_e_to(up_to(s.sum, s.exponent), growth);
        const double bottom = cball_abs_lower(cball_add_double(b.ball, k));
        if (bottom == 0)
            break;
        add_term(&s, ct_up(ct_up(top * size) / bottom / (k + 1))); /* a product could overflow */
    }
    return scaled_unknown(true);
}

/* |1/gamma(x + iy)| <= exp(pi |y|/2)/gamma(x) (doc/proofs/gamma.md), which falls from x = 2 on. */
static ct_scaled kummer_bound(ct_scaled a, ct_scaled b, double size, bool regularized, budget *work)
{
    if (!regularized)
        return series_bound(a, b, size, 0, work);
    const double lowest = scaled_to_interval(b).lo;
    if (!(lowest > -MOST_STEPS))
        return scaled_unknown(true);
    const int shift = lowest >= 2 ? 0 : (int)(2 - floor(lowest));
    const ct_scaled reciprocal = scaled_rgamma(scaled_exact(ct_add_down(lowest, shift)), CT_QUICK);
    return times_e_to(scaled_mul(series_bound(a, b, size, shift, work), reciprocal),
                      ct_up(HALF_PI_ABOVE * imaginary_size(b)));
}

/* The remainder is at most |s_n| 2^(n + Re(a + c)/2) exp((3 pi/4)(|Im a| + |Im c|)), by the proof
 * in doc/proofs/confluent.md. Terms are taken past the least number while they fall. */
ct_scaled wide_excess(ct_scaled a, ct_scaled b, double least, bool positive, budget *work)
{
    const ct_scaled c = scaled_normalise(shifted(scaled_sub(a, b), 1));
    const ct_interval re_a = scaled_to_interval(a), re_c = scaled_to_interval(c);
    const double needed = ct_max(ct_max(1 - floor(re_a.lo), -floor(re_c.lo)), 1);
    if (!(needed < MOST_STEPS && least > 0) || c.exponent > 0)
        return scaled_unknown(true);
    const ct_scaled plain_c = scaled_from_cball(scaled_to_cball(c));
    running_sum s = {1, 0, 0};
    int n = 0;
    for (; n < needed + SPARE_STEPS; n++) {
        if (!spend_reserve(work, TERM_COST))
            return scaled_unknown(true);
        const double first = shifted_size(a, n), second = shifted_size(plain_c, n);
        if (first == 0 || second == 0)
            return up_to(s.sum, s.exponent);
        const double ratio = ct_up(ct_up(first * second / (n + 1)) / least);
        if (n >= needed && ratio > 0.25)
            break;
        add_term(&s, ratio);
    }
    const ct_scaled sum = up_to(s.sum, s.exponent);
    if (positive && scaled_is_real(a) && scaled_is_real(b))
        return sum;
    const double log_factor =
        ct_up(HALF_LOG_2_ABOVE * (ct_add_up(re_a.hi, n) + ct_add_up(re_c.hi, n)) +
              1.5 * HALF_PI_ABOVE * (imaginary_size(a) + imaginary_size(c)));
    return scaled_add(sum, times_e_to(up_to(s.term, s.exponent), log_factor));
}

/* U(-n, b, z) is the sum of C(n, k) z^k (-1)^(n - k) (b + k)_(n - k). */
static CT_COLD ct_scaled polynomial_bound(const wide_call *call)
{
    const double n = pfq_degree(call->a);
    const double base = ct_up(cball_abs_upper(call->b.ball) + n + cball_abs_upper(call->z.ball));
    return times_e_to(up_to(1, 0), ct_mul_up(n, interval_log((ct_interval){1, base + 1}).hi));
}

/* |z^-a| = exp(Im a arg z - Re a log |z|). */
static ct_scaled tricomi_bound(const wide_call *call, budget *work)
{
    const ct_interval size = {cball_abs_lower(call->z.ball), cball_abs_upper(call->z.ball)};
    if (size.lo == 0)
        return scaled_unknown(true);
    const bool right = scaled_to_interval(call->z).lo > 0;
    const bool positive = right && scaled_is_real(call->z);
    const ct_scaled bound =
        scaled_add(up_to(1, 0), wide_excess(call->a, call->b, size.lo, positive, work));
    if (call->kind == WIDE_U_SCALED)
        return bound;
    const double angle = positive ? 0 : (right ? 1 : 2) * HALF_PI_ABOVE;
    const ct_interval power = interval_mul(scaled_to_interval(call->a), interval_log(size));
    return times_e_to(bound, ct_add_up(-power.lo, ct_up(angle * imaginary_size(call->a))));
}

/* Euler's beta integral, which unlike the expansion stays small next to z = 0. */
static CT_COLD ct_scaled bound_near_zero(const wide_call *call, budget *work)
{
    const double p = scaled_to_interval(call->a).lo,
                 q = ct_add_down(1, -scaled_to_interval(call->b).hi);
    if (call->kind != WIDE_U || !(p > 0 && q > 0 && scaled_to_interval(call->z).lo >= 0) ||
        !spend_reserve(work, BETA_COST))
        return scaled_unknown(true);
    const ct_scaled first = scaled_exact(p), second = scaled_exact(q);
    const ct_scaled beta =
        scaled_mul(scaled_mul(scaled_gamma(first, CT_QUICK), scaled_gamma(second, CT_QUICK)),
                   scaled_rgamma(scaled_add(first, second), CT_QUICK));
    return scaled_mul(up_to(1, 0), scaled_mul(beta, scaled_rgamma(call->a, CT_QUICK)));
}

ct_scaled wide_majorant(const wide_call *call, budget *work)
{
    if (!spend_reserve(work, CALL_COST))
        return scaled_unknown(true);
    if (is_tricomi(call->kind))
        return is_polynomial(call)
                   ? polynomial_bound(call)
                   : scaled_narrower(tricomi_bound(call, work), bound_near_zero(call, work));
    const bool regularized = call->kind == WIDE_M_REGULARIZED;
    const double size = cball_abs_upper(call->z.ball);
    const ct_scaled direct = kummer_bound(call->a, call->b, size, regularized, work);
    const ct_scaled mirrored = scaled_sub(call->b, call->a);
    if (call->z.ball.re.hi >= 0 || is_polynomial(call) || mirrored.exponent != 0 ||
        !scaled_is_known(direct))
        return direct;
    return scaled_narrower(direct,
                           times_e_to(kummer_bound(mirrored, call->b, size, regularized, work),
                                      scaled_to_interval(call->z).hi));
}

/* The nearest pole is one of the two beside the centre. Far out, any integer may be one. */
double wide_pole_distance(const wide_call *call)
{
    const double last = pfq_degree(call->a) - 1;
    const ct_cball b = call->b.ball;
    if (call->kind != WIDE_M || last < 0)
        return INFINITY;
    if (b.re.hi < -0x1p50 && last > 0x1p49)
        return ball_abs_lower(cball_imag(b));
    const double k = ct_min(ct_max(floor(-b.re.hi), 0), last);
    return ct_min(cball_abs_lower(cball_add_double(b, k)),
                  cball_abs_lower(cball_add_double(b, ct_min(k + 1, last))));
}
