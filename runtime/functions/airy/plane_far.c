/* The asymptotic expansions in the upper half plane. With t = 1/zeta, each function is a factor
 * times a combination of two waves: the falling e^-zeta S(-t) and the rising e^zeta S(t), where S
 * has the coefficients u_k, or v_k for a derivative. Here |zeta| > 38. */
#include "runtime/functions/airy/pair.h"

#include "runtime/core/scaled_parts.h"
#include "runtime/functions/airy/plane.h"
#include "runtime/functions/airy/series.h"
#include "runtime/functions/elementary/complex.h"

_Static_assert(CT_AIRY_GRID_RADIUS >= 15, "the bounds need |zeta| > 38");

enum { FALLING, RISING };

/* The roots are right to within 30u^2 of their moduli. */
typedef struct {
    ct_lanes_dd root, inverse_fourth_root;
    ct_cball zeta;
} far_point;

/* The principal root for Im z >= 0, given |z|, to within a few u. */
CT_INLINE ct_lanes rough_root(ct_lanes z, double modulus)
{
    const double larger = sqrt(0.5 * (modulus + fabs(z[0]))), smaller = 0.5 * z[1] / larger;
    return z[0] >= 0 ? lanes_pairs(larger, smaller) : lanes_pairs(smaller, larger);
}

/* x (1 - e)^-p, to within 5u^2 for |e| < 2^-44: the cubic term, and the roundings that involve the
 * quadratic one, are below 2^-130. */
CT_INLINE ct_lanes_dd refine(ct_lanes_dd x, ct_lanes_dd e, double p)
{
    const ct_lanes_dd change = {e.hi * p, e.lo * p + pair_mul(e.hi, e.hi) * (p * (p + 1) / 2)};
    return long_pair_mul_add(x, change, x);
}

/* From a rough r near z^(-1/4), form s = r^2, w = z s and e = 1 - w s. Then sqrt z is
 * w (1 - e)^(-1/2) to within (18.4 + 31)/2 units of u^2, and z^(-1/4) is r (1 - e)^(-1/4) to within
 * (3 * 18.4 + 31)/4. With the 5 of `refine`, both are below 30. Two more products add 7 and
 * 18.4, so zeta errs by less than 56. All moduli are from 2^-100 to 2^300, so
 * underflows vanish in the slack. */
CT_INLINE bool locate(far_point *point, ct_lanes_dd z)
{
    const double modulus = sqrt(z.hi[0] * z.hi[0] + z.hi[1] * z.hi[1]), root = sqrt(modulus);
    const ct_lanes fourth_root = rough_root(rough_root(z.hi, modulus), root);
    const ct_lanes_dd r = long_pair(fourth_root * (lanes_pairs(1, -1) / root));
    const ct_lanes_dd s = long_pair_mul(r, r), w = long_pair_mul(z, s);
    const ct_lanes_dd e =
        long_pair_mul_add(w, (ct_lanes_dd){-s.hi, -s.lo}, long_pair(lanes_pairs(1, 0)));
    point->root = refine(w, e, 0.5);
    point->inverse_fourth_root = refine(r, e, 0.25);
    point->zeta = long_pair_to_cball(long_pair_mul(long_pair_mul_ratio(z, 2, 3), point->root),
                                     ct_up(56 * CT_U2 * (modulus * root / 1.5)));
    return modulus < 0x1p200 && fabs(e.hi[0]) + fabs(e.hi[1]) < 0x1p-44;
}

/* z^(-1/4)/(2 sqrt pi), or z^(1/4)/(2 sqrt pi): 30 + 8 units of u^2, and 30 + 19 more. */
CT_INLINE ct_cball outer_factor(const far_point *point, int order)
{
    const ct_dd twice = CT_AIRY_INVERSE_SQRT_PI.mid;
    ct_lanes_dd factor =
        lanes_dd_mul(point->inverse_fourth_root, lanes_dd_of((ct_dd){twice.hi / 2, twice.lo / 2}));
    if (order == 1)
        factor = long_pair_mul(factor, point->root);
    return long_pair_to_cball(factor, ct_up((order ? 87 : 38) * CT_U2 * pair_modulus(factor.hi)));
}

/* The even and odd terms apart, in doubles. As t errs by 5u and t^2 by 13u, term k errs by at most
 * 14k u, and the sum of k |term k| is below 0.101 |t|: less than 1.5u |t| in all. */
CT_INLINE void quick_sums(ct_cball sums[2], const ct_ball *terms, const ct_cball *zeta)
{
    const double inverse_norm = 1 / (zeta->re.hi * zeta->re.hi + zeta->im.hi * zeta->im.hi);
    const ct_lanes t = lanes_pairs(zeta->re.hi, -zeta->im.hi) * inverse_norm;
    const ct_lanes square = pair_mul(t, t);
    const double size = ct_up(sqrt(inverse_norm));
    double remainder;
    ct_lanes even = lanes_of(0), odd = lanes_of(0);
    for (int k = airy_count_terms(&remainder, terms, size, 0x1p-58) - 1; k > 0; k -= 2) {
        even = pair_mul_add(even, square, lanes_pairs(terms[k].mid.hi, 0));
        odd = pair_mul_add(odd, square, lanes_pairs(terms[k - 1].mid.hi, 0));
    }
    even = pair_mul(even, square);
    odd = pair_mul(odd, t);
    const double rad = ct_up(remainder + 1.5 * CT_U * size);
    sums[FALLING] = long_pair_to_cball(lanes_fast_two_sum(lanes_pairs(1, 0), even - odd), rad);
    sums[RISING] = long_pair_to_cball(lanes_fast_two_sum(lanes_pairs(1, 0), even + odd), rad);
}

static void full_sums(ct_cball sums[2], const ct_ball *terms, const ct_cball *zeta)
{
    const ct_cball t = cball_inv(*zeta), square = cball_sqr(t);
    double remainder;
    ct_cball even = cball_exact(0, 0), odd = even;
    for (int k = airy_count_terms(&remainder, terms, cball_abs_upper(t), 0x1p-104) - 1; k > 0;
         k -= 2) {
        even = cball_add(cball_mul(even, square), cball_from_ball(terms[k]));
        odd = cball_add(cball_mul(odd, square), cball_from_ball(terms[k - 1]));
    }
    even = cball_widen(cball_add_double(cball_mul(even, square), 1), remainder);
    odd = cball_mul(odd, t);
    sums[FALLING] = cball_sub(even, odd);
    sums[RISING] = cball_add(even, odd);
}

/* What the four functions share. An exponential is made when it is first needed. */
typedef struct {
    far_point point;
    ct_precision precision;
    bool past_stokes_line; /* arg z > 2 pi/3, but for rounding that the remainders allow for */
    bool is_made[2];
    plane_value exponentials[2];
} expansion;

/* The weights of the falling and rising waves are 1 and 0 for Ai, and i and 2 for Bi; past the
 * Stokes line, 1 and i, and i and 1. The falling wave of a derivative changes sign. */
CT_INLINE plane_value weighted_wave(expansion *e, int function, int wave, ct_cball amplitude)
{
    plane_value *const exponential = e->exponentials + wave;
    if (!e->is_made[wave])
        exponential->ball = cball_exp(wave == RISING ? e->point.zeta : cball_neg(e->point.zeta),
                                      &exponential->exponent, e->precision);
    e->is_made[wave] = true;
    const bool is_bi = function >= 2;
    if (is_bi == (wave == FALLING))
        amplitude = cball_mul_i(amplitude);
    if (function % 2 == 1 && wave == FALLING)
        amplitude = cball_neg(amplitude);
    return (plane_value){cball_mul(amplitude, exponential->ball),
                         exponential->exponent + (is_bi && wave == RISING && !e->past_stokes_line)};
}

static plane_value add_waves(plane_value a, plane_value b)
{
    if (a.exponent < b.exponent)
        return (plane_value){cball_add(cball_ldexp(a.ball, a.exponent - b.exponent), b.ball),
                             b.exponent};
    return (plane_value){cball_add(a.ball, cball_ldexp(b.ball, b.exponent - a.exponent)),
                         a.exponent};
}

/* The sums are within 0.01 of 1, so the smaller wave adds at most 2.02 e^(-2 |Re zeta|) to the sum
 * of the larger: below 2^-60 from |Re zeta| = 22 on, and below 2^-110 from 39. */
CT_INLINE plane_value combine(expansion *e, int function, ct_cball factor, const ct_cball sums[2])
{
    const bool quick = e->precision == CT_QUICK, alone = function < 2 && !e->past_stokes_line;
    if (alone || ball_abs_lower(cball_real(e->point.zeta)) > (quick ? 22 : 39)) {
        const int wave = alone || e->point.zeta.re.hi < 0 ? FALLING : RISING;
        const ct_cball sum = cball_widen(sums[wave], quick ? 0x1p-60 : 0x1p-110);
        return weighted_wave(e, function, wave, cball_mul(factor, sum));
    }
    plane_value waves[2];
    for (int wave = FALLING; wave <= RISING; wave++)
        waves[wave] = weighted_wave(e, function, wave, cball_mul(factor, sums[wave]));
    return add_waves(waves[FALLING], waves[RISING]);
}

void airy_from_expansion(plane_value values[AIRY_FUNCTIONS], unsigned wanted, const ct_cball *z,
                         ct_precision precision)
{
    expansion e;
    if (!locate(&e.point, long_pair_of_centre(*z))) {
        for (int function = 0; function < AIRY_FUNCTIONS; function++)
            values[function] = (plane_value){cball_unknown(), 0};
        return;
    }
    e.precision = precision;
    e.past_stokes_line = z->re.hi < 0 && e.point.zeta.im.hi < 0;
    e.is_made[FALLING] = e.is_made[RISING] = false;
    for (int order = 0; order < 2; order++) {
        if ((wanted >> order & (1U << AIRY_AI | 1U << AIRY_BI)) == 0)
            continue;
        const ct_ball *const terms = airy_coefficients(order == 1);
        ct_cball sums[2];
        if (precision == CT_QUICK)
            quick_sums(sums, terms, &e.point.zeta);
        else
            full_sums(sums, terms, &e.point.zeta);
        const ct_cball factor = outer_factor(&e.point, order);
        for (int function = order; function < AIRY_FUNCTIONS; function += 2) {
            if (wanted >> function & 1)
                values[function] = combine(&e, function, factor, sums);
        }
    }
}
