/* The asymptotic series on the real line, in the notation of doc/proofs/airy.md.
 * Here zeta >= 40. */
#include "runtime/functions/airy/line.h"
#include "runtime/functions/airy/series.h"

enum { QUICK_TERMS = 16 };

/* The even terms after the first, and the odd terms, of the sum of c_k/zeta^k; on the negative axis
 * each alternates. A combination with weights a and b errs by at most `remainder`, if |a| = |b| = 1
 * on the positive axis and a^2 + b^2 = 1 on the negative one. */
typedef struct {
    ct_ball even, odd;
    double remainder;
} series_parts;

/* t is 1/zeta to within 4u. With its coefficient, the square and Horner's rule, term k has at most
 * 5k + 3 factors 1 + d. The first is below t/10 and the ratio of term k + 1 to term k at most
 * (k + 1)/80, so rounding costs less than u t in all. */
CT_INLINE series_parts quick_series(const ct_ball c[], ct_ball power, double sign)
{
    const double t = 1.5 / power.mid.hi, s = sign * t * t;
    double even = c[QUICK_TERMS - 2].mid.hi, odd = c[QUICK_TERMS - 1].mid.hi;
#pragma GCC unroll 8
    for (int k = QUICK_TERMS - 4; k > 0; k -= 2) {
        even = fma(even, s, c[k].mid.hi);
        odd = fma(odd, s, c[k + 1].mid.hi);
    }
    /* Raising a tiny s only raises the bound, and avoids slow subnormals. */
    const double s1 = ct_max(fabs(s), 0x1p-100), s2 = s1 * s1, s4 = s2 * s2;
    const double tail = airy_remainder(c + QUICK_TERMS, s4 * s4);
    return (series_parts){ball_exact(ct_rounded(even * s)),
                          ball_exact(ct_rounded(fma(odd, s, c[1].mid.hi) * t)),
                          ct_up(ct_up(tail) + CT_U * t)};
}

static series_parts full_series(const ct_ball c[], ct_ball power, double sign)
{
    const ct_ball t = ball_div(ball_exact(1.5), power);
    const ct_ball s = ball_mul_double(ball_sqr(t), sign);
    double remainder;
    const int terms = airy_count_terms(&remainder, c, ball_abs_upper(t), CT_U2);
    ct_ball even = c[terms - 1], odd = c[terms - 2];
    for (int k = terms - 3; k > 0; k -= 2) {
        even = ball_add(ball_mul(even, s), c[k]);
        odd = ball_add(ball_mul(odd, s), c[k - 1]);
    }
    return (series_parts){ball_mul(even, s), ball_mul(odd, t), remainder};
}

CT_INLINE series_parts sum_series(airy_function f, ct_ball power, double sign,
                                  ct_precision precision)
{
    const ct_ball *const c = airy_coefficients(airy_is_derivative(f));
    return precision == CT_QUICK ? quick_series(c, power, sign) : full_series(c, power, sign);
}

CT_INLINE ct_ball amplitude(airy_function f, ct_ball fourth_root)
{
    return airy_is_derivative(f) ? ball_mul(CT_AIRY_INVERSE_SQRT_PI, fourth_root)
                                 : ball_div(CT_AIRY_INVERSE_SQRT_PI, fourth_root);
}

/* How many quarter turns the phase is ahead of that of Ai, which is zeta - pi/4. */
CT_INLINE int lead(airy_function f)
{
    return (airy_decays(f) ? 0 : 1) - (airy_is_derivative(f) ? 1 : 0);
}

/* ball_mul, but charging u times each rounded result and the dropped product, not their worst case.
 * The error of the phase sets the accuracy beside a zero. */
CT_INLINE ct_ball close_product(ct_ball a, ct_ball b)
{
    const ct_dd high = ct_two_product(a.mid.hi, b.mid.hi);
    const double inner = fma(a.mid.lo, b.mid.hi, high.lo), low = fma(a.mid.hi, b.mid.lo, inner);
    const double rounding = CT_U * (fabs(inner) + fabs(low)) + fabs(a.mid.lo * b.mid.lo);
    const double spread = fabs(a.mid.hi) * b.rad + (fabs(b.mid.hi) + b.rad) * a.rad;
    return (ct_ball){ct_fast_two_sum(high.hi, low), ct_up(spread + rounding)};
}

CT_INLINE ct_ball phase(airy_function f, ct_ball power)
{
    return ball_add_double(close_product(power, CT_AIRY_TWO_OVER_3_PI), 0.5 * lead(f) - 0.25);
}

ct_ball airy_line_phase(airy_function f, double x)
{
    return phase(f, ball_mul_double(ball_sqrt(ball_exact(x)), x));
}

/* |x|^(3/2) and |x|^(1/4). */
typedef struct {
    ct_ball power, fourth_root;
} powers;

/* cos psi + (even cos psi + odd sin psi). In doubles the bracket costs the radii, the low parts and
 * two roundings, times its small weights. */
CT_INLINE ct_ball combine(series_parts parts, ct_ball cosine, ct_ball sine, ct_precision precision)
{
    if (precision == CT_FULL) {
        const ct_ball rest = ball_add(ball_mul(parts.even, cosine), ball_mul(parts.odd, sine));
        return ball_widen(ball_add(cosine, rest), parts.remainder);
    }
    const double even = parts.even.mid.hi, odd = parts.odd.mid.hi;
    const double error = fabs(even) * fma(3 * CT_U, fabs(cosine.mid.hi), cosine.rad) +
                         fabs(odd) * fma(3 * CT_U, fabs(sine.mid.hi), sine.rad);
    const ct_ball rest = {{fma(even, cosine.mid.hi, odd * sine.mid.hi), 0},
                          ct_up(error + parts.remainder)};
    return ball_add(cosine, rest);
}

CT_INLINE void oscillating(line_value values[], airy_function first, airy_function last,
                           const powers *x, ct_precision precision)
{
    /* Entry k is the cosine of the phase of Ai, advanced by k - 2 quarter turns. */
    ct_ball waves[4];
    ball_sin_cos_pi(waves + 1, waves + 2, phase(AIRY_AI, x->power), precision);
    waves[0] = ball_neg(waves[2]);
    waves[3] = ball_neg(waves[1]);
    for (airy_function f = first; f <= last; f++) {
        const series_parts parts = sum_series(f, x->power, -1, precision);
        const ct_ball sum = combine(parts, waves[2 + lead(f)], waves[1 + lead(f)], precision);
        values[f - first] = (line_value){ball_mul(sum, amplitude(f, x->fourth_root)), 0};
    }
}

CT_INLINE void exponential(line_value values[], airy_function first, airy_function last,
                           const powers *x, ct_precision precision)
{
    const ct_ball zeta = ball_div_double(x->power, 1.5);
    line_value growth = {ball_unknown(), 0};
    for (airy_function f = first; f <= last; f++) {
        const bool decays = airy_decays(f);
        if (f == first || f == AIRY_BI)
            growth.ball = ball_exp(decays ? ball_neg(zeta) : zeta, &growth.exponent, precision);
        const series_parts parts = sum_series(f, x->power, 1, precision);
        const ct_ball rest = ball_add(parts.even, decays ? ball_neg(parts.odd) : parts.odd);
        const ct_ball sum = ball_widen(ball_add_double(rest, 1), parts.remainder);
        const ct_ball y = ball_mul(ball_mul(sum, amplitude(f, x->fourth_root)), growth.ball);
        values[f - first] =
            (line_value){f == AIRY_AI_PRIME ? ball_neg(y) : y, growth.exponent - (decays ? 1 : 0)};
    }
}

/* Whether the radii are below half a unit in the last place. */
CT_INLINE bool all_accurate(const line_value values[], unsigned count)
{
    bool accurate = true;
    for (unsigned i = 0; i < count; i++)
        accurate &= values[i].ball.rad <= 0x1p-54 * fabs(values[i].ball.mid.hi);
    return accurate;
}

void airy_line_far(line_value values[], airy_function first, airy_function last, const ct_ball *x,
                   ct_precision precision)
{
    const bool negative = x->mid.hi < 0;
    const ct_ball size = negative ? ball_neg(*x) : *x, root = ball_sqrt(size);
    const powers p = {close_product(size, root), ball_sqrt(root)};
    /* zeta >= 40, and no phase is left past 2^120. The radius, the low part and one division keep
     * quick_series's t within 4u. */
    const double power = p.power.mid.hi;
    if (!(power >= 60.5 && power <= 0x1p120 && p.power.rad <= 1.75 * CT_U * power)) {
        for (airy_function f = first; f <= last; f++)
            values[f - first] = (line_value){ball_unknown(), 0};
        return;
    }
    if (precision == CT_QUICK) {
        if (negative)
            oscillating(values, first, last, &p, CT_QUICK);
        else
            exponential(values, first, last, &p, CT_QUICK);
        if (CT_LIKELY(all_accurate(values, last - first + 1)))
            return;
    }
    if (negative)
        oscillating(values, first, last, &p, CT_FULL);
    else
        exponential(values, first, last, &p, CT_FULL);
}
